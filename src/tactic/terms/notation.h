#pragma once

#include "ast/arith_decl_plugin.h"
#include "ast/ast_util.h"

namespace clause_nlsat {

/// A term or a formula that can be written as in mathematics. A number takes the sort of the term
/// beside it.
class Written {
public:
    Written(expr* term, ast_manager& manager) : term_(term, manager) {}

    const expr_ref& term() const { return term_; }
    Written number(const rational& value) const {
        return beside(arithmetic().mk_numeral(value, term_->get_sort()));
    }
    Written number(int value) const { return number(rational(value)); }
    /// An operator of arithmetic on this term and the others.
    template <typename... Others>
    Written under(decl_kind kind, const Others&... others) const {
        return beside(term_.m().mk_app(arith_family_id, kind, term_.get(), of(others)...));
    }

    Written operator+(const auto& other) const { return under(OP_ADD, other); }
    Written operator-(const auto& other) const { return under(OP_SUB, other); }
    Written operator*(const auto& other) const { return under(OP_MUL, other); }
    Written operator%(const auto& other) const { return under(OP_MOD, other); }
    Written operator<(const auto& other) const { return under(OP_LT, other); }
    Written operator<=(const auto& other) const { return under(OP_LE, other); }
    Written operator>(const auto& other) const { return under(OP_GT, other); }
    Written operator>=(const auto& other) const { return under(OP_GE, other); }
    Written equals(const auto& other) const { return beside(term_.m().mk_eq(term_, of(other))); }

    Written operator~() const { return beside(mk_not(term_.m(), term_)); }
    Written operator&(const Written& other) const {
        return beside(term_.m().mk_and(term_, other.term_));
    }
    Written operator|(const Written& other) const {
        return beside(term_.m().mk_or(term_, other.term_));
    }
    Written implies(const Written& other) const { return ~*this | other; }
    Written beside(expr* other) const { return {other, term_.m()}; }

private:
    arith_util arithmetic() const { return arith_util(term_.m()); }
    static expr_ref of(const Written& other) { return other.term_; }
    expr_ref of(const rational& value) const { return number(value).term_; }
    expr_ref of(int value) const { return number(value).term_; }

    expr_ref term_;
};

}  // namespace clause_nlsat
