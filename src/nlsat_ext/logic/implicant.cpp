#include "nlsat_ext/logic/implicant.h"

#include "nlsat_ext/logic/atoms.h"
#include "nlsat_ext/logic/evaluation.h"

namespace nlsat_ext {

std::vector<Formula> implicant_of(const Formula& formula, const Point& point, Budget& budget) {
    std::vector<Formula> atoms;
    add_implicant(
        formula, [&](const Formula& part) { return truth_at(part, point, budget); }, atoms);
    return atoms;
}

/// Of the true parts of a disjunction it takes the simplest, but an equation only last.
void add_implicant(const Formula& formula, const std::function<bool(const Formula&)>& is_true,
                   std::vector<Formula>& atoms) {
    if (formula.is_atom()) {
        atoms.push_back(formula);
        return;
    }
    std::vector<Formula> parts = formula.parts();
    if (formula.kind() == Formula::Kind::disjunction) {
        std::stable_partition(parts.begin(), parts.end(), std::not_fn(&Formula::is_equation));
        const auto chosen = std::ranges::find_if(parts, is_true);
        ensure(chosen != parts.end(), "a formula fails at its model");
        parts = {*chosen};
    }
    for (const Formula& part : parts) {
        add_implicant(part, is_true, atoms);
    }
}

std::set<Literal> true_atoms(std::span<const std::vector<Literal>> clauses, const AtomTable& atoms,
                             const Model& model, Budget& budget) {
    std::set<Literal> chosen;
    const auto cost = [&](Literal literal) {
        const Atom& atom = atoms[literal.var()];
        return !atom.poly || chosen.contains(literal)
                   ? std::pair(false, 0U)
                   : std::pair(atom.relation_in(literal) == Relation::equal,
                               atom.poly.total_degree());
    };
    for (std::vector<Literal> clause : clauses) {
        budget.spend(8 * clause.size());
        std::ranges::stable_sort(clause, {}, cost);
        const auto first = std::ranges::find_if(clause, [&](Literal literal) {
            return chosen.contains(literal) || satisfies(model, {&literal, 1}, atoms, budget);
        });
        ensure(first != clause.end(), "a clause fails in its model");
        if (atoms.is_atom(first->var())) {
            chosen.insert(*first);
        }
    }
    return chosen;
}

std::vector<Formula> sign_atoms_for(const std::set<Literal>& literals, const AtomTable& atoms,
                                    const Point& point, PolyCache& polys) {
    Sample roots(point.dimension(), polys.budget());
    std::vector<Formula> formulas;
    for (const Literal literal : literals) {
        formulas.push_back(formula_of(literal, atoms, polys, roots));
    }
    return implicant_of(conjunction_of(formulas), point, polys.budget());
}

}  // namespace nlsat_ext
