#include "tactic/decide/instance_terms.h"

#include "ast/for_each_expr.h"
#include "ast/occurs.h"
#include "ast/rewriter/expr_safe_replace.h"
#include "ast/rewriter/th_rewriter.h"
#include "tactic/evaluate/evaluator.h"
#include "tactic/terms/bottom_up.h"
#include "tactic/terms/operators.h"

namespace clause_nlsat {
namespace {

/// Each costs an evaluation of the whole formula.
constexpr size_t max_solved_comparisons = 16;

class TermChoice {
public:
    TermChoice(model& values, Numerals& numerals, nlsat_ext::Budget& budget)
        : manager_(values.get_manager()),
          arithmetic_(manager_),
          budget_(budget),
          pinned_(manager_),
          evaluator_(values, numerals, budget) {}

    expr* at_value(expr* formula, app* unknown) {
        return replaced(formula, unknown, evaluator_.written_value_of(unknown));
    }

    expr* at_best_term(expr* formula, app* unknown, std::span<expr* const> constants) {
        const std::vector<expr*> solutions = solutions_for(unknown, formula);
        for (expr* term : solutions) {
            expr* instance = replaced(formula, unknown, term);
            if (are_equal(unknown, term) || has_truth(evaluator_.value_of(instance), false)) {
                return instance;
            }
        }
        const auto twin = std::ranges::find_if(constants, [&](expr* term) {
            return term->get_sort() == unknown->get_sort() && are_equal(unknown, term);
        });
        return twin != constants.end() ? replaced(formula, unknown, *twin)
                                       : at_value(formula, unknown);
    }

private:
    expr* kept(expr* term) {
        budget_.spend(16);
        pinned_.push_back(term);
        return term;
    }

    bool are_equal(expr* first, expr* second) {
        return has_truth(evaluator_.value_of(kept(manager_.mk_eq(first, second))), true);
    }

    expr* replaced(expr* formula, app* unknown, expr* term) {
        budget_.spend(16 * get_num_exprs(formula));
        expr_safe_replace replacement(manager_);
        replacement.insert(unknown, term);
        expr_ref result(formula, manager_);
        replacement(result);
        return kept(result);
    }

    /// Where the two sides of a comparison meet, and for an integer the neighbours of that place.
    /// Equations come first.
    std::vector<expr*> solutions_for(app* unknown, expr* formula) {
        std::vector<app*> comparisons;
        for (expr* part : subterms::ground(expr_ref(formula, manager_))) {
            if (comparison_of(part, arithmetic_) &&
                to_app(part)->get_arg(0)->get_sort() == unknown->get_sort() &&
                occurs(unknown, part)) {
                comparisons.push_back(to_app(part));
            }
        }
        std::stable_partition(comparisons.begin(), comparisons.end(),
                              [&](app* each) { return manager_.is_eq(each); });
        comparisons.resize(std::min(comparisons.size(), max_solved_comparisons));
        std::vector<expr*> solutions;
        for (app* comparison : comparisons) {
            expr* solution = root_of(
                kept(arithmetic_.mk_sub(comparison->get_arg(0), comparison->get_arg(1))), unknown);
            if (solution == nullptr) {
                continue;
            }
            solutions.push_back(solution);
            for (const int step : {-1, 1}) {
                if (arithmetic_.is_int(unknown)) {
                    solutions.push_back(
                        kept(arithmetic_.mk_add(solution, arithmetic_.mk_int(step))));
                }
            }
        }
        return solutions;
    }

    /// It takes the term for linear in the unknown, and a remainder for its dividend. So it solves
    /// congruences too. Null if the slope is zero in the model.
    expr* root_of(expr* term, app* unknown) {
        term = without_remainders(term, unknown);
        const auto number = [&](int value) {
            return kept(arithmetic_.mk_numeral(rational(value), unknown->get_sort()));
        };
        expr* at_zero = replaced(term, unknown, number(0));
        expr_ref difference(arithmetic_.mk_sub(at_zero, replaced(term, unknown, number(1))),
                            manager_);
        params_ref expanding;
        expanding.set_bool("som", true);
        th_rewriter rewriter(manager_, expanding);
        rewriter(difference);
        expr* fall = kept(difference);
        if (are_equal(fall, number(0))) {
            return nullptr;
        }
        return kept(arithmetic_.is_int(unknown) ? arithmetic_.mk_idiv(at_zero, fall)
                                                : arithmetic_.mk_div(at_zero, fall));
    }

    expr* without_remainders(expr* root, app* unknown) {
        std::unordered_map<expr*, expr*> results;
        const auto operands = [&](expr* term) {
            return arithmetic_.is_mod(term) ? arguments_of(term).first(1)
                                            : polynomial_operands(term, arithmetic_);
        };
        return compute_bottom_up(root, results, operands, [&](expr* term) {
            if (operands(term).empty() || !occurs(unknown, term)) {
                return term;
            }
            std::vector<expr*> parts(arguments_of(term).begin(), arguments_of(term).end());
            std::ranges::transform(operands(term), parts.begin(),
                                   [&](expr* part) { return results.at(part); });
            return arithmetic_.is_mod(term) ? parts.front()
                                            : kept(manager_.mk_app(to_app(term)->get_decl(),
                                                                   parts.size(), parts.data()));
        });
    }

    ast_manager& manager_;
    arith_util arithmetic_;
    nlsat_ext::Budget& budget_;
    expr_ref_vector pinned_;
    Evaluator evaluator_;
};

}  // namespace

expr_ref_vector instances_of(const expr_ref& formula, const app_ref_vector& unknowns,
                             std::span<expr* const> constants, model& values, Numerals& numerals,
                             nlsat_ext::Budget& budget) {
    TermChoice choice(values, numerals, budget);
    expr* at_values = formula;
    expr* at_terms = formula;
    for (app* unknown : unknowns) {
        at_values = choice.at_value(at_values, unknown);
        at_terms = choice.at_best_term(at_terms, unknown, constants);
    }
    expr_ref_vector instances(formula.m());
    instances.push_back(at_values);
    if (at_terms != at_values) {
        instances.push_back(at_terms);
    }
    return instances;
}

}  // namespace clause_nlsat
