#include "support/scene.h"

#include <algorithm>

#include "nlsat_ext/algebraic/roots_at.h"

namespace nlsat_ext::test {

void Scene::assign(const std::vector<std::string>& numbers) {
    for (NumVar var = 0; var < numbers.size(); ++var) {
        sample.push(var, number(numbers[var]));
    }
}

Literal Scene::literal(Comparison meaning) {
    const int sign = meaning.polynomial.make_primitive();
    return atoms.sign_literal(store.intern(meaning.polynomial), scaled(meaning.relation, sign));
}

std::vector<Literal> Scene::literals(const std::vector<std::string>& comparisons) {
    std::vector<Literal> result;
    for (const std::string& text : comparisons) {
        result.push_back(literal(comparison(text)));
    }
    std::sort(result.begin(), result.end());
    return result;
}

IntervalSet Scene::allowed(std::span<const Literal> conjunction, NumVar var, const Point& base) {
    IntervalSet left = IntervalSet::all();
    for (const Literal member : conjunction) {
        const Atom& atom = atoms[member.var()];
        const IntervalSet set = feasible_set(atom, roots_at(*atom.poly, var, base, budget));
        left = left.intersect(member.is_negated() ? set.complement() : set);
    }
    return left;
}

Restriction Scene::restriction(Literal restricting, NumVar var) {
    return {restricting, allowed({&restricting, 1}, var, sample.point())};
}

bool Scene::all_hold(std::span<const Literal> conjunction, const Point& place) {
    const Model model{place, {}};
    return std::all_of(conjunction.begin(), conjunction.end(), [&](Literal member) {
        return satisfies(model, {&member, 1}, atoms, budget);
    });
}

}  // namespace nlsat_ext::test
