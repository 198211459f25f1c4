#include "nlsat_ext/trace/trace.h"

#include <algorithm>

namespace nlsat_ext {

Origin Trace::record(Rule rule, const Claim& claim, std::vector<Origin> premises) const {
    const auto tell = [&] { return listener_->on_step(rule, claim, premises, *budget_); };
    const uint64_t step = listener_ == nullptr ? 0 : budget_->aside(tell);
    return Origin::of(std::move(premises), step);
}

Origin Trace::record(Rule rule, const Problem& problem, std::vector<Literal> clause,
                     const Clauses& hypotheses, std::vector<Origin> premises) const {
    if (std::ranges::count(clause, problem.constant(true)) > 0) {
        return Origin::of(std::move(premises));
    }
    std::erase(clause, problem.constant(false));
    return record(rule, {problem.atoms(), problem.domains(), clause, hypotheses},
                  std::move(premises));
}

}  // namespace nlsat_ext
