#include "tactic/goal_translation.h"

#include <optional>
#include <unordered_map>
#include <vector>

#include "ast/arith_decl_plugin.h"
#include "tactic/term_translation.h"
#include "tactic/univariate_formula.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::IntervalSet;
using nlsat_ext::Literal;
using nlsat_ext::Relation;

class GoalTranslator {
public:
    GoalTranslator(Translation& result, nlsat_ext::Budget& budget)
        : manager_(result.reals.get_manager()),
          arithmetic_(manager_),
          result_(result),
          budget_(budget),
          terms_(result.problem, result.reals, budget) {}

    void add(expr* formula) {
        if (is_nested_univariate(formula, manager_)) {
            add_univariate(formula);
            return;
        }
        std::vector<Literal> clause;
        if (manager_.is_or(formula)) {
            for (expr* disjunct : *to_app(formula)) {
                clause.push_back(literal(disjunct));
            }
        } else {
            clause.push_back(literal(formula));
        }
        result_.problem.add_clause(std::move(clause));
    }

private:
    Literal literal(expr* formula) {
        bool negated = false;
        while (manager_.is_not(formula, formula)) {
            negated = !negated;
        }
        auto known = atoms_.find(formula);
        if (known == atoms_.end()) {
            known = atoms_.emplace(formula, atom(formula)).first;
        }
        return negated ? ~known->second : known->second;
    }

    Literal atom(expr* formula) {
        if (manager_.is_true(formula) || manager_.is_false(formula)) {
            return result_.problem.constant(manager_.is_true(formula));
        }
        if (const std::optional<Relation> relation = comparison_of(formula, arithmetic_)) {
            return result_.problem.constraint(difference(formula), *relation);
        }
        const Literal boolean = result_.problem.add_boolean();
        result_.booleans.resize(boolean.var() + 1);
        result_.booleans.set(boolean.var(), formula);
        return boolean;
    }

    void add_univariate(expr* formula) {
        nlsat_ext::Var var = nlsat_ext::no_var;
        const IntervalSet allowed = solution_set(formula, manager_, [&](expr* comparison) {
            const nlsat_ext::Polynomial polynomial = difference(comparison);
            if (!polynomial.is_constant()) {
                var = polynomial.variables().front();
            }
            return where_holds(*comparison_of(comparison, arithmetic_),
                               isolate_roots(polynomial.to_univariate(), budget_));
        });
        result_.problem.confine(var, allowed, budget_);
    }

    nlsat_ext::Polynomial difference(expr* comparison) {
        return terms_.scaled_difference(to_app(comparison)->get_arg(0),
                                        to_app(comparison)->get_arg(1));
    }

    ast_manager& manager_;
    arith_util arithmetic_;
    Translation& result_;
    nlsat_ext::Budget& budget_;
    TermTranslator terms_;
    std::unordered_map<expr*, Literal> atoms_;
};

}  // namespace

Translation translate_goal(const goal& source, nlsat_ext::Budget& budget) {
    Translation result(source.m());
    GoalTranslator translator(result, budget);
    for (unsigned i = 0; i < source.size(); ++i) {
        budget.spend(16);
        translator.add(source.form(i));
    }
    return result;
}

}  // namespace clause_nlsat
