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

}  // namespace nlsat_ext
