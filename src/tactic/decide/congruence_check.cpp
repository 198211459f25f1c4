#include "tactic/decide/congruence_check.h"

#include "tactic/decide/spreading.h"
#include "tactic/translate/function_tables.h"

namespace clause_nlsat {

bool CongruenceCheck::accept_or_refine(nlsat_ext::Model& model) {
    expr_ref_vector lemmas(translation_.manager());
    std::vector<expr*> arguments;
    for (const auto& [first, second] : tabulate(model, translation_).clashes) {
        lemmas.push_back(translation_.congruence(first, second));
        arguments.insert(arguments.end(), second->begin(), second->end());
    }
    refine_and_spread(lemmas, arguments, translation_, model);
    return lemmas.empty();
}

}  // namespace clause_nlsat
