#include "nlsat_ext/cones/blocks.h"

#include <map>

#include "nlsat_ext/cones/multiples.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
namespace {

/// More products make each iteration slow, and are seldom what is missing.
constexpr size_t max_weighted_blocks = 256;

template <typename Visit>
void for_each_polynomial(const Hypotheses& hypotheses, Visit visit) {
    for (const Hypotheses::Inequality& inequality : hypotheses.inequalities) {
        visit(inequality.polynomial);
    }
    std::ranges::for_each(hypotheses.equations, visit);
}

/// Averaging an identity over the symmetries of its hypotheses gives another. So a square needs
/// only monomials on which each symmetry has the same effect.
class Symmetries {
public:
    explicit Symmetries(const Hypotheses& hypotheses) {
        for_each_polynomial(hypotheses, [&](const Polynomial& polynomial) {
            const uint32_t degree = polynomial.total_degree();
            for (size_t term = 0; term < polynomial.size(); ++term) {
                is_homogeneous_ = is_homogeneous_ && degree_of(polynomial.monomial(term)) == degree;
                if (std::vector<NumVar> odd = sign_class(polynomial.monomial(term)); !odd.empty()) {
                    const NumVar first = odd.front();
                    unchanged_.emplace(first, std::move(odd));
                }
            }
        });
    }

    bool is_homogeneous() const { return is_homogeneous_; }

    /// The variables with odd exponents, modulo those of the monomials that keep their signs.
    std::vector<NumVar> sign_class(Monomial monomial) const {
        std::vector<NumVar> odd;
        for (const auto& [var, exponent] : monomial) {
            if (exponent % 2 == 1) {
                odd.push_back(var);
            }
        }
        for (const auto& [first, row] : unchanged_) {
            if (std::ranges::binary_search(odd, first)) {
                std::vector<NumVar> sum;
                std::ranges::set_symmetric_difference(odd, row, std::back_inserter(sum));
                odd = std::move(sum);
            }
        }
        return odd;
    }

private:
    bool is_homogeneous_ = true;
    /// An echelon form over the field of two elements, by the first variable of each row.
    std::map<NumVar, std::vector<NumVar>> unchanged_;
};

/// The monomials up to a degree, or of just that degree, by their sign classes. No combination of
/// them is a multiple of the equations, whose square would be a solution that says nothing.
std::vector<std::vector<Polynomial>> bases_for(const Hypotheses& hypotheses, uint32_t degree,
                                               const Symmetries& symmetries, Budget& budget) {
    const std::vector<Powers> monomials = monomials_in(
        hypotheses.variables(), symmetries.is_homogeneous() ? degree : 0, degree, budget);
    MonomialNumbers all;
    for (const Powers& monomial : monomials) {
        all.number(monomial);
    }
    const Multiples ideal(hypotheses.equations, std::move(all), degree, budget);
    std::map<std::vector<NumVar>, size_t> positions;
    std::vector<std::vector<Polynomial>> bases;
    for (const Powers& monomial : monomials) {
        budget.spend(32);
        if (!ideal.span().is_leading(monomial)) {
            const size_t position =
                positions.emplace(symmetries.sign_class(monomial), bases.size()).first->second;
            bases.resize(positions.size());
            bases[position].push_back(as_polynomial(monomial));
        }
    }
    return bases;
}

MonomialNumbers divisors_of_terms(const Hypotheses& hypotheses, Budget& budget) {
    constexpr size_t max_divisors = 4096;
    MonomialNumbers all;
    for_each_polynomial(hypotheses, [&](const Polynomial& each) { add_terms(each, all, budget); });
    for (size_t next = 0; next < all.size() && all.size() < max_divisors; ++next) {
        const Powers monomial = all[next];
        budget.spend(8 * monomial.size());
        for (const Power& power : monomial) {
            const Power one{power.var, 1};
            all.number(quotient(monomial, {&one, 1}).value());
        }
    }
    return all;
}

bool has_all_products(const Polynomial& a, const Polynomial& b, const MonomialNumbers& monomials,
                      Budget& budget) {
    for (size_t pair = 0; pair < a.size() * b.size(); ++pair) {
        budget.spend(4);
        if (!monomials.find(product(a.monomial(pair % a.size()), b.monomial(pair / a.size())))) {
            return false;
        }
    }
    return true;
}

}  // namespace

