#pragma once

#include <span>

#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/qe/cell_set.h"

namespace nlsat_ext {

/// The signs that each polynomial may have on one cell. That is one sign, or all if the cell was
/// not lifted as far as the polynomial's variables.
using Signature = std::vector<Relation>;

/// For each atom on some polynomials, the cells on all of which it holds.
class SignMatrix {
public:
    SignMatrix(std::vector<Poly> polys, std::span<const Signature> cells, Budget& budget);

    /// With each of the six relations.
    const std::vector<Formula>& atoms() const { return atoms_; }
    /// By the position of an atom.
    const CellSet& holding(size_t atom) const { return holding_[atom]; }
    const CellSet& failing(size_t atom) const { return holding_[atom + 5 - 2 * (atom % 6)]; }

    /// Those of the cells on all of which a formula of these atoms has the truth value.
    CellSet where(const Formula& formula, bool truth, const CellSet& cells) const;
    /// Those of the cells on which the polynomials may have the signs of the signature.
    CellSet resembling(const Signature& signature, CellSet cells) const;

private:
    const CellSet& holding(size_t poly, Relation relation) const {
        return holding_[6 * poly + static_cast<size_t>(relation) - 1];
    }

    std::vector<Poly> polys_;
    std::vector<Formula> atoms_;
    std::vector<CellSet> holding_;
    Budget& budget_;
};

}  // namespace nlsat_ext
