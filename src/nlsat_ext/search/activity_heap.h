#pragma once

#include <vector>

#include "nlsat_ext/search/any_var.h"

namespace nlsat_ext {

/// Uniform VSIDS: Boolean and numeric variables on one scale, the most active on top.
class ActivityHeap {
public:
    bool empty() const { return heap_.empty(); }
    AnyVar top() const { return heap_.front(); }
    void pop();
    /// All variables keep their activity.
    void clear();
    /// Does nothing if the variable is present. It keeps its activity while it is absent.
    void insert(AnyVar variable);

    double activity(AnyVar variable) const;
    /// Adds `weight` times the current increment.
    void bump(AnyVar variable, double weight = 1);
    /// Makes all earlier bumps count less.
    void decay();

private:
    static constexpr uint32_t absent = UINT32_MAX;

    struct Entry {
        double activity = 0;
        uint32_t position = absent;
    };

    Entry& entry(AnyVar variable);
    bool precedes(AnyVar a, AnyVar b) const;
    void place(AnyVar variable, uint32_t position);
    void sift_up(AnyVar variable, uint32_t position);

    std::vector<AnyVar> heap_;
    std::vector<Entry> entries_;
    double increment_ = 1;
};

}  // namespace nlsat_ext
