#include "nlsat_ext/cones/rounding.h"

#include <cmath>
#include <numeric>

namespace nlsat_ext {
namespace {

using IntegerMatrix = std::vector<std::vector<Integer>>;

// Half the margin is taken off each matrix, and the rest is written as squares with rounded
// coefficients. Exact linear algebra then spreads the small error over the entries. With that half
// of the margin, the corrections form a diagonally dominant matrix, which is a sum of squares of
// one or two members of the basis.
class Rounding {
public:
    Rounding(const GramEntries& gram, std::span<const Integer> factors, Budget& budget)
        : gram_(gram), factors_(factors), budget_(budget) {}

    std::vector<Square> squares(const Spectra& spectra, double margin, double bits) && {
        const double unit = std::exp2(std::ceil(std::min(bits - std::log2(margin), 50.0)));
        const Integer spare =
            Rational::from_double(std::floor(margin / 2 * unit * unit)).numerator();
        for (const std::vector<Eigenpair>& spectrum : spectra) {
            IntegerMatrix& rows = roots_.emplace_back();
            for (const auto& [value, vector] : spectrum) {
                const double length = std::sqrt(std::max(value - margin / 2, 0.0)) * unit;
                rows.emplace_back();
                for (const double entry : vector) {
                    rows.back().emplace_back(std::llround(entry * length));
                }
            }
        }
        const std::optional<Span::Reduction> error = in_entries(total(spare));
        return error ? corrected(*error, spare) : std::vector<Square>();
    }

private:
    /// The sum of the rounded squares, and of the spare part of the diagonal.
    Fraction total(const Integer& spare) {
        Integer denominator = 1;
        for (const GramEntries::Entry& entry : gram_.entries()) {
            denominator = lcm(denominator, entry.value.denominator);
        }
        TermSum sum;
        for (const auto& [block, row, column, value] : gram_.entries()) {
            budget_.spend(2 * roots_[block].size() + 4 * value.numerator.size());
            Integer weight = row == column ? spare : 0;
            for (const std::vector<Integer>& root : roots_[block]) {
                weight.add_product(root[row], root[column] * (row == column ? 1 : 2));
            }
            if (!weight.is_zero()) {
                sum.add(value.numerator,
                        weight * factors_[block] * exact_quotient(denominator, value.denominator));
            }
        }
        return {std::move(sum).total(budget_), denominator};
    }

    /// As a combination of the entries, by their positions. Short ones are preferred.
    std::optional<Span::Reduction> in_entries(const Fraction& error) {
        const std::vector<GramEntries::Entry>& entries = gram_.entries();
        std::vector<uint32_t> order(entries.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {},
                                 [&](uint32_t i) { return entries[i].value.numerator.size(); });
        Span span(budget_);
        size_t rank = 0;
        for (size_t i = 0; i < order.size() && rank < gram_.monomials().size(); ++i) {
            const GramEntries::Entry& entry = entries[order[i]];
            rank += span.add(entry.value.numerator * factors_[entry.block]) ? 1 : 0;
        }
        Span::Reduction found = span.reduce(error.numerator);
        found.scale *= error.denominator;
        for (auto& [position, weight] : found.weights) {
            position = order[position];
            weight *= entries[position].value.denominator;
        }
        return found.rest.is_zero() ? std::optional(std::move(found)) : std::nullopt;
    }

    /// All is doubled, since -2cab = |c| (a - sign(c) b)^2 - |c| a^2 - |c| b^2.
    std::vector<Square> corrected(const Span::Reduction& error, const Integer& spare) {
        std::vector<Square> squares;
        const auto add = [&](size_t block, const Integer& coefficient, Polynomial base) {
            squares.push_back(
                {gram_.blocks()[block].factors, coefficient * factors_[block], std::move(base)});
        };
        const Integer scale = error.scale * 2;
        IntegerMatrix diagonals;
        for (const GramBlock& block : gram_.blocks()) {
            diagonals.emplace_back(block.basis.size(), spare * scale);
        }
        for (const auto& [position, weight] : error.weights) {
            const auto& [block, row, column, value] = gram_.entries()[position];
            if (row == column) {
                diagonals[block][row] -= weight * 2;
                continue;
            }
            const std::vector<Polynomial>& basis = gram_.blocks()[block].basis;
            add(block, abs(weight), basis[row] - basis[column] * weight.sign());
            diagonals[block][row] -= abs(weight);
            diagonals[block][column] -= abs(weight);
        }
        for (size_t block = 0; block < diagonals.size(); ++block) {
            const std::vector<Polynomial>& basis = gram_.blocks()[block].basis;
            for (size_t i = 0; i < basis.size(); ++i) {
                if (diagonals[block][i].sign() <= 0) {
                    return {};
                }
                add(block, diagonals[block][i], basis[i]);
                add(block, scale, combination(roots_[block][i], basis, budget_));
            }
        }
        return squares;
    }

    const GramEntries& gram_;
    std::span<const Integer> factors_;
    Budget& budget_;
    /// By block: the coefficients of each rounded square.
    std::vector<IntegerMatrix> roots_;
};

}  // namespace

std::vector<Square> exact_squares(const GramEntries& gram, std::span<const Integer> factors,
                                  const Spectra& spectra, double margin, Budget& budget) {
    // Short numbers make a short certificate, but the correction can magnify their errors.
    std::vector<Square> squares = Rounding(gram, factors, budget).squares(spectra, margin, 24);
    return squares.empty() ? Rounding(gram, factors, budget).squares(spectra, margin, 48) : squares;
}

}  // namespace nlsat_ext
