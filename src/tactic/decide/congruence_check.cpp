#include "tactic/decide/congruence_check.h"

#include "tactic/translate/function_tables.h"

namespace clause_nlsat {

bool CongruenceCheck::accept_or_refine(nlsat_ext::Model& model) {
    const std::vector<std::pair<app*, app*>> clashes = tabulate(model, translation_).clashes;
    const size_t clauses = translation_.problem().clauses().size();
    for (const auto& [first, second] : clashes) {
        translation_.add_congruence(first, second);
    }
    nlsat_ext::ensure(clashes.empty() || translation_.problem().clauses().size() > clauses,
                      "a model breaks a congruence that it was given");
    return clashes.empty();
}

}  // namespace clause_nlsat
