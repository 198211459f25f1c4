#pragma once

#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/optimise/maximand.h"
#include "nlsat_ext/poly/poly_cache.h"

namespace nlsat_ext {

/// A set of models around one: the Booleans keep their values, and one true literal of each clause
/// stays true.
class Patch {
public:
    /// The best model satisfies the problem. The cache is over the problem's store. The references
    /// outlive this object.
    Patch(const Landscape& landscape, PolyCache& polys, const Context& context);

    /// Values that the objective takes in the patch while the integers keep theirs. There is one.
    IntervalSet values();
    /// Whether the objective grows without bound along some curve that starts at the model and ends
    /// in the patch. Each coordinate is a polynomial of this degree in a natural number.
    bool has_rising_curve(uint32_t degree);

private:
    const Problem& problem_;
    const Fraction& objective_;
    PolyCache& polys_;
    const Context& context_;
    Point point_;
    std::vector<Formula> atoms_;
};

}  // namespace nlsat_ext