uint32_t Hypotheses::degree() const {
    uint32_t highest = 0;
    for_each_polynomial(
        *this, [&](const Polynomial& each) { highest = std::max(highest, each.total_degree()); });
    return highest;
}

std::vector<NumVar> Hypotheses::variables() const {
    std::vector<NumVar> all;
    for_each_polynomial(*this,
                        [&](const Polynomial& each) { all = joined(all, each.variables()); });
    return all;
}

std::vector<GramBlock> products_of(const Hypotheses& hypotheses, const ProductLimits& limits,
                                   Budget& budget) {
    const std::vector<Hypotheses::Inequality>& all = hypotheses.inequalities;
    const MonomialNumbers near =
        limits.stays_within_terms ? divisors_of_terms(hypotheses, budget) : MonomialNumbers();
    const auto fits = [&](const Polynomial& a, const Polynomial& b) {
        budget.spend(1 + (a.size() + b.size()) / 8);
        return a.total_degree() + b.total_degree() <= limits.degree &&
               (!limits.stays_within_terms || has_all_products(a, b, near, budget));
    };
    const Polynomial one(1);
    std::vector<GramBlock> blocks{{{}, one, true, {one}}};
    for (size_t first = 0;
         first < blocks.size() && blocks.back().factors.size() < limits.factors;) {
        std::vector<std::pair<size_t, uint32_t>> longer;
        for (; first < blocks.size(); ++first) {
            const std::vector<uint32_t>& own = blocks[first].factors;
            uint32_t i = own.empty() ? 0 : own.back() + (limits.may_repeat ? 0 : 1);
            for (; i < all.size(); ++i) {
                if (fits(blocks[first].product, all[i].polynomial)) {
                    longer.emplace_back(first, i);
                }
            }
        }
        if (first > 1 && first + longer.size() > limits.count) {
            break;
        }
        for (const auto& [shorter, i] : longer) {
            budget.spend(32);
            GramBlock block{blocks[shorter].factors,
                            multiply(blocks[shorter].product, all[i].polynomial, budget),
                            blocks[shorter].is_strict && all[i].is_strict,
                            {one}};
            block.factors.push_back(i);
            blocks.push_back(std::move(block));
        }
    }
    return blocks;
}

std::vector<GramBlock> blocks_with_squares(const Hypotheses& hypotheses, uint32_t degree,
                                           size_t most_entries, Budget& budget) {
    const Symmetries symmetries(hypotheses);
    // Without homogeneity, the number 1 is one more.
    const size_t variables = hypotheses.variables().size() + (symmetries.is_homogeneous() ? 0 : 1);
    // Each member of a basis has an entry, and few problems have enough symmetry for this many.
    if (16 * count_monomials(variables, degree / 2) > static_cast<double>(most_entries)) {
        return {};
    }
    std::map<uint32_t, std::vector<std::vector<Polynomial>>> bases;
    std::vector<GramBlock> blocks;
    size_t entries = 0;
    for (GramBlock& block :
         products_of(hypotheses, {degree, degree, max_weighted_blocks, false}, budget)) {
        const uint32_t room = degree - block.product.total_degree();
        if (symmetries.is_homogeneous() && room % 2 == 1) {
            continue;
        }
        if (!bases.contains(room / 2)) {
            bases[room / 2] = bases_for(hypotheses, room / 2, symmetries, budget);
        }
        for (const std::vector<Polynomial>& basis : bases[room / 2]) {
            entries += basis.size() * (basis.size() + 1) / 2;
            if (entries > most_entries) {
                return {};
            }
            budget.spend(8 * basis.size() + block.product.copy_ticks());
            block.basis = basis;
            blocks.push_back(block);
        }
    }
    return blocks;
}

Polynomial combination(std::span<const Integer> weights, std::span<const Polynomial> basis,
                       Budget& budget) {
    TermSum sum;
    for (size_t i = 0; i < basis.size(); ++i) {
        if (!weights[i].is_zero()) {
            sum.add(basis[i], weights[i]);
        }
    }
    return std::move(sum).total(budget);
}

}  // namespace nlsat_ext
