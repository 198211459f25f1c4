#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <utility>

namespace nlsat_ext {

/// Abandons the work in progress. The text becomes the reason for the answer `unknown`.
class GiveUp : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A soundness check that stays on in release builds: a failure gives `unknown`, not a guess.
inline void ensure(bool invariant, const char* description) {
    if (!invariant) [[unlikely]] {
        throw std::logic_error(description);
    }
}

/// Counts effort in deterministic ticks, and lets the host stop the work.
class Budget {
public:
    /// Called regularly with the ticks spent since its last call. It throws to stop the work.
    using Monitor = std::function<void(uint64_t ticks)>;

    Budget() = default;
    explicit Budget(Monitor monitor) : monitor_(std::move(monitor)) {}

    /// A tick is roughly one operation on a term or a watch.
    void spend(uint64_t ticks) {
        spent_ += ticks;
        if (spent_ - reported_ >= report_interval) {
            report();
        }
    }

    uint64_t spent() const { return spent_; }

private:
    static constexpr uint64_t report_interval = 256;

    void report() {
        const uint64_t unreported = spent_ - std::exchange(reported_, spent_);
        if (monitor_) {
            monitor_(unreported);
        }
    }

    Monitor monitor_;
    uint64_t spent_ = 0;
    uint64_t reported_ = 0;
};

}  // namespace nlsat_ext
