#include "tactic/host/observed_call.h"

#include <exception>

#include "util/util.h"
#include "util/z3_exception.h"

/// From the patch `observe-resource-counts`.
const std::function<void(uint64_t)>* set_rlimit_observer(const std::function<void(uint64_t)>*);

namespace clause_nlsat {

void call_observed(reslimit& limit, const std::function<void()>& call,
                   const std::function<void(uint64_t units)>& observe) {
    constexpr uint64_t units_at_a_time = 64;
    uint64_t unreported = 0;
    std::exception_ptr interruption;
    unsigned cancellations = 0;
    const std::function<void(uint64_t)> observer = [&](uint64_t units) {
        unreported += units;
        if (unreported < units_at_a_time) {
            return;
        }
        const auto* own = set_rlimit_observer(nullptr);
        try {
            if (!interruption) {
                observe(unreported);
            }
        } catch (...) {
            interruption = std::current_exception();
        }
        unreported = 0;
        set_rlimit_observer(own);
        // Again each time, since a part of Z3 that sets a limit of its own forgets it.
        if (interruption) {
            limit.inc_cancel();
            ++cancellations;
        }
    };
    try {
        const auto* outer = set_rlimit_observer(&observer);
        const on_scope_exit restore([&] {
            set_rlimit_observer(outer);
            for (; cancellations > 0; --cancellations) {
                limit.dec_cancel();
            }
        });
        call();
    } catch (const z3_exception&) {
        if (!interruption) {
            throw;
        }
    }
    if (interruption) {
        std::rethrow_exception(interruption);
    }
}

}  // namespace clause_nlsat
