#include "nlsat_ext/problem/problem.h"

#include <algorithm>

#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {

Labels joined(const Labels& a, const Labels& b) {
    Labels both;
    std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
    return both;
}

Problem::Problem() : store_(std::make_shared<PolyStore>()), truth_(atoms_.add_boolean()) {}

Problem Problem::without_clauses() const {
    Problem copy;
    copy.store_ = store_;
    copy.atoms_ = atoms_;
    copy.domains_ = domains_;
    return copy;
}

Problem Problem::copy() const {
    Problem result = without_clauses();
    result.clauses_ = clauses_;
    result.labels_ = labels_;
    return result;
}

NumVar Problem::add_numeric(Domain domain) {
    domains_.push_back(domain);
    return domains_.size() - 1;
}

Literal Problem::constraint(Polynomial polynomial, Relation relation) {
    const int sign = polynomial.make_primitive();
    if (polynomial.is_constant() || relation == Relation::never || relation == Relation::always) {
        return constant(holds(relation, sign));
    }
    return atoms_.sign_literal(store_->intern(std::move(polynomial)), scaled(relation, sign));
}

Literal Problem::bound(NumVar var, Relation relation, const Rational& value) {
    return constraint(difference_from(var, value), relation);
}

void Problem::add_written_form(Literal literal, WrittenForm form) {
    if (atoms_.is_atom(literal.var())) {
        Relation& relation = form.comparison.relation;
        relation = literal.is_negated() ? negation(relation) : relation;
        written_forms_.try_emplace(literal.var(), std::move(form));
    }
}

Literal Problem::adopt(Polynomial polynomial, const Atom& atom, NumVar root_var) {
    const Poly poly = store_->intern(std::move(polynomial));
    return atom.is_root() ? atoms_.root_literal(root_var, atom.relation, poly, atom.root_index)
                          : atoms_.sign_literal(poly, atom.relation);
}

void Problem::add_clause(std::vector<Literal> literals, Labels labels) {
    std::erase(literals, ~truth_);
    sort_without_repeats(literals);
    const auto opposite = [](Literal a, Literal b) { return a == ~b; };
    if (std::adjacent_find(literals.begin(), literals.end(), opposite) == literals.end() &&
        !std::binary_search(literals.begin(), literals.end(), truth_)) {
        clauses_.push_back(std::move(literals));
        labels_.push_back(std::move(labels));
    }
}

void Problem::confine(NumVar var, const IntervalSet& allowed, Budget& budget,
                      const Labels& labels) {
    const IntervalSet gaps = allowed.complement();
    for (size_t position = 0; position < gaps.size(); ++position) {
        const auto [lower, upper] = gaps[position];
        add_clause({lower == nullptr ? constant(false) : beyond(var, *lower, Side::below, budget),
                    upper == nullptr ? constant(false) : beyond(var, *upper, Side::above, budget)},
                   labels);
    }
}

Literal Problem::beyond(NumVar var, const Cut& cut, Side side, Budget& budget) {
    // The strict comparison that puts the variable across the cut from the cut's own value.
    const Relation across = cut.side == Side::below ? Relation::less : Relation::greater;
    Literal literal;
    if (cut.value.is_rational()) {
        literal = bound(var, across, cut.value.rational());
    } else {
        // The root always exists, so negation flips the relation.
        const Poly defining = store_->intern(Polynomial(cut.value.defining_polynomial(), var));
        literal = atoms_.root_literal(var, across, defining, root_index(cut.value, budget));
    }
    return side == cut.side ? literal : ~literal;
}

}  // namespace nlsat_ext
