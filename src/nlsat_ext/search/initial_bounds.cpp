#include "nlsat_ext/search/initial_bounds.h"

#include "nlsat_ext/explain/intervals.h"

namespace nlsat_ext {
namespace {

constexpr uint32_t max_revisions = 16;
/// Later updates take at most one part in this many of the effort.
constexpr Ticks effort_ratio = 20;

}  // namespace

InitialBounds::InitialBounds(const Context& context, Propagator& propagator)
    : context_(context),
      propagator_(propagator),
      trail_(propagator.trail()),
      box_(propagator.atoms(), trail_.sample(), context.budget) {}

bool InitialBounds::is_due() const {
    return trail_.level() == 0 && trail_.literal_count() != known_facts_ &&
           context_.budget.spent() >= next_update_;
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
    for (BoolVar atom = 0; atom < atoms.size(); ++atom) {
        context_.budget.spend(1);
        if (!trail_.is_assigned(atom) && propagator_.evaluator().is_watched(atom)) {
            if (const std::optional<bool> truth = box_.truth(atom)) {
                imply(Literal(atom, !*truth));
            }
        }
    }
    known_facts_ = trail_.literal_count();
    next_update_ = start + effort_ratio * (context_.budget.spent() - start);
    return std::nullopt;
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
        context_.audit->record_lemma(clause, propagator_.atoms());
    }
    return trail_.origin_of_rest(clause);
}

}  // namespace nlsat_ext
