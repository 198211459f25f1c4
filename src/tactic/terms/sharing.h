#pragma once

#include <vector>

#include "ast/ast.h"
#include "tactic/terms/undo_log.h"

namespace clause_nlsat {

/// Knows which subterms occur in more than one place. The others can be expanded where they stand.
class Sharing {
public:
    explicit Sharing(UndoLog& undo) : undo_(undo) {}

    /// The formula must outlive the scope.
    void add(expr* formula) {
        for (std::vector<expr*> pending{formula}; !pending.empty();) {
            expr* term = pending.back();
            pending.pop_back();
            if (term->get_id() >= uses_.size()) {
                uses_.resize(2 * term->get_id() + 1);
            }
            uint8_t& uses = uses_[term->get_id()];
            if (uses == 0 && is_app(term)) {
                pending.insert(pending.end(), to_app(term)->begin(), to_app(term)->end());
            }
            if (uses < 2) {
                ++uses;
                undo_.on_pop([this, id = term->get_id()] { --uses_[id]; });
            }
        }
    }

    bool is_shared(expr* term) const {
        return term->get_id() < uses_.size() && uses_[term->get_id()] > 1;
    }

private:
    UndoLog& undo_;
    /// By the id of a term: 0, 1, or 2 for more.
    std::vector<uint8_t> uses_;
};

}  // namespace clause_nlsat
