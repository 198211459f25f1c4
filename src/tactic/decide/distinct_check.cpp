#include "tactic/decide/distinct_check.h"

#include <map>

#include "tactic/decide/spreading.h"

namespace clause_nlsat {

bool DistinctCheck::accept_or_refine(nlsat_ext::Model& model) {
    ast_manager& manager = translation_.manager();
    expr_ref_vector lemmas(manager);
    std::vector<expr*> repeated;
    for (const auto& [formula, var] : translation_.distincts()) {
        app* claim = to_app(formula);
        const std::vector<std::pair<expr*, expr*>> repeats = repeats_in(claim, model);
        if (model.booleans[var]) {
            for (const auto& [first, second] : repeats) {
                lemmas.push_back(manager.mk_or(manager.mk_not(claim),
                                               manager.mk_not(manager.mk_eq(first, second))));
                repeated.push_back(second);
            }
        } else if (repeats.empty()) {
            const unsigned count = claim->get_num_args();
            budget_.spend(nlsat_ext::Ticks{8} * count * count);
            const expr_ref all_differ(manager.mk_distinct_expanded(count, claim->get_args()),
                                      manager);
            lemmas.push_back(manager.mk_or(claim, manager.mk_not(all_differ)));
        }
    }
    refine_and_spread(lemmas, repeated, translation_, model);
    return lemmas.empty();
}

std::vector<std::pair<expr*, expr*>> DistinctCheck::repeats_in(app* formula,
                                                               const nlsat_ext::Model& model) {
    std::map<nlsat_ext::Algebraic, expr*> firsts;
    std::vector<std::pair<expr*, expr*>> repeats;
    for (expr* argument : *formula) {
        const auto [entry, is_new] =
            firsts.try_emplace(translation_.value_of(argument, model), argument);
        if (!is_new) {
            repeats.emplace_back(entry->second, argument);
        }
    }
    return repeats;
}

}  // namespace clause_nlsat
