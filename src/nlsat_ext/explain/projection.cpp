#include "nlsat_ext/explain/projection.h"

#include <algorithm>

namespace nlsat_ext {

bool Projection::keep_sign(const Poly& poly) {
    if (poly->is_constant()) {
        return !poly->is_zero();
    }
    const PolyFactors& factors = polys_.factors(poly);
    // One factor that stays zero is enough.
    if (const Poly zero = vanishing_factor(factors, sample_)) {
        add_factor(zero);
        return false;
    }
    for (const auto& factor : factors.factors) {
        add_factor(factor.base);
    }
    return true;
}

Poly Projection::keep_roots(const Poly& poly, Var var) {
    const std::vector<Poly>& coefficients = polys_.coefficients(poly, var);
    size_t degree = coefficients.size() - 1;
    while (!keep_sign(coefficients[degree]) && degree > 0) {
        --degree;
    }
    Poly reductum =
        degree + 1 == coefficients.size() ? poly : polys_.intern(poly->reductum(var, degree));
    if (degree >= 2) {
        keep_until_non_zero(polys_.subdiscriminants(reductum, var));
    }
    return reductum;
}

void Projection::keep_apart(const Poly& delineable, const Poly& other, Var var) {
    if (delineable == other ||
        (delineable.variables().size() == 1 && other.variables().size() == 1)) {
        return;
    }
    if (!keep_until_non_zero(polys_.principal_subresultants(delineable, other, var)) &&
        other.degree(var) < delineable.degree(var)) {
        // The sequence ends with a power of this coefficient. If it is zero too, so is `other`.
        keep_sign(polys_.coefficients(other, var).back());
    }
}

std::optional<Projection::Level> Projection::next_level() {
    if (levels_.empty()) {
        return std::nullopt;
    }
    Level level = std::move(levels_.extract(std::prev(levels_.end())).mapped());
    level.polys = polys_.coprime_basis(std::move(level.polys));
    std::erase_if(level.polys, [&](const Poly& poly) {
        const bool belongs_lower = poly.degree(level.var) == 0;
        if (belongs_lower) {
            add_factor(poly);
        }
        return belongs_lower;
    });
    return level;
}

bool Projection::keep_until_non_zero(const std::vector<Poly>& sequence) {
    return std::any_of(sequence.begin(), sequence.end(),
                       [&](const Poly& poly) { return keep_sign(poly); });
}

void Projection::add_factor(const Poly& factor) {
    const Var var = sample_.latest(factor);
    ensure(sample_.is_assigned(var), "a projection has an unassigned variable");
    Level& level = levels_[sample_.position(var)];
    level.var = var;
    if (std::find(level.polys.begin(), level.polys.end(), factor) == level.polys.end()) {
        level.polys.push_back(factor);
    }
}

}  // namespace nlsat_ext
