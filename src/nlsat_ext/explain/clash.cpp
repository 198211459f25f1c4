#include "nlsat_ext/explain/clash.h"

#include <algorithm>

namespace nlsat_ext {
namespace {

/// The weakest condition on a factor, of the given sign at the sample, under which multiplying or
/// dividing a constraint by it has the effect that it has at the sample.
Relation condition_on_factor(int sign, bool sign_matters, bool may_vanish) {
    const Relation non_zero = sign_matters ? relation_of(sign) : Relation::not_equal;
    return may_vanish ? non_zero | Relation::equal : non_zero;
}

bool is_one_sided(Relation relation) {
    return holds(relation, -1) != holds(relation, 1);
}

class ClashSimplifier {
public:
    ClashSimplifier(NumVar var, const Workspace& workspace, Conditions& conditions)
        : polys_(workspace.polys), sample_(workspace.sample), conditions_(conditions) {
        clash_.var = var;
    }

    void add_root_poly(const Poly& poly) { clash_.root_polys.push_back(poly); }

    void add(Constraint constraint) {
        while (!refuted_ && constraint.poly.degree(clash_.var) > 0) {
            if (!drop_vanishing_leading_term(constraint) && !drop_content(constraint)) {
                clash_.constraints.push_back(std::move(constraint));
                return;
            }
        }
        if (!refuted_ && !holds(constraint.relation, sample_.sign(constraint.poly))) {
            conditions_.require(constraint.poly, negation(constraint.relation));
            refuted_ = true;
        }
    }

    Clash finish() && {
        while (!refuted_ && reduce_by_equation()) {
        }
        return refuted_ ? Clash() : std::move(clash_);
    }

private:
    bool drop_vanishing_leading_term(Constraint& constraint) {
        const std::vector<Poly>& coefficients = polys_.coefficients(constraint.poly, clash_.var);
        if (sample_.sign(coefficients.back()) != 0) {
            return false;
        }
        conditions_.require(coefficients.back(), Relation::equal);
        const uint32_t degree = coefficients.size() - 1;
        const Constraint rest{polys_.intern(constraint.poly->reductum(clash_.var, degree - 1)),
                              constraint.relation};
        conditions_.infer([&] {
            const Poly power = polys_.intern(Polynomial::variable(clash_.var, degree));
            return Inference{{constraint, {coefficients.back(), Relation::equal}, rest.negated()},
                             ByIdentity{{{-1, {{constraint.poly, 1}}},
                                         {1, {{coefficients.back(), 1}, {power, 1}}},
                                         {1, {{rest.poly, 1}}}}}};
        });
        constraint = rest;
        return true;
    }

    /// The factors free of the variable divide the leading coefficient, so none is zero.
    bool drop_content(Constraint& constraint) {
        const PolyFactors& factors = polys_.factors(constraint.poly);
        const auto is_content = [&](const auto& factor) {
            return factor.base.degree(clash_.var) == 0;
        };
        if (std::none_of(factors.factors.begin(), factors.factors.end(), is_content)) {
            return false;
        }
        const Constraint whole = constraint;
        const auto sign_of = [&](const auto& factor) {
            return factor.multiplicity % 2 == 1 ? sample_.sign(factor.base) : 1;
        };
        const auto condition_on = [&](const auto& factor) {
            const bool sign_matters = factor.multiplicity % 2 == 1 && is_one_sided(whole.relation);
            return condition_on_factor(sign_of(factor), sign_matters, !holds(whole.relation, 0));
        };
        Polynomial rest(1);
        int content_sign = factors.sign;
        for (const auto& factor : factors.factors) {
            if (is_content(factor)) {
                conditions_.require(factor.base, condition_on(factor));
                content_sign *= sign_of(factor);
            } else {
                rest = multiply(rest, pow(*factor.base, factor.multiplicity, polys_.budget()),
                                polys_.budget());
            }
        }
        constraint = {polys_.intern(std::move(rest)), scaled(whole.relation, content_sign)};
        conditions_.infer([&] {
            std::vector<Constraint> hypotheses{whole, constraint.negated()};
            std::vector<std::pair<Poly, uint32_t>> powers{{constraint.poly, 1}};
            for (const auto& factor : factors.factors) {
                if (is_content(factor)) {
                    hypotheses.push_back({factor.base, condition_on(factor)});
                    powers.emplace_back(factor.base, factor.multiplicity);
                }
            }
            return Inference{std::move(hypotheses), factoring(whole.poly, std::move(powers))};
        });
        return true;
    }

    /// Where the equation holds, c^k * p equals the pseudo-remainder of p.
    bool reduce_by_equation() {
        const Constraint* simplest = clash_.simplest_equation();
        if (simplest == nullptr) {
            return false;
        }
        const Poly equation = simplest->poly;
        const uint32_t degree = equation.degree(clash_.var);
        const Poly leading = polys_.coefficients(equation, clash_.var).back();
        if (degree > 1 && !leading->is_constant()) {
            // The powers of c would swell the remainder, and the projection with it.
            return false;
        }
        const auto reducible = std::find_if(
            clash_.constraints.begin(), clash_.constraints.end(), [&](const Constraint& other) {
                return &other != simplest && other.poly.degree(clash_.var) >= degree;
            });
        if (reducible == clash_.constraints.end()) {
            return false;
        }
        const Constraint whole = *reducible;
        const auto [remainder, power] = polys_.pseudo_remainder(whole.poly, equation, clash_.var);
        clash_.constraints.erase(reducible);
        const int sign = power % 2 == 1 ? sample_.sign(leading) : 1;
        const Relation condition = condition_on_factor(
            sign, power % 2 == 1 && is_one_sided(whole.relation), holds(whole.relation, 0));
        conditions_.require(leading, condition);
        const Constraint rest{remainder, scaled(whole.relation, sign)};
        conditions_.infer([&] {
            return Inference{
                {whole, {equation, Relation::equal}, {leading, condition}, rest.negated()},
                pseudo_division(whole.poly, equation, clash_.var, polys_)};
        });
        add(rest);
        return true;
    }

    PolyCache& polys_;
    Sample& sample_;
    Conditions& conditions_;
    Clash clash_;
    bool refuted_ = false;
};

}  // namespace

const Constraint* Clash::simplest_equation() const {
    const auto cost = [&](const Constraint& constraint) {
        return std::pair(constraint.poly.degree(var), constraint.poly.total_degree());
    };
    const Constraint* simplest = nullptr;
    for (const Constraint& constraint : constraints) {
        if (constraint.relation == Relation::equal &&
            (simplest == nullptr || cost(constraint) < cost(*simplest))) {
            simplest = &constraint;
        }
    }
    return simplest;
}

Clash simplify_clash(std::span<const Literal> literals, NumVar var, const Workspace& workspace,
                     Conditions& conditions) {
    ClashSimplifier simplifier(var, workspace, conditions);
    for (const Literal literal : literals) {
        const Atom atom = workspace.atoms[literal.var()];
        if (atom.is_root()) {
            simplifier.add_root_poly(atom.poly);
        } else {
            simplifier.add({atom.poly, atom.relation_in(literal)});
        }
    }
    return std::move(simplifier).finish();
}

}  // namespace nlsat_ext
