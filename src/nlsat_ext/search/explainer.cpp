#include "nlsat_ext/search/explainer.h"

#include "nlsat_ext/algebraic/cover.h"
#include "nlsat_ext/explain/explain.h"
#include "nlsat_ext/explain/intervals.h"
#include "nlsat_ext/explain/minimal_clash.h"
#include "nlsat_ext/problem/comparison.h"
#include "nlsat_ext/support/profile.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
Explainer::Explainer(const Context& context, Propagator& propagator, PolyCache& polys)
    : context_(context),
      tuning_(context.options.tuning),
      propagator_(propagator),
      domains_(propagator.image().domains()),
      polys_(polys),
      box_(propagator.atoms(), propagator.trail().sample(), context.budget) {
    box_.set_derivable(context.options.derives_lemmas);
}

void Explainer::begin_check() {
    box_.grow(domains_);
    rational_walls_ = 0;
}

TheoryLemma Explainer::refute(Literal literal, NumVar var, uint32_t restrictions) {
    const Activity activity(context_.budget, "explanation");
    ++context_.statistics.explanations;
    Trail& trail = propagator_.trail();
    polys_.trim();
    trail.sample().forget();
    std::vector<Literal> clash = clash_with(literal, var, restrictions);
    const bool may_approximate = rational_walls_ < tuning_.max_rational_walls;
    const Shortcuts shortcuts{[&] { return explain_by_bounds(clash, var, restrictions); },
                              may_approximate ? tuning_.max_exact_cell_ticks : unlimited_ticks};
    Derivation derivation;
    const Workspace workspace{propagator_.atoms(), polys_, trail.sample(), context_.statistics,
                              context_.options.derives_lemmas ? &derivation : nullptr};
    auto [conditions, rule, rational_walls] =
        explain(clash, var, context_.options.explain, workspace, shortcuts);
    rational_walls_ += rational_walls;
    for (Literal& condition : conditions) {
        const Literal strong = std::exchange(condition, weakened_for_integers(condition));
        if (workspace.derivation != nullptr && condition != strong) {
            derivation.push_back({{constraint_of(condition, workspace.atoms),
                                   constraint_of(~strong, workspace.atoms)},
                                  BySplit()});
        }
    }
    propagator_.watch_atoms(conditions);
    for (const Literal condition : conditions) {
        ensure(trail.is_true(condition), "an explanation excludes the sample");
        clash.push_back(condition);
    }
    TheoryLemma lemma{negations(std::move(clash)), {}};
    lemma.origin = propagator_.trace().theory_lemma(rule, lemma.literals, derivation);
    return lemma;
}

std::vector<Literal> Explainer::clash_with(Literal literal, NumVar var, uint32_t restrictions) {
    return minimal_clash({literal, propagator_.evaluator().feasible_set(literal, var)},
                         propagator_.literal_sets().first_restrictions(var, restrictions), var,
                         propagator_.atoms());
}

/// A new inequality reaches up to the next integer, so the lemma has a floor or a ceiling.
Literal Explainer::weakened_for_integers(Literal condition) {
    const Atom& atom = propagator_.atoms()[condition.var()];
    const std::vector<NumVar>& variables = atom.poly.variables();
    const Trail& trail = propagator_.trail();
    const auto is_assigned_integer = [&](NumVar var) {
        return domains_[var] == Domain::integer && trail.sample().is_assigned(var);
    };
    if (atom.is_root() || atom.relation == Relation::equal ||
        !std::all_of(variables.begin(), variables.end(), is_assigned_integer)) {
        return condition;
    }
    Comparison denial = tightened_for_integers({*atom.poly, atom.relation_in(~condition)});
    const int sign = denial.polynomial.make_primitive();
    const Literal weaker = ~propagator_.atoms().sign_literal(
        polys_.intern(std::move(denial.polynomial)), scaled(denial.relation, sign));
    propagator_.watch_atoms({&weaker, 1});
    // A literal that was implied later could come after the one that is being explained.
    return trail.reason(weaker.var()).kind == Reason::Kind::evaluation ||
                   trail.level_of(weaker.var()) == 0
               ? weaker
               : condition;
}

