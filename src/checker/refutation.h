#pragma once

#include <functional>

#include "checker/rules/cell.h"
#include "checker/rules/identity.h"
#include "checker/terms/model.h"
#include "checker/terms/script.h"

namespace checker {

/// Checks the lines of an `unsat` part, one after another. Every clause that it has accepted holds
/// in every model of the check's assertions, so the empty clause shows that there is none.
class Refutation {
public:
    explicit Refutation(const Script& script);

    /// Throws `Rejected` or `Unreadable`.
    void check(const Sexpr& line);
    bool is_complete() const { return has_empty_clause_; }

private:
    void check_step(const Sexpr& line);
    /// Makes the clause false. Returns false if it cannot be, by its form alone.
    bool deny(const Clause& clause);
    void check_hints(std::span<const Sexpr> hints);

    /// Returns the check that the step's rule makes, once the clause is denied.
    std::function<void()> read_rule(const Sexpr& line, const Clause& clause);
    std::vector<Summand> read_summands(std::span<const Sexpr> lists);
    Value read_term(const Sexpr& line);
    Cell read_cell(const Sexpr& line);
    Polynomial read_polynomial(const Sexpr& term);
    Variable read_variable(const Sexpr& term);

    int truth(Literal literal) const { return truths_[std::abs(literal)] * (literal > 0 ? 1 : -1); }
    void make_true(Literal literal);

    Definitions definitions_;
    TermReader terms_;
    /// For the values of a sample, which have no symbols.
    Signature no_symbols_;
    /// Why an assertion was left out, if one was.
    std::string omission_;
    std::vector<Clause> steps_;
    bool has_empty_clause_ = false;
    /// By Boolean variable: 1, -1, or 0 without a value. Only those in `trail_` have one.
    std::vector<int> truths_;
    std::vector<Literal> trail_;
};

}  // namespace checker
