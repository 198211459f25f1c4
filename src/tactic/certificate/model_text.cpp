#include "tactic/certificate/model_text.h"

#include <map>

#include "nlsat_ext/support/sexpr_text.h"
#include "tactic/certificate/script_terms.h"
#include "tactic/evaluate/evaluator.h"
#include "tactic/evaluate/interpretation.h"
#include "tactic/terms/bottom_up.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::call;
using nlsat_ext::Texts;

class ModelWriter {
public:
    ModelWriter(const model& values, nlsat_ext::Budget& budget)
        : values_(values.copy()),
          arithmetic_(values.get_manager()),
          budget_(budget),
          numerals_(values.get_manager(), budget),
          evaluator_(*values_.get(), numerals_, budget) {}

    void add(expr* formula) {
        const auto operands = [&](expr* term) {
            require_certifiable(term, arithmetic_);
            return arguments_of(term);
        };
        compute_bottom_up(formula, is_seen_, operands, [&](expr* term) {
            budget_.spend(8);
            if (is_uninterp(term) ||
                (is_division(to_app(term), arithmetic_) && is_zero(to_app(term)->get_arg(1)))) {
                add_row(to_app(term));
            } else if (arithmetic_.is_power(term)) {
                // Even in a branch that is not taken, the checker needs its value.
                value_of(term);
            }
            return true;
        });
    }

    /// The last row serves for all other arguments, so a constant is just its value.
    std::string lines() const {
        std::string text;
        for (const auto& [head, rows] : tables_) {
            text.append("(define-fun ")
                .append(head[0])
                .append(" ")
                .append(head[1])
                .append(" ")
                .append(head[2]);
            for (auto row = rows.begin(); std::next(row) != rows.end(); ++row) {
                text.append(" (ite ").append(row->first).append(" ").append(row->second);
            }
            text.append(" ").append(rows.rbegin()->second).append(rows.size(), ')') += '\n';
        }
        return text;
    }

private:
    void add_row(app* term) {
        Texts parameters;
        Texts conditions;
        for (expr* argument : *term) {
            const std::string name = std::string("a").append(std::to_string(parameters.size()));
            parameters.push_back(call(name, {sort_text(argument)}));
            conditions.push_back(call("=", {name, value_text(argument)}));
        }
        const Texts head{symbol_text(function_in_model(term, arithmetic_)),
                         nlsat_ext::list_of(parameters), sort_text(term)};
        tables_[head][nlsat_ext::fold("and", conditions, "true")] = value_text(term);
    }

    const char* sort_text(expr* term) const {
        return arithmetic_.get_manager().is_bool(term)
                   ? "Bool"
                   : (arithmetic_.is_int(term) ? "Int" : "Real");
    }

    const Value& value_of(expr* term) {
        const Value& value = evaluator_.value_of(term);
        return is_undecided(value) ? throw nlsat_ext::GiveUp(std::get<Undecided>(value).reason)
                                   : value;
    }

    bool is_zero(expr* term) {
        return numerals_.calculator().sign(std::get<nlsat_ext::Quantity>(value_of(term))) == 0;
    }

    /// The elements of an uninterpreted sort are numbered.
    std::string value_text(expr* term) {
        const Value& value = value_of(term);
        if (const auto* number = std::get_if<nlsat_ext::Quantity>(&value)) {
            return number_text(numerals_.calculator().value(*number), budget_);
        }
        if (const auto* element = std::get_if<Element>(&value)) {
            return std::to_string(
                elements_.try_emplace(element->term, elements_.size()).first->second);
        }
        return has_truth(value, true) ? "true" : "false";
    }

    /// Evaluation completes it, which the user's own must not show.
    model_ref values_;
    arith_util arithmetic_;
    nlsat_ext::Budget& budget_;
    Numerals numerals_;
    Evaluator evaluator_;
    std::unordered_map<expr*, bool> is_seen_;
    std::unordered_map<expr*, size_t> elements_;
    /// By a symbol with its sorts, and by the conditions on its arguments.
    std::map<Texts, std::map<std::string, std::string>> tables_;
};

}  // namespace

std::string model_text(std::span<expr* const> formulas, const model& values,
                       nlsat_ext::Budget& budget) {
    ModelWriter writer(values, budget);
    for (expr* formula : formulas) {
        writer.add(formula);
    }
    return writer.lines();
}

}  // namespace clause_nlsat
