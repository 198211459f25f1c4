#pragma once

#include <map>
#include <optional>
#include <vector>

#include "nlsat_ext/explain/conditions.h"

namespace nlsat_ext {

enum class Operator {
    /// The model-based projection of Jovanović and de Moura. It needs only signs, and never fails.
    collins,
    /// McCallum's, with Brown's coefficients. It needs one discriminant and one resultant where
    /// the other may need a whole sequence, but they must keep their orders of vanishing.
    mccallum,
};

/// Gathers square-free polynomials by their latest variable. Each property below holds on every
/// cell around the sample on which they keep their signs, and their orders where a level says so.
class Projection {
public:
    struct Level {
        Var var = no_var;
        std::vector<Poly> polys;
        /// Whether those that are zero at the sample must keep their order of vanishing too.
        bool needs_orders = false;
    };

    Projection(Operator kind, PolyCache& polys, Sample& sample)
        : kind_(kind), polys_(polys), sample_(sample) {}

    /// The polynomial keeps its sign. Returns whether that is non-zero.
    bool keep_sign(const Poly& poly);

    /// The polynomial is delineable: its real roots in `var` are continuous functions that never
    /// meet. Returns the reductum that it equals on the cell, which may be free of `var`. With
    /// McCallum's operator it keeps its order on each root too, unless it is nullified.
    Poly keep_roots(const Poly& poly, Var var);

    /// No root of `other` reaches or leaves a root of `delineable`, which went through
    /// `keep_roots`. So `other` keeps its sign on those roots even if it is not delineable itself.
    /// McCallum's operator requires coprime polynomials.
    void keep_apart(const Poly& delineable, const Poly& other, Var var);

    /// Removes the polynomials of the latest variable, and returns a coprime basis of them.
    std::optional<Level> next_level();
    /// Keeps the signs of the factors that are free of `var`. Returns a coprime basis of the
    /// others.
    std::vector<Poly> basis_in(Var var, std::vector<Poly> factors);

private:
    /// The terms up to the first whose coefficient is not zero at the sample.
    Poly reductum(const Poly& poly, Var var);
    void keep_order(const Poly& poly);
    /// Keeps the signs of a sequence up to the first non-zero one, and returns whether there is
    /// one. Its first member is usually enough, and is cheaper than all.
    template <typename First, typename All>
    bool keep_until_non_zero(First first, All all);
    Level& add_factor(const Poly& factor);

    Operator kind_;
    PolyCache& polys_;
    Sample& sample_;
    /// By the variable's position in the sample.
    std::map<uint32_t, Level> levels_;
};

}  // namespace nlsat_ext
