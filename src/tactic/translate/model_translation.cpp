#include "tactic/translate/model_translation.h"

#include <map>

#include "ast/arith_decl_plugin.h"
#include "math/polynomial/algebraic_numbers.h"
#include "nlsat_ext/algebraic/root_isolation.h"
#include "tactic/terms/numbers.h"
#include "tactic/terms/operators.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Algebraic;

/// The `root-obj` of an irrational number.
expr* root_object(const Algebraic& value, arith_util& arithmetic, nlsat_ext::Budget& budget) {
    const nlsat_ext::Univariate& own = value.defining_polynomial();

    algebraic_numbers::manager& numbers = arithmetic.am();
    polynomial::manager polynomials(arithmetic.get_manager().limit(), numbers.qm());
    scoped_mpz_vector coefficients(numbers.qm());
    for (const nlsat_ext::Integer& coefficient : own.coefficients()) {
        coefficients.push_back(to_z3(coefficient).to_mpq().numerator());
    }
    const polynomial_ref defining(
        polynomials.mk_univariate(polynomials.mk_var(), own.degree(), coefficients.data()),
        polynomials);
    scoped_anum root(numbers);
    numbers.mk_root(defining, root_index(value, budget), root);
    return arithmetic.mk_numeral(numbers, root, false);
}

class ModelBuilder {
public:
    ModelBuilder(ast_manager& manager, nlsat_ext::Budget& budget)
        : manager_(manager),
          arithmetic_(manager),
          budget_(budget),
          model_(alloc(model, manager)),
          pinned_(manager) {}

    void add_variable(app* term, const Algebraic& value) {
        expr* written = value_like(term, value);
        if (is_uninterp_const(term)) {
            model_->register_decl(term->get_decl(), written);
            if (!value.is_rational()) {
                irrationals_.emplace(term->get_decl(), value);
            }
            return;
        }
        func_decl* complex = to_app(term->get_arg(0))->get_decl();
        expr* zero = arithmetic_.mk_real(0);
        expr* known = model_->get_const_interp(complex);
        const auto part = [&](unsigned position, bool is_given) {
            return is_given ? written
                            : (known == nullptr ? zero : to_app(known)->get_arg(position));
        };
        const bool is_real = arithmetic_.is_real_part(term);
        model_->register_decl(complex, arithmetic_.mk_complex(part(0, is_real), part(1, !is_real)));
    }

    void add_function(const FunctionTable& table) {
        if (table.rows.empty()) {
            return;
        }
        func_decl* function = declaration_for(table.rows.begin()->second.term);
        auto* interpretation = alloc(func_interp, manager_, function->get_arity());
        model_->register_decl(function, interpretation);
        for (const auto& [arguments, row] : table.rows) {
            std::vector<expr*> written;
            for (unsigned i = 0; i < arguments.size(); ++i) {
                written.push_back(value_like(row.term->get_arg(i), arguments[i]));
            }
            expr* value = value_like(row.term, row.value);
            interpretation->insert_new_entry(written.data(), value);
            interpretation->set_else(value);
        }
    }

    ExactModel finish() {
        for (const auto& [id, universe] : universes_) {
            std::vector<expr*> members;
            for (const auto& [number, member] : universe) {
                members.push_back(member);
            }
            model_->register_usort(members.front()->get_sort(), members.size(), members.data());
        }
        return {model_, std::move(irrationals_)};
    }

private:
    /// The evaluator looks division by zero up under names of its own.
    func_decl* declaration_for(app* term) {
        if (is_uninterp(term)) {
            return term->get_decl();
        }
        if (arithmetic_.is_div(term)) {
            return arithmetic_.mk_div0();
        }
        return arithmetic_.is_idiv(term) ? arithmetic_.mk_idiv0() : arithmetic_.mk_mod0();
    }

    /// The value in the sort of the term.
    expr* value_like(expr* term, const Algebraic& value) {
        budget_.spend(32);
        pinned_.push_back(value_in(term->get_sort(), value));
        return pinned_.back();
    }

    expr* value_in(sort* type, const Algebraic& value) {
        if (manager_.is_bool(type)) {
            return manager_.mk_bool_val(value.rational().sign() != 0);
        }
        if (manager_.is_uninterp(type)) {
            std::map<Algebraic, expr*>& universe = universes_[type->get_id()];
            expr*& member = universe[value];
            return member != nullptr ? member
                                     : member = manager_.mk_model_value(universe.size() - 1, type);
        }
        return numeral_of(value, arithmetic_.is_int(type), arithmetic_, budget_);
    }

    ast_manager& manager_;
    arith_util arithmetic_;
    nlsat_ext::Budget& budget_;
    model_ref model_;
    std::unordered_map<func_decl*, Algebraic> irrationals_;
    expr_ref_vector pinned_;
    /// By the id of an uninterpreted sort: the member that each number stands for.
    std::map<unsigned, std::map<Algebraic, expr*>> universes_;
};

}  // namespace

expr* numeral_of(const Algebraic& value, bool is_int, arith_util& arithmetic,
                 nlsat_ext::Budget& budget) {
    if (!value.is_rational()) {
        return root_object(value, arithmetic, budget);
    }
    const nlsat_ext::Rational& fraction = value.rational();
    return arithmetic.mk_numeral(to_z3(fraction.numerator()) / to_z3(fraction.denominator()),
                                 is_int);
}

ExactModel translate_model(const nlsat_ext::Model& source, std::span<const FunctionTable> tables,
                           const Translation& translation, nlsat_ext::Budget& budget) {
    ModelBuilder builder(translation.manager(), budget);
    const arith_util arithmetic(translation.manager());
    const auto is_shown = [&](expr* term) {
        return meaning_of(term, arithmetic) == Meaning::variable && !translation.is_witness(term);
    };
    for (const auto& [formula, var] : translation.booleans()) {
        if (is_shown(formula)) {
            builder.add_variable(to_app(formula),
                                 nlsat_ext::Rational(source.booleans[var] ? 1 : 0));
        }
    }
    for (nlsat_ext::Var var = 0; var < translation.reals().size(); ++var) {
        expr* term = translation.reals().get(var);
        if (is_shown(term)) {
            builder.add_variable(to_app(term), source.reals[var]);
        }
    }
    for (const FunctionTable& table : tables) {
        builder.add_function(table);
    }
    return builder.finish();
}

}  // namespace clause_nlsat
