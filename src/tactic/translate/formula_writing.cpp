#include "tactic/translate/formula_writing.h"

#include "ast/arith_decl_plugin.h"
#include "ast/ast_util.h"
#include "tactic/numerals/numbers.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Relation;

class FormulaWriter {
public:
    FormulaWriter(const std::map<nlsat_ext::NumVar, expr*>& terms, ast_manager& manager,
                  nlsat_ext::Budget& budget)
        : terms_(terms), manager_(manager), arithmetic_(manager), budget_(budget) {}

    expr_ref write(const nlsat_ext::Formula& formula) {
        if (formula.is_atom()) {
            return atom(*formula.poly(), formula.relation());
        }
        expr_ref_vector parts(manager_);
        for (const nlsat_ext::Formula& part : formula.parts()) {
            parts.push_back(write(part));
        }
        return formula.kind() == nlsat_ext::Formula::Kind::conjunction ? mk_and(parts)
                                                                       : mk_or(parts);
    }

private:
    expr_ref atom(const nlsat_ext::Polynomial& polynomial, Relation relation) {
        expr* first = terms_.at(polynomial.variables().front());
        if (!manager_.is_bool(first)) {
            const expr_ref left = side(polynomial, 1);
            return {comparison(left, relation, side(polynomial, -1)), manager_};
        }
        nlsat_ext::ensure(
            polynomial == nlsat_ext::Polynomial::variable(polynomial.variables().front()),
            "a Boolean occurs in a polynomial");
        if (holds(relation, 1) == holds(relation, -1)) {
            return {manager_.mk_bool_val(holds(relation, 1)), manager_};
        }
        return {holds(relation, 1) ? first : manager_.mk_not(first), manager_};
    }

    expr* comparison(expr* left, Relation relation, expr* right) {
        switch (relation) {
            case Relation::less:
                return arithmetic_.mk_lt(left, right);
            case Relation::less_equal:
                return arithmetic_.mk_le(left, right);
            case Relation::greater:
                return arithmetic_.mk_gt(left, right);
            case Relation::greater_equal:
                return arithmetic_.mk_ge(left, right);
            case Relation::equal:
                return manager_.mk_eq(left, right);
            default:
                return manager_.mk_not(manager_.mk_eq(left, right));
        }
    }

    /// The terms with coefficients of this sign. A lone constant keeps its sign, as in `x > -1`.
    expr_ref side(const nlsat_ext::Polynomial& polynomial, int sign) {
        expr_ref_vector summands(manager_);
        bool has_negative_term = false;
        for (size_t term = 0; term < polynomial.size(); ++term) {
            const nlsat_ext::Integer& coefficient = polynomial.coefficient(term);
            has_negative_term = has_negative_term || coefficient.sign() < 0;
            const bool is_lone = polynomial.monomial(term).empty() && !has_negative_term;
            if ((is_lone ? -1 : coefficient.sign()) == sign) {
                summands.push_back(product(coefficient * sign, polynomial.monomial(term)));
            }
        }
        if (summands.empty()) {
            summands.push_back(arithmetic_.mk_real(0));
        }
        return {summands.size() == 1 ? summands.back() : arithmetic_.mk_add(summands), manager_};
    }

    expr_ref product(const nlsat_ext::Integer& coefficient, nlsat_ext::Monomial monomial) {
        expr_ref_vector factors(manager_);
        if (!coefficient.is_one() || monomial.empty()) {
            factors.push_back(arithmetic_.mk_real(to_z3(coefficient)));
        }
        for (const nlsat_ext::Power& power : monomial) {
            budget_.spend(20 + power.exponent);
            expr* base = terms_.at(power.var);
            for (uint32_t count = 0; count < power.exponent; ++count) {
                factors.push_back(arithmetic_.is_int(base) ? arithmetic_.mk_to_real(base) : base);
            }
        }
        return {factors.size() == 1 ? factors.back()
                                    : arithmetic_.mk_mul(factors.size(), factors.data()),
                manager_};
    }

    const std::map<nlsat_ext::NumVar, expr*>& terms_;
    ast_manager& manager_;
    arith_util arithmetic_;
    nlsat_ext::Budget& budget_;
};

}  // namespace

expr_ref written(const nlsat_ext::Formula& formula, const std::map<nlsat_ext::NumVar, expr*>& terms,
                 ast_manager& manager, nlsat_ext::Budget& budget) {
    return FormulaWriter(terms, manager, budget).write(formula);
}

}  // namespace clause_nlsat
