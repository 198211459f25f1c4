#pragma once

#include <vector>

#include "nlsat_ext/search/trail.h"

namespace nlsat_ext {

/// One stack for each numeric variable, whose entries go with the level that pushed them.
template <typename Entry>
class LevelStacks {
public:
    void grow(size_t numeric_count) { stacks_.resize(numeric_count); }

    const std::vector<Entry>& operator[](NumVar var) const { return stacks_[var]; }

    void push(NumVar var, Level level, Entry entry) {
        stacks_[var].push_back(std::move(entry));
        pushes_.push_back({var, level});
    }

    /// Pops what was pushed above `level`, and calls `popped(var, entry)` for each.
    template <typename Popped>
    void backtrack(Level level, Popped popped) {
        for (; !pushes_.empty() && pushes_.back().level > level; pushes_.pop_back()) {
            std::vector<Entry>& stack = stacks_[pushes_.back().var];
            popped(pushes_.back().var, stack.back());
            stack.pop_back();
        }
    }

    void clear() {
        for (const Push& push : pushes_) {
            stacks_[push.var].clear();
        }
        pushes_.clear();
    }

private:
    struct Push {
        NumVar var;
        Level level;
    };

    std::vector<std::vector<Entry>> stacks_;
    std::vector<Push> pushes_;
};

}  // namespace nlsat_ext
