#pragma once

#include "nlsat_ext/explain/projection.h"

namespace nlsat_ext {

/// A delineable polynomial, and where the sample lies among its roots.
struct Wall {
    Poly poly;
    /// What it equals on the cell.
    Poly reductum;
    const SignTable* table;
    /// The number of roots below the sample.
    size_t below;
    /// Whether it is a rational bound that stands in for a root.
    bool is_substitute = false;

    bool has_root_below() const { return below > 0; }
    bool has_root_above() const { return below < table->roots.size(); }
    const Algebraic& root_below() const { return table->roots[below - 1]; }
    const Algebraic& root_above() const { return table->roots[below]; }
};

/// What one level of a cell allows its variable: a *section*, which is one root, or a *sector*
/// between two neighbouring roots.
struct Slice {
    /// Null for a sector.
    Poly equation{};
    /// What the equation equals on the cell.
    Poly reductum{};
    /// For a sector. A missing wall is infinitely far.
    std::optional<Wall> lower{};
    std::optional<Wall> upper{};
};

Wall locate(const Poly& poly, const Poly& reductum, NumVar var, Sample& sample);

/// The slice around the sample in which the polynomials of a level keep their signs, and their
/// orders if the level says so. It asks the projection for what keeps it so, and connected, over
/// the earlier variables. Nothing if McCallum's operator does not apply.
///
/// With `approximate`, a rational bound may stand in for a wall that is costly to project.
std::optional<Slice> slice_of(const Projection::Level& level, bool approximate,
                              Projection& projection, PolyCache& polys, Sample& sample);

}  // namespace nlsat_ext
