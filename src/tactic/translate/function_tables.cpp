#include "tactic/translate/function_tables.h"

namespace clause_nlsat {

using nlsat_ext::Algebraic;

Tabulation tabulate(const nlsat_ext::Model& model, Translation& translation) {
    const Algebraic zero(nlsat_ext::Rational(0));
    Tabulation result;
    for (const std::vector<app*>& terms : translation.applications()) {
        FunctionTable& table = result.tables.emplace_back();
        for (app* term : terms) {
            if (!is_uninterp(term) && translation.value_of(term->get_arg(1), model) != zero) {
                continue;
            }
            std::vector<Algebraic> arguments;
            for (expr* argument : *term) {
                arguments.push_back(translation.value_of(argument, model));
            }
            const FunctionTable::Row row{term, translation.value_of(term, model)};
            const FunctionTable::Row& first =
                table.rows.try_emplace(std::move(arguments), row).first->second;
            if (first.value != row.value) {
                result.clashes.emplace_back(first.term, term);
            }
        }
    }
    return result;
}

}  // namespace clause_nlsat
