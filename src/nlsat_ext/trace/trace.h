#pragma once

#include <span>
#include <string>
#include <vector>

#include "nlsat_ext/problem/problem.h"
#include "nlsat_ext/trace/derivation.h"
#include "nlsat_ext/trace/rule.h"

namespace nlsat_ext {

using Clauses = std::vector<std::vector<Literal>>;

/// That a clause holds for all values in the domains that satisfy the hypotheses.
struct Claim {
    const AtomTable& atoms;
    /// By variable. Without them, all are real.
    std::span<const Domain> domains;
    std::span<const Literal> clause;
    std::span<const std::vector<Literal>> hypotheses{};
    /// For an explanation, under `Options::derives_lemmas`.
    std::span<const Inference> derivation{};
};

/// Gets each step when it is made, from any thread.
class TraceListener {
public:
    virtual ~TraceListener() = default;

    /// `names` says what the first numeric variables stand for.
    virtual void on_problem(const Problem& problem, std::span<const std::string> names,
                            Budget& budget) = 0;
    /// The premises are the origins of the claim's hypotheses, or of what was resolved. Returns a
    /// new number for the step, under which `Origin::steps` names it later, or 0 to leave it
    /// without one.
    virtual uint64_t on_step(Rule rule, const Claim& claim, std::span<const Origin> premises,
                             Budget& budget) = 0;
};

/// The one record of what was derived from what. Each step yields the `Origin` of its clause, from
/// which a core can be read, and is shown to the listener if there is one.
///
/// It is passive: the run is the same, tick for tick, with and without labels or a listener. So
/// work that is done only for the trace runs under `Budget::aside`, and changes nothing that the
/// run reads.
class Trace {
public:
    Trace() = default;
    Trace(TraceListener* listener, Budget& budget) : listener_(listener), budget_(&budget) {}

    /// Null if nobody listens. Then only the premises of a step are read.
    TraceListener* listener() const { return listener_; }

    Origin record(Rule rule, const Claim& claim, std::vector<Origin> premises = {}) const;
    /// The same for clauses that may have the problem's constant literals.
    Origin record(Rule rule, const Problem& problem, std::vector<Literal> clause,
                  const Clauses& hypotheses = {}, std::vector<Origin> premises = {}) const;
    /// That the problem has no model, for a reason that rests on `used`.
    Origin record_refutation(Rule rule, const Problem& problem, Origin used) const {
        return record(rule, problem, {}, problem.clauses(), {std::move(used)});
    }

private:
    TraceListener* listener_ = nullptr;
    Budget* budget_ = nullptr;
};

}  // namespace nlsat_ext
