#include "tactic/preprocess/macros.h"

#include "ast/converters/generic_model_converter.h"
#include "ast/for_each_expr.h"
#include "ast/macros/macro_finder.h"
#include "tactic/evaluate/interpretation.h"
#include "tactic/tactic.h"

namespace clause_nlsat {

bool expand_macros(goal& subject) {
    ast_manager& manager = subject.m();
    expr_ref_vector formulas(manager);
    expr_dependency_ref_vector names(manager);
    subject.get_formulas(formulas);
    // Z3 would drop the definition, and leave the function where an operator names it.
    if (any_of(subterms::all(formulas), [&](expr* term) {
            return is_app(term) && function_named_by(to_app(term), manager) != nullptr;
        })) {
        return false;
    }
    for (unsigned i = 0; i < subject.size(); ++i) {
        names.push_back(subject.dep(i));
    }
    macro_manager macros(manager);
    expr_ref_vector expanded(manager);
    expr_dependency_ref_vector expanded_names(manager);
    proof_ref_vector no_proofs(manager);
    macro_finder(manager, macros)(formulas, proof_ref_vector(manager), names, expanded, no_proofs,
                                  expanded_names);
    tactic::checkpoint(manager);
    if (!macros.has_macros()) {
        return false;
    }
    subject.reset();
    for (unsigned i = 0; i < expanded.size(); ++i) {
        subject.assert_expr(expanded.get(i), expanded_names.get(i, nullptr));
    }
    auto* definitions = alloc(generic_model_converter, manager, "clause-nlsat");
    subject.add(definitions);
    for (unsigned i = 0; i < macros.get_num_macros(); ++i) {
        expr_ref body(manager);
        func_decl* function = macros.get_macro_interpretation(i, body);
        definitions->add(function, body);
    }
    return true;
}

}  // namespace clause_nlsat
