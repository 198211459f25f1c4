#pragma once

#include <map>
#include <optional>
#include <vector>

#include "nlsat_ext/explain/conditions.h"

namespace nlsat_ext {

/// The model-based Collins projection of Jovanović and de Moura, with factoring.
///
/// It gathers square-free polynomials by their latest variable. Each property below holds on every
/// connected region around the sample on which the gathered polynomials keep their signs.
class Projection {
public:
    struct Level {
        Var var;
        std::vector<Poly> polys;
    };

    Projection(PolyCache& polys, Sample& sample) : polys_(polys), sample_(sample) {}

    /// The polynomial keeps its sign. Returns whether that is non-zero.
    bool keep_sign(const Poly& poly);

    /// The polynomial is delineable: its real roots in `var` are continuous functions that never
    /// meet. Returns the reductum that it equals on the region, which may be free of `var`.
    Poly keep_roots(const Poly& poly, Var var);

    /// No root of `other` reaches or leaves a root of `delineable`, a reductum from `keep_roots`.
    /// The number of their common roots stays the same, and it is upper semicontinuous at each
    /// root of `delineable`. So `other` keeps its sign there even if it is not delineable itself.
    void keep_apart(const Poly& delineable, const Poly& other, Var var);

    /// Removes the polynomials of the latest variable, and returns a coprime basis of them.
    std::optional<Level> next_level();

private:
    /// Keeps the signs up to the first non-zero one. Returns whether there is one.
    bool keep_until_non_zero(const std::vector<Poly>& sequence);
    void add_factor(const Poly& factor);

    PolyCache& polys_;
    Sample& sample_;
    /// By the variable's position in the sample.
    std::map<uint32_t, Level> levels_;
};

}  // namespace nlsat_ext
