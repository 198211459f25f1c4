#include "nlsat_ext/engines/identities/argument.h"

namespace nlsat_ext {

Statement Argument::assume(Comparison claim) {
    return make(oriented(std::move(claim)), {}, Statement::Assumed(), {});
}

Statement Argument::assume(Literal literal) {
    return make(literal, Statement::Assumed(), {});
}

Statement Argument::discharge(const Statement& assumption, Statement contradiction) {
    ensure(contradiction.is_contradiction(), "an assumption is discharged without a contradiction");
    const Poly& poly = assumption.poly();
    Statement opposite =
        make(poly ? oriented({*poly, negation(assumption.relation())}) : Constraint{},
             ~assumption.node_->literal, Statement::Discharged(), {std::move(contradiction)});
    std::erase(opposite.node_->assumptions, assumption.node_.get());
    return opposite;
}

Statement Argument::propagate(size_t clause, std::optional<Literal> implied, Statements denials) {
    return implied ? make(*implied, Statement::Propagated{clause}, std::move(denials))
                   : absurd(Statement::Propagated{clause}, std::move(denials));
}

Statement Argument::contradiction(Statements premises, Summands summands) {
    return absurd(ByIdentity{std::move(summands)}, std::move(premises));
}

Statement Argument::contradiction(Statements premises, const std::function<Summands()>& summands) {
    return options_.derives_lemmas || options_.checks_invariants
               ? contradiction(std::move(premises), summands())
               : absurd(Statement::Unwritten(), std::move(premises));
}

Statement Argument::clash(const Statement& a, const Statement& b) {
    const FormBound first = bound_of(*a.poly(), a.relation());
    const FormBound second = bound_of(*b.poly(), b.relation());
    ensure(first.form == second.form && !first.meets(second), "two bounds do not clash");
    return absurd(BySplit(), {a, b});
}

Statement Argument::conclude(Comparison claim, Statements premises, Summands summands) {
    const Statement denial = assume({std::move(claim.polynomial), negation(claim.relation)});
    premises.push_back(denial);
    return discharge(denial, contradiction(std::move(premises), std::move(summands)));
}

Statement Argument::sum(Statements premises, Summands summands) {
    const Relation relation = signs_of_sum(summands, premises, polys_.store(), budget());
    if (relation == Relation::always || relation == Relation::never) {
        return {};
    }
    const Poly total = intern(expanded(summands, budget()));
    summands.push_back({-1, {{total, 1}}});
    return conclude({*total, relation}, std::move(premises), std::move(summands));
}

Statement Argument::weakened(const Statement& statement, Comparison claim) {
    const Statement denial = assume({std::move(claim.polynomial), negation(claim.relation)});
    return discharge(denial, clash(statement, denial));
}

Statement Argument::both(const Statement& a, const Statement& b) {
    const FormBound first = bound_of(*a.poly(), a.relation());
    const FormBound second = bound_of(*b.poly(), b.relation());
    ensure(first.form == second.form && first.value == second.value,
           "two statements are not about one polynomial");
    const Relation relation = a.relation() & b.says_of(*a.poly());
    if (relation == Relation::never) {
        return clash(a, b);
    }
    return relation == a.relation() ? a : by_order({*a.poly(), relation}, {a, b});
}

Statement Argument::tightened(const Statement& statement) {
    if (!is_integral(statement.poly())) {
        return statement;
    }
    budget().spend(4 * statement.poly()->copy_ticks());
    Comparison tight = tightened_for_integers({*statement.poly(), statement.relation()});
    const Constraint claim = oriented(tight);
    const bool is_same = claim.poly == statement.poly() && claim.relation == statement.relation();
    return is_same ? statement : by_order(std::move(tight), {statement});
}

Constraint Argument::oriented(Comparison claim) {
    auto [polynomial, relation] = std::move(claim);
    budget().spend(8 + 2 * polynomial.copy_ticks());
    if (const int sign = polynomial.make_primitive(budget()); sign != 0) {
        relation = scaled(relation, sign);
    }
    if (holds(relation, -1) && !holds(relation, 1)) {
        polynomial *= -1;
        relation = scaled(relation, -1);
    }
    return {intern(std::move(polynomial)), relation};
}

Statement Argument::make(Constraint claim, Literal literal, Statement::Reason reason,
                         Statements premises) {
    Statement statement(new Statement::Node);
    Statement::Node& node = *statement.node_;
    node.serial = ++statements_;
    if (std::holds_alternative<Statement::Assumed>(reason)) {
        node.assumptions.push_back(&node);
    }
    for (const Statement& premise : premises) {
        const std::vector<const Statement::Node*>& more = premise.node_->assumptions;
        budget().spend(4 + more.size() / 4);
        std::vector<const Statement::Node*> all;
        std::ranges::set_union(node.assumptions, more, std::back_inserter(all), {},
                               &Statement::Node::serial, &Statement::Node::serial);
        node.assumptions = std::move(all);
    }
    node.claim = std::move(claim);
    node.literal = literal;
    node.reason = std::move(reason);
    node.premises = std::move(premises);
    budget().spend(8);
    return statement;
}

Statement Argument::make(Literal literal, Statement::Reason reason, Statements premises) {
    const Atom& atom = problem_.atoms()[literal.var()];
    const bool is_sign = atom.poly && !atom.is_root();
    return make(is_sign ? oriented({*atom.poly, atom.relation_in(literal)}) : Constraint{}, literal,
                std::move(reason), std::move(premises));
}

Statement Argument::absurd(Statement::Reason reason, Statements premises) {
    return make({intern(Polynomial()), Relation::greater}, {}, std::move(reason),
                std::move(premises));
}

Statement Argument::by_order(Comparison claim, Statements premises) {
    const Statement denial = assume({std::move(claim.polynomial), negation(claim.relation)});
    premises.push_back(denial);
    return discharge(denial, absurd(BySplit(), std::move(premises)));
}

}  // namespace nlsat_ext
