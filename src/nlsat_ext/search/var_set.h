#pragma once

#include <vector>

#include "nlsat_ext/poly/monomial.h"

namespace nlsat_ext {

/// A stack of numeric variables without repeats.
class VarSet {
public:
    void grow(size_t numeric_count) { present_.resize(numeric_count); }

    bool empty() const { return stack_.empty(); }

    void insert(NumVar var) {
        if (!present_[var]) {
            present_[var] = true;
            stack_.push_back(var);
        }
    }

    NumVar pop() {
        const NumVar var = stack_.back();
        stack_.pop_back();
        present_[var] = false;
        return var;
    }

private:
    std::vector<NumVar> stack_;
    std::vector<bool> present_;
};

/// The numeric variables whose feasible sets may have changed. Each reader empties its own set.
struct ChangedVariables {
    void grow(size_t numeric_count) {
        for_branching.grow(numeric_count);
        for_shortcut.grow(numeric_count);
    }

    void insert(NumVar var) {
        for_branching.insert(var);
        for_shortcut.insert(var);
    }

    VarSet for_branching;
    VarSet for_shortcut;
};

}  // namespace nlsat_ext
