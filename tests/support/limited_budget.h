#pragma once

#include "nlsat_ext/support/budget.h"

namespace nlsat_ext::test {

/// The engine does not know this exception, so it must let it pass.
struct OutOfTicks : std::exception {};

/// Bounds work in the same way on every machine, unlike a clock.
inline Budget limited_budget(uint64_t limit) {
    return Budget([limit, spent = uint64_t{0}](uint64_t ticks) mutable {
        spent += ticks;
        if (spent > limit) {
            throw OutOfTicks();
        }
    });
}

}  // namespace nlsat_ext::test
