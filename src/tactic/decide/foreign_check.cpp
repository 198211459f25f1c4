#include "tactic/decide/foreign_check.h"

#include "tactic/decide/spreading.h"
#include "tactic/translate/port_query.h"

namespace clause_nlsat {

bool ForeignCheck::accept_or_refine(nlsat_ext::Model& model) {
    if (!PortQuery::applies_to(translation_)) {
        return true;
    }
    expr_ref_vector lemmas(translation_.manager());
    std::vector<expr*> equal_ports;
    PortQuery query(translation_, model, context_.budget);
    while (const std::optional<PortQuery::Lemma> lemma = query.next_lemma()) {
        lemmas.push_back(lemma->formula);
        equal_ports.insert(equal_ports.end(), lemma->equal_ports.begin(), lemma->equal_ports.end());
    }
    context_.statistics.foreign_lemmas += lemmas.size();
    refine_and_spread(lemmas, equal_ports, translation_, model);
    return lemmas.empty();
}

}  // namespace clause_nlsat
