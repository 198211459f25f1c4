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
    Poly effective = reductum(poly, var);
    // With its discriminant, the leading coefficient and one that is not zero fix the degree.
    const bool is_mccallum = kind_ == Operator::mccallum && !effective->is_zero();
    const size_t degree = is_mccallum ? coefficients.size() - 1 : effective.degree(var);
    for (size_t power = effective.degree(var); power < coefficients.size(); ++power) {
        if (!is_mccallum || power == effective.degree(var) || power == degree) {
            keep_sign(coefficients[power]);
        }
    }
    if (degree >= 2) {
        if (is_mccallum) {
            keep_order(polys_.discriminant(poly, var));
        } else {
            keep_until_non_zero([&] { return polys_.discriminant(effective, var); },
                                [&] { return polys_.subdiscriminants(effective, var); });
        }
    }
    return effective;
}

void Projection::keep_apart(const Poly& delineable, const Poly& other, Var var) {
    if (delineable == other ||
        (delineable.variables().size() == 1 && other.variables().size() == 1)) {
        return;
    }
    if (kind_ == Operator::mccallum) {
        keep_order(polys_.resultant(delineable, other, var));
        return;
    }
    // The number of common roots stays the same, and it is upper semicontinuous at each root.
    const Poly effective = reductum(delineable, var);
    if (!keep_until_non_zero(
            [&] { return polys_.resultant(effective, other, var); },
            [&] { return polys_.principal_subresultants(effective, other, var); }) &&
        other.degree(var) < effective.degree(var)) {
        // The sequence ends with a power of this coefficient. If it is zero too, so is `other`.
        keep_sign(polys_.coefficients(other, var).back());
    }
}

std::optional<Projection::Level> Projection::next_level() {
    if (levels_.empty()) {
        return std::nullopt;
    }
    Level level = std::move(levels_.extract(std::prev(levels_.end())).mapped());
    level.polys = basis_in(level.var, std::move(level.polys));
    return level;
}

std::vector<Poly> Projection::basis_in(Var var, std::vector<Poly> factors) {
    std::vector<Poly> basis = polys_.coprime_basis(std::move(factors));
    std::erase_if(basis, [&](const Poly& factor) {
        const bool belongs_lower = factor.degree(var) == 0;
        if (belongs_lower) {
            keep_order(factor);
        }
        return belongs_lower;
    });
    return basis;
}

Poly Projection::reductum(const Poly& poly, Var var) {
    const std::vector<Poly>& coefficients = polys_.coefficients(poly, var);
    size_t count = coefficients.size();
    while (count > 0 && sample_.sign(coefficients[count - 1]) == 0) {
        --count;
    }
    if (count == coefficients.size()) {
        return poly;
    }
    return polys_.intern(count == 0 ? Polynomial() : poly->reductum(var, count - 1));
}

void Projection::keep_order(const Poly& poly) {
    ensure(!poly->is_zero(), "a projection has polynomials with a common factor");
    for (const auto& factor : polys_.factors(poly).factors) {
        Level& level = add_factor(factor.base);
        level.needs_orders =
            level.needs_orders || (kind_ == Operator::mccallum && sample_.sign(factor.base) == 0);
    }
}

template <typename First, typename All>
bool Projection::keep_until_non_zero(First first, All all) {
    if (keep_sign(first())) {
        return true;
    }
    const std::vector<Poly> sequence = all();
    return std::any_of(sequence.begin() + 1, sequence.end(),
                       [&](const Poly& poly) { return keep_sign(poly); });
}

Projection::Level& Projection::add_factor(const Poly& factor) {
    const Var var = sample_.latest(factor);
    ensure(sample_.is_assigned(var), "a projection has an unassigned variable");
    Level& level = levels_[sample_.position(var)];
    level.var = var;
    if (std::find(level.polys.begin(), level.polys.end(), factor) == level.polys.end()) {
        level.polys.push_back(factor);
    }
    return level;
}

}  // namespace nlsat_ext
