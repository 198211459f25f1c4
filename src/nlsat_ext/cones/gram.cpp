#include "nlsat_ext/cones/gram.h"

namespace nlsat_ext {
namespace {

template <typename Visit>
void for_each_entry(const GramBlock& block, Budget& budget, Visit visit) {
    for (uint32_t row = 0; row < block.basis.size(); ++row) {
        const Polynomial half = multiply(block.product, block.basis[row], budget);
        for (uint32_t column = row; column < block.basis.size(); ++column) {
            budget.spend(16);
            visit(row, column, multiply(half, block.basis[column], budget));
        }
    }
}

Multiples ideal_for(const Hypotheses& hypotheses, std::span<const GramBlock> blocks,
                    uint32_t degree, Budget& budget) {
    MonomialNumbers terms;
    for (size_t i = 0; i < blocks.size() && !hypotheses.equations.empty(); ++i) {
        for_each_entry(blocks[i], budget, [&](uint32_t, uint32_t, const Polynomial& value) {
            add_terms(value, terms, budget);
        });
    }
    return {hypotheses.equations, std::move(terms), degree, budget};
}

}  // namespace

GramEntries::GramEntries(const Hypotheses& hypotheses, std::vector<GramBlock> blocks,
                         uint32_t degree, Budget& budget)
    : GramEntries(hypotheses,
                  std::make_shared<Multiples>(ideal_for(hypotheses, blocks, degree, budget)),
                  budget) {
    take(std::move(blocks));
}

GramEntries GramEntries::restricted_to(std::vector<GramBlock> blocks) const {
    GramEntries result(*hypotheses_, ideal_, *budget_);
    result.take(std::move(blocks));
    return result;
}

VanishingSum GramEntries::with_cofactors(std::vector<Square> squares) const {
    if (hypotheses_->equations.empty()) {
        return {std::move(squares)};
    }
    TermSum sum;
    for (const auto& [factors, coefficient, base] : squares) {
        Polynomial summand = multiply(base, base, *budget_);
        for (const uint32_t factor : factors) {
            summand = multiply(summand, hypotheses_->inequalities[factor].polynomial, *budget_);
        }
        sum.add(summand, coefficient);
    }
    Multiples::Division division = ideal_->divide(std::move(sum).total(*budget_));
    for (Square& square : squares) {
        square.coefficient *= division.scale;
    }
    return {std::move(squares), std::move(division.cofactors)};
}

void GramEntries::take(std::vector<GramBlock> blocks) {
    blocks_ = std::move(blocks);
    for (uint32_t block = 0; block < blocks_.size(); ++block) {
        for_each_entry(
            blocks_[block], *budget_, [&](uint32_t row, uint32_t column, Polynomial value) {
                Span::Reduction reduced = ideal_->span().reduce(std::move(value));
                entries_.push_back(
                    {block, row, column, {std::move(reduced.rest), std::move(reduced.scale)}});
            });
    }
    const std::vector<std::vector<bool>> is_usable = usable_members();
    std::vector<GramBlock> kept;
    // The new positions of the blocks, and of their members.
    std::vector<uint32_t> block_positions;
    std::vector<std::vector<uint32_t>> positions(blocks_.size());
    for (size_t block = 0; block < blocks_.size(); ++block) {
        std::vector<Polynomial> basis;
        for (size_t i = 0; i < is_usable[block].size(); ++i) {
            positions[block].push_back(basis.size());
            if (is_usable[block][i]) {
                basis.push_back(std::move(blocks_[block].basis[i]));
            }
        }
        block_positions.push_back(kept.size());
        if (!basis.empty()) {
            kept.push_back(std::move(blocks_[block]));
            kept.back().basis = std::move(basis);
        }
    }
    blocks_ = std::move(kept);
    for (auto& [block, row, column, value] : std::exchange(entries_, {})) {
        if (is_usable[block][row] && is_usable[block][column]) {
            add_terms(value.numerator, monomials_, *budget_);
            entries_.push_back({block_positions[block], positions[block][row],
                                positions[block][column], std::move(value)});
        }
    }
}

// No diagonal entry is negative. So if a monomial occurs only in those, and with one sign, they are
// all zero, and so are their rows.
std::vector<std::vector<bool>> GramEntries::usable_members() const {
    constexpr uint8_t both_signs = 3;
    MonomialNumbers numbers;
    // By entry: the number of each monomial, with a bit for each sign that it can get there.
    std::vector<std::vector<std::pair<uint32_t, uint8_t>>> terms;
    for (const auto& [block, row, column, value] : entries_) {
        budget_->spend(4 + 3 * value.numerator.size());
        terms.emplace_back();
        for (size_t term = 0; term < value.numerator.size(); ++term) {
            const uint8_t sign = value.numerator.coefficient(term).sign() > 0 ? 1 : 2;
            terms.back().emplace_back(numbers.number(value.numerator.monomial(term)),
                                      row == column ? sign : both_signs);
        }
    }
    std::vector<std::vector<bool>> is_usable;
    for (const GramBlock& block : blocks_) {
        is_usable.emplace_back(block.basis.size(), true);
    }
    for (bool has_changed = true; std::exchange(has_changed, false);) {
        std::vector<uint8_t> signs(numbers.size());
        std::vector<size_t> diagonal;
        for (size_t i = 0; i < entries_.size(); ++i) {
            const auto& [block, row, column, value] = entries_[i];
            if (is_usable[block][row] && is_usable[block][column]) {
                budget_->spend(1 + terms[i].size() / 8);
                for (const auto& [number, sign] : terms[i]) {
                    signs[number] |= sign;
                }
                if (row == column) {
                    diagonal.push_back(i);
                }
            }
        }
        for (const size_t i : diagonal) {
            if (std::ranges::any_of(terms[i],
                                    [&](auto term) { return signs[term.first] != both_signs; })) {
                is_usable[entries_[i].block][entries_[i].row] = false;
                has_changed = true;
            }
        }
    }
    return is_usable;
}

}  // namespace nlsat_ext
