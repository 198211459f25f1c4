#include "tactic/decide/congruence_check.h"

#include "tactic/decide/spreading.h"
#include "tactic/translate/function_tables.h"

namespace clause_nlsat {

bool CongruenceCheck::accept_or_refine(nlsat_ext::Model& model) {
    const std::vector<std::pair<app*, app*>> clashes = tabulate(model, translation_).clashes;
    const size_t clauses = translation_.problem().clauses().size();
    std::vector<expr*> arguments;
    for (const auto& [first, second] : clashes) {
        translation_.add_congruence(first, second);
        arguments.insert(arguments.end(), second->begin(), second->end());
    }
    spread(arguments, translation_, model);
    nlsat_ext::ensure(clashes.empty() || translation_.problem().clauses().size() > clauses,
                      "a model breaks a congruence that it was given");
    return clashes.empty();
}

}  // namespace clause_nlsat
