#pragma once

#include <vector>

#include "nlsat_ext/algebraic/sample.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/problem/atom_table.h"
#include "nlsat_ext/support/statistics.h"

namespace nlsat_ext {

/// What explanations read and extend.
struct Workspace {
    AtomTable& atoms;
    PolyCache& polys;
    Sample& sample;
    Statistics& statistics;
};

/// Collects the literals, all true at the sample, under which a conflict persists.
class Conditions {
public:
    explicit Conditions(const Workspace& workspace) : workspace_(workspace) {}

    /// Adds literals on the factors of `poly` that imply `poly ~ 0`, which holds at the sample.
    void require(const Poly& poly, Relation relation);
    /// Adds `var ~ root(poly, index)`, which holds at the sample.
    void require_root(NumVar var, Relation relation, const Poly& poly, uint32_t index);

    /// For a wall of a cell that gave way to a rational bound.
    void note_rational_wall() { ++rational_walls_; }
    size_t rational_walls() const { return rational_walls_; }

    size_t size() const { return literals_.size(); }
    /// Takes back all but the first `size` literals.
    void truncate(size_t size) { literals_.resize(size); }

    /// Without repeats.
    std::vector<Literal> literals() &&;

private:
    bool require_weak_signs(const PolyFactors& factors, int wanted_sign);
    void add(const Poly& factor, Relation relation);

    Workspace workspace_;
    std::vector<Literal> literals_;
    size_t rational_walls_ = 0;
};

/// The simplest factor that is zero at the sample, or a null handle.
Poly vanishing_factor(const PolyFactors& factors, Sample& sample);

}  // namespace nlsat_ext
