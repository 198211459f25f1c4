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

}  // namespace nlsat_ext
