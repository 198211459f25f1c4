#pragma once

#include <functional>

#include "nlsat_ext/explain/slice.h"
#include "nlsat_ext/logic/formula.h"

namespace nlsat_ext {

/// A truth value at a sample. It stays the same on each cell around the sample on which the
/// polynomials of the projection keep their signs, and their orders where it says so.
struct LocalTruth {
    bool truth;
    Projection reason;
};

/// Finds truth values by covering each axis with slices, as Kremer and Nalbach do (2022). Unlike a
/// decomposition, a slice ends only at the roots of polynomials that its own truth value needs.
class Covering {
public:
    /// Gives the truth value once one more variable is assigned, with a reason by this operator.
    using Inquiry = std::function<LocalTruth(Operator)>;

    Covering(size_t dimension, PolyCache& polys, Statistics& statistics)
        : polys_(polys), statistics_(statistics), sample_(dimension, polys.budget()) {}

    Sample& sample() { return sample_; }
    /// All that has been a wall so far.
    const std::vector<PolyInVar>& walls() const { return walls_; }

    /// The sample has just the free variables. No two quantifiers have the same variable.
    LocalTruth decide(const Formula& formula, Operator kind);
    /// Whether some value of `var` gives the truth value `sought`, in which case that is the
    /// result. If the budget throws, the sample is as before.
    LocalTruth seek(bool sought, NumVar var, Operator kind, const Inquiry& inquiry);

private:
    struct Border {
        Poly poly;
        Cut cut;
    };
    /// A slice with one truth value. A missing border is infinite.
    struct Piece {
        LocalTruth local;
        std::optional<Border> lower{};
        std::optional<Border> upper{};
    };

    std::optional<std::vector<Poly>> deciding_polys(const Formula& formula, bool truth);
    Piece piece_at(NumVar var, const Algebraic& value, Operator kind, const Inquiry& inquiry);
    std::optional<Piece> piece_by(NumVar var, Operator kind, const Inquiry& inquiry);
    void keep_beside(const Poly& first, const Poly& second, NumVar var, Projection& reason);
    Projection reason_for_cover(const std::vector<Piece>& pieces, NumVar var, Operator kind);

    PolyCache& polys_;
    Statistics& statistics_;
    Sample sample_;
    std::vector<PolyInVar> walls_;
};

}  // namespace nlsat_ext
