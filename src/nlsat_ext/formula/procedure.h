#pragma once

#include <optional>
#include <string>

#include "nlsat_ext/formula/audit.h"
#include "nlsat_ext/formula/model.h"
#include "nlsat_ext/support/budget.h"
#include "nlsat_ext/support/options.h"
#include "nlsat_ext/support/statistics.h"

namespace nlsat_ext {

enum class Status { sat, unsat, unknown };

struct Answer {
    Status status = Status::unknown;
    /// For `sat`.
    Model model;
    /// For `unsat`: labels whose clauses, with the unlabelled ones, are unsatisfiable.
    Labels core;
    /// For `unknown`.
    std::string reason;

    static Answer sat(Model model) { return {Status::sat, std::move(model), {}, {}}; }
    static Answer unsat(Labels core) { return {Status::unsat, Model(), std::move(core), {}}; }
    static Answer unknown(std::string why) {
        return {Status::unknown, Model(), {}, std::move(why)};
    }
};

/// What every procedure gets beside the problem.
struct Context {
    const Options& options;
    Budget& budget;
    Statistics& statistics;
    /// If set, gets every theory lemma.
    Audit* audit = nullptr;
};

/// Works on one problem, in turns.
class Procedure {
public:
    virtual ~Procedure() = default;

    /// Goes on for about this many ticks. Returns nothing if it needs another turn.
    virtual std::optional<Answer> advance(Ticks ticks) = 0;

    Answer finish() {
        std::optional<Answer> answer;
        while (!answer) {
            answer = advance(unlimited_ticks);
        }
        return std::move(*answer);
    }
};

}  // namespace nlsat_ext
