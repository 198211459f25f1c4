#pragma once

#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// Quantifier elimination over the reals. Under `engine=cad` and `engine=vs` it uses that method
/// alone, and else both and a covering. A limit, or too high a degree for the second, throws
/// `GiveUp`.
class Eliminator {
public:
    /// The formulas' polynomials are in the cache's store.
    Eliminator(const Context& host, PolyCache& polys);
    Eliminator(const Eliminator&) = delete;
    Eliminator& operator=(const Eliminator&) = delete;

    /// An equivalent formula without quantifiers.
    Formula eliminate(const Formula& formula);
    /// An equivalent formula that is as short as a bounded effort makes it. Neither has
    /// quantifiers.
    Formula minimise(const Formula& formula);
    /// The exact truth value, with the free variables at their values in the point.
    bool holds_at(const Formula& formula, const Point& point);
    /// Of a formula without quantifiers.
    bool is_satisfiable(const Formula& formula);

private:
    const Tuning& tuning() const { return inner_options_.tuning; }
    Formula by_vs(const Formula& formula, uint32_t max_degree);
    Formula by_cad(const Formula& formula, uint32_t attempt, bool lifts_all = false);
    Formula by_cad_in_parts(const Formula& formula, uint32_t attempt);
    Formula rebuilt_by_cad(const Formula& formula, Ticks effort);

    Engine engine_;
    Statistics& statistics_;
    PolyCache& polys_;
    Budget& budget_;
    /// For the satisfiability checks on the way.
    Options inner_options_;
    Statistics inner_statistics_;
    Context inner_;
};

}  // namespace nlsat_ext
