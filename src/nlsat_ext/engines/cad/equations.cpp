#include "nlsat_ext/engines/cad/equations.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <set>

namespace nlsat_ext {
namespace {

class EquationFinder {
public:
    /// By the truth value of a formula: the equations that it then implies.
    using Implied = std::array<std::vector<Equation>, 2>;

    EquationFinder(PolyCache& polys, std::map<NumVar, Equation>& chosen)
        : polys_(polys), chosen_(chosen) {}

    Implied visit(const Formula& formula) {
        if (formula.is_quantifier()) {
            const bool of_witness = formula.kind() == Formula::Kind::exists;
            Implied implied;
            implied[of_witness] = choose(formula.bound_var(), visit(formula.body())[of_witness]);
            return implied;
        }
        if (!formula.is_atom()) {
            return visit_junction(formula);
        }
        Implied implied;
        if (formula.is_equation() || formula.relation() == Relation::not_equal) {
            add_factors(formula.poly(), implied[formula.is_equation()].emplace_back());
        }
        return implied;
    }

private:
    Implied visit_junction(const Formula& formula) {
        // With this truth value all parts have it too, and with the other one some part does.
        const bool unanimous = formula.kind() == Formula::Kind::conjunction;
        Implied implied;
        implied[!unanimous].emplace_back();
        for (const Formula& part : formula.parts()) {
            const Implied own = visit(part);
            implied[unanimous].insert(implied[unanimous].end(), own[unanimous].begin(),
                                      own[unanimous].end());
            std::vector<Equation>& product = implied[!unanimous];
            if (own[!unanimous].empty()) {
                product.clear();
            } else if (!product.empty()) {
                product[0].insert(product[0].end(), own[!unanimous][0].begin(),
                                  own[!unanimous][0].end());
            }
        }
        return implied;
    }

    /// Returns what the equations imply without `var`.
    std::vector<Equation> choose(NumVar var, std::vector<Equation> equations) {
        const auto has_var = [&](const Poly& factor) { return factor.degree(var) > 0; };
        const auto cost = [&](const Equation& equation) {
            std::tuple<bool, uint32_t, size_t> sum{
                !std::all_of(equation.begin(), equation.end(), has_var), 0, 0};
            for (const Poly& factor : equation) {
                std::get<1>(sum) += factor.degree(var);
                std::get<2>(sum) += factor->size();
            }
            return sum;
        };
        const auto best = std::min_element(
            equations.begin(), equations.end(),
            [&](const Equation& a, const Equation& b) { return cost(a) < cost(b); });
        const bool is_usable = best != equations.end() && !std::get<0>(cost(*best));
        if (is_usable) {
            chosen_[var] = *best;
        }
        std::vector<Equation> rest;
        for (const Equation& equation : equations) {
            if (std::none_of(equation.begin(), equation.end(), has_var)) {
                rest.push_back(equation);
            } else if (std::optional<Equation> lower =
                           is_usable ? eliminated(var, *best, equation) : std::nullopt) {
                rest.push_back(std::move(*lower));
            }
        }
        return rest;
    }

    /// Nothing if the two have a factor in common.
    std::optional<Equation> eliminated(NumVar var, const Equation& chosen, const Equation& other) {
        Equation lower;
        for (const Poly& factor : other) {
            if (factor.degree(var) == 0) {
                lower.push_back(factor);
                continue;
            }
            for (const Poly& own : chosen) {
                if (own == factor || polys_.resultant(own, factor, var)->is_zero()) {
                    return std::nullopt;
                }
                add_factors(polys_.resultant(own, factor, var), lower);
            }
        }
        return lower;
    }

    void add_factors(const Poly& poly, Equation& equation) {
        if (!poly->is_constant()) {
            for (const auto& factor : polys_.factors(poly).factors) {
                equation.push_back(factor.base);
            }
        }
    }

    PolyCache& polys_;
    std::map<NumVar, Equation>& chosen_;
};

[[maybe_unused]] bool binds_each_variable_once(const Formula& whole) {
    std::set<NumVar> bound;
    std::vector<const Formula*> pending{&whole};
    while (!pending.empty()) {
        const Formula& formula = *pending.back();
        pending.pop_back();
        if (formula.is_quantifier() && !bound.insert(formula.bound_var()).second) {
            return false;
        }
        for (const Formula& part : formula.parts()) {
            pending.push_back(&part);
        }
    }
    return true;
}

}  // namespace

std::map<NumVar, Equation> equational_constraints(const Formula& formula, PolyCache& polys) {
    assert(binds_each_variable_once(formula));
    std::map<NumVar, Equation> chosen;
    EquationFinder(polys, chosen).visit(formula);
    return chosen;
}

bool implies_equation(const Formula& formula) {
    return formula.is_equation() ||
           std::any_of(formula.parts().begin(), formula.parts().end(), implies_equation);
}

}  // namespace nlsat_ext
