#include "tactic/translate/foreign_terms.h"

#include "tactic/terms/fragment.h"

namespace clause_nlsat {

ForeignTerms::Addition ForeignTerms::add(app* term) {
    Addition addition;
    std::vector<expr*> pending(term->begin(), term->end());
    pending.push_back(term);
    undo_.truncate_on_pop(ports_);
    while (!pending.empty()) {
        expr* part = pending.back();
        pending.pop_back();
        if (!visited_.insert(part).second) {
            continue;
        }
        undo_.erase_on_pop(visited_, part);
        if (is_scalar_or_formula(part, arithmetic_)) {
            ports_.push_back(part);
            addition.new_ports.push_back(part);
        } else if (suits_foreign_theories(part, arithmetic_)) {
            pending.insert(pending.end(), to_app(part)->begin(), to_app(part)->end());
        } else {
            addition.unsupported = part;
        }
    }
    return addition;
}

}  // namespace clause_nlsat
