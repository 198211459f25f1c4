#include "nlsat_ext/explain/projection.h"

#include <algorithm>

namespace nlsat_ext {

bool Projection::keep_sign(const Poly& poly) {
    if (poly->is_constant()) {
        return !poly->is_zero();
    }
    const PolyFactors& factors = polys_.factors(poly);
    // One factor that stays zero is enough.
    if (const Poly zero = sample_ != nullptr ? vanishing_factor(factors, *sample_) : Poly()) {
        add_factor(zero);
        return false;
    }
    for (const auto& factor : factors.factors) {
        add_factor(factor.base);
    }
    return sample_ != nullptr;
}

Poly Projection::keep_roots(const Poly& poly, NumVar var) {
    const std::vector<Poly>& coefficients = polys_.coefficients(poly, var);
    const std::vector<Poly> forms = reducta(poly, var);
    const Poly& lowest = forms.back();
    if (kind_ == Operator::mccallum && !lowest->is_zero()) {
        // With its discriminant, the leading coefficient and one that is not zero fix the degree.
        if (sample_ != nullptr || !is_never_nullified(poly, var)) {
            for (const Poly& form : forms) {
                keep_sign(coefficients[form.degree(var)]);
            }
        }
        keep_sign(coefficients.back());
        if (poly.degree(var) >= 2) {
            keep_order(polys_.discriminant(poly, var));
        }
        return lowest;
    }
    for (size_t power = lowest.degree(var); power < coefficients.size(); ++power) {
        keep_sign(coefficients[power]);
    }
    for (const Poly& form : forms) {
        if (form.degree(var) >= 2) {
            keep_until_non_zero([&] { return polys_.discriminant(form, var); },
                                [&] { return polys_.subdiscriminants(form, var); });
        }
    }
    return lowest;
}

void Projection::keep_apart(const Poly& delineable, const Poly& other, NumVar var) {
    if (delineable == other ||
        (delineable.variables().size() == 1 && other.variables().size() == 1)) {
        return;
    }
    if (kind_ == Operator::mccallum) {
        keep_order(polys_.resultant(delineable, other, var));
        return;
    }
    // The number of common roots stays the same, and it is upper semicontinuous at each root.
    for (const Poly& form : reducta(delineable, var)) {
        if (form.degree(var) > 0 &&
            !keep_until_non_zero(
                [&] { return polys_.resultant(form, other, var); },
                [&] { return polys_.principal_subresultants(form, other, var); }) &&
            other.degree(var) < form.degree(var)) {
            // The sequence ends with a power of this coefficient. If it is zero too, so is `other`.
            keep_sign(polys_.coefficients(other, var).back());
        }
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

std::vector<Poly> Projection::basis_in(NumVar var, std::vector<Poly> factors) {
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

std::vector<Poly> Projection::reducta(const Poly& poly, NumVar var) {
    const std::vector<Poly>& coefficients = polys_.coefficients(poly, var);
    std::vector<Poly> forms;
    for (size_t degree = coefficients.size(); degree-- > 0;) {
        const Poly& leading = coefficients[degree];
        if (sample_ != nullptr ? sample_->sign(leading) == 0 : leading->is_zero()) {
            continue;
        }
        const bool is_whole = degree + 1 == coefficients.size();
        forms.push_back(is_whole ? poly : polys_.intern(poly->reductum(var, degree)));
        if (sample_ != nullptr || leading->is_constant()) {
            break;
        }
    }
    if (forms.empty()) {
        forms.push_back(polys_.intern(Polynomial()));
    }
    return forms;
}

/// The coefficients of an irreducible polynomial in two variables have no common root.
bool Projection::is_never_nullified(const Poly& poly, NumVar var) {
    const std::vector<Poly>& coefficients = polys_.coefficients(poly, var);
    return (poly.variables().size() == 2 && polys_.factors(poly).irreducible) ||
           std::any_of(coefficients.begin(), coefficients.end(), [](const Poly& coefficient) {
               return coefficient->is_constant() && !coefficient->is_zero();
           });
}

uint32_t Projection::position(NumVar var) const {
    if (sample_ == nullptr) {
        return std::find(order_.begin(), order_.end(), var) - order_.begin();
    }
    ensure(sample_->is_assigned(var), "a projection has an unassigned variable");
    return sample_->position(var);
}

void Projection::keep_order(const Poly& poly) {
    ensure(!poly->is_zero(), "a projection has polynomials with a common factor");
    for (const auto& factor : polys_.factors(poly).factors) {
        Level& level = add_factor(factor.base);
        if (kind_ == Operator::mccallum &&
            (sample_ == nullptr || sample_->sign(factor.base) == 0)) {
            level.ordered.push_back(factor.base);
        }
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
    const NumVar var =
        *std::max_element(factor.variables().begin(), factor.variables().end(),
                          [&](NumVar a, NumVar b) { return position(a) < position(b); });
    Level& level = levels_[position(var)];
    level.var = var;
    if (std::find(level.polys.begin(), level.polys.end(), factor) == level.polys.end()) {
        level.polys.push_back(factor);
    }
    return level;
}

bool is_nullified(const Poly& poly, NumVar var, PolyCache& polys, Sample& sample) {
    const std::vector<Poly>& coefficients = polys.coefficients(poly, var);
    return std::all_of(coefficients.rbegin(), coefficients.rend(),
                       [&](const Poly& coefficient) { return sample.sign(coefficient) == 0; });
}

}  // namespace nlsat_ext
