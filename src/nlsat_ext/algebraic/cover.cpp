#include "nlsat_ext/algebraic/cover.h"

#include <algorithm>

#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

// The set with which a prefix first excludes all that is left is needed, given that no later one
// is used. Each round keeps that set and starts again.
std::vector<size_t> justify_gap(const IntervalSet& gap, std::span<const IntervalSet> allowed) {
    std::vector<size_t> needed;
    IntervalSet unjustified = gap;
    while (!unjustified.is_empty()) {
        IntervalSet left = unjustified;
        size_t position = 0;
        for (; position < allowed.size() && left.intersects(allowed[position]); ++position) {
            if (!left.is_subset_of(allowed[position])) {
                left = left.intersect(allowed[position]);
            }
        }
        ensure(position < allowed.size(), "a gap in a feasible set has no justification");
        needed.push_back(position);
        unjustified = unjustified.intersect(allowed[position]);
    }
    std::reverse(needed.begin(), needed.end());
    return needed;
}

}  // namespace nlsat_ext
