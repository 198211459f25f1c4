#pragma once

#include <vector>

#include "ast/ast.h"

namespace clause_nlsat {

/// Knows which subterms occur in more than one place. The others can be expanded where they stand.
class Sharing {
public:
    /// The formula must outlive this object.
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
            uses = uses == 0 ? 1 : 2;
        }
    }

    bool is_shared(expr* term) const {
        return term->get_id() < uses_.size() && uses_[term->get_id()] > 1;
    }

private:
    std::vector<uint8_t> uses_;
};

}  // namespace clause_nlsat
