#pragma once

#include <optional>
#include <string>

#include "nlsat_ext/formula/advice.h"
#include "nlsat_ext/formula/audit.h"
#include "nlsat_ext/formula/model.h"
#include "nlsat_ext/support/budget.h"
#include "nlsat_ext/support/options.h"
#include "nlsat_ext/support/statistics.h"

namespace nlsat_ext {

enum class Status { sat, unsat, unknown };

/// A branching lemma of Kremer, Corzilius and Ábrahám. It excludes a model with a fractional
/// integer.
struct Branching {
    /// One of them holds at each integer solution of the premises. The first is preferred.
    std::vector<Comparison> cases;
    /// False if one holds at every integer point, so that premises only say where the split is of
    /// use.
    bool needs_premises = false;
    /// Whether to split before the rest of the problem is looked at.
    bool is_urgent = false;
};

struct Answer {
    Status status = Status::unknown;
    /// For `sat`.
    Model model;
    /// For `unsat`: labels whose clauses, with the unlabelled ones, are unsatisfiable.
    Labels core;
    /// For `unknown`.
    std::string reason;
    /// Only from a check of conjuncts, with a model over the reals. The core lists its premises.
    std::optional<Branching> branching{};

    static Answer sat(Model model) { return {Status::sat, std::move(model), {}, {}}; }
    static Answer unsat(Labels core) { return {Status::unsat, Model(), std::move(core), {}}; }
    static Answer unknown(std::string why) {
        return {Status::unknown, Model(), {}, std::move(why)};
    }
};

/// Decides a problem of linear sign atoms that may grow between checks.
class LinearSolver {
public:
    virtual ~LinearSolver() = default;

    /// Returns nothing after about this many ticks. What it has learned stays.
    virtual std::optional<Answer> check(Ticks ticks) = 0;
};

/// Decides clauses over Boolean variables.
class SatSolver {
public:
    virtual ~SatSolver() = default;

    virtual Literal add_variable() = 0;
    virtual void add_clause(std::span<const Literal> clause) = 0;
    /// Gives `unknown` after about this many ticks. What it has learned stays.
    virtual Status check(std::span<const Literal> assumptions, Ticks ticks) = 0;
    /// After `sat`.
    virtual bool is_true(Literal literal) const = 0;
    /// After `unsat`: whether the refutation has used an assumption.
    virtual bool is_in_core(Literal assumption) const = 0;
};

/// The host's linear arithmetic and SAT solving. Its solvers may run on any thread.
class Backend {
public:
    virtual ~Backend() = default;

    virtual std::unique_ptr<LinearSolver> linear_solver(const Problem& problem, Budget budget) = 0;
    virtual std::unique_ptr<SatSolver> sat_solver(Budget budget) = 0;
    /// While set, every check ends as soon as it can.
    virtual void set_interrupted(bool interrupted) = 0;
};

/// What every procedure gets beside the problem.
struct Context {
    const Options& options;
    Budget& budget;
    Statistics& statistics;
    /// If set, gets every theory lemma.
    Audit* audit = nullptr;
    /// Without it there is no linearisation and no bit-blasting.
    Backend* backend = nullptr;
    /// If set, gets a line for each turn of a stage, from any thread.
    std::function<void(const std::string&)> log{};
    Advice* advice = nullptr;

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

}  // namespace nlsat_ext
