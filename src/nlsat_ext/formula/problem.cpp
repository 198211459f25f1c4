#include "nlsat_ext/formula/problem.h"

#include <algorithm>

namespace nlsat_ext {

Problem::Problem() : store_(std::make_unique<PolyStore>()), truth_(atoms_.add_boolean()) {}

Literal Problem::constraint(Polynomial polynomial, Relation relation) {
    const int sign = polynomial.make_primitive();
    if (polynomial.is_constant() || relation == Relation::never || relation == Relation::always) {
        return constant(holds(relation, sign));
    }
    return atoms_.sign_literal(store_->intern(std::move(polynomial)), scaled(relation, sign));
}

void Problem::add_clause(std::vector<Literal> literals) {
    std::erase(literals, ~truth_);
    std::sort(literals.begin(), literals.end());
    literals.erase(std::unique(literals.begin(), literals.end()), literals.end());
    const auto opposite = [](Literal a, Literal b) { return a == ~b; };
    if (std::adjacent_find(literals.begin(), literals.end(), opposite) == literals.end() &&
        !std::binary_search(literals.begin(), literals.end(), truth_)) {
        clauses_.push_back(std::move(literals));
    }
}

void Problem::confine(Var var, const IntervalSet& allowed, Budget& budget) {
    const IntervalSet gaps = allowed.complement();
    for (size_t position = 0; position < gaps.size(); ++position) {
        const auto [lower, upper] = gaps[position];
        add_clause({lower == nullptr ? constant(false) : beyond(var, *lower, Side::below, budget),
                    upper == nullptr ? constant(false) : beyond(var, *upper, Side::above, budget)});
    }
}

Literal Problem::beyond(Var var, const Cut& cut, Side side, Budget& budget) {
    // The strict comparison that puts the variable across the cut from the cut's own value.
    const Relation across = cut.side == Side::below ? Relation::less : Relation::greater;
    Literal literal;
    if (cut.value.is_rational()) {
        const Rational& value = cut.value.rational();
        literal = constraint(
            Polynomial::variable(var) * value.denominator() - Polynomial(value.numerator()),
            across);
    } else {
        // The root always exists, so negation flips the relation.
        const Poly minimal = store_->intern(Polynomial(cut.value.minimal_polynomial(), var));
        literal = atoms_.root_literal(var, across, minimal, root_index(cut.value, budget));
    }
    return side == cut.side ? literal : ~literal;
}

}  // namespace nlsat_ext
