#pragma once

#include <vector>

#include "nlsat_ext/search/variable.h"

namespace nlsat_ext {

/// Uniform VSIDS: Boolean and real variables on one scale, the most active on top.
class ActivityHeap {
public:
    bool empty() const { return heap_.empty(); }
    Variable top() const { return heap_.front(); }
    void pop();
    /// Does nothing if the variable is present. It keeps its activity while it is absent.
    void insert(Variable variable);

    double activity(Variable variable) const;
    /// Adds `weight` times the current increment.
    void bump(Variable variable, double weight = 1);
    /// Makes all earlier bumps count less.
    void decay();

private:
    static constexpr uint32_t absent = UINT32_MAX;

    struct Entry {
        double activity = 0;
        uint32_t position = absent;
    };

    Entry& entry(Variable variable);
    bool precedes(Variable a, Variable b) const;
    void place(Variable variable, uint32_t position);
    void sift_up(Variable variable, uint32_t position);

    std::vector<Variable> heap_;
    std::vector<Entry> entries_;
    double increment_ = 1;
};

}  // namespace nlsat_ext
