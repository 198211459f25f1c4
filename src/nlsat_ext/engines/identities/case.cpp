#include "nlsat_ext/engines/identities/case.h"

#include <map>

namespace nlsat_ext {

Statements Case::active() const {
    Statements statements;
    for (const Entry& entry : entries_) {
        if (entry.is_active) {
            statements.push_back(entry.statement);
        }
    }
    return statements;
}

bool Case::add(Statement statement, bool is_active) {
    if (!statement || !statement.poly() || contradiction_) {
        return false;
    }
    statement = argument_->tightened(statement);
    if (statement.is_constant()) {
        contradiction_ = statement.is_contradiction() ? statement : Statement();
        return statement.is_contradiction();
    }
    argument_->budget().spend(entries_.size() / 4);
    const FormBound bound = argument_->bound_of(*statement.poly(), statement.relation());
    const auto is_rival = [&](const Entry& old) { return old.bound.form == bound.form; };
    for (const Entry& old : entries_) {
        if (is_rival(old) && !old.bound.meets(bound)) {
            contradiction_ = argument_->clash(old.statement, statement);
            return true;
        }
    }
    for (const Entry& old : entries_) {
        if (is_rival(old) && old.bound.implies(bound)) {
            return false;
        }
    }
    for (const Entry& old : entries_) {
        if (is_rival(old) && old.bound.value == bound.value && !bound.implies(old.bound)) {
            return add(argument_->both(old.statement, statement), true);
        }
    }
    std::erase_if(entries_, [&](const Entry& old) {
        const bool is_weaker = is_rival(old) && bound.implies(old.bound);
        is_active = is_active || (is_weaker && old.is_active);
        return is_weaker;
    });
    entries_.push_back({std::move(statement), bound, is_active});
    return true;
}

void Case::retire(const Statement& statement) {
    for (Entry& entry : entries_) {
        entry.is_active = entry.is_active && entry.statement != statement;
    }
}

void Case::replace(const Statement& statement, const Statements& successors) {
    for (const Statement& successor : successors) {
        add(successor);
    }
    retire(statement);
}

Statement Case::sign_of(const Polynomial& polynomial) const {
    const Statement plain = plain_sign_of(polynomial);
    if (plain && (plain.is_equation() || plain.relation() == Relation::greater)) {
        return plain;
    }
    const PolyFactors factors = argument_->polys().factors(argument_->intern(polynomial));
    if (factors.factors.size() == 1 && factors.factors[0].multiplicity == 1) {
        return plain;
    }
    Statements premises;
    ByIdentity::Summand product{1, {}};
    for (const auto& [base, multiplicity] : factors.factors) {
        product.powers.emplace_back(base, multiplicity);
        if (Statement sign = plain_sign_of(*base)) {
            premises.push_back(std::move(sign));
        }
    }
    const Statement factored = argument_->sum(std::move(premises), {product});
    if (!plain || !factored) {
        return plain ? plain : factored;
    }
    const Statement together = argument_->both(plain, factored);
    return together.is_constant() ? plain : together;
}

Statement Case::plain_sign_of(const Polynomial& polynomial) const {
    if (polynomial.is_constant()) {
        return argument_->sum({}, {{1, {{argument_->intern(polynomial), 1}}}});
    }
    const Poly form = argument_->bound_of(polynomial, Relation::equal).form;
    const bool is_variable = form->size() == 1 && form.total_degree() == 1;
    const Statement termwise = is_variable ? Statement() : termwise_sign_of(*form);
    return sign_by_bounds(polynomial, termwise ? argument_->tightened(termwise) : Statement());
}

Statement Case::termwise_sign_of(const Polynomial& polynomial) const {
    std::map<NumVar, std::pair<Poly, Statement>> variables;
    Summands terms;
    Relation sum = Relation::equal;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        terms.push_back({polynomial.coefficient(term), {}});
        Relation product = relation_of(polynomial.coefficient(term).sign());
        for (const auto& [var, exponent] : polynomial.monomial(term)) {
            auto& [poly, sign] = variables[var];
            if (!poly) {
                poly = argument_->intern(Polynomial::variable(var));
                sign = sign_by_bounds(*poly, {});
            }
            terms.back().powers.emplace_back(poly, exponent);
            product = signs_of_product(product, signs_of_power(signs_by(sign, *poly), exponent));
        }
        if (sum = signs_of_sum(sum, product); sum == Relation::always) {
            return {};
        }
    }
    Statements premises;
    for (const auto& [var, known] : variables) {
        if (known.second) {
            premises.push_back(known.second);
        }
    }
    return argument_->sum(std::move(premises), std::move(terms));
}

/// The further statement, which may be null, is about the polynomial's form.
Statement Case::sign_by_bounds(const Polynomial& polynomial, const Statement& further) const {
    argument_->budget().spend(entries_.size() / 4);
    FormBound own = argument_->bound_of(polynomial, Relation::equal);
    Relation known = Relation::always;
    Statement result;
    const auto heed = [&](const Statement& statement, const FormBound& bound) {
        Relation left = Relation::never;
        for (const int sign : {-1, 0, 1}) {
            own.relation = relation_of(sign * polynomial.leading_sign());
            left = bound.meets(own) ? left | relation_of(sign) : left;
        }
        if ((known & left) != known && (known & left) != Relation::never) {
            known = known & left;
            const Statement next = bound.value == own.value
                                       ? statement
                                       : argument_->weakened(statement, {polynomial, left});
            result = result && known != left ? argument_->both(result, next) : next;
        }
    };
    for (const Entry& entry : entries_) {
        if (entry.bound.form == own.form) {
            heed(entry.statement, entry.bound);
        }
    }
    if (further && !further.is_constant()) {
        heed(further, argument_->bound_of(*further.poly(), further.relation()));
    }
    return result;
}

Statement Case::bound_on(NumVar var, Side side) const {
    const Poly form = argument_->intern(Polynomial::variable(var));
    const auto found = std::ranges::find_if(entries_, [&](const Entry& entry) {
        return entry.bound.form == form &&
               !holds(entry.bound.relation, side == Side::below ? -1 : 1);
    });
    return found == entries_.end() ? Statement() : found->statement;
}

}  // namespace nlsat_ext
