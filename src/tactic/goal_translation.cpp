#include "tactic/goal_translation.h"

#include <optional>
#include <unordered_map>
#include <vector>

#include "ast/arith_decl_plugin.h"
#include "tactic/term_translation.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Literal;
using nlsat_ext::Relation;

class GoalTranslator {
public:
    GoalTranslator(Translation& result, nlsat_ext::Budget& budget)
        : manager_(result.reals.get_manager()),
          arithmetic_(manager_),
          result_(result),
          terms_(result.problem, result.reals, budget) {}

    void add_clause(expr* formula) {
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
        if (const std::optional<Relation> relation = comparison(formula)) {
            const app* sides = to_app(formula);
            return result_.problem.constraint(
                terms_.scaled_difference(sides->get_arg(0), sides->get_arg(1)), *relation);
        }
        const Literal boolean = result_.problem.add_boolean();
        result_.booleans.resize(boolean.var() + 1);
        result_.booleans.set(boolean.var(), formula);
        return boolean;
    }

    std::optional<Relation> comparison(expr* formula) const {
        if (!is_app(formula) || to_app(formula)->get_num_args() != 2 ||
            !arithmetic_.is_int_real(to_app(formula)->get_arg(0))) {
            return std::nullopt;
        }
        if (manager_.is_eq(formula)) {
            return Relation::equal;
        }
        if (arithmetic_.is_le(formula) || arithmetic_.is_lt(formula)) {
            return arithmetic_.is_le(formula) ? Relation::less_equal : Relation::less;
        }
        if (arithmetic_.is_ge(formula) || arithmetic_.is_gt(formula)) {
            return arithmetic_.is_ge(formula) ? Relation::greater_equal : Relation::greater;
        }
        return std::nullopt;
    }

    ast_manager& manager_;
    arith_util arithmetic_;
    Translation& result_;
    TermTranslator terms_;
    std::unordered_map<expr*, Literal> atoms_;
};

}  // namespace

Translation translate_goal(const goal& source, nlsat_ext::Budget& budget) {
    Translation result(source.m());
    GoalTranslator translator(result, budget);
    for (unsigned i = 0; i < source.size(); ++i) {
        budget.spend(16);
        translator.add_clause(source.form(i));
    }
    return result;
}

}  // namespace clause_nlsat
