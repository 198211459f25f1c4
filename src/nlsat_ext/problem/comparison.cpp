#include "nlsat_ext/problem/comparison.h"

namespace nlsat_ext {

Comparison tightened_for_integers(Comparison comparison) {
    auto& [polynomial, relation] = comparison;
    if (polynomial.is_constant()) {
        return comparison;
    }
    if (holds(relation, 1) && !holds(relation, -1)) {
        polynomial *= -1;
        relation = scaled(relation, -1);
    }
    Integer divisor;
    for (size_t term = 0; term < polynomial.size() && !polynomial.monomial(term).empty(); ++term) {
        divisor = gcd(divisor, polynomial.coefficient(term));
    }
    const Integer constant = polynomial.constant_term();
    if (relation == Relation::less || relation == Relation::less_equal) {
        const Integer weak = relation == Relation::less ? constant + 1 : constant;
        return {polynomial + Polynomial(weak + -weak % divisor - constant), Relation::less_equal};
    }
    if (!(constant % divisor).is_zero()) {
        polynomial = Polynomial(1);
    }
    return comparison;
}

}  // namespace nlsat_ext
