#include "nlsat_ext/explain/conditions.h"

#include <algorithm>
#include <tuple>

#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {

void Conditions::require(const Poly& poly, Relation relation) {
    if (poly->is_constant() || relation == Relation::always) {
        ensure(relation == Relation::always || holds(relation, poly->leading_sign()),
               "a constant condition is false");
        return;
    }
    const PolyFactors& factors = workspace_.polys.factors(poly);
    const size_t known = literals_.size();
    require_of_factors(factors, relation);
    infer([&] {
        std::vector<Constraint> hypotheses{{poly, negation(relation)}};
        for (const Literal literal : std::span(literals_).subspan(known)) {
            hypotheses.push_back(constraint_of(literal, workspace_.atoms));
        }
        std::vector<std::pair<Poly, uint32_t>> powers;
        for (const auto& [base, multiplicity] : factors.factors) {
            powers.emplace_back(base, multiplicity);
        }
        return Inference{std::move(hypotheses), factoring(poly, std::move(powers))};
    });
}

void Conditions::require_of_factors(const PolyFactors& factors, Relation relation) {
    Sample& sample = workspace_.sample;
    if (relation == Relation::less_equal || relation == Relation::greater_equal) {
        if (require_weak_signs(factors, holds(relation, 1) ? 1 : -1)) {
            return;
        }
    }
    if (holds(relation, 0)) {
        const Poly zero = vanishing_factor(factors, sample);
        ensure(static_cast<bool>(zero), "a condition is false at the sample");
        add(zero, Relation::equal);
        return;
    }
    int product = factors.sign;
    for (const auto& [base, multiplicity] : factors.factors) {
        const int sign = sample.sign(base);
        const bool sign_matters = multiplicity % 2 == 1 && relation != Relation::not_equal;
        product *= sign_matters ? sign : sign * sign;
        add(base, sign_matters ? relation_of(sign) : Relation::not_equal);
    }
    ensure(holds(relation, product), "a condition is false at the sample");
}

/// Makes the product zero or of the wanted sign by a weak sign for each odd factor. This fails if
/// the odd factors are non-zero and give the wrong sign.
bool Conditions::require_weak_signs(const PolyFactors& factors, int wanted_sign) {
    std::vector<std::pair<Poly, int>> signs;
    int product = factors.sign;
    size_t vanishing = SIZE_MAX;
    for (const auto& [base, multiplicity] : factors.factors) {
        if (multiplicity % 2 == 1) {
            const int sign = workspace_.sample.sign(base);
            vanishing = sign == 0 ? signs.size() : vanishing;
            signs.emplace_back(base, sign == 0 ? 1 : sign);
            product *= signs.back().second;
        }
    }
    if (product != wanted_sign) {
        if (vanishing == SIZE_MAX) {
            return false;
        }
        signs[vanishing].second = -1;
    }
    for (const auto& [base, sign] : signs) {
        add(base, relation_of(sign) | Relation::equal);
    }
    return true;
}

void Conditions::require_root(NumVar var, Relation relation, const Poly& poly, uint32_t index) {
    Polynomial primitive = *poly;
    primitive.make_primitive();
    literals_.push_back(workspace_.atoms.root_literal(
        var, relation, workspace_.polys.intern(std::move(primitive)), index));
}

std::vector<Literal> Conditions::literals() && {
    sort_without_repeats(literals_);
    return std::move(literals_);
}

void Conditions::add(const Poly& factor, Relation relation) {
    literals_.push_back(workspace_.atoms.sign_literal(factor, relation));
}

/// The leading coefficient of a product is the product of the factors'.
ByIdentity factoring(const Poly& poly, std::vector<std::pair<Poly, uint32_t>> powers) {
    Integer leading = 1;
    for (const auto& [base, exponent] : powers) {
        leading *= pow(base->coefficient(0), exponent);
    }
    const Rational scale(poly->coefficient(0), leading);
    return {{{scale.denominator(), {{poly, 1}}}, {-scale.numerator(), std::move(powers)}}};
}

Poly vanishing_factor(const PolyFactors& factors, Sample& sample) {
    const auto cost = [&](const Poly& poly) {
        return std::tuple(sample.position(sample.latest(poly)), poly.total_degree(), poly->size());
    };
    Poly simplest;
    for (const auto& factor : factors.factors) {
        if ((!simplest || cost(factor.base) < cost(simplest)) && sample.sign(factor.base) == 0) {
            simplest = factor.base;
        }
    }
    return simplest;
}

}  // namespace nlsat_ext
