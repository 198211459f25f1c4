#pragma once

#include <vector>

#include "nlsat_ext/intervals/box.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/search/propagator.h"

namespace nlsat_ext {

/// A clause that is valid where the integers have integer values.
struct TheoryLemma {
    std::vector<Literal> literals;
    Origin origin;
};

/// Turns an empty feasible set into a theory lemma.
class Explainer {
public:
    Explainer(const Context& context, Propagator& propagator, PolyCache& polys);

    /// After the propagator has grown.
    void begin_check();

    /// The first `restrictions` literals that restrict `var` rule out `literal`. The lemma starts
    /// with its negation, and its other literals are false on the trail.
    TheoryLemma refute(Literal literal, NumVar var, uint32_t restrictions);

    /// The origin of a real propagation at level 0, which no conflict will ask to explain.
    Origin justify_fact(Literal implied, NumVar var);
    /// The origin of the contradiction, for a variable whose clause-level set is empty at level 0.
    Origin justify_blocked(NumVar var);

private:
    std::vector<Literal> clash_with(Literal literal, NumVar var, uint32_t restrictions);
    std::optional<std::vector<Literal>> explain_by_bounds(std::span<const Literal> clash,
                                                          NumVar var, uint32_t restrictions);
    Literal weakened_for_integers(Literal condition);

    Context context_;
    const Tuning& tuning_;
    Propagator& propagator_;
    const std::vector<Domain>& domains_;
    PolyCache& polys_;
    Box box_;
    /// In this check.
    uint64_t rational_walls_ = 0;
};

}  // namespace nlsat_ext
