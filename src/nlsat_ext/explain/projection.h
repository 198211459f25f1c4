#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "nlsat_ext/explain/conditions.h"

namespace nlsat_ext {

enum class Operator {
    /// Collins's, as reduced by Hong, and at a sample by Jovanović and de Moura. It needs only
    /// signs, and never fails.
    collins,
    /// McCallum's, with Brown's coefficients. It needs one discriminant and one resultant where
    /// the other may need a whole sequence, but they must keep their orders of vanishing.
    mccallum,
};

/// Gathers square-free polynomials by their latest variable. Each property below holds on every
/// cell on which they keep their signs, and their orders where a level says so. With a sample, that
/// is only the cell around it, which needs far fewer polynomials.
class Projection {
public:
    struct Level {
        NumVar var = no_var;
        std::vector<Poly> polys;
        /// The factors that may be zero, and must keep their order of vanishing too.
        std::vector<Poly> ordered;

        bool needs_orders() const { return !ordered.empty(); }
    };

    /// For the cell around the sample, in its order of assignment.
    Projection(Operator kind, PolyCache& polys, Sample& sample)
        : kind_(kind), polys_(polys), sample_(&sample) {}
    /// For all cells, with the variables in this order.
    Projection(Operator kind, PolyCache& polys, std::span<const NumVar> order)
        : kind_(kind), polys_(polys), order_(order) {}

    /// The polynomial keeps its sign. Returns whether that is known to be non-zero.
    bool keep_sign(const Poly& poly);

    /// The polynomial is delineable: its real roots in `var` are continuous functions that never
    /// meet. With McCallum's operator it keeps its order on each root too, unless it is nullified.
    /// Returns the reductum that it equals on the sample's cell, which may be free of `var`.
    Poly keep_roots(const Poly& poly, NumVar var);

    /// No root of `other` reaches or leaves a root of `delineable`, which went through
    /// `keep_roots`. So `other` keeps its sign on those roots even if it is not delineable itself.
    /// For McCallum's operator the two are coprime.
    void keep_apart(const Poly& delineable, const Poly& other, NumVar var);

    /// Removes the polynomials of the latest variable, and returns a coprime basis of them.
    std::optional<Level> next_level();
    /// Whether that variable is this one.
    bool ends_with(NumVar var) const {
        return !levels_.empty() && levels_.rbegin()->second.var == var;
    }
    /// Undoes `next_level`, so that the level comes again with what was added to it since.
    void put_back(const Level& level);
    /// Keeps all that another keeps. Their samples agree on the other's variables.
    void absorb(const Projection& other);
    /// Keeps the signs of the factors that are free of `var`. Returns a coprime basis of the
    /// others.
    std::vector<Poly> basis_in(NumVar var, std::vector<Poly> factors);

private:
    /// What the polynomial may equal on a cell, once the leading terms that vanish there are gone.
    std::vector<Poly> reducta(const Poly& poly, NumVar var);
    bool is_never_nullified(const Poly& poly, NumVar var);
    uint32_t position(NumVar var) const;
    void keep_order(const Poly& poly);
    /// Keeps the signs of a sequence up to the first non-zero one, and returns whether there is
    /// one. Its first member is usually enough, and is cheaper than all.
    template <typename First, typename All>
    bool keep_until_non_zero(First first, All all);
    Level& add_factor(const Poly& factor);

    Operator kind_;
    PolyCache& polys_;
    Sample* sample_ = nullptr;
    std::span<const NumVar> order_;
    /// By the variable's position.
    std::map<uint32_t, Level> levels_;
};

/// Whether the polynomial is zero for all values of `var` at the sample.
bool is_nullified(const Poly& poly, NumVar var, PolyCache& polys, Sample& sample);

}  // namespace nlsat_ext
