#pragma once

#include <unordered_map>
#include <vector>

#include "ast/ast.h"
#include "tactic/terms/undo_log.h"

namespace clause_nlsat {

/// The applications of free functions that have been translated.
class Applications {
public:
    explicit Applications(UndoLog& undo) : undo_(undo) {}

    void add(app* term);
    const std::vector<std::vector<app*>>& by_function() const { return by_function_; }
    /// Each application that was added since the last call, after each earlier one of its function.
    /// It leaves out the functions that have more than so many pairs in all. Call it before a
    /// `push`.
    std::vector<std::pair<app*, app*>> take_new_pairs(size_t max_pairs);

private:
    UndoLog& undo_;
    std::vector<std::vector<app*>> by_function_;
    std::unordered_map<func_decl*, size_t> positions_;
    /// Places in `by_function_`.
    std::vector<std::pair<size_t, size_t>> new_places_;
};

}  // namespace clause_nlsat
