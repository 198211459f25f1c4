#include "nlsat_ext/qe/sign_matrix.h"

#include <algorithm>

namespace nlsat_ext {

SignMatrix::SignMatrix(std::vector<Poly> polys, std::span<const Signature> cells, Budget& budget)
    : polys_(std::move(polys)), budget_(budget) {
    for (size_t poly = 0; poly < polys_.size(); ++poly) {
        for (uint8_t signs = 1; signs <= 6; ++signs) {
            const auto relation = static_cast<Relation>(signs);
            budget.spend(1 + cells.size() / 4);
            atoms_.push_back(Formula::atom(polys_[poly], relation));
            CellSet& holding = holding_.emplace_back(cells.size());
            for (size_t cell = 0; cell < cells.size(); ++cell) {
                if ((cells[cell][poly] | relation) == relation) {
                    holding.insert(cell);
                }
            }
        }
    }
}

CellSet SignMatrix::where(const Formula& formula, bool truth, const CellSet& cells) const {
    budget_.spend(4 + cells.ticks());
    if (formula.is_atom()) {
        const size_t poly =
            std::find(polys_.begin(), polys_.end(), formula.poly()) - polys_.begin();
        return cells & holding(poly, truth ? formula.relation() : negation(formula.relation()));
    }
    const bool needs_all = (formula.kind() == Formula::Kind::conjunction) == truth;
    CellSet left = cells;
    for (const Formula& part : formula.parts()) {
        left = needs_all ? where(part, truth, left) : left - where(part, truth, left);
    }
    return needs_all ? left : cells - left;
}

CellSet SignMatrix::resembling(const Signature& signature, CellSet cells) const {
    for (size_t poly = 0; poly < polys_.size(); ++poly) {
        budget_.spend(cells.ticks());
        if (signature[poly] != Relation::always) {
            cells = std::move(cells) - holding(poly, negation(signature[poly]));
        }
    }
    return cells;
}

}  // namespace nlsat_ext
