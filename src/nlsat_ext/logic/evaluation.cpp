#include "nlsat_ext/logic/evaluation.h"

#include <algorithm>
#include <cassert>

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/algebraic/sign_at.h"
#include "nlsat_ext/problem/atom.h"

namespace nlsat_ext {

std::optional<int> known_sign(const Poly& poly, Sample& sample, PolyCache& polys) {
    const PolyFactors& factors = polys.factors(poly);
    int product = factors.sign;
    bool is_known = true;
    for (const auto& [base, multiplicity] : factors.factors) {
        if (!sample.is_assigned(sample.latest(base))) {
            is_known = false;
            continue;
        }
        const int sign = sample.sign(base);
        if (sign == 0) {
            return 0;
        }
        product *= multiplicity % 2 == 1 ? sign : 1;
    }
    return is_known ? std::optional(product) : std::nullopt;
}

std::optional<bool> known_truth(const Formula& formula, Sample& sample, PolyCache& polys) {
    polys.budget().spend(4);
    if (formula.is_atom()) {
        const std::optional<int> sign = known_sign(formula.poly(), sample, polys);
        return sign ? std::optional(holds(formula.relation(), *sign)) : std::nullopt;
    }
    if (formula.is_quantifier()) {
        return known_truth(formula.body(), sample, polys);
    }
    const bool decisive = formula.kind() == Formula::Kind::disjunction;
    bool is_known = true;
    for (const Formula& part : formula.parts()) {
        const std::optional<bool> truth = known_truth(part, sample, polys);
        if (truth == decisive) {
            return decisive;
        }
        is_known = is_known && truth.has_value();
    }
    return is_known ? std::optional(!decisive) : std::nullopt;
}

bool truth_by_signs(const Formula& formula, const std::function<int(const Poly&)>& sign_of) {
    assert(!formula.has_quantifier());
    if (formula.is_atom()) {
        return holds(formula.relation(), sign_of(formula.poly()));
    }
    const auto is_true = [&](const Formula& part) { return truth_by_signs(part, sign_of); };
    const std::vector<Formula>& parts = formula.parts();
    return formula.kind() == Formula::Kind::conjunction
               ? std::all_of(parts.begin(), parts.end(), is_true)
               : std::any_of(parts.begin(), parts.end(), is_true);
}

bool truth_at(const Formula& formula, const Point& point, Budget& budget) {
    assert(!formula.has_quantifier() && point.has_all(formula.variables()));
    return truth_by_signs(formula, [&](const Poly& poly) {
        budget.spend(poly->size());
        return sign_at(*poly, point, budget);
    });
}

IntervalSet satisfying_values(NumVar var, const Formula& formula, const Point& point,
                              Budget& budget) {
    if (!formula.mentions(var)) {
        return truth_at(formula, point, budget) ? IntervalSet::all() : IntervalSet();
    }
    if (formula.is_atom()) {
        return where_holds(formula.relation(), roots_at(*formula.poly(), var, point, budget));
    }
    const bool is_conjunction = formula.kind() == Formula::Kind::conjunction;
    IntervalSet values = is_conjunction ? IntervalSet::all() : IntervalSet();
    for (const Formula& part : formula.parts()) {
        const IntervalSet own = satisfying_values(var, part, point, budget);
        values = is_conjunction ? values.intersect(own) : values.unite(own);
    }
    return values;
}

}  // namespace nlsat_ext