/// Tries the bounds that the trail has put on the clash's variables.
std::optional<std::vector<Literal>> Explainer::explain_by_bounds(std::span<const Literal> clash,
                                                                 NumVar var,
                                                                 uint32_t restrictions) {
    const AtomTable& atoms = propagator_.atoms();
    const LiteralSets& literal_sets = propagator_.literal_sets();
    std::vector<NumVar> variables;
    for (const Literal literal : clash) {
        const std::vector<NumVar>& own = atoms[literal.var()].poly.variables();
        variables.insert(variables.end(), own.begin(), own.end());
    }
    sort_without_repeats(variables);
    std::vector<Literal> bounds;
    for (const NumVar each : variables) {
        const uint32_t count = each == var ? restrictions : literal_sets.restriction_count(each);
        for (uint32_t position = 0; position < count; ++position) {
            const Literal literal = literal_sets.restricting_literal(each, position);
            if (atoms[literal.var()].poly.variables().size() == 1) {
                bounds.push_back(literal);
            }
        }
    }
    std::optional<std::vector<Literal>> needed =
        refute_by_intervals(clash, std::move(bounds), box_);
    context_.statistics.interval_explanations += needed ? 1 : 0;
    return needed;
}

/// Comparing roots refines them, which makes later steps cheaper. So the clash is minimised whether
/// or not the trace is recording, or else the trace would change the run.
Origin Explainer::justify_fact(Literal implied, NumVar var) {
    const LiteralSets& literal_sets = propagator_.literal_sets();
    const uint32_t count = literal_sets.restriction_count(var);
    SearchTrace& trace = propagator_.trace();
    std::vector<Literal> clash{~implied};
    if (count <= tuning_.max_sifted_restrictions) {
        clash = clash_with(~implied, var, count);
    } else if (trace.is_recording()) {
        for (uint32_t position = 0; position < count; ++position) {
            clash.push_back(literal_sets.restricting_literal(var, position));
        }
    }
    const std::vector<Literal> lemma = negations(std::move(clash));
    return trace.without_false(lemma, trace.theory_lemma(Rule::feasible_sets, lemma));
}

Origin Explainer::justify_blocked(NumVar var) {
    const Trail& trail = propagator_.trail();
    const SearchTrace& trace = propagator_.trace();
    std::vector<std::vector<Literal>> constraints;
    std::vector<IntervalSet> allowed;
    std::vector<Origin> origins;
    const LiteralSets& literal_sets = propagator_.literal_sets();
    for (Restriction& restriction :
         literal_sets.first_restrictions(var, literal_sets.restriction_count(var))) {
        constraints.push_back({restriction.literal});
        allowed.push_back(std::move(restriction.allowed));
        origins.push_back(trace.of_fact(restriction.literal.var()));
    }
    for (const UnivariateClauses::Entry& entry : propagator_.univariate().of(var)) {
        // A clause that has been satisfied since may still be part of the set.
        const Clause& clause = *entry.clause;
        std::vector<Literal> rest = clause.literals;
        std::erase_if(rest, [&](Literal literal) { return trail.is_false(literal); });
        if (!std::all_of(rest.begin(), rest.end(), [&](Literal literal) {
                const AtomTable& atoms = propagator_.atoms();
                return atoms.is_atom(literal.var()) &&
                       trail.free_variable(atoms[literal.var()]) == var;
            })) {
            continue;
        }
        constraints.push_back(std::move(rest));
        allowed.push_back(propagator_.clause_sets().feasible(clause, var));
        origins.push_back(trace.without_false(clause.literals, clause.origin));
    }
    Clauses needed;
    std::vector<Origin> premises;
    for (const size_t position : justify_gap(IntervalSet::all(), allowed)) {
        needed.push_back(std::move(constraints[position]));
        premises.push_back(std::move(origins[position]));
    }
    return trace.contradiction(needed, std::move(premises));
}

}  // namespace nlsat_ext
