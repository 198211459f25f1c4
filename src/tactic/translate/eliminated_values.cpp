#include "tactic/translate/eliminated_values.h"

#include "tactic/evaluate/evaluator.h"
#include "tactic/evaluate/interpretation.h"

namespace clause_nlsat {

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
        if (entry.m_f->get_arity() > 0) {
            define(entry.m_f, entry.m_def, values);
            continue;
        }
        expr* value = evaluator.written_value_of(entry.m_def);
        values.register_decl(entry.m_f, value);
        sort* type = entry.m_f->get_range();
        if (manager.is_uninterp(type) && !values.has_uninterpreted_sort(type)) {
            values.register_usort(type, 1, &value);
        }
    }
}

}  // namespace clause_nlsat
