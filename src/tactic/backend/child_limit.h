#pragma once

#include "util/rlimit.h"

namespace clause_nlsat {

/// While this lives, cancelling `parent` cancels `child` too.
class ChildLimit {
public:
    ChildLimit(reslimit& parent, reslimit& child) : parent_(parent), child_(child) {
        parent_.push_child(&child_);
    }
    ChildLimit(const ChildLimit&) = delete;
    ChildLimit& operator=(const ChildLimit&) = delete;
    ~ChildLimit() {
        // The budget has been charged, and has charged the host.
        child_.reset_count();
        parent_.pop_child(&child_);
    }

private:
    reslimit& parent_;
    reslimit& child_;
};

}  // namespace clause_nlsat
