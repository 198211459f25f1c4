#include "nlsat_ext/poly/resultant.h"

#include <bit>
#include <optional>

#include "nlsat_ext/poly/modular_resultant.h"
#include "nlsat_ext/poly/packed_ring.h"
#include "nlsat_ext/poly/subresultant.h"

namespace nlsat_ext {
namespace {

using Element = PackedRing::Element;
using PackedCoefficients = std::pmr::vector<Element>;

/// Expansion by minors is exponential in the degree, and sorting loses to FLINT on long products.
bool is_small(size_t terms, size_t other_terms, uint32_t degree, uint32_t lower_degree,
              size_t bits) {
    const size_t pairs = terms * other_terms;
    if (bits > 512) {
        return false;
    }
    if (lower_degree == 1) {
        return pairs <= (degree == 1 ? 1024 : 64) && degree <= 8;
    }
    return degree <= 6 && pairs <= (degree == 2 ? 256 : 128);
}

/// res(b, a) for a linear b = u*x + v is u^n * a(-v/u), by Horner's rule.
Element linear_resultant(const PackedCoefficients& line, PackedCoefficients a, PackedRing& ring) {
    Element result = std::move(a.back());
    Element slope_power(line[1], ring.memory());
    for (size_t power = a.size() - 1; power-- > 0;) {
        Element next = ring.zero();
        ring.add_product(next, a[power], slope_power, false);
        ring.add_product(next, result, line[0], true);
        PackedRing::collect(next);
        result = std::move(next);
        if (power > 0) {
            Element higher = ring.zero();
            ring.add_product(higher, slope_power, line[1], false);
            PackedRing::collect(higher);
            slope_power = std::move(higher);
        }
    }
    return result;
}

/// A row of the hybrid Bezout matrix, for formal degrees n >= m. The first n - m rows are shifts of
/// b. Each later one cancels the top k terms of a and of x^(n - m) * b against each other.
PackedCoefficients bezout_row(const PackedCoefficients& a, const PackedCoefficients& b, size_t row,
                              PackedRing& ring) {
    const size_t n = a.size() - 1;
    const size_t m = b.size() - 1;
    PackedCoefficients entries(n, ring.memory());
    if (row < n - m) {
        std::copy(b.begin(), b.end(), entries.begin() + static_cast<ptrdiff_t>(row));
        return entries;
    }
    const size_t k = row - (n - m) + 1;
    for (size_t i = 0; i < k; ++i) {
        for (size_t j = 0; j + k <= m; ++j) {
            ring.add_product(entries[i + j + n - m], a[n - k + 1 + i], b[j], false);
        }
        for (size_t j = 0; j + k <= n; ++j) {
            ring.add_product(entries[i + j], b[m - k + 1 + i], a[j], true);
        }
    }
    for (Element& entry : entries) {
        PackedRing::collect(entry);
    }
    return entries;
}

/// The determinant of that matrix, without a division. `minors[set]` is the one of the first rows
/// and a set of as many columns.
Element bezout_resultant(const PackedCoefficients& a, const PackedCoefficients& b,
                         PackedRing& ring) {
    const size_t size = a.size() - 1;
    PackedCoefficients minors(size_t{1} << size, ring.memory());
    minors[0] = ring.one();
    for (size_t row = 0; row < size; ++row) {
        const PackedCoefficients entries = bezout_row(a, b, row, ring);
        for (size_t set = 0; set < minors.size(); ++set) {
            if (static_cast<size_t>(std::popcount(set)) != row || minors[set].empty()) {
                continue;
            }
            PackedRing::collect(minors[set]);
            for (size_t column = 0; column < size; ++column) {
                if ((set >> column & 1) == 0 && !entries[column].empty()) {
                    ring.add_product(minors[set | size_t{1} << column], minors[set],
                                     entries[column], std::popcount(set >> column) % 2 == 1);
                }
            }
        }
    }
    PackedRing::collect(minors.back());
    return std::move(minors.back());
}

Element scaled(const Element& element, int64_t factor, PackedRing& ring) {
    Element result(element, ring.memory());
    for (PackedRing::Term& term : result) {
        term.coefficient *= factor;
    }
    return result;
}

/// The resultant of the two partial derivatives of the homogeneous form is the discriminant times
/// (-1)^(n(n-1)/2) * n^(n-2).
Element small_discriminant(const PackedCoefficients& polynomial, PackedRing& ring) {
    const auto degree = static_cast<int64_t>(polynomial.size() - 1);
    PackedCoefficients by_x(ring.memory());
    PackedCoefficients by_y(ring.memory());
    for (int64_t power = 0; power < degree; ++power) {
        by_x.push_back(scaled(polynomial[power + 1], power + 1, ring));
        by_y.push_back(scaled(polynomial[power], degree - power, ring));
    }
    Element result = bezout_resultant(by_x, by_y, ring);
    const Integer divisor = pow(Integer(degree), degree - 2) * (degree % 4 >= 2 ? -1 : 1);
    for (PackedRing::Term& term : result) {
        term.coefficient.divide_exactly(divisor);
    }
    return result;
}

}  // namespace

Polynomial resultant(const Polynomial& a, const Polynomial& b, NumVar var, Budget& budget) {
    const uint32_t n = a.degree(var);
    const uint32_t m = b.degree(var);
    ensure(m > 0 && n > 0, "a resultant needs polynomials of positive degree");
    if (is_small(a.size(), b.size(), std::max(m, n), std::min(m, n),
                 a.coefficient_bits() + b.coefficient_bits())) {
        PackedRing ring(a, b, var, budget);
        if (ring.holds_products(m + n)) {
            // The formulas take a linear polynomial first, and else the higher degree.
            const bool swapped = n != 1 && (m == 1 || m > n);
            const PackedCoefficients first =
                ring.coefficients(swapped ? b : a, var, swapped ? m : n);
            PackedCoefficients second = ring.coefficients(swapped ? a : b, var, swapped ? n : m);
            Polynomial result = ring.to_polynomial(
                first.size() == 2 ? linear_resultant(first, std::move(second), ring)
                                  : bezout_resultant(first, second, ring));
            if (swapped && m * n % 2 == 1) {
                result *= -1;
            }
            return result;
        }
    }
    if (suits_evaluation(a, b, var)) {
        return modular_resultant(a, b, var, budget);
    }
    return std::move(principal_subresultants(a, b, var, budget).front());
}

Polynomial discriminant(const Polynomial& polynomial, NumVar var, Budget& budget) {
    const uint32_t degree = polynomial.degree(var);
    ensure(degree >= 2, "a discriminant needs a degree of at least 2");
    if (is_small(polynomial.size(), polynomial.size(), degree - 1, degree - 1,
                 2 * polynomial.coefficient_bits())) {
        PackedRing ring(polynomial, Polynomial(), var, budget);
        if (ring.holds_products(2 * degree)) {
            return ring.to_polynomial(
                small_discriminant(ring.coefficients(polynomial, var, degree), ring));
        }
    }
    const Polynomial derivative = polynomial.derivative(var);
    if (suits_evaluation(polynomial, derivative, var)) {
        const Polynomial leading = polynomial.coefficients_in(var).back();
        return exact_quotient(modular_resultant(polynomial, derivative, var, budget),
                              degree % 4 >= 2 ? -leading : leading, budget);
    }
    return std::move(subdiscriminants(polynomial, var, budget).front());
}

}  // namespace nlsat_ext
