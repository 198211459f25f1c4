#include "nlsat_ext/search/explainer.h"

#include "nlsat_ext/explain/explain.h"
#include "nlsat_ext/explain/minimal_core.h"

namespace nlsat_ext {
namespace {

constexpr size_t max_cached_bytes = size_t{256} << 20;
constexpr size_t max_cached_roots = 100'000;

}  // namespace

Explainer::Explainer(const Problem& problem, const Context& context, Propagator& propagator)
    : propagator_(propagator),
      statistics_(context.statistics),
      method_(context.options.explain),
      polys_(problem.store(), context.budget) {}

std::vector<Literal> Explainer::refute(Literal literal, Var var, uint32_t restrictions) {
    ++statistics_.explanations;
    Trail& trail = propagator_.trail();
    polys_.trim(max_cached_bytes);
    trail.sample().forget(max_cached_roots);

    std::vector<Literal> clause = minimal_core(
        {literal, propagator_.evaluator().feasible_set(literal, var)},
        propagator_.literal_sets().first_restrictions(var, restrictions), var, propagator_.atoms());
    const std::vector<Literal> conditions =
        explain(clause, var, method_, {propagator_.atoms(), polys_, trail.sample()});
    propagator_.watch_atoms(conditions);
    for (const Literal condition : conditions) {
        ensure(trail.is_true(condition), "an explanation excludes the sample");
        clause.push_back(condition);
    }
    for (Literal& member : clause) {
        member = ~member;
    }
    return clause;
}

}  // namespace nlsat_ext
