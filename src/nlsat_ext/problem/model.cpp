#include "nlsat_ext/problem/model.h"

#include <algorithm>

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/algebraic/sign_at.h"

namespace nlsat_ext {
namespace {

bool truth(const Model& model, BoolVar var, const AtomTable& atoms, Budget& budget) {
    return atoms.is_atom(var) ? is_true_at(atoms[var], model.numbers, budget) : model.booleans[var];
}

}  // namespace

bool is_true_at(const Atom& atom, const Point& point, Budget& budget) {
    if (!atom.is_root()) {
        return holds(atom.relation, unfiltered_sign_at(*atom.poly, point, budget));
    }
    const SignTable table = roots_at(*atom.poly, atom.root_var, point, budget);
    return feasible_set(atom, table).contains(point[atom.root_var]);
}

Model Model::all_zero(const Problem& problem) {
    return {Point::all_zero(problem.numeric_count()), std::vector<bool>(problem.atoms().size())};
}

IntervalSet satisfying_values(NumVar var, const Model& model, std::span<const Literal> clause,
                              const AtomTable& atoms, Budget& budget) {
    IntervalSet allowed;
    for (const Literal literal : clause) {
        if (atoms.is_atom(literal.var()) && atoms[literal.var()].poly.degree(var) > 0) {
            const Atom& atom = atoms[literal.var()];
            const IntervalSet set =
                feasible_set(atom, roots_at(*atom.poly, var, model.numbers, budget));
            allowed = allowed.unite(literal.is_negated() ? set.complement() : set);
        } else if (satisfies(model, {&literal, 1}, atoms, budget)) {
            return IntervalSet::all();
        }
    }
    return allowed;
}

bool satisfies(const Model& model, std::span<const Literal> clause, const AtomTable& atoms,
               Budget& budget) {
    return std::any_of(clause.begin(), clause.end(), [&](Literal literal) {
        return truth(model, literal.var(), atoms, budget) != literal.is_negated();
    });
}

bool satisfies(const Model& model, const Problem& problem, Budget& budget) {
    for (NumVar var = 0; var < problem.numeric_count(); ++var) {
        if (problem.is_integer(var) && !model.numbers[var].is_integer()) {
            return false;
        }
    }
    return std::all_of(problem.clauses().begin(), problem.clauses().end(),
                       [&](const std::vector<Literal>& clause) {
                           return satisfies(model, clause, problem.atoms(), budget);
                       });
}

}  // namespace nlsat_ext
