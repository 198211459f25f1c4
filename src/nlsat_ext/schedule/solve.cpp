#include "nlsat_ext/schedule/solve.h"

#include "nlsat_ext/search/search.h"

namespace nlsat_ext {
namespace {

Answer unknown(std::string reason) {
    return {.status = Status::unknown, .model = Model(), .reason = std::move(reason)};
}

}  // namespace

Answer solve(const Problem& problem, const Context& context) {
    try {
        Answer answer = search(problem, context);
        ensure(answer.status != Status::sat || satisfies(answer.model, problem, context.budget),
               "the model does not satisfy the problem");
        ++context.statistics.solved_by_search;
        return answer;
    } catch (const GiveUp& limit) {
        return unknown(limit.what());
    } catch (const std::logic_error& fault) {
        return unknown(std::string("internal error in clause-nlsat: ") + fault.what());
    }
}

}  // namespace nlsat_ext
