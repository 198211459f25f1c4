#include "nlsat_ext/search/initial_bounds.h"

#include <cassert>
#include <cmath>

#include "nlsat_ext/explain/intervals.h"
#include "nlsat_ext/support/profile.h"

namespace nlsat_ext {
namespace {

/// Larger bounds are of little use, and bounds are rounded to multiples of one over the scale.
constexpr double max_derived_bound = 1e9;
constexpr double derived_bound_scale = 256;

}  // namespace

InitialBounds::InitialBounds(const Context& context, Propagator& propagator)
    : context_(context),
      propagator_(propagator),
      trail_(propagator.trail()),
      trace_(propagator.trace()),
      box_(propagator.atoms(), trail_.sample(), context.budget) {
    box_.set_derivable(context.options.derives_lemmas);
}

bool InitialBounds::is_due() const {
    return trail_.level() == 0 && has_new_facts() && context_.budget.spent() >= next_update_;
}

std::optional<Origin> InitialBounds::update() {
    const Activity activity(context_.budget, "intervals");
    assert(trail_.level() == 0 && trail_.is_propagated());
    const Ticks start = context_.budget.spent();
    const AtomTable& atoms = propagator_.atoms();
    const Tuning& tuning = context_.options.tuning;
    box_.clear();
    box_.grow(propagator_.image().domains());
    for (const Literal fact : trail_.facts()) {
        if (atoms.is_atom(fact.var())) {
            box_.assume(fact);
        }
    }
    if (!box_.propagate(tuning.max_fact_revisions)) {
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
    next_update_ = start + tuning.bounds_effort_ratio * (context_.budget.spent() - start);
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
    if (trace_.is_recording()) {
        bound.origin = context_.budget.aside([&] {
            const std::vector<Literal> facts = box_.support(var, side);
            return conclude(facts, propagator_.bound_literal(var, bound.relation, bound.value));
        });
    }
    return bound;
}

Origin InitialBounds::refute(const std::vector<Literal>& facts) {
    ++context_.statistics.interval_explanations;
    if (!trace_.is_recording()) {
        return {};
    }
    return context_.budget.aside([&] {
        return conclude(refute_by_intervals({}, facts, box_).value_or(facts), std::nullopt);
    });
}

void InitialBounds::imply(Literal literal) {
    ++context_.statistics.bound_propagations;
    Origin origin;
    if (trace_.is_recording()) {
        origin =
            context_.budget.aside([&] { return conclude(box_.support(literal.var()), literal); });
    }
    trace_.add_fact(literal, std::move(origin));
}

/// The origin of what follows from the facts by intervals: a literal, or else a contradiction.
Origin InitialBounds::conclude(std::vector<Literal> facts, std::optional<Literal> consequence) {
    if (consequence) {
        facts.push_back(~*consequence);
    }
    const std::vector<Literal> lemma = negations(std::move(facts));
    return trace_.without_false(lemma, trace_.theory_lemma(Rule::intervals, lemma));
}

}  // namespace nlsat_ext
