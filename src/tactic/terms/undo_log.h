#pragma once

#include <cassert>
#include <functional>
#include <vector>

namespace clause_nlsat {

/// How to take back what was done since each `push`. Z3 reuses the address and the id of a term
/// that is freed, so no table may keep a term beyond the scope that keeps it alive.
class UndoLog {
public:
    void push() { starts_.push_back(steps_.size()); }
    /// Runs the steps of so many scopes, the latest first.
    void pop(size_t count) {
        assert(count <= starts_.size());
        for (; count > 0; --count, starts_.pop_back()) {
            for (; steps_.size() > starts_.back(); steps_.pop_back()) {
                steps_.back()();
            }
        }
    }

    /// Outside all scopes, these cost nothing.
    template <typename Step>
    void on_pop(Step step) {
        if (!starts_.empty()) {
            steps_.emplace_back(std::move(step));
        }
    }
    template <typename Table, typename Key>
    void erase_on_pop(Table& table, Key key) {
        on_pop([&table, key] { table.erase(key); });
    }
    template <typename List>
    void truncate_on_pop(List& list) {
        on_pop([&list, size = list.size()] { list.resize(size); });
    }
    template <typename Value>
    void restore_on_pop(Value& value) {
        on_pop([&value, old = value] { value = old; });
    }

private:
    std::vector<std::function<void()>> steps_;
    std::vector<size_t> starts_;
};

}  // namespace clause_nlsat
