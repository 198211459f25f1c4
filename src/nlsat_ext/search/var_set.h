#pragma once

#include <vector>

#include "nlsat_ext/poly/monomial.h"

namespace nlsat_ext {

/// A stack of real variables without repeats.
class VarSet {
public:
    explicit VarSet(size_t real_count) : present_(real_count) {}

    bool empty() const { return stack_.empty(); }

    void insert(Var var) {
        if (!present_[var]) {
            present_[var] = true;
            stack_.push_back(var);
        }
    }

    Var pop() {
        const Var var = stack_.back();
        stack_.pop_back();
        present_[var] = false;
        return var;
    }

private:
    std::vector<Var> stack_;
    std::vector<bool> present_;
};

/// The real variables whose feasible sets may have changed. Each reader empties its own set.
struct ChangedVariables {
    explicit ChangedVariables(size_t real_count)
        : for_branching(real_count), for_shortcut(real_count) {}

    void insert(Var var) {
        for_branching.insert(var);
        for_shortcut.insert(var);
    }

    VarSet for_branching;
    VarSet for_shortcut;
};

}  // namespace nlsat_ext
