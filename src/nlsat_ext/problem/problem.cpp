#include "nlsat_ext/problem/problem.h"

#include <algorithm>
#include <bit>
#include <cassert>

#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {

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
    result.origins_ = origins_;
    result.written_forms_ = written_forms_;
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

Literal Problem::bound(NumVar var, Relation relation, const Algebraic& value, Budget& budget) {
    if (value.is_rational()) {
        return bound(var, relation, value.rational());
    }
    // The root always exists, so negation flips the relation.
    const bool is_negated = !std::has_single_bit(static_cast<unsigned>(relation));
    const Poly defining = store_->intern(Polynomial(value.defining_polynomial(), var));
    const Literal literal = atoms_.root_literal(var, is_negated ? negation(relation) : relation,
                                                defining, root_index(value, budget));
    return is_negated ? ~literal : literal;
}

bool Problem::is_blocking(std::span<const Literal> clause) const {
    return clause.size() > 1 && std::ranges::all_of(clause, [&](Literal literal) {
               return atoms_.is_atom(literal.var()) &&
                      atoms_[literal.var()].relation_in(literal) == Relation::not_equal;
           });
}

void Problem::add_written_form(Literal literal, WrittenForm form) {
    // The form may have variables that cancel out, and it must not outlive those.
    const bool is_in_last_scope = scopes_.empty() || literal.var() >= scopes_.back().start.booleans;
    if (atoms_.is_atom(literal.var()) && is_in_last_scope) {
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

void Problem::add_clause(std::vector<Literal> literals, Origin origin) {
    std::erase(literals, ~truth_);
    sort_without_repeats(literals);
    const auto opposite = [](Literal a, Literal b) { return a == ~b; };
    if (std::adjacent_find(literals.begin(), literals.end(), opposite) == literals.end() &&
        !std::binary_search(literals.begin(), literals.end(), truth_)) {
        clauses_.push_back(std::move(literals));
        origins_.push_back(std::move(origin));
    }
}

void Problem::confine(NumVar var, const IntervalSet& allowed, Budget& budget,
                      const Origin& origin) {
    const IntervalSet gaps = allowed.complement();
    for (size_t position = 0; position < gaps.size(); ++position) {
        const auto [lower, upper] = gaps[position];
        add_clause({lower == nullptr ? constant(false) : beyond(var, *lower, Side::below, budget),
                    upper == nullptr ? constant(false) : beyond(var, *upper, Side::above, budget)},
                   origin);
    }
}

void Problem::pop(size_t count) {
    assert(count <= scopes_.size());
    if (count == 0) {
        return;
    }
    const ProblemSize kept = scopes_[scopes_.size() - count].start;
    scopes_.resize(scopes_.size() - count);
    clauses_.resize(kept.clauses);
    origins_.resize(kept.clauses);
    written_forms_.erase(written_forms_.lower_bound(kept.booleans), written_forms_.end());
    atoms_.truncate(kept.booleans);
    domains_.resize(kept.numerics);
}

Literal Problem::beyond(NumVar var, const Cut& cut, Side side, Budget& budget) {
    // The strict comparison that puts the variable across the cut from the cut's own value.
    const Relation across = cut.side == Side::below ? Relation::less : Relation::greater;
    const Literal literal = bound(var, across, cut.value, budget);
    return side == cut.side ? literal : ~literal;
}

}  // namespace nlsat_ext
