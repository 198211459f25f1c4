#include "nlsat_ext/search/initial_bounds.h"

#include <cmath>

#include "nlsat_ext/explain/intervals.h"

namespace nlsat_ext {
namespace {

constexpr uint32_t max_revisions = 16;
constexpr double max_derived_bound = 1e9;
constexpr double derived_bound_scale = 256;
/// Later updates take at most one part in this many of the effort.
constexpr Ticks effort_ratio = 20;

}  // namespace

InitialBounds::InitialBounds(const Problem& problem, const Context& context, Propagator& propagator)
    : store_(problem.store()),
      domains_(problem.domains()),
      context_(context),
      propagator_(propagator),
      trail_(propagator.trail()),
      box_(propagator.atoms(), trail_.sample(), context.budget, domains_) {}

bool InitialBounds::is_due() const {
    return trail_.level() == 0 && has_new_facts() && context_.budget.spent() >= next_update_;
}

std::optional<Origin> InitialBounds::update() {
    const Ticks start = context_.budget.spent();
    const AtomTable& atoms = propagator_.atoms();
    box_.clear();
    for (const Literal fact : trail_.facts()) {
        if (atoms.is_atom(fact.var())) {
            box_.assume(fact);
        }
    }
    if (!box_.propagate(max_revisions)) {
        return refute(box_.contradiction());
    }
    known_facts_ = trail_.literal_count();
    for (BoolVar atom = 0; atom < atoms.size(); ++atom) {
        context_.budget.spend(1);
        if (!trail_.is_assigned(atom) && propagator_.evaluator().is_watched(atom)) {
            if (const std::optional<bool> truth = box_.truth(atom)) {
                imply(Literal(atom, !*truth));
            }
        }
    }
    next_update_ = start + effort_ratio * (context_.budget.spent() - start);
    return std::nullopt;
}

std::vector<DerivedBound> InitialBounds::derived_bounds() {
    std::vector<DerivedBound> bounds;
    for (NumVar var = 0; var < trail_.sample().point().dimension(); ++var) {
        for (const Side side : {Side::below, Side::above}) {
            if (std::optional<DerivedBound> bound = derived_bound(var, side)) {
                bounds.push_back(std::move(*bound));
            }
        }
    }
    return bounds;
}

std::optional<DerivedBound> InitialBounds::derived_bound(NumVar var, Side side) {
    const bool is_lower = side == Side::below;
    const End end = (is_lower ? box_.range(var) : -box_.range(var)).lower;
    if (!(std::abs(end.value) < max_derived_bound) || !box_.is_derived(var, side)) {
        return std::nullopt;
    }
    // Long numbers would spread through the lemmas.
    const double rounded = std::floor(end.value * derived_bound_scale) / derived_bound_scale;
    const Relation above =
        end.open || rounded < end.value ? Relation::greater : Relation::greater_equal;
    DerivedBound bound{var,
                       scaled(above, is_lower ? 1 : -1),
                       Rational::from_double(is_lower ? rounded : -rounded),
                       {}};
    if (context_.audit != nullptr || !trail_.provenance().is_empty()) {
        std::vector<Literal> contradiction = box_.support(var, side);
        const Poly difference = store_.intern(difference_from(var, bound.value));
        contradiction.push_back(~propagator_.atoms().sign_literal(difference, bound.relation));
        propagator_.watch_atoms(contradiction);
        bound.labels = trail_.provenance().labels(conclude(std::move(contradiction)));
    }
    return bound;
}

Origin InitialBounds::refute(std::vector<Literal> facts) {
    ++context_.statistics.interval_explanations;
    if (!trail_.provenance().is_empty()) {
        facts = refute_by_intervals({}, facts, box_).value_or(facts);
    }
    return conclude(std::move(facts));
}

void InitialBounds::imply(Literal literal) {
    ++context_.statistics.bound_propagations;
    Origin origin = Origin::none;
    if (context_.audit != nullptr || !trail_.provenance().is_empty()) {
        std::vector<Literal> contradiction = box_.support(literal.var());
        contradiction.push_back(~literal);
        origin = conclude(std::move(contradiction));
    }
    trail_.imply(literal, Reason::fact(origin));
}

/// The origin of the facts among literals that contradict each other.
Origin InitialBounds::conclude(std::vector<Literal> clause) {
    for (Literal& literal : clause) {
        literal = ~literal;
    }
    if (context_.audit != nullptr) {
        context_.audit->record_lemma(clause, propagator_.atoms(), domains_);
    }
    return trail_.origin_of_rest(clause);
}

}  // namespace nlsat_ext
