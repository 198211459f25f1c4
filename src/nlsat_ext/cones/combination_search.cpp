#include "nlsat_ext/cones/combination_search.h"

#include <cmath>

#include "nlsat_ext/cones/kernels.h"
#include "nlsat_ext/cones/rounding.h"
#include "nlsat_ext/cones/simplex.h"
#include "nlsat_ext/support/rounding.h"

namespace nlsat_ext {
namespace {

/// An iteration cannot be interrupted, and factors a matrix of this order.
constexpr size_t max_semidefinite_equations = 900;
/// Each guess of the kernels may reveal further ones.
constexpr int max_kernel_guesses = 6;

/// If the squares vanish at irrational points, the kernel of the greatest rank is not rational.
/// That of the few squares that the polynomial was made from is.
constexpr std::array rank_thresholds{10.0, 1.0, 0.3, 0.3};

class ProductSearch : public CombinationSearch {
public:
    ProductSearch(const Hypotheses& hypotheses, std::vector<GramBlock> blocks, uint32_t degree,
                  Budget& budget)
        : gram_(hypotheses, std::move(blocks), degree, budget),
          budget_(budget),
          simplex_(linear_forms(), gram_.monomials().size(), budget) {}

    std::optional<VanishingSum> step() override {
        const std::optional<Simplex::Weights> weights = simplex_.step();
        if (!weights) {
            return std::nullopt;
        }
        std::vector<Square> squares;
        for (const auto& [block, weight] : *weights) {
            squares.push_back({gram_.blocks()[block].factors,
                               weight * gram_.entries()[block].value.denominator, Polynomial(1)});
        }
        return gram_.with_cofactors(std::move(squares));
    }

private:
    /// Each monomial is a variable.
    std::vector<Simplex::Form> linear_forms() {
        std::vector<Simplex::Form> forms;
        for (const GramEntries::Entry& entry : gram_.entries()) {
            const Polynomial& product = entry.value.numerator;
            TermSum linear;
            for (size_t term = 0; term < product.size(); ++term) {
                const Power variable{gram_.monomials().find(product.monomial(term)).value(), 1};
                linear.add(product.coefficient(term), {&variable, 1});
            }
            forms.push_back(
                {std::move(linear).total(budget_), gram_.blocks()[entry.block].is_strict});
        }
        return forms;
    }

    GramEntries gram_;
    Budget& budget_;
    Simplex simplex_;
};

class SquareSearch : public CombinationSearch {
public:
    SquareSearch(const Hypotheses& hypotheses, std::vector<GramBlock> blocks, uint32_t degree,
                 Budget& budget)
        : gram_(hypotheses, std::move(blocks), degree, budget), budget_(budget) {}

    std::optional<VanishingSum> step() override {
        if (!numeric_) {
            if (std::ranges::none_of(gram_.blocks(), &GramBlock::is_strict) ||
                gram_.monomials().size() > max_semidefinite_equations) {
                return VanishingSum();
            }
            numeric_.emplace(numeric_entries(), gram_.monomials().size(), budget_);
        }
        if (!finding_) {
            finding_ = numeric_->step();
            return std::nullopt;
        }
        if (finding_ == SemidefiniteSearch::Finding::none) {
            return VanishingSum();
        }
        const Spectra spectra = numeric_->spectra();
        if (finding_ == SemidefiniteSearch::Finding::definite) {
            return gram_.with_cofactors(
                exact_squares(gram_, factors_, spectra, numeric_->margin(), budget_));
        }
        auto smaller = without_kernels(gram_.blocks(), spectra, budget_);
        if (!smaller && rank_reductions_ < rank_thresholds.size()) {
            numeric_->lower_rank(rank_thresholds[rank_reductions_]);
            ++rank_reductions_;
            finding_.reset();
            return std::nullopt;
        }
        if (!smaller || kernel_guesses_++ == max_kernel_guesses) {
            return VanishingSum();
        }
        gram_ = gram_.restricted_to(balanced(std::move(*smaller)));
        numeric_.reset();
        finding_.reset();
        return std::nullopt;
    }

private:
    /// The members of each basis get about the same size.
    static std::vector<GramBlock> balanced(std::vector<GramBlock> blocks) {
        for (GramBlock& block : blocks) {
            size_t most = 0;
            for (const Polynomial& member : block.basis) {
                most = std::max(most, member.coefficient_bits());
            }
            for (Polynomial& member : block.basis) {
                member *= Integer(1) << (most - member.coefficient_bits());
            }
        }
        return blocks;
    }

    /// Each block gets a factor, so that all have about the same size.
    std::vector<MatrixUse> numeric_entries() {
        std::vector<size_t> sizes;
        for (const GramBlock& block : gram_.blocks()) {
            sizes.push_back(block.product.coefficient_bits() +
                            2 * block.basis.front().coefficient_bits());
        }
        const size_t most = std::ranges::max(sizes);
        std::vector<MatrixUse> uses;
        factors_.clear();
        for (size_t block = 0; block < sizes.size(); ++block) {
            uses.push_back({gram_.blocks()[block].basis.size()});
            factors_.push_back(Integer(1) << (most - sizes[block]));
        }
        for (const auto& [block, row, column, value] : gram_.entries()) {
            budget_.spend(4 + 4 * value.numerator.size());
            int64_t below = 0;
            const double denominator = value.denominator.split(below);
            for (size_t term = 0; term < value.numerator.size(); ++term) {
                int64_t above = 0;
                const double quotient =
                    value.numerator.coefficient(term).split(above) / denominator;
                const int64_t exponent = above - below - static_cast<int64_t>(sizes[block]);
                uses[block].terms.push_back(
                    {gram_.monomials().find(value.numerator.monomial(term)).value(), row, column,
                     times_power_of_two(quotient, exponent)});
            }
        }
        return uses;
    }

    GramEntries gram_;
    Budget& budget_;
    std::vector<Integer> factors_;
    std::optional<SemidefiniteSearch> numeric_;
    std::optional<SemidefiniteSearch::Finding> finding_;
    int kernel_guesses_ = 0;
    size_t rank_reductions_ = 0;
};

}  // namespace

std::unique_ptr<CombinationSearch> search_products(const Hypotheses& hypotheses,
                                                   std::vector<GramBlock> blocks, uint32_t degree,
                                                   Budget& budget) {
    return std::make_unique<ProductSearch>(hypotheses, std::move(blocks), degree, budget);
}

std::unique_ptr<CombinationSearch> search_squares(const Hypotheses& hypotheses,
                                                  std::vector<GramBlock> blocks, uint32_t degree,
                                                  Budget& budget) {
    return std::make_unique<SquareSearch>(hypotheses, std::move(blocks), degree, budget);
}

}  // namespace nlsat_ext
