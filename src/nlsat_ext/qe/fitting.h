#pragma once

#include "nlsat_ext/qe/arrangement.h"
#include "nlsat_ext/qe/known_cells.h"
#include "nlsat_ext/qe/sign_matrix.h"

namespace nlsat_ext {

/// Eliminates quantifiers with far fewer cells than a decomposition has. It fits a short formula to
/// the samples of a covering, and covers the free variables again with cells on which both formulas
/// keep their truth. The guess is right once no cell says otherwise.
class Fitting {
public:
    Fitting(const Formula& formula, PolyCache& polys, Statistics& statistics);

    /// An equivalent formula without quantifiers. If the budget unwinds it, the next call goes on.
    /// Throws `GiveUp` if no signs that it knows tell the true samples from the false ones.
    Formula run();

private:
    struct Example {
        Point point;
        bool truth;
        /// Of the first columns.
        Signature signs{};
    };

    LocalTruth survey(Operator kind);
    LocalTruth visit_leaf(Operator kind);
    void refit();
    bool are_sides_apart();
    void add_column(const Poly& poly);
    Poly separating_poly(const Point& first, const Point& second);

    PolyCache& polys_;
    Arrangement arranged_;
    Covering covering_;
    Formula guess_ = Formula::constant(false);
    /// Whether some example has shown that.
    bool is_guess_wrong_ = false;
    KnownCells cells_{covering_.sample(), polys_};
    std::vector<Example> examples_;
    /// What a guess may be made of.
    std::vector<Poly> columns_;
};

}  // namespace nlsat_ext
