#include "nlsat_ext/engines/eigen/split.h"

#include <map>

#include "nlsat_ext/algebraic/root_isolation.h"
#include "nlsat_ext/engines/eigen/eigen_condition.h"

namespace nlsat_ext {
namespace {

/// Longer equations seldom factor, and take long to try.
constexpr size_t max_factored_terms = 200;

Split split_by(EigenCondition condition, const System& system, Domain domain, PolyCache& polys) {
    Split split{{}, std::move(condition.premises)};
    Positions used;
    const IntervalSet allowed = system.allowed_values(condition.var, used, polys.budget());
    for (const auto& factor : polys.factors(polys.intern(std::move(condition.minimal))).factors) {
        std::vector<Algebraic> roots =
            isolate_roots(factor.base->to_univariate(), polys.budget()).roots;
        std::erase_if(roots, [&](const Algebraic& root) {
            return domain == Domain::integer && !root.is_integer();
        });
        if (std::any_of(roots.begin(), roots.end(),
                        [&](const Algebraic& root) { return allowed.contains(root); })) {
            split.cases.push_back({.decided = *factor.base, .confined = condition.var});
        } else if (!roots.empty()) {
            split.premises = joined(split.premises, used);
        }
    }
    if (!condition.entry.is_constant()) {
        split.cases.push_back(
            {std::move(condition.entry), condition.source, std::move(condition.rest)});
    }
    return split;
}

std::optional<Split> split_by_factors(const System& system, PolyCache& polys) {
    for (size_t position = 0; position < system.equations.size(); ++position) {
        const auto& [poly, premises] = system.equations[position];
        if (poly->size() > max_factored_terms) {
            continue;
        }
        const auto& factors = polys.factors(poly).factors;
        if (factors.size() > 1 || factors.front().multiplicity > 1) {
            Split split{{}, premises};
            for (const auto& factor : factors) {
                split.cases.push_back({*factor.base, position});
            }
            return split;
        }
    }
    return std::nullopt;
}

/// A short equation is close to giving a value, so its variables come first.
std::vector<NumVar> by_urgency(const System& system) {
    std::map<NumVar, double> weights;
    for (const DerivedEquation& equation : system.equations) {
        const auto count = static_cast<double>(equation.poly.variables().size());
        for (const NumVar var : equation.poly.variables()) {
            weights[var] += 1 / (count * count);
        }
    }
    std::vector<NumVar> variables = system.variables();
    std::erase_if(variables, [&](NumVar var) { return system.is_confined(var); });
    std::stable_sort(variables.begin(), variables.end(),
                     [&](NumVar a, NumVar b) { return weights[a] > weights[b]; });
    return variables;
}

/// Of the cases together. A linear one takes a variable away.
size_t split_cost(const Split& split) {
    size_t cost = 0;
    for (const Split::Case& each : split.cases) {
        cost += each.decided.total_degree();
    }
    return cost;
}

}  // namespace

System Split::branch(const System& system, const Case& chosen, Position decision,
                     PolyCache& polys) {
    polys.budget().spend(4 * (system.equations.size() + system.conditions.size()));
    System result = system;
    if (chosen.simplified) {
        result.equations.erase(result.equations.begin() +
                               static_cast<ptrdiff_t>(*chosen.simplified));
        result.add(chosen.rest, joined(system.equations[*chosen.simplified].premises, {decision}),
                   polys);
    }
    if (chosen.confined != no_var) {
        result.confined.push_back(chosen.confined);
    }
    result.add(chosen.decided, {decision}, polys);
    return result;
}

std::optional<Split> best_split(const System& system, std::span<const Domain> domains,
                                PolyCache& polys) {
    constexpr size_t good_enough = 2;
    std::optional<Split> best;
    for (const NumVar var : by_urgency(system)) {
        if (std::optional<EigenCondition> condition =
                eigen_condition(system.equations, var, polys)) {
            Split split = split_by(std::move(*condition), system, domains[var], polys);
            if (!best || split_cost(split) < split_cost(*best)) {
                best = std::move(split);
            }
        }
        if (best && split_cost(*best) <= good_enough) {
            break;
        }
    }
    if (!best) {
        best = split_by_factors(system, polys);
    }
    if (best) {
        std::stable_sort(best->cases.begin(), best->cases.end(),
                         [](const Split::Case& a, const Split::Case& b) {
                             return a.decided.total_degree() < b.decided.total_degree();
                         });
    }
    return best;
}

}  // namespace nlsat_ext
