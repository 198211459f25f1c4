#include "tactic/translate/formula_translation.h"

#include <cassert>

#include "nlsat_ext/logic/atoms.h"
#include "tactic/terms/bottom_up.h"
#include "tactic/terms/fragment.h"
#include "tactic/translate/formula_writing.h"

namespace clause_nlsat {

using nlsat_ext::Formula;
using nlsat_ext::NumVar;
using nlsat_ext::Relation;

FormulaTranslation::FormulaTranslation(expr* source, ast_manager& manager,
                                       nlsat_ext::Budget& budget)
    : manager_(manager),
      arithmetic_(manager),
      budget_(budget),
      polys_(problem_.store(), budget),
      definitions_(manager, sharing_),
      terms_(problem_, manager, definitions_, undo_, budget),
      pinned_(manager),
      formula_(Formula::constant(true)) {
    pinned_.push_back(source);
    formula_ = translate(source, true);
    known_.clear();
}

/// A quotient by zero may be any function of the dividend. The formula lies between the one that
/// takes each atom with such a quotient for false, and the one that takes it for true.
Formula FormulaTranslation::eliminate(nlsat_ext::Eliminator& eliminator) const {
    Formula at_least = eliminator.eliminate(assuming_division(false, formula_));
    if (formula_.mentions(undefined_) &&
        eliminator.is_satisfiable(eliminator.eliminate(assuming_division(true, formula_)) &
                                  ~at_least)) {
        throw OutsideRealArithmetic("a division by zero under a quantifier");
    }
    return at_least;
}

bool FormulaTranslation::holds_at(const nlsat_ext::Point& point,
                                  nlsat_ext::Eliminator& eliminator) const {
    return eliminator.holds_at(formula(), point);
}

Formula FormulaTranslation::denial() {
    const Formula negation = translate(pinned_.get(0), false);
    known_.clear();
    return assuming_division(true, negation);
}

Formula FormulaTranslation::assuming_division(bool holds, const Formula& formula) const {
    return replace_atoms(formula, undefined_,
                         [&](const Formula&) { return Formula::constant(holds); });
}

expr_ref FormulaTranslation::to_z3(const Formula& formula) const {
    assert(!formula.has_quantifier());
    return written(formula, parameters_, manager_, budget_);
}

Formula FormulaTranslation::translate(expr* formula, bool sign) {
    while (manager_.is_not(formula, formula)) {
        sign = !sign;
    }
    const std::tuple key(formula, sign, defined_term_);
    if (const auto known = known_.find(key); known != known_.end()) {
        return known->second;
    }
    budget_.spend(50);
    nlsat_ext::check_formula_size(0, ++depth_);
    Formula result = Formula::constant(manager_.is_true(formula) == sign);
    if (is_forall(formula) || is_exists(formula)) {
        result = translate_quantifier(to_quantifier(formula), sign);
    } else if (manager_.is_distinct(formula)) {
        const std::span<expr* const> terms = arguments_of(formula);
        budget_.spend(8 * terms.size() * terms.size());
        pinned_.push_back(manager_.mk_distinct_expanded(terms.size(), terms.data()));
        result = translate(pinned_.back(), sign);
    } else if (is_connective(formula, manager_)) {
        result = translate_connective(to_app(formula), sign);
    } else if (const std::optional<Relation> relation = comparison_of(formula, arithmetic_);
               relation && arithmetic_.is_int_real(to_app(formula)->get_arg(0))) {
        result = translate_comparison(to_app(formula), sign ? *relation : negation(*relation));
    } else if (!manager_.is_true(formula) && !manager_.is_false(formula)) {
        result = translate_boolean(formula, sign);
    }
    --depth_;
    budget_.spend(result.parts().size() + result.variables().size());
    return known_.emplace(key, result).first->second;
}

Formula FormulaTranslation::translate_connective(app* formula, bool sign) {
    if (manager_.is_and(formula) || manager_.is_or(formula)) {
        std::vector<Formula> parts;
        for (expr* part : *formula) {
            parts.push_back(translate(part, sign));
        }
        return manager_.is_and(formula) == sign ? conjunction_of(parts) : disjunction_of(parts);
    }
    std::vector<Formula> cases;
    for (const bool condition : {true, false}) {
        const Formula premise = translate(formula->get_arg(0), condition);
        cases.push_back(premise & (manager_.is_iff(formula)
                                       ? translate(formula->get_arg(1), condition == sign)
                                       : translate(formula->get_arg(condition ? 1 : 2), sign)));
    }
    return disjunction_of(cases);
}

Formula FormulaTranslation::translate_quantifier(quantifier* formula, bool sign) {
    app_ref_vector constants(manager_);
    pinned_.push_back(opened(formula, constants));
    expr* body = pinned_.back();
    std::vector<NumVar> variables;
    for (app* constant : constants) {
        if (!arithmetic_.is_real(constant) && !manager_.is_bool(constant)) {
            throw OutsideRealArithmetic("a quantifier over " +
                                        constant->get_sort()->get_name().str());
        }
        pinned_.push_back(constant);
        bound_.insert(constant);
        variables.push_back(variable_for(constant));
    }
    return quantify(is_exists(formula) == sign ? Formula::Kind::exists : Formula::Kind::forall,
                    variables, translate(body, sign));
}

Formula FormulaTranslation::translate_comparison(app* formula, Relation relation) {
    nlsat_ext::Polynomial difference =
        terms_.scaled_difference(formula->get_arg(0), formula->get_arg(1));
    Formula result = factored_comparison(std::move(difference), relation, polys_);
    const std::vector<NumVar> variables = result.variables();
    for (const NumVar var : variables) {
        result = with_definition(var, result);
    }
    return result;
}

Formula FormulaTranslation::translate_boolean(expr* formula, bool sign) {
    const NumVar var = variable_for(formula);
    note_leaf(var, formula);
    return comparison_with(var, sign ? Relation::greater : Relation::less_equal,
                           nlsat_ext::Rational(0), polys_);
}

/// A term with just one value gets a quantifier of its own, around each atom that has it.
Formula FormulaTranslation::with_definition(NumVar var, const Formula& atom) {
    expr* term = terms_.variables().get(var);
    if (term == defined_term_) {
        return atom;
    }
    // A quotient of parameters is one too, whatever it is at a divisor of zero.
    if (!has_real_definition(term, arithmetic_) || (arithmetic_.is_div(term) && !varies(term))) {
        note_leaf(var, term);
        return atom;
    }
    expr* outer = std::exchange(defined_term_, term);
    const Formula body = definition_of(to_app(term), atom);
    defined_term_ = outer;
    return exists({&var, 1}, body);
}

Formula FormulaTranslation::definition_of(app* term, const Formula& atom) {
    pinned_.push_back(definitions_.of(term));
    Formula defined = translate(pinned_.back(), true) & atom;
    if (!arithmetic_.is_div(term)) {
        return defined;
    }
    if (undefined_ == nlsat_ext::no_var) {
        pinned_.push_back(fresh_constant(manager_.mk_bool_sort(), manager_));
        undefined_ = variable_for(pinned_.back());
    }
    pinned_.push_back(manager_.mk_eq(term->get_arg(1), arithmetic_.mk_real(0)));
    expr* by_zero = pinned_.back();
    const Formula is_undefined =
        comparison_with(undefined_, Relation::greater, nlsat_ext::Rational(0), polys_);
    return (translate(by_zero, false) & defined) | (translate(by_zero, true) & is_undefined);
}

NumVar FormulaTranslation::variable_for(expr* term) {
    return terms_.expand(term).numerator.variables().front();
}

void FormulaTranslation::note_leaf(NumVar var, expr* term) {
    if (bound_.contains(term)) {
        return;
    }
    if (varies(term)) {
        throw OutsideRealArithmetic('\'' + name_of(term) + "' under a quantifier");
    }
    parameters_.emplace(var, term);
}

/// Whether the term has a bound variable or a quantifier.
bool FormulaTranslation::varies(expr* term) {
    const auto parts = [](expr* part) {
        return is_app(part) ? arguments_of(part) : std::span<expr* const>();
    };
    return compute_bottom_up(term, varies_, parts, [&](expr* part) {
        return !is_app(part) || bound_.contains(part) ||
               std::any_of(parts(part).begin(), parts(part).end(),
                           [&](expr* argument) { return varies_.at(argument); });
    });
}

}  // namespace clause_nlsat
