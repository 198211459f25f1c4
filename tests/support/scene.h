#pragma once

#include <span>
#include <string>
#include <vector>

#include "nlsat_ext/explain/conditions.h"
#include "nlsat_ext/explain/minimal_clash.h"
#include "support/text.h"

namespace nlsat_ext::test {

/// A sample with the tables that explanations work on, and no search around it.
struct Scene {
    explicit Scene(Budget limit = {}) : budget(std::move(limit)) {}

    /// Assigns x, y, ... in this order.
    void assign(const std::vector<std::string>& numbers);
    Workspace workspace() { return {atoms, polys, sample, statistics}; }

    Poly intern(std::string_view text) { return store.intern(poly(text)); }
    /// Requires a polynomial that is not constant.
    Literal literal(Comparison meaning);
    /// Sorted, as explanations are.
    std::vector<Literal> literals(const std::vector<std::string>& comparisons);

    /// The values of `var` that satisfy all literals at `base`, computed without the caches.
    IntervalSet allowed(std::span<const Literal> conjunction, NumVar var, const Point& base);
    Restriction restriction(Literal restricting, NumVar var);
    bool all_hold(std::span<const Literal> conjunction, const Point& place);

    Budget budget;
    Statistics statistics;
    PolyStore store;
    AtomTable atoms;
    PolyCache polys{store, budget};
    Sample sample{w + 1, budget};
};

}  // namespace nlsat_ext::test
