#include "nlsat_ext/qe/arrangement.h"

#include <algorithm>
#include <set>

#include "nlsat_ext/logic/atoms.h"
#include "nlsat_ext/search/static_order.h"

namespace nlsat_ext {
namespace {

Formula renamed(const Formula& formula, NumVar from, NumVar to, PolyCache& polys) {
    return replace_atoms(formula, from, [&](const Formula& atom) {
        const std::vector<Poly>& coefficients = polys.coefficients(atom.poly(), from);
        TermSum sum;
        for (uint32_t power = 0; power < coefficients.size(); ++power) {
            sum.add_product(*coefficients[power], Polynomial::variable(to, power));
        }
        return factored_comparison(std::move(sum).total(polys.budget()), atom.relation(), polys);
    });
}

/// Adds the bound variables to `taken`. Those from `fresh` on occur nowhere.
Formula with_distinct_variables(const Formula& formula, std::set<NumVar>& taken, NumVar& fresh,
                                PolyCache& polys) {
    const auto recurse = [&](const Formula& part) {
        return with_distinct_variables(part, taken, fresh, polys);
    };
    if (!formula.has_quantifier()) {
        return formula;
    }
    if (!formula.is_quantifier() || taken.insert(formula.bound_var()).second) {
        return with_each_part(formula, recurse);
    }
    const NumVar var = fresh++;
    taken.insert(var);
    return Formula::quantified(formula.kind(), var,
                               recurse(renamed(formula.body(), formula.bound_var(), var, polys)));
}

/// Sorts each block of like quantifiers as in `ranked`, and adds its variables to the order.
Formula with_sorted_blocks(const Formula& formula, const std::vector<NumVar>& ranked,
                           std::vector<NumVar>& order) {
    if (!formula.has_quantifier()) {
        return formula;
    }
    if (!formula.is_quantifier()) {
        return with_each_part(
            formula, [&](const Formula& part) { return with_sorted_blocks(part, ranked, order); });
    }
    const Block block = block_of(formula);
    std::vector<NumVar> sorted = ranked;
    std::erase_if(sorted, [&](NumVar var) {
        return std::find(block.variables.begin(), block.variables.end(), var) ==
               block.variables.end();
    });
    order.insert(order.end(), sorted.begin(), sorted.end());
    return quantify(formula.kind(), sorted, with_sorted_blocks(block.body, ranked, order));
}

}  // namespace

Arrangement::Arrangement(const Formula& source, Ranking ranking, uint32_t seed, PolyCache& polys)
    : formula(source) {
    std::set<NumVar> taken(source.variables().begin(), source.variables().end());
    NumVar fresh = variable_count(source);
    formula = with_distinct_variables(source, taken, fresh, polys);
    input.polys = polys_of(formula);
    const std::vector<NumVar> ranked =
        static_order(std::vector(taken.begin(), taken.end()), input.polys, ranking, seed);
    std::copy_if(ranked.begin(), ranked.end(), std::back_inserter(input.order),
                 [&](NumVar var) { return formula.mentions(var); });
    formula = with_sorted_blocks(formula, ranked, input.order);
    input.equations = equational_constraints(formula, polys);
}

}  // namespace nlsat_ext
