#include "tactic/translate/eliminated_values.h"

#include "tactic/evaluate/evaluator.h"

namespace clause_nlsat {
namespace {

/// A definition in another theory gets what Z3 makes of it, which may be a term such as `(sin 1)`.
expr* written_value(expr* definition, Evaluator& evaluator, Numerals& numerals,
                    ast_manager& manager) {
    const Value& value = evaluator.value_of(definition);
    if (const auto* number = std::get_if<nlsat_ext::Quantity>(&value)) {
        return numerals.write(*number, definition->get_sort());
    }
    if (const auto* element = std::get_if<Element>(&value)) {
        return element->term;
    }
    if (const auto* obstacle = std::get_if<Undecided>(&value)) {
        return obstacle->is_foreign ? evaluator.folded_by_z3(definition)
                                    : throw nlsat_ext::GiveUp(obstacle->reason);
    }
    return manager.mk_bool_val(std::get<bool>(value));
}

}  // namespace

void add_eliminated_values(const generic_model_converter& step, model& values, Numerals& numerals,
                           nlsat_ext::Budget& budget) {
    ast_manager& manager = values.get_manager();
    Evaluator evaluator(values, numerals, budget);
    // A definition mentions only what was left at its time.
    for (unsigned i = step.entries().size(); i-- > 0;) {
        const generic_model_converter::entry& entry = step.entries()[i];
        if (!entry.m_def) {
            values.unregister_decl(entry.m_f);
            continue;
        }
        nlsat_ext::ensure(entry.m_f->get_arity() == 0, "preprocessing has eliminated a function");
        expr* value = written_value(entry.m_def, evaluator, numerals, manager);
        values.register_decl(entry.m_f, value);
        sort* type = entry.m_f->get_range();
        if (manager.is_uninterp(type) && !values.has_uninterpreted_sort(type)) {
            values.register_usort(type, 1, &value);
        }
    }
}

}  // namespace clause_nlsat
