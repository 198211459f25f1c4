#pragma once

#include <memory>
#include <optional>
#include <span>

#include "nlsat_ext/procedure/answer.h"
#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// The clauses that a linear solver leaves out of the origin of a refutation that does not need
/// them. Each makes it slower, and changes its run.
enum class Tracking {
    guesses,
    /// What rests on a guess is then no part of the problem.
    all_but_guesses,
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

    virtual std::unique_ptr<LinearSolver> linear_solver(const Problem& problem, Tracking tracking,
                                                        Budget budget) = 0;
    virtual std::unique_ptr<SatSolver> sat_solver(Budget budget) = 0;
    /// While set, every check ends as soon as it can.
    virtual void set_interrupted(bool interrupted) = 0;
};

}  // namespace nlsat_ext
