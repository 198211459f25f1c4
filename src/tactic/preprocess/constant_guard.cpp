#include "tactic/preprocess/constant_guard.h"

#include "ast/arith_decl_plugin.h"
#include "tactic/evaluate/arithmetic.h"
#include "tactic/evaluate/interpretation.h"
#include "tactic/numerals/numerals.h"
#include "tactic/terms/bottom_up.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Quantity;

class ConstantFolder {
public:
    ConstantFolder(const goal& source, nlsat_ext::Budget& budget)
        : arithmetic_(source.m()), budget_(budget), numerals_(source.m(), budget) {
        for (unsigned i = 0; i < source.size(); ++i) {
            expr* left = nullptr;
            expr* right = nullptr;
            if (source.m().is_eq(source.form(i), left, right)) {
                for (const auto& [name, term] : {std::pair(left, right), std::pair(right, left)}) {
                    if (is_uninterp_const(name)) {
                        definitions_.try_emplace(name, Definition{term});
                    }
                }
            }
        }
    }

    void fold(expr* formula) {
        compute_bottom_up(
            formula, folded_, [&](expr* term) { return operands(term); },
            [&](expr* term) {
                budget_.spend(4);
                return compute(term);
            });
    }

private:
    /// The rewriter also multiplies the coefficients of factors that are not constant.
    struct Folded {
        Quantity coefficient = nlsat_ext::Rational(1);
        bool is_constant = false;
    };

    struct Definition {
        expr* term;
        /// Definitions may form a cycle, so each is followed only once.
        bool is_followed = false;
    };

    std::span<expr* const> operands(expr* term) {
        if (is_quantifier(term)) {
            return {&bodies_.try_emplace(term, to_quantifier(term)->get_expr()).first->second, 1};
        }
        const auto entry = is_uninterp_const(term) ? definitions_.find(term) : definitions_.end();
        if (entry != definitions_.end() && !std::exchange(entry->second.is_followed, true)) {
            return {&entry->second.term, 1};
        }
        return is_app(term) ? arguments_of(term) : std::span<expr* const>();
    }

    Folded compute(expr* term) {
        if (arithmetic_.is_numeral(term) || arithmetic_.is_irrational_algebraic_numeral(term)) {
            return {numerals_.read(term), true};
        }
        if (is_uninterp_const(term) && definitions_.contains(term)) {
            const auto known = folded_.find(definitions_.at(term).term);
            return known != folded_.end() && known->second.is_constant ? known->second : Folded();
        }
        if (!is_app(term) || to_app(term)->get_family_id() != arith_family_id) {
            return {};
        }
        std::vector<Quantity> coefficients;
        bool is_constant = true;
        for (expr* argument : *to_app(term)) {
            coefficients.push_back(folded_.at(argument).coefficient);
            is_constant = is_constant && folded_.at(argument).is_constant;
        }
        if (is_constant ? !is_computed(to_app(term), coefficients) : !arithmetic_.is_mul(term)) {
            return {};
        }
        const std::optional<Value> value =
            arithmetic_value(to_app(term), coefficients, numerals_.calculator());
        const Quantity* number = value ? std::get_if<Quantity>(&*value) : nullptr;
        return number != nullptr ? Folded{*number, is_constant} : Folded();
    }

    /// Whether the rewriter computes the operation on these constants. A root counts only if it is
    /// that of a numeral, as others can be costly without being large.
    bool is_computed(app* term, const std::vector<Quantity>& arguments) {
        constexpr int64_t max_folded_exponent = 64;
        if (arithmetic_.is_power(term)) {
            const nlsat_ext::Algebraic exponent = numerals_.calculator().value(arguments[1]);
            return exponent.is_rational() &&
                   (exponent.is_integer() || arithmetic_.is_numeral(term->get_arg(0))) &&
                   std::max(abs(exponent.rational().numerator()),
                            exponent.rational().denominator()) <= max_folded_exponent;
        }
        return !is_division(term, arithmetic_) || numerals_.calculator().sign(arguments[1]) != 0;
    }

    arith_util arithmetic_;
    nlsat_ext::Budget& budget_;
    Numerals numerals_;
    std::unordered_map<expr*, Definition> definitions_;
    std::unordered_map<expr*, expr*> bodies_;
    std::unordered_map<expr*, Folded> folded_;
};

}  // namespace

void guard_constants(const goal& source, nlsat_ext::Budget& budget) {
    ConstantFolder folder(source, budget);
    for (unsigned i = 0; i < source.size(); ++i) {
        folder.fold(source.form(i));
    }
}

}  // namespace clause_nlsat
