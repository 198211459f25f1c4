#pragma once

#include <algorithm>
#include <vector>

#include "nlsat_ext/problem/problem.h"

namespace nlsat_ext {

/// Remembers how much of a problem its owner has read, and tells how much of that still stands. So
/// whoever changes a problem need not know who follows it.
class Follower {
public:
    /// The first scopes, variables and clauses, which no `pop` has reached.
    struct Standing {
        size_t scopes;
        ProblemSize size;
    };

    Standing standing(const Problem& problem) const {
        size_t count = std::min(scopes_.size(), problem.scopes().size());
        while (count > 0 && scopes_[count - 1].serial != problem.scopes()[count - 1].serial) {
            --count;
        }
        return {count, count < scopes_.size() ? scopes_[count].start : size_};
    }

    /// Notes that all of the problem is read, and returns what stood of the last reading.
    Standing catch_up(const Problem& problem) {
        const Standing kept = standing(problem);
        const std::span<const Scope> added = problem.scopes().subspan(kept.scopes);
        scopes_.resize(kept.scopes);
        scopes_.insert(scopes_.end(), added.begin(), added.end());
        size_ = problem.size();
        return kept;
    }

private:
    std::vector<Scope> scopes_;
    ProblemSize size_;
};

}  // namespace nlsat_ext
