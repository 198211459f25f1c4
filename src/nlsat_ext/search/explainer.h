#pragma once

#include <vector>

#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/search/propagator.h"

namespace nlsat_ext {

/// Turns an empty feasible set into a clause that is valid over the reals.
class Explainer {
public:
    Explainer(const Problem& problem, const Context& context, Propagator& propagator);

    /// The first `restrictions` literals that restrict `var` rule out `literal`. Returns a valid
    /// clause that starts with its negation, and whose other literals are false on the trail.
    std::vector<Literal> refute(Literal literal, Var var, uint32_t restrictions);

private:
    Propagator& propagator_;
    Statistics& statistics_;
    Explain method_;
    PolyCache polys_;
};

}  // namespace nlsat_ext
