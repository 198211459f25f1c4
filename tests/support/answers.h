#pragma once

#include <gtest/gtest.h>

#include "nlsat_ext/schedule/solver.h"
#include "support/solver_run.h"

namespace nlsat_ext::test {

/// It is `unknown` if the ticks run out. `solve` checks every model exactly.
inline Answer answer_within_ticks(const Problem& input, SolverRun& run) {
    try {
        Answer answer = solve(input, run.context());
        EXPECT_FALSE(answer.reason.starts_with("internal")) << answer.reason;
        return answer;
    } catch (const OutOfTicks&) {
        return Answer::unknown("out of ticks");
    }
}

}  // namespace nlsat_ext::test
