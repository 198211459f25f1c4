#include "tactic/host/observed_call.h"

#include <exception>
#include <utility>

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
    const std::function<void(uint64_t)> observer = [&](uint64_t units) {
        if (interruption && limit.not_canceled() && !limit.suspended()) {
            // Z3 forgets a cancellation whenever it sets a limit of its own.
            limit.inc_cancel();
        }
        unreported += units;
        if (interruption || unreported < units_at_a_time) {
            return;
        }
        const auto* own = set_rlimit_observer(nullptr);
        try {
            observe(std::exchange(unreported, 0));
        } catch (...) {
            interruption = std::current_exception();
            limit.inc_cancel();
        }
        set_rlimit_observer(own);
    };
    try {
        const auto* outer = set_rlimit_observer(&observer);
        const on_scope_exit restore([&] {
            set_rlimit_observer(outer);
            if (interruption) {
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
