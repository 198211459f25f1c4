#include "tactic/decide/instance_search.h"

#include <map>

#include "ast/array_decl_plugin.h"
#include "ast/datatype_decl_plugin.h"
#include "ast/for_each_expr.h"
#include "ast/rewriter/var_subst.h"
#include "tactic/evaluate/evaluator.h"
#include "tactic/evaluate/interpretation.h"
#include "tactic/terms/bottom_up.h"
#include "tactic/terms/operators.h"

namespace clause_nlsat {
namespace {

constexpr const char* no_carrying_over =
    "incomplete: a witness for a quantified formula does not carry over to the model";

/// Puts a model's interpretations in the place of its symbols, also under quantifiers.
///
/// An irrational number or an element of an uninterpreted sort gets a constant as its *stand-in*:
/// Z3's rewriter would compute with the first, and the engine cannot read the second.
class Specialiser {
public:
    Specialiser(model& values, const app_ref_vector& unknowns, nlsat_ext::Budget& budget)
        : model_(values),
          manager_(values.get_manager()),
          arithmetic_(manager_),
          datatypes_(manager_),
          budget_(budget),
          pinned_(manager_) {
        for (app* unknown : unknowns) {
            results_.emplace(unknown, unknown);
        }
    }

    /// Asserts the formula at the model's values, and what defines the stand-ins.
    void assert_in(goal& subject, expr* formula) {
        const auto parts = [&](expr* term) -> std::span<expr* const> {
            return operands_.try_emplace(term, operands(term)).first->second;
        };
        subject.assert_expr(compute_bottom_up(formula, results_, parts, [&](expr* term) {
            budget_.spend(32);
            pinned_.push_back(rebuild(term));
            return pinned_.back();
        }));
        for (size_t i = 0; i < stand_ins_.size(); ++i) {
            const auto [value, constant] = stand_ins_[i];
            if (arithmetic_.is_real(value)) {
                subject.assert_expr(arithmetic_.mk_algebraic_eq(constant, value));
                continue;
            }
            for (const auto& [other_value, other] : std::span(stand_ins_).first(i)) {
                budget_.spend(16);
                if (other->get_sort() == constant->get_sort()) {
                    subject.assert_expr(manager_.mk_not(manager_.mk_eq(constant, other)));
                }
            }
        }
    }

    /// The value that an unknown has in a solution of the goal, as one of our model. An element
    /// that is new joins the universe of its sort. That spoils no refutation, as none knows how
    /// many elements there are.
    expr* value_of(app* unknown, model& solution) {
        expr* found = interpretation_of_constant(unknown->get_decl(), solution);
        sort* type = unknown->get_sort();
        if (has_free_function_ || (!manager_.is_uninterp(type) && needs_its_model(found))) {
            throw nlsat_ext::GiveUp(no_carrying_over);
        }
        if (!manager_.is_uninterp(type)) {
            return found;
        }
        for (const auto& [value, constant] : stand_ins_) {
            if (interpretation_of_constant(constant->get_decl(), solution) == found) {
                return value;
            }
        }
        ptr_vector<expr> universe = model_.has_uninterpreted_sort(type)
                                        ? model_.get_universe(type)
                                        : ptr_vector<expr>(1, model_.get_some_value(type));
        universe.push_back(manager_.mk_model_value(universe.size(), type));
        pinned_.append(universe.size(), universe.data());
        model_.register_usort(type, universe.size(), universe.data());
        stand_ins_.emplace_back(universe.back(), unknown);
        return universe.back();
    }

private:
    /// Whether a value names elements or tables of the solution that it comes from.
    bool needs_its_model(expr* value) const {
        const array_util arrays(manager_);
        return any_of(subterms::all(expr_ref(value, manager_)), [&](expr* part) {
            return manager_.is_model_value(part) || arrays.is_as_array(part);
        });
    }

    /// The arguments, and after them the interpretation of the operator if the model has a say.
    std::vector<expr*> operands(expr* term) {
        if (!is_app(term)) {
            return is_var(term) ? std::vector<expr*>()
                                : std::vector<expr*>{to_quantifier(term)->get_expr()};
        }
        app* application = to_app(term);
        has_free_function_ |= function_named_by(application, manager_) != nullptr;
        std::vector<expr*> parts(application->begin(), application->end());
        if (is_uninterp_const(term)) {
            parts.push_back(interpretation_of_constant(application->get_decl(), model_));
        } else if (is_uninterp(term) || datatypes_.is_accessor(application) ||
                   may_divide_by_zero(application)) {
            const func_decl_ref function = function_in_model(application, arithmetic_);
            parts.push_back(interpretation_of_function(function, model_).get_interp());
        }
        return parts;
    }

