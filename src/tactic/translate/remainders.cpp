#include "tactic/translate/remainders.h"

#include "nlsat_ext/poly/subresultant.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Budget;
using nlsat_ext::GiveUp;
using nlsat_ext::Integer;
using nlsat_ext::Literal;
using nlsat_ext::NumVar;
using nlsat_ext::Polynomial;
using nlsat_ext::Problem;
using nlsat_ext::Rational;
using nlsat_ext::Relation;
using nlsat_ext::Ticks;

constexpr int64_t max_remainder_cases = 16;
constexpr size_t max_related_divisions = 64;
constexpr Ticks max_relating_ticks = 2'000'000;

/// A combination of remainders. It equals `residue` plus a multiple of the divisor, and also
/// `expanded`.
struct Combination {
    Polynomial remainders;
    Polynomial residue;
    Polynomial expanded;
};

Polynomial with_value(const Polynomial& polynomial, NumVar var, const Polynomial& value,
                      Budget& budget) {
    const std::vector<Polynomial> coefficients = polynomial.coefficients_in(var);
    Polynomial result;
    for (auto coefficient = coefficients.rbegin(); coefficient != coefficients.rend();
         ++coefficient) {
        result = multiply(result, value, budget) + *coefficient;
    }
    return result;
}

class RemainderRelations {
public:
    RemainderRelations(std::vector<Division> divisions, Problem& problem, Budget& budget)
        : divisions_(std::move(divisions)),
          divisor_(divisions_.front().divisor),
          problem_(problem),
          budget_(budget) {}

    /// Gaussian elimination on the residues.
    void add_all() {
        std::vector<Combination> rows;
        for (const Division& division : divisions_) {
            const Polynomial remainder = Polynomial::variable(division.remainder);
            Combination next{remainder, modulo_divisor(without_remainders(remainder, {})),
                             without_remainders(remainder, divisor_)};
            for (const Combination& row : rows) {
                cancel_leading_term(row, next);
            }
            if (next.residue.is_constant()) {
                add_cases(next);
            } else {
                rows.push_back(std::move(next));
            }
        }
    }

private:
    /// With zero for the divisor, the result is right modulo the true one.
    Polynomial without_remainders(Polynomial polynomial, const Polynomial& divisor) {
        for (bool has_changed = true; std::exchange(has_changed, false);) {
            for (const Division& division : divisions_) {
                budget_.spend(polynomial.size());
                if (polynomial.degree(division.remainder) > 0) {
                    const Polynomial value =
                        division.dividend - divisor * Polynomial::variable(division.quotient);
                    polynomial = with_value(polynomial, division.remainder, value, budget_);
                    has_changed = true;
                }
            }
        }
        return polynomial;
    }

    /// Division stays within the integers only for a leading coefficient of 1 or -1.
    Polynomial modulo_divisor(const Polynomial& polynomial) {
        for (const NumVar var : divisor_.variables()) {
            const Polynomial leading = divisor_.coefficients_in(var).back();
            if (leading.is_constant() && abs(leading.coefficient(0)).is_one()) {
                return pseudo_remainder(polynomial, divisor_ * leading.coefficient(0), var, budget_)
                    .remainder;
            }
        }
        return polynomial;
    }

    void cancel_leading_term(const Combination& row, Combination& next) {
        budget_.spend(4 * (next.expanded.copy_ticks() + row.expanded.copy_ticks()));
        for (size_t term = 0; term < next.residue.size(); ++term) {
            if (std::is_eq(compare(next.residue.monomial(term), row.residue.monomial(0)))) {
                const Rational ratio(next.residue.coefficient(term), row.residue.coefficient(0));
                for (const auto part :
                     {&Combination::remainders, &Combination::residue, &Combination::expanded}) {
                    next.*part = next.*part * ratio.denominator() - row.*part * ratio.numerator();
                }
                return;
            }
        }
    }

    /// The remainders less the constant are the divisor times an integer. The clause that names its
    /// small values is valid whatever they are, as it has both rays too.
    void add_cases(const Combination& combination) {
        const Polynomial multiple = combination.expanded - combination.residue;
        const Polynomial factor =
            multiple.is_zero() ? multiple : exact_quotient(multiple, divisor_, budget_);
        const Polynomial sum = combination.remainders - combination.residue;
        Integer reach;
        for (size_t term = 0; term < sum.size(); ++term) {
            reach += abs(sum.coefficient(term));
        }
        const int64_t last = std::min<Integer>(reach, max_remainder_cases / 2).small_value();
        const Literal by_zero = problem_.constraint(divisor_, Relation::equal);
        std::vector cases{by_zero};
        for (int64_t value = -last; value <= last; ++value) {
            const Relation beyond = value < 0 ? Relation::less_equal : Relation::greater_equal;
            const Relation relation = std::abs(value) == last ? beyond : Relation::equal;
            const Literal is_case = problem_.add_boolean();
            cases.push_back(is_case);
            problem_.add_clause(
                {~is_case, problem_.constraint(factor - Polynomial(value), relation)});
            // For a negative divisor the inequality turns round.
            for (const int sign : {1, -1}) {
                problem_.add_clause(
                    {~is_case, ~problem_.constraint(divisor_, nlsat_ext::relation_of(sign)),
                     problem_.constraint(sum - divisor_ * Integer(value), scaled(relation, sign))});
            }
        }
        problem_.add_clause(std::move(cases));
    }

    std::vector<Division> divisions_;
    Polynomial divisor_;
    Problem& problem_;
    Budget& budget_;
};

}  // namespace

/// Each `mod` by a variable has come with its `div`, and the reverse.
std::vector<Division> divisions_from(NumVar first, TermTranslator& terms) {
    const expr_ref_vector& numerics = terms.variables();
    arith_util arithmetic(numerics.m());
    const auto polynomial_of = [&](expr* term) { return terms.expand(term).numerator; };
    std::vector<Division> found;
    for (NumVar var = first; var < numerics.size(); ++var) {
        expr* dividend = nullptr;
        expr* divisor = nullptr;
        if (arithmetic.is_mod(numerics.get(var), dividend, divisor) &&
            !arithmetic.is_numeral(divisor)) {
            const expr_ref quotient(arithmetic.mk_idiv(dividend, divisor), numerics.m());
            found.push_back({polynomial_of(dividend), polynomial_of(divisor),
                             polynomial_of(quotient).variables().front(), var});
        }
    }
    return found;
}

void relate_remainders(std::span<const Division> divisions, Problem& problem, Budget& budget) {
    // The lemmas are optional, and each is right before its last clause makes it count.
    try {
        budget.within(max_relating_ticks, [&] {
            for (std::vector<Division> rest(divisions.begin(), divisions.end()); !rest.empty();) {
                budget.spend(8 * rest.size());
                const Polynomial divisor = rest.front().divisor;
                const auto others = std::stable_partition(
                    rest.begin(), rest.end(),
                    [&](const Division& each) { return each.divisor == divisor; });
                if (!divisor.is_constant()) {
                    const auto count =
                        std::min<ptrdiff_t>(others - rest.begin(), max_related_divisions);
                    RemainderRelations({rest.begin(), rest.begin() + count}, problem, budget)
                        .add_all();
                }
                rest.erase(rest.begin(), others);
            }
        });
    } catch (const GiveUp&) {
        // The problem is complete without them.
    }
}

}  // namespace clause_nlsat
