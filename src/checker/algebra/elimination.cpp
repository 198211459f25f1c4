#include "checker/algebra/elimination.h"

#include <algorithm>
#include <cassert>

#include "checker/algebra/libraries.h"

namespace checker {
namespace {

/// The order of a Sylvester matrix, times the sum of the degrees in any other variable, bounds the
/// resultant's degree.
constexpr size_t max_sylvester_order = 2048;

/// Two operands and a result in FLINT's form, over just the operands' variables.
class Operation {
public:
    Operation(const Polynomial& a, const Polynomial& b) {
        std::set<Variable> used = a.variables();
        used.merge(b.variables());
        variables_.assign(used.begin(), used.end());
        check_size((a.terms().size() + b.terms().size()) * used.size() <= max_product_work);
        fmpz_mpoly_ctx_init(ring, std::max<slong>(1, std::ssize(variables_)), ORD_LEX);
        load(first, a);
        load(second, b);
        fmpz_mpoly_init(result, ring);
    }
    Operation(const Operation&) = delete;
    Operation& operator=(const Operation&) = delete;
    ~Operation() {
        for (fmpz_mpoly_struct* each : {first, second, result}) {
            fmpz_mpoly_clear(each, ring);
        }
        fmpz_mpoly_ctx_clear(ring);
    }

    slong position(Variable var) const {
        assert(std::ranges::binary_search(variables_, var));
        return std::ranges::lower_bound(variables_, var) - variables_.begin();
    }

    Polynomial outcome() const {
        Polynomial polynomial;
        std::vector<ulong> exponents(variables_.size() + 1);
        for (slong term = 0; term < result->length; ++term) {
            fmpz_mpoly_get_term_exp_ui(exponents.data(), result, term, ring);
            Monomial monomial;
            for (size_t i = 0; i < variables_.size(); ++i) {
                check_size(exponents[i] <= max_degree);
                if (exponents[i] > 0) {
                    monomial.emplace_back(variables_[i], exponents[i]);
                }
            }
            polynomial.add_term(monomial, to_gmp(result->coeffs + term));
        }
        return polynomial;
    }

    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_t first;
    fmpz_mpoly_t second;
    fmpz_mpoly_t result;

private:
    void load(fmpz_mpoly_struct* target, const Polynomial& polynomial) {
        fmpz_mpoly_init(target, ring);
        FlintInteger number;
        for (const auto& [monomial, coefficient] : polynomial.terms()) {
            assert(coefficient.get_den() == 1);
            std::vector<ulong> exponents(variables_.size() + 1);
            for (const auto& [var, exponent] : monomial) {
                exponents[position(var)] = exponent;
            }
            fmpz_set_mpz(number, coefficient.get_num_mpz_t());
            fmpz_mpoly_push_term_fmpz_ui(target, number, exponents.data(), ring);
        }
        fmpz_mpoly_sort_terms(target, ring);
    }

    std::vector<Variable> variables_;
};

using Matrix = std::vector<std::vector<Polynomial>>;

/// Up to its sign, by Bareiss's elimination, in which every division is exact.
Polynomial determinant(Matrix rows) {
    Polynomial previous_pivot(1);
    for (size_t step = 0; step < rows.size(); ++step) {
        const auto pivot = std::find_if(rows.begin() + static_cast<ptrdiff_t>(step), rows.end(),
                                        [&](const auto& row) { return !row[step].is_zero(); });
        if (pivot == rows.end()) {
            return {};
        }
        std::swap(*pivot, rows[step]);
        for (size_t i = step + 1; i < rows.size(); ++i) {
            for (size_t j = step + 1; j < rows.size(); ++j) {
                const Polynomial minor =
                    rows[i][j] * rows[step][step] - rows[i][step] * rows[step][j];
                rows[i][j] = exact_quotient(minor, previous_pivot).value();
            }
        }
        previous_pivot = rows[step][step];
    }
    return previous_pivot;
}

}  // namespace

Polynomial resultant(const Polynomial& a, const Polynomial& b, Variable var) {
    check_size(a.degree(var) + b.degree(var) <= max_sylvester_order);
    Operation op(a, b);
    check_size(fmpz_mpoly_resultant(op.result, op.first, op.second, op.position(var), op.ring) !=
               0);
    return op.outcome();
}

Polynomial discriminant(const Polynomial& polynomial, Variable var) {
    if (polynomial.degree(var) == 1) {
        return Polynomial(1);
    }
    check_size(polynomial.degree(var) <= max_sylvester_order / 2);
    Operation op(polynomial, {});
    check_size(fmpz_mpoly_discriminant(op.result, op.first, op.position(var), op.ring) != 0);
    return op.outcome();
}

// For degrees m and n and the index j, the matrix has n - j shifted rows of the coefficients of `a`
// and m - j of `b`, from the highest, cut off to a square.
Polynomial principal_subresultant(const Polynomial& a, const Polynomial& b, Variable var,
                                  uint32_t index) {
    assert(index < a.degree(var) && index <= b.degree(var));
    if (index == 0) {
        return resultant(a, b, var);
    }
    const size_t order = a.degree(var) + b.degree(var) - 2 * index;
    check_size(order <= max_sylvester_order);
    Matrix rows;
    for (const auto& [own, other] : {std::pair(&a, &b), std::pair(&b, &a)}) {
        const std::vector<Polynomial> coefficients = own->coefficients(var);
        for (size_t shift = 0; shift < other->degree(var) - index; ++shift) {
            std::vector<Polynomial>& row = rows.emplace_back(shift);
            row.insert(row.end(), coefficients.rbegin(), coefficients.rend());
            row.resize(order);
        }
    }
    return determinant(std::move(rows));
}

std::optional<Polynomial> exact_quotient(const Polynomial& dividend, const Polynomial& divisor) {
    assert(!divisor.is_zero());
    Operation op(dividend, divisor);
    if (fmpz_mpoly_divides(op.result, op.first, op.second, op.ring) == 0) {
        return std::nullopt;
    }
    return op.outcome();
}

}  // namespace checker
