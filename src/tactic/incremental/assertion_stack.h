#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "ast/ast.h"

namespace clause_nlsat {

/// The assertions of a solver as the user gave them, in scopes.
struct AssertionStack {
    expr_ref_vector formulas;
    /// By scope: the position of its first formula.
    std::vector<unsigned> scope_starts{};

    std::span<expr* const> between(size_t first, size_t end) const {
        return {formulas.data() + first, end - first};
    }
};

/// Lets a solver follow a stack late, and skip the scopes that came and went meanwhile.
class StackReader {
public:
    /// Notes that only so many scopes are left.
    void on_pop(size_t scope_count) { standing_scopes_ = std::min(standing_scopes_, scope_count); }

    /// Calls `pop(count)`, `push()` and `read(formulas)`, never with nothing to do. After an
    /// exception the reader no longer knows what the solver has.
    template <typename Pop, typename Push, typename Read>
    void catch_up(const AssertionStack& stack, Pop pop, Push push, Read read) {
        if (standing_scopes_ < scope_starts_.size()) {
            pop(scope_starts_.size() - standing_scopes_);
            read_count_ = scope_starts_[standing_scopes_];
            scope_starts_.resize(standing_scopes_);
        }
        const auto read_up_to = [&](size_t end) {
            if (read_count_ < end) {
                read(stack.between(std::exchange(read_count_, end), end));
            }
        };
        for (const size_t start : std::span(stack.scope_starts).subspan(scope_starts_.size())) {
            read_up_to(start);
            scope_starts_.push_back(start);
            push();
        }
        standing_scopes_ = scope_starts_.size();
        read_up_to(stack.formulas.size());
    }

private:
    size_t read_count_ = 0;
    std::vector<size_t> scope_starts_;
    /// How many of those scopes are still on the stack.
    size_t standing_scopes_ = 0;
};

}  // namespace clause_nlsat
