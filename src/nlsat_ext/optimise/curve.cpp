#include "nlsat_ext/optimise/curve.h"

#include <map>

#include "nlsat_ext/poly/fraction.h"
#include "nlsat_ext/schedule/solver.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
namespace {

/// A problem whose unknowns are the coefficients of the curve.
class CurveTemplate {
public:
    explicit CurveTemplate(Budget& budget) : budget_(budget) {}

    void add_coordinate(NumVar var, const Rational& start, Domain domain, uint32_t degree) {
        Polynomial sum(start.numerator());
        for (uint32_t exponent = 1; exponent <= degree; ++exponent) {
            sum = sum + Polynomial::variable(parameter_, exponent) *
                            Polynomial::variable(problem_.add_numeric(domain));
        }
        coordinates_[var] = {std::move(sum), start.denominator()};
    }

    /// In the end the polynomial is as at the start, or has the sign of its highest coefficient
    /// that is not zero. This lets that coefficient have only the signs that the relation allows,
    /// and returns the literals that one is not zero.
    std::vector<Literal> keep(const Polynomial& polynomial, Relation relation) {
        const std::vector<Polynomial> coefficients =
            along_curve(polynomial).coefficients_in(parameter_);
        std::vector<Literal> higher;
        for (size_t exponent = coefficients.size(); exponent-- > 1;) {
            budget_.spend(40 + 4 * coefficients[exponent].copy_ticks());
            std::vector<Literal> clause =
                relation == Relation::equal ? std::vector<Literal>() : higher;
            clause.push_back(
                problem_.constraint(coefficients[exponent], relation | Relation::equal));
            problem_.add_clause(std::move(clause));
            higher.push_back(problem_.constraint(coefficients[exponent], Relation::not_equal));
        }
        return higher;
    }

    void require_growth(const Polynomial& polynomial) {
        problem_.add_clause(keep(polynomial, Relation::greater));
    }

    const Problem& problem() const { return problem_; }

private:
    /// Times a positive number.
    Polynomial along_curve(const Polynomial& polynomial) {
        std::vector<Fraction> terms;
        for (size_t term = 0; term < polynomial.size(); ++term) {
            Fraction& value = terms.emplace_back(Fraction::of(polynomial.coefficient(term)));
            for (const auto& [var, exponent] : polynomial.monomial(term)) {
                value = product(value, power(coordinates_.at(var), exponent, budget_), budget_);
            }
        }
        std::vector<const Fraction*> summands;
        for (const Fraction& term : terms) {
            summands.push_back(&term);
        }
        return sum(summands, 1, budget_).numerator;
    }

    Budget& budget_;
    Problem problem_;
    NumVar parameter_ = problem_.add_numeric(Domain::integer);
    std::map<NumVar, Fraction> coordinates_;
};

}  // namespace

bool has_rising_curve(std::span<const Formula> atoms, const Polynomial& objective,
                      const Point& start, std::span<const Domain> domains, uint32_t degree,
                      const Context& context) {
    CurveTemplate curve(context.budget);
    std::vector<NumVar> variables = variables_of(atoms);
    std::ranges::copy(objective.variables(), std::back_inserter(variables));
    sort_without_repeats(variables);
    for (const NumVar var : variables) {
        if (!start[var].is_rational()) {
            return false;
        }
        curve.add_coordinate(var, start[var].rational(), domains[var], degree);
    }
    for (const Formula& atom : atoms) {
        curve.keep(*atom.poly(), atom.relation());
    }
    curve.require_growth(objective);
    return solve(curve.problem(), context).status == Status::sat;
}

}  // namespace nlsat_ext
