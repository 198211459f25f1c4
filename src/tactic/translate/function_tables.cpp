#include "tactic/translate/function_tables.h"

namespace clause_nlsat {

using nlsat_ext::Algebraic;

std::optional<std::vector<FunctionTable>> tabulate_or_refine(const nlsat_ext::Model& model,
                                                             Translation& translation) {
    const Algebraic zero(nlsat_ext::Rational(0));
    std::vector<FunctionTable> tables;
    std::vector<std::pair<app*, app*>> broken;
    for (const std::vector<app*>& terms : translation.applications()) {
        FunctionTable& table = tables.emplace_back();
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
                broken.emplace_back(first.term, term);
            }
        }
    }
    if (broken.empty()) {
        return tables;
    }
    const size_t clauses = translation.problem().clauses().size();
    for (const auto& [first, second] : broken) {
        translation.add_congruence(first, second);
    }
    nlsat_ext::ensure(translation.problem().clauses().size() > clauses,
                      "a model breaks a congruence that it was given");
    return std::nullopt;
}

}  // namespace clause_nlsat
