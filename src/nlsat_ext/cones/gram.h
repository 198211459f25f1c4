#pragma once

#include <memory>

#include "nlsat_ext/cones/blocks.h"
#include "nlsat_ext/cones/multiples.h"
#include "nlsat_ext/poly/fraction.h"

namespace nlsat_ext {

/// What each entry of the Gram matrices adds to the sum, modulo the equations.
class GramEntries {
public:
    struct Entry {
        uint32_t block;
        /// At most the column.
        uint32_t row;
        uint32_t column;
        /// The block's product times these two of its basis.
        Fraction value;
    };

    /// It drops the members of a basis that no square can have: those that bring in a monomial
    /// which nothing cancels. Without hypotheses, about half the Newton polytope is left.
    GramEntries(const Hypotheses& hypotheses, std::vector<GramBlock> blocks, uint32_t degree,
                Budget& budget);

    /// For blocks whose bases are combinations of these.
    GramEntries restricted_to(std::vector<GramBlock> blocks) const;
    /// The squares add up to zero modulo the equations.
    VanishingSum with_cofactors(std::vector<Square> squares) const;

    /// None has an empty basis.
    const std::vector<GramBlock>& blocks() const { return blocks_; }
    const std::vector<Entry>& entries() const { return entries_; }
    /// Those of the entries.
    const MonomialNumbers& monomials() const { return monomials_; }

private:
    GramEntries(const Hypotheses& hypotheses, std::shared_ptr<const Multiples> ideal,
                Budget& budget)
        : hypotheses_(&hypotheses), ideal_(std::move(ideal)), budget_(&budget) {}

    void take(std::vector<GramBlock> blocks);
    std::vector<std::vector<bool>> usable_members() const;

    const Hypotheses* hypotheses_;
    /// The multiples of the equations that the entries may need.
    std::shared_ptr<const Multiples> ideal_;
    Budget* budget_;
    std::vector<GramBlock> blocks_;
    std::vector<Entry> entries_;
    MonomialNumbers monomials_;
};

}  // namespace nlsat_ext
