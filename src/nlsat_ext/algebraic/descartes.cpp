#include "nlsat_ext/algebraic/descartes.h"

#include <algorithm>
#include <cassert>
#include <numeric>

#include "nlsat_ext/algebraic/sparse_roots.h"
#include "nlsat_ext/poly/polynomial.h"
#include "nlsat_ext/poly/taylor_shift.h"

namespace nlsat_ext {
namespace {

using Coefficients = std::vector<Integer>;

size_t sign_variations(const Coefficients& coefficients) {
    size_t variations = 0;
    int previous = 0;
    for (const Integer& coefficient : coefficients) {
        const int sign = coefficient.sign();
        if (sign != 0) {
            variations += sign == -previous ? 1 : 0;
            previous = sign;
        }
    }
    return variations;
}

/// p(x) becomes p(-x).
Coefficients mirrored(Coefficients coefficients) {
    for (size_t power = 1; power < coefficients.size(); power += 2) {
        coefficients[power].negate();
    }
    return coefficients;
}

/// Descartes' bound on the roots in (0, 1): the sign variations of
/// (x + 1)^n p(1 / (x + 1)).
size_t roots_in_unit_interval(const Coefficients& polynomial, Budget& budget) {
    const size_t positive_roots = sign_variations(polynomial);
    if (positive_roots == 0) {
        return 0;
    }
    if (positive_roots == 1) {
        // The one positive root is below 1 exactly if p(0) and p(1) differ in sign.
        budget.spend(polynomial.size());
        const Integer at_one = std::accumulate(polynomial.begin(), polynomial.end(), Integer());
        return at_one.sign() == polynomial[0].sign() ? 0 : 1;
    }
    Coefficients shifted(polynomial.rbegin(), polynomial.rend());
    shift_by_one(shifted, budget);
    return sign_variations(shifted);
}

/// p(x) becomes a multiple of p(2^exponent * x).
void scale_variable(Coefficients& coefficients, int64_t exponent) {
    const size_t degree = coefficients.size() - 1;
    const size_t shift_bits = std::abs(exponent) * degree;
    const auto zeros = static_cast<size_t>(std::count(coefficients.begin(), coefficients.end(), 0));
    check_size(coefficients.size(), (coefficients.size() - zeros) * shift_bits / 16);
    size_t common = SIZE_MAX;
    for (size_t power = 0; power <= degree; ++power) {
        Integer& coefficient = coefficients[power];
        coefficient <<= exponent >= 0 ? exponent * power : -exponent * (degree - power);
        if (!coefficient.is_zero()) {
            common = std::min(common, coefficient.trailing_zeros());
        }
    }
    for (size_t power = 0; power <= degree && common > 0; ++power) {
        coefficients[power] >>= common;
    }
}

/// Kioustelidis' bound: positive roots are below 2 * max |a_i / a_n|^(1 / (n - i)), over the
/// coefficients opposite in sign to a_n. Returns an exponent of 2.
int64_t root_bound_exponent(const Coefficients& coefficients) {
    assert(sign_variations(coefficients) > 0);
    const Integer& leading = coefficients.back();
    int64_t exponent = INT64_MIN;
    for (size_t power = 0; power + 1 < coefficients.size(); ++power) {
        if (coefficients[power].sign() == -leading.sign()) {
            const auto ratio_bits =
                static_cast<int64_t>(coefficients[power].bits() - leading.bits() + 1);
            const auto gap = static_cast<int64_t>(coefficients.size() - 1 - power);
            const int64_t rounded_up = (ratio_bits > 0 ? ratio_bits + gap - 1 : ratio_bits) / gap;
            exponent = std::max(exponent, rounded_up + 1);
        }
    }
    return exponent;
}

std::vector<Dyadic> isolate_positive(Coefficients coefficients, Budget& budget) {
    const size_t variations = sign_variations(coefficients);
    if (variations == 0) {
        return {};
    }
    const Dyadic whole{0, root_bound_exponent(coefficients)};
    if (variations == 1) {
        return {whole};
    }
    // The roots of `polynomial` in (0, 1) stand for those of the input in `interval`.
    struct Task {
        Coefficients polynomial;
        Dyadic interval;
    };
    scale_variable(coefficients, whole.exponent);
    std::vector<Task> tasks;
    tasks.push_back({std::move(coefficients), whole});
    std::vector<Dyadic> isolated;
    while (!tasks.empty()) {
        Task left = std::move(tasks.back());
        tasks.pop_back();
        const size_t roots = roots_in_unit_interval(left.polynomial, budget);
        if (roots == 1) {
            isolated.push_back(std::move(left.interval));
        } else if (roots > 1) {
            scale_variable(left.polynomial, -1);
            left.interval = {left.interval.index * 2, left.interval.exponent - 1};
            Task right = left;
            right.interval.index += 1;
            shift_by_one(right.polynomial, budget);
            tasks.push_back(std::move(left));
            tasks.push_back(std::move(right));
        }
    }
    return isolated;
}

std::vector<Dyadic> isolate_positive_sparse(Coefficients coefficients, Budget& budget) {
    if (sign_variations(coefficients) == 0) {
        return {};
    }
    const int64_t exponent = root_bound_exponent(coefficients);
    return isolate_sparse(Univariate(std::move(coefficients)), exponent, budget);
}

template <typename IsolatePositive>
std::vector<Dyadic> isolate_on_both_sides(const Univariate& polynomial, IsolatePositive isolate,
                                          Budget& budget) {
    std::vector<Dyadic> intervals = isolate(polynomial.coefficients(), budget);
    for (const Dyadic& interval : isolate(mirrored(polynomial.coefficients()), budget)) {
        intervals.push_back({-interval.index - 1, interval.exponent});
    }
    return intervals;
}

}  // namespace

bool may_have_real_root(const Univariate& polynomial) {
    return sign_variations(polynomial.coefficients()) > 0 ||
           sign_variations(mirrored(polynomial.coefficients())) > 0;
}

std::vector<IsolatedRoot> isolate_irrational_roots(const Univariate& polynomial,
                                                   const Univariate& multiple, Budget& budget) {
    assert(!polynomial.is_zero() && !polynomial[0].is_zero());
    assert(polynomial.degree() <= multiple.degree());
    // About what the dense method needs for a few levels of bisection.
    const Ticks dense_ticks = 16 * Ticks{multiple.degree()} * multiple.degree() *
                              sum_ticks(size_t{8} * multiple.degree());
    std::vector<Dyadic> intervals;
    if (is_sparse(multiple) && budget.within(dense_ticks, [&] {
            intervals = isolate_on_both_sides(multiple, isolate_positive_sparse, budget);
        })) {
        std::erase_if(intervals, [&](const Dyadic& interval) {
            return !polynomial.changes_sign(interval.lower(), interval.upper(), interval.scale(),
                                            budget);
        });
    } else {
        intervals = isolate_on_both_sides(polynomial, isolate_positive, budget);
    }
    std::vector<IsolatedRoot> roots;
    for (const Dyadic& interval : intervals) {
        roots.emplace_back(polynomial, interval.lower(), interval.upper(), interval.scale(),
                           budget);
    }
    return roots;
}

}  // namespace nlsat_ext
