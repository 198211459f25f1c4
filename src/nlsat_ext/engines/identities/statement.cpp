#include "nlsat_ext/engines/identities/statement.h"

namespace nlsat_ext {

/// Each case rests on the refutation of the one before, so a recursion would overflow the stack.
Statement::Node::~Node() {
    while (!premises.empty()) {
        const Statement last = std::move(premises.back());
        premises.pop_back();
        if (last.node_->references == 1) {
            std::ranges::move(std::exchange(last.node_->premises, {}),
                              std::back_inserter(premises));
        }
    }
}

}  // namespace nlsat_ext
