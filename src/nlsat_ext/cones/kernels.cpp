#include "nlsat_ext/cones/kernels.h"

#include <cmath>

#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
namespace {

/// By rows.
using Matrix = std::vector<std::vector<double>>;

/// The simplest that is within the tolerance. Any number has one with a denominator near the
/// tolerance's inverse root, so only a far smaller one convinces.
std::optional<Rational> simple_fraction(double number, double tolerance) {
    if (!std::isfinite(number + tolerance)) {
        return std::nullopt;
    }
    const Rational simplest = simplest_from(Rational::from_double(number - tolerance),
                                            Rational::from_double(number + tolerance));
    const double denominator = to_double(simplest.denominator());
    return 4 * tolerance * denominator * denominator < 1 ? std::optional(simplest) : std::nullopt;
}

/// Makes the rows a reduced echelon form, with the largest pivots, and returns their columns.
std::vector<size_t> make_echelon(Matrix& rows) {
    std::vector<size_t> pivots;
    const auto magnitude = [](double entry) { return std::abs(entry); };
    for (size_t done = 0; done < rows.size(); ++done) {
        const auto largest = [&](const std::vector<double>& row) {
            return std::ranges::max_element(row, {}, magnitude);
        };
        std::swap(rows[done], *std::ranges::max_element(
                                  rows.begin() + static_cast<ptrdiff_t>(done), rows.end(), {},
                                  [&](const auto& row) { return magnitude(*largest(row)); }));
        const size_t column = pivots.emplace_back(largest(rows[done]) - rows[done].cbegin());
        const std::vector<double> pivot = rows[done];
        for (size_t i = 0; i < rows.size(); ++i) {
            const double factor = (rows[i][column] - (i == done ? 1 : 0)) / pivot[column];
            for (size_t j = 0; j < pivot.size(); ++j) {
                rows[i][j] -= factor * pivot[j];
            }
        }
    }
    return pivots;
}

/// The combinations of the basis that are orthogonal to the kernel.
std::optional<std::vector<Polynomial>> basis_beside(Matrix kernel,
                                                    std::span<const Polynomial> basis,
                                                    double tolerance, Budget& budget) {
    budget.spend(kernel.size() * basis.size() * (8 + kernel.size() / 8));
    const std::vector<size_t> pivots = make_echelon(kernel);
    std::vector<Polynomial> rest;
    for (size_t free = 0; free < basis.size(); ++free) {
        if (std::ranges::count(pivots, free) > 0) {
            continue;
        }
        std::vector<Integer> weights(basis.size());
        weights[free] = 1;
        for (size_t i = 0; i < kernel.size(); ++i) {
            budget.spend(100);
            const std::optional<Rational> entry = simple_fraction(kernel[i][free], tolerance);
            if (!entry) {
                return std::nullopt;
            }
            const Rational weight = *entry * weights[free];
            for (size_t j = 0; j < weights.size() && !weight.is_integer(); ++j) {
                weights[j] *= weight.denominator();
            }
            weights[pivots[i]] = -weight.numerator();
        }
        rest.push_back(combination(weights, basis, budget));
        rest.back().make_primitive();
    }
    return rest;
}

/// The eigenvalues up to `below` may be zeros, and the next is `above`.
struct Gap {
    double below;
    double above;
};

/// The few widest, in that order.
std::vector<Gap> gaps_in(const Spectra& spectra) {
    constexpr double least_ratio = 30;
    constexpr size_t max_gaps = 3;
    std::vector<double> values;
    for (const std::vector<Eigenpair>& spectrum : spectra) {
        for (const Eigenpair& pair : spectrum) {
            values.push_back(std::max(pair.value, 1e-12));
        }
    }
    sort_without_repeats(values);
    std::vector<Gap> gaps;
    for (size_t i = 1; i < values.size(); ++i) {
        if (values[i] > least_ratio * values[i - 1] && values[i - 1] < 1e-3) {
            gaps.push_back({values[i - 1], values[i]});
        }
    }
    std::ranges::stable_sort(gaps, {}, [](const Gap& gap) { return gap.below / gap.above; });
    gaps.resize(std::min(gaps.size(), max_gaps));
    return gaps;
}

}  // namespace

std::optional<std::vector<GramBlock>> without_kernels(std::vector<GramBlock> blocks,
                                                      const Spectra& spectra, Budget& budget) {
    for (const auto& [below, above] : gaps_in(spectra)) {
        bool has_changed = false;
        for (size_t block = 0; block < blocks.size(); ++block) {
            Matrix kernel;
            for (const auto& [value, vector] : spectra[block]) {
                if (value <= below) {
                    kernel.push_back(vector);
                }
            }
            // An eigenvector's error can be as large as the root of that of its value.
            for (const double tolerance : {1e-7, 1e-5, 1e-3, 1e-2}) {
                std::vector<Polynomial>& basis = blocks[block].basis;
                if (kernel.empty() || tolerance > 100 * std::sqrt(below / above)) {
                    break;
                }
                if (auto rest = basis_beside(kernel, basis, tolerance, budget)) {
                    basis = std::move(*rest);
                    has_changed = true;
                    break;
                }
            }
        }
        if (has_changed) {
            return blocks;
        }
    }
    return std::nullopt;
}

}  // namespace nlsat_ext
