#pragma once

#include <optional>
#include <string>

#include "nlsat_ext/problem/transformed.h"
#include "nlsat_ext/procedure/advice.h"
#include "nlsat_ext/procedure/backend.h"
#include "nlsat_ext/support/budget.h"
#include "nlsat_ext/support/options.h"
#include "nlsat_ext/support/statistics.h"
#include "nlsat_ext/trace/trace.h"

namespace nlsat_ext {

/// What every procedure gets beside the problem.
struct Context {
    const Options& options;
    Budget& budget;
    Statistics& statistics;
    Trace trace{};
    /// Without it there is no linearisation and no bit-blasting.
    Backend* backend = nullptr;
    /// If set, gets a line for each turn of an engine, from any thread.
    std::function<void(const std::string&)> log{};
    /// Searches read it and add to it, so each must be on the very problem that it is about.
    Advice* advice = nullptr;

    Context with_advice(Advice& given) const {
        Context copy = *this;
        copy.advice = &given;
        return copy;
    }
    /// For work on another problem, which the advice does not fit.
    Context without_advice() const {
        Context copy = *this;
        copy.advice = nullptr;
        return copy;
    }
};

/// Works on one problem, in turns.
class Procedure {
public:
    virtual ~Procedure() = default;

    /// Goes on for about this many ticks. Returns nothing if it needs another turn. If the budget
    /// throws, another turn is possible too. After an answer, even `unknown`, there is none.
    virtual std::optional<Answer> advance(Ticks ticks) = 0;

    Answer finish() {
        std::optional<Answer> answer;
        while (!answer) {
            answer = advance(unlimited_ticks);
        }
        return std::move(*answer);
    }
};

/// The answer for the source of a transformed problem.
inline Answer restored(Answer answer, const Transformed& transformed, Budget& budget) {
    if (answer.status == Status::sat) {
        answer.model = transformed.restore(std::move(answer.model), budget);
    }
    answer.origin = transformed.restore(answer.origin);
    return answer;
}

}  // namespace nlsat_ext
