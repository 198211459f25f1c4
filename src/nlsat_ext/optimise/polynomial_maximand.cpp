#include "nlsat_ext/optimise/polynomial_maximand.h"

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/problem/comparison.h"

namespace nlsat_ext {

class PolynomialMaximand::Check : public Procedure {
public:
    Check(PolynomialMaximand& owner, Solver& solver) : owner_(owner), solver_(solver) {
        solver.ask();
    }

    std::optional<Answer> advance(Ticks ticks) override {
        std::optional<Answer> answer = solver_.advance(ticks);
        if (answer && answer->status == Status::sat) {
            owner_.consider(answer->model);
        }
        return answer;
    }

private:
    PolynomialMaximand& owner_;
    Solver& solver_;
};

PolynomialMaximand::PolynomialMaximand(const Problem& problem, Fraction objective, Model first,
                                       const Context& context)
    : problem_(problem),
      objective_(std::move(objective)),
      best_(std::move(first)),
      budget_(context.budget),
      lines_{{{problem.copy(), context}, {problem.copy(), context}}} {}

bool PolynomialMaximand::is_integral() const {
    return objective_.denominator.is_one() &&
           problem_.are_integers(objective_.numerator.variables());
}

Algebraic PolynomialMaximand::best_value() const {
    return value_in(best_);
}

void PolynomialMaximand::consider(const Model& model) {
    if (value_in(model) > value_in(best_)) {
        best_ = model;
        best_.numbers.resize(problem_.numeric_count());
        best_.booleans.resize(problem_.atoms().size());
    }
}

Algebraic PolynomialMaximand::value_in(const Model& model) const {
    return value_at(objective_.numerator, objective_.denominator, model.numbers, budget_);
}

std::unique_ptr<Procedure> PolynomialMaximand::check_above(const Cut& cut, Purpose purpose) {
    auto& [problem, solver] = lines_[static_cast<size_t>(purpose)];
    problem.pop(problem.scopes().size());
    problem.push();
    const Relation relation = cut.side == Side::above ? Relation::greater : Relation::greater_equal;
    if (cut.value.is_rational()) {
        Comparison bound{scaled_difference(objective_, Fraction::of(cut.value.rational()), budget_),
                         relation};
        if (problem.are_integers(bound.polynomial.variables())) {
            bound = tightened_for_integers(std::move(bound));
        }
        problem.add_clause({problem.constraint(std::move(bound.polynomial), bound.relation)});
    } else {
        const NumVar value = problem.add_numeric();
        problem.add_clause({problem.constraint(
            scaled_difference(objective_, {Polynomial::variable(value)}, budget_),
            Relation::equal)});
        problem.add_clause({problem.bound(value, relation, cut.value, budget_)});
    }
    return std::make_unique<Check>(*this, solver);
}

}  // namespace nlsat_ext
