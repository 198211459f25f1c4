#pragma once

#include <vector>

#include "nlsat_ext/algebraic/sample.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/problem/atom_table.h"
#include "nlsat_ext/support/statistics.h"
#include "nlsat_ext/trace/derivation.h"

namespace nlsat_ext {

/// What explanations read and extend.
struct Workspace {
    AtomTable& atoms;
    PolyCache& polys;
    Sample& sample;
    Statistics& statistics;
    /// If set, it gets the inferences, and no method is used that has none.
    Derivation* derivation = nullptr;
};

/// Collects the literals, all true at the sample, under which a conflict persists.
class Conditions {
public:
    explicit Conditions(const Workspace& workspace) : workspace_(workspace) {}

    /// Adds literals on the factors of `poly` that imply `poly ~ 0`, which holds at the sample.
    void require(const Poly& poly, Relation relation);
    /// Adds `var ~ root(poly, index)`, which holds at the sample.
    void require_root(NumVar var, Relation relation, const Poly& poly, uint32_t index);

    /// Adds `make()` to the derivation, if one is wanted.
    template <typename Make>
    void infer(Make make) {
        if (workspace_.derivation != nullptr) {
            workspace_.derivation->push_back(make());
        }
    }

    /// For a wall of a cell that gave way to a rational bound.
    void note_rational_wall() { ++rational_walls_; }
    size_t rational_walls() const { return rational_walls_; }

    size_t size() const { return literals_.size(); }
    /// Takes back all but the first `size` literals.
    void truncate(size_t size) { literals_.resize(size); }

    /// Without repeats.
    std::vector<Literal> literals() &&;

private:
    void require_of_factors(const PolyFactors& factors, Relation relation);
    bool require_weak_signs(const PolyFactors& factors, int wanted_sign);
    void add(const Poly& factor, Relation relation);

    Workspace workspace_;
    std::vector<Literal> literals_;
    size_t rational_walls_ = 0;
};

/// "The polynomial, minus these powers times the right constant", where they are all its factors.
ByIdentity factoring(const Poly& poly, std::vector<std::pair<Poly, uint32_t>> powers);

/// The simplest factor that is zero at the sample, or a null handle.
Poly vanishing_factor(const PolyFactors& factors, Sample& sample);

}  // namespace nlsat_ext
