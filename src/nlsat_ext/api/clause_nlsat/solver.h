#pragma once

#include <chrono>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "clause_nlsat/number.h"
#include "clause_nlsat/term.h"

#pragma GCC visibility push(default)

namespace clause_nlsat {

/// The release of the library, as MAJOR.MINOR.PATCH.
const char* version();

enum class Status { sat, unsat, unknown };

/// The outcome of one check. It outlives its solver, and later checks do not change it.
class Result {
public:
    Status status() const;
    /// True for `sat`, and for an optimisation that was stopped after it had found a model.
    bool has_model() const;
    /// The value in the model, which was checked exactly. Both throw `std::logic_error` unless
    /// there is a model and the solver had all the variables at the check.
    Number value(const Term& term) const;
    bool holds(const Constraint& constraint) const;
    /// After an optimisation: a value that no model is better than, if one is known. For `sat` it
    /// is the optimum, and nothing means that the objective is unbounded. The model has that value,
    /// unless the optimum is only approached.
    std::optional<Number> bound() const;
    /// For `unsat`: the numbers of clauses, and the positions of assumptions, that together
    /// contradict each other. Both are in increasing order.
    std::vector<size_t> core() const;
    std::vector<size_t> needed_assumptions() const;
    /// For `unknown`: why.
    std::string reason() const;

private:
    friend struct Access;
    struct Data;
    explicit Result(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

    std::shared_ptr<const Data> data_;
};

/// Decides a conjunction of clauses over real, integer and Boolean variables.
///
/// One thread at a time may use a solver and all that came from it, except for `interrupt`.
class Solver {
public:
    Solver();
    Solver(const Solver&) = delete;
    Solver& operator=(const Solver&) = delete;
    ~Solver();

    /// Each call makes a new variable.
    Term real();
    Term integer();
    Constraint boolean();

    /// Asserts the constraint, or one of several. Clauses are numbered from 0, and
    /// this returns the number. Throws `std::invalid_argument` on another solver's variables.
    size_t add(const Constraint& constraint);
    size_t add_clause(const std::vector<Constraint>& alternatives);

    /// Opens a scope. `pop` takes back the clauses of so many scopes, and throws
    /// `std::invalid_argument` if there are fewer. Variables stay, and no clause number is reused.
    void push();
    void pop(size_t count = 1);

    /// Takes the `clause_nlsat.*` options of the manual, without that prefix, except `as_default`,
    /// `approximate_models`, `audit` and `proof`. Throws `std::invalid_argument`, saying what is
    /// allowed.
    void set_option(std::string_view name, std::string_view value);
    /// Wall time for each check. Zero, the default, means no limit.
    void set_timeout(std::chrono::milliseconds timeout);

    /// Decides the clauses so far. It starts from the last model, and from what earlier checks with
    /// the same options have learned.
    Result check();
    /// The same with constraints that hold for this check alone.
    Result check(const std::vector<Constraint>& assumptions);
    /// A check that looks for the best model. It is `sat` only once the optimum is proved. If it is
    /// stopped, it is `unknown`, with the best model so far.
    Result minimize(const Term& objective);
    Result maximize(const Term& objective);
    /// Makes a check that is running on another thread answer `unknown`.
    void interrupt();

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace clause_nlsat

#pragma GCC visibility pop
