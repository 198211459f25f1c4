#include "tactic/model_translation.h"

#include <string>

#include "ast/arith_decl_plugin.h"
#include "math/polynomial/algebraic_numbers.h"
#include "nlsat_ext/algebraic/root_isolation.h"
#include "tactic/numbers.h"

namespace clause_nlsat {
namespace {

func_decl* constant_of(expr* term) {
    if (!is_uninterp_const(term)) {
        const std::string what =
            is_app(term) ? to_app(term)->get_decl()->get_name().str() : "quantification";
        throw nlsat_ext::GiveUp("incomplete: '" + what + "' is outside polynomial real arithmetic");
    }
    return to_app(term)->get_decl();
}

/// The `root-obj` of an irrational number.
expr* root_object(const nlsat_ext::Algebraic& value, arith_util& arithmetic,
                  nlsat_ext::Budget& budget) {
    const nlsat_ext::Univariate& minimal = value.minimal_polynomial();

    algebraic_numbers::manager& numbers = arithmetic.am();
    polynomial::manager polynomials(arithmetic.get_manager().limit(), numbers.qm());
    scoped_mpz_vector coefficients(numbers.qm());
    for (const nlsat_ext::Integer& coefficient : minimal.coefficients()) {
        coefficients.push_back(to_z3(coefficient).to_mpq().numerator());
    }
    const polynomial_ref defining(
        polynomials.mk_univariate(polynomials.mk_var(), minimal.degree(), coefficients.data()),
        polynomials);
    scoped_anum root(numbers);
    numbers.mk_root(defining, root_index(value, budget), root);
    return arithmetic.mk_numeral(numbers, root, false);
}

expr* numeral(const nlsat_ext::Algebraic& value, expr* constant, arith_util& arithmetic,
              nlsat_ext::Budget& budget) {
    const bool is_int = arithmetic.is_int(constant);
    if (is_int && !(value.is_rational() && value.rational().is_integer())) {
        throw nlsat_ext::GiveUp("incomplete: integers are solved as reals, and one is fractional");
    }
    if (!value.is_rational()) {
        return root_object(value, arithmetic, budget);
    }
    const nlsat_ext::Rational& fraction = value.rational();
    return arithmetic.mk_numeral(to_z3(fraction.numerator()) / to_z3(fraction.denominator()),
                                 is_int);
}

}  // namespace

model_ref translate_model(const nlsat_ext::Model& source, const Translation& translation,
                          nlsat_ext::Budget& budget) {
    ast_manager& manager = translation.reals.get_manager();
    arith_util arithmetic(manager);
    model_ref result = alloc(model, manager);
    for (nlsat_ext::BoolVar var = 0; var < translation.booleans.size(); ++var) {
        if (expr* formula = translation.booleans.get(var)) {
            result->register_decl(constant_of(formula), manager.mk_bool_val(source.booleans[var]));
        }
    }
    for (nlsat_ext::Var var = 0; var < translation.reals.size(); ++var) {
        expr* term = translation.reals.get(var);
        func_decl* constant = constant_of(term);
        result->register_decl(constant, numeral(source.reals[var], term, arithmetic, budget));
    }
    return result;
}

}  // namespace clause_nlsat