    bool may_divide_by_zero(app* term) const {
        rational divisor;
        return is_division(term, arithmetic_) &&
               (!arithmetic_.is_extended_numeral(term->get_arg(1), divisor) || divisor.is_zero());
    }

    expr_ref rebuild(expr* term) {
        std::vector<expr*> parts;
        for (expr* operand : operands_.at(term)) {
            parts.push_back(results_.at(operand));
        }
        if (is_quantifier(term)) {
            return {
                manager_.update_quantifier(to_quantifier(term), 0, nullptr, 0, nullptr, parts[0]),
                manager_};
        }
        if (arithmetic_.is_irrational_algebraic_numeral(term) || manager_.is_model_value(term)) {
            stand_ins_.emplace_back(term, fresh_constant(term->get_sort(), manager_));
            return {stand_ins_.back().second, manager_};
        }
        if (parts.empty()) {
            return {term, manager_};
        }
        func_decl* function = to_app(term)->get_decl();
        const unsigned count = to_app(term)->get_num_args();
        if (parts.size() == count) {
            return {manager_.mk_app(function, count, parts.data()), manager_};
        }
        expr_ref chosen = var_subst(manager_, false)(parts.back(), count, parts.data());
        if (is_uninterp(term)) {
            return chosen;
        }
        return {manager_.mk_ite(is_unspecified(function, parts), chosen,
                                manager_.mk_app(function, count, parts.data())),
                manager_};
    }

    /// That a division is by zero, or that an accessor meets another constructor.
    expr* is_unspecified(func_decl* function, std::span<expr* const> arguments) {
        if (datatypes_.is_accessor(function)) {
            return manager_.mk_not(
                datatypes_.mk_is(datatypes_.get_accessor_constructor(function), arguments[0]));
        }
        return manager_.mk_eq(arguments[1],
                              arithmetic_.mk_numeral(rational(0), arguments[1]->get_sort()));
    }

    model& model_;
    ast_manager& manager_;
    arith_util arithmetic_;
    datatype_util datatypes_;
    nlsat_ext::Budget& budget_;
    expr_ref_vector pinned_;
    std::unordered_map<expr*, std::vector<expr*>> operands_;
    std::unordered_map<expr*, expr*> results_;
    /// Whether an operator names a function, which then does not get its interpretation.
    bool has_free_function_ = false;
    /// Values, each with its constant.
    std::vector<std::pair<expr*, app*>> stand_ins_;
};

}  // namespace

InstanceSearch::InstanceSearch(model& values, Preprocessing& preprocessing, Numerals& numerals,
                               const Job& job)
    : model_(values),
      preprocessing_(preprocessing),
      numerals_(numerals),
      job_(job),
      witnesses_(values.get_manager()) {
    settings_.options = job.settings.options.for_inner_checks();
    settings_.options.threads = job.settings.options.threads;
}

InstanceSearch::~InstanceSearch() {
    for (app* witness : witnesses_) {
        model_.unregister_decl(witness->get_decl());
    }
}

expr_ref InstanceSearch::find(quantifier* formula) {
    ast_manager& manager = model_.get_manager();
    app_ref_vector unknowns(manager);
    expr_ref instance(formula, manager);
    while (is_quantifier(instance) && to_quantifier(instance)->get_kind() == formula->get_kind()) {
        job_.budget.spend(64);
        instance = opened(to_quantifier(instance), unknowns);
    }
    const expr_ref wanted(is_exists(formula) ? instance.get() : manager.mk_not(instance), manager);
    const goal_ref question = alloc(goal, manager, false, true, false);
    Specialiser specialiser(model_, unknowns, job_.budget);
    specialiser.assert_in(*question.get(), wanted);
    preprocessing_.simplify(question, settings_.options.tuning, job_.budget);
    nlsat_ext::Statistics unreported;
    const model_ref solution =
        decide_goal(*question.get(), numerals_, {settings_, job_.budget, unreported, job_.start});
    if (!solution) {
        return expr_ref(manager);
    }
    for (app* unknown : unknowns) {
        witnesses_.push_back(unknown);
        model_.register_decl(unknown->get_decl(), specialiser.value_of(unknown, *solution.get()));
    }
    if (any_of(subterms::all(wanted), is_transcendental) && !has_quantifiers(wanted) &&
        !has_truth(Evaluator(model_, numerals_, job_.budget).value_of(wanted), true)) {
        // The solution has its own values for functions outside their domains.
        throw nlsat_ext::GiveUp(no_carrying_over);
    }
    return instance;
}

}  // namespace clause_nlsat
