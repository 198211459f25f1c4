#include "nlsat_ext/explain/projection.h"

#include <algorithm>

// The theorems behind the projection. S is a connected set of values of the earlier variables, and
// a polynomial is read as one in `var`. It is *delineable* over S if its real roots there are the
// graphs of continuous functions that never meet. It is *nullified* where all its coefficients are
// zero. Its *order* at a point is the least degree of a term in its Taylor series there.
//
// (C1) Collins, 1975. If a polynomial's degree and the number of its distinct complex roots are
//      both constant on S, it is delineable over S or nullified throughout. The degree is constant
//      if the coefficients keep their signs, from the highest down to one that is not zero. The
//      number of roots is constant if the subdiscriminants do, up to the first that is not zero.
// (C2) Collins, and Hong, 1990. If f is delineable over S, and the degree of gcd(f, g) is constant
//      there, g is zero on each root of f either everywhere or nowhere. That degree is constant if
//      the principal subresultant coefficients keep their signs, up to the first that is not zero.
//      Only f has to lose its vanishing leading terms.
// (M1) McCallum, 1998. Let S be an analytic manifold, as every cell is. If a square-free polynomial
//      has a constant degree on S and is not nullified, and its discriminant has a constant order,
//      it is delineable over S and has a constant order on each root.
// (M2) McCallum, 1999. If f is delineable as in (M1), and its resultant with a coprime g has a
//      constant order on S, g has a constant sign on each root of f. It need not have a constant
//      order there.
// (B)  Brown, 2001. If the discriminant has a constant order, the leading coefficient a constant
//      sign, and the polynomial is nowhere nullified, its degree is constant.
//
// A product keeps its sign, or its order, where all its factors do. A factor that is not zero has
// the order 0, so for it the two are the same. Only factors that may be zero are listed as
// `ordered`.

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
        // (M1). By (B), the leading coefficient and any one that stays non-zero fix the degree.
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
    // (C1), which also serves McCallum's operator where the sample nullifies the polynomial.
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
    // The roots of one polynomial never meet, and those of polynomials in `var` alone never move.
    if (delineable == other ||
        (delineable.variables().size() == 1 && other.variables().size() == 1)) {
        return;
    }
    if (kind_ == Operator::mccallum) {
        // (M2)
        keep_order(polys_.resultant(delineable, other, var));
        return;
    }
    // (C2). No root can gain a partner unless another loses one, and none can lose one in the
    // limit.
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

void Projection::put_back(const Level& level) {
    for (const Poly& poly : level.polys) {
        add_factor(poly);
    }
    for (const Poly& poly : level.ordered) {
        if (std::vector<Poly>& ordered = levels_[position(level.var)].ordered;
            std::ranges::count(ordered, poly) == 0) {
            ordered.push_back(poly);
        }
    }
}

void Projection::absorb(const Projection& other) {
    for (const auto& [position, level] : other.levels_) {
        polys_.budget().spend(8 * level.polys.size());
        put_back(level);
    }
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

/// At a sample only one reductum matters, since the signs of the coefficients above it are kept.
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
