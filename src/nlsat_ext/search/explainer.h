#pragma once

#include <vector>

#include "nlsat_ext/intervals/box.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/search/propagator.h"

namespace nlsat_ext {

/// Turns an empty feasible set into a clause that is valid where the integers have integer values.
class Explainer {
public:
    Explainer(const Problem& problem, const Context& context, Propagator& propagator,
              PolyCache& polys);

    /// The first `restrictions` literals that restrict `var` rule out `literal`. Returns a valid
    /// clause that starts with its negation, and whose other literals are false on the trail.
    std::vector<Literal> refute(Literal literal, NumVar var, uint32_t restrictions);

    /// The origin of a real propagation at level 0, which no conflict will ask to explain.
    Origin justify_fact(Literal implied, NumVar var);
    /// The origin of the contradiction, for a variable whose clause-level set is empty at level 0.
    Origin justify_blocked(NumVar var);

private:
    std::optional<std::vector<Literal>> explain_by_bounds(std::span<const Literal> clash,
                                                          NumVar var, uint32_t restrictions);

    Literal weakened_for_integers(Literal condition);

    std::span<const Domain> domains_;
    Propagator& propagator_;
    Statistics& statistics_;
    Explain method_;
    Audit* audit_;
    PolyCache& polys_;
    Box box_;
    uint64_t rational_walls_ = 0;
};

}  // namespace nlsat_ext
