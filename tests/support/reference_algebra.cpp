#include "support/reference_algebra.h"

#include <algorithm>

namespace nlsat_ext::test {
namespace {

/// Subtracts the multiple of `source`, moved up by `shift`, that clears `target[shift + pivot]`.
void eliminate(std::vector<Rational>& target, const std::vector<Rational>& source, size_t pivot,
               size_t shift) {
    const Rational factor = target[shift + pivot] / source[pivot];
    for (size_t i = 0; i < source.size(); ++i) {
        target[shift + i] = target[shift + i] - factor * source[i];
    }
}

Rational determinant(std::vector<std::vector<Rational>> rows) {
    Rational product = 1;
    for (size_t column = 0; column < rows.size(); ++column) {
        size_t pivot = column;
        while (rows[pivot][column].sign() == 0) {
            if (++pivot == rows.size()) {
                return 0;
            }
        }
        product = product * rows[pivot][column] * (pivot == column ? 1 : -1);
        std::swap(rows[pivot], rows[column]);
        for (size_t row = column + 1; row < rows.size(); ++row) {
            eliminate(rows[row], rows[column], column, 0);
        }
    }
    return product;
}

RationalPolynomial negated_remainder(RationalPolynomial a, const RationalPolynomial& b) {
    for (; !a.empty() && (a.size() >= b.size() || a.back().sign() == 0); a.pop_back()) {
        if (a.size() >= b.size()) {
            eliminate(a, b, b.size() - 1, a.size() - b.size());
        }
    }
    for (Rational& coefficient : a) {
        coefficient = coefficient * -1;
    }
    return a;
}

int variations(const std::vector<RationalPolynomial>& chain, const Rational& place) {
    std::vector<int> signs;
    for (const RationalPolynomial& member : chain) {
        Rational value;
        for (size_t power = member.size(); power-- > 0;) {
            value = value * place + member[power];
        }
        signs.push_back(value.sign());
    }
    std::erase(signs, 0);
    return static_cast<int>(std::unique(signs.begin(), signs.end()) - signs.begin()) - 1;
}

}  // namespace

Rational value_at(const Polynomial& polynomial, const std::vector<Rational>& place) {
    Rational sum;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        Rational product = polynomial.coefficient(term);
        for (const Power& power : polynomial.monomial(term)) {
            for (uint32_t i = 0; i < power.exponent; ++i) {
                product = product * place.at(power.var);
            }
        }
        sum = sum + product;
    }
    return sum;
}

RationalPolynomial specialise(const Polynomial& polynomial, NumVar var,
                              const std::vector<Rational>& place) {
    RationalPolynomial result;
    for (const Polynomial& coefficient : polynomial.coefficients_in(var)) {
        result.push_back(value_at(coefficient, place));
    }
    return result;
}

Rational sylvester_minor(const RationalPolynomial& a, const RationalPolynomial& b, size_t index) {
    const size_t size = a.size() + b.size() - 2 - 2 * index;
    std::vector<std::vector<Rational>> rows;
    const auto add_rows = [&](const RationalPolynomial& source, size_t count) {
        for (size_t shift = 0; shift < count; ++shift) {
            std::vector<Rational> row(shift);
            row.insert(row.end(), source.rbegin(), source.rend());
            row.resize(size);
            rows.push_back(std::move(row));
        }
    };
    add_rows(a, b.size() - 1 - index);
    add_rows(b, a.size() - 1 - index);
    return determinant(std::move(rows));
}

int sturm_count(const Polynomial& polynomial, const Rational& lower, const Rational& upper) {
    std::vector<RationalPolynomial> chain{specialise(polynomial, 0, {}),
                                          specialise(polynomial.derivative(0), 0, {})};
    while (!chain.back().empty()) {
        chain.push_back(negated_remainder(chain[chain.size() - 2], chain.back()));
    }
    return variations(chain, lower) - variations(chain, upper);
}

}  // namespace nlsat_ext::test
