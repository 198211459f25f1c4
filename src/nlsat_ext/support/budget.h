#pragma once

#include <algorithm>
#include <atomic>
#include <cassert>
#include <cstdint>
#include <functional>
#include <memory>
#include <stdexcept>
#include <utility>

#include "nlsat_ext/support/shared.h"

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

/// Deterministic effort. A tick is one operation on a term or a watch, or some 20 on machine words.
using Ticks = uint64_t;
/// Large enough never to be reached, and small enough to be added to.
inline constexpr Ticks unlimited_ticks = Ticks{1} << 60;

class Profile;

/// Counts effort, and lets the host stop the work. Copies share one count, so that an algebraic
/// number can charge its later refinement to the run that made it.
class Budget {
public:
    /// Called regularly with the ticks spent since its last call. It throws to stop the work.
    using Monitor = std::function<void(Ticks ticks)>;

    explicit Budget(Monitor monitor) : Budget() { meter_->monitor = std::move(monitor); }
    Budget() : meter_(new Meter) {}

    void set_monitor(Monitor monitor) { meter_->monitor = std::move(monitor); }

    /// Null unless somebody wants to know where the effort goes.
    Profile* profile() const { return meter_->profile; }
    void set_profile(Profile* profile) { meter_->profile = profile; }

    /// Call it before the work that it pays for.
    void spend(Ticks ticks) {
        meter_->spent += ticks;
        if (meter_->spent - meter_->reported >= report_interval) {
            report();
        }
    }

    Ticks spent() const { return meter_->spent; }

    /// Runs `work`, but unwinds it and returns false once it has spent `ticks`. Calls may nest.
    template <typename Work>
    bool within(Ticks ticks, Work work) {
        const DeadlineScope scope(*meter_, spent() + ticks);
        try {
            work();
            return true;
        } catch (const DeadlinePassed&) {
            if (spent() > scope.outer) {
                throw;
            }
            return false;
        }
    }

    /// Runs `work`, but unwinds it once another thread has set `stop`. Calls may not nest.
    template <typename Work>
    void until(const std::atomic<bool>& stop, Work work) {
        const auto forget = [](Meter* meter) { meter->stop = nullptr; };
        const std::unique_ptr<Meter, decltype(forget)> scope(&*meter_, forget);
        meter_->stop = &stop;
        try {
            work();
        } catch (const Stopped&) {
            return;
        }
    }

    /// Runs work that serves only the trace. The host can still stop it, but it is not counted and
    /// meets no earlier deadline, so that the run goes on as it would have without it.
    template <typename Work>
    auto aside(Work work) {
        const AsideScope scope(*meter_);
        return work();
    }

    /// Lets the monitor and the deadlines act now.
    void poll() { report(); }

private:
    static constexpr Ticks report_interval = 256;

    struct Meter : SharedNode {
        Monitor monitor;
        Ticks spent = 0;
        Ticks reported = 0;
        Ticks deadline = unlimited_ticks;
        bool is_aside = false;
        const std::atomic<bool>* stop = nullptr;
        Profile* profile = nullptr;
    };

    struct DeadlinePassed {};
    struct Stopped {};

    struct DeadlineScope {
        DeadlineScope(Meter& limited, Ticks deadline)
            : meter(limited),
              outer(std::exchange(meter.deadline, std::min(meter.deadline, deadline))) {}
        ~DeadlineScope() { meter.deadline = outer; }

        Meter& meter;
        Ticks outer;
    };

    struct AsideScope {
        explicit AsideScope(Meter& paused)
            : meter(paused),
              spent(meter.spent),
              reported(meter.reported),
              deadline(std::exchange(meter.deadline, unlimited_ticks)),
              was_aside(std::exchange(meter.is_aside, true)) {}
        ~AsideScope() {
            meter.spent = spent;
            meter.reported = reported;
            meter.deadline = deadline;
            meter.is_aside = was_aside;
        }

        Meter& meter;
        Ticks spent;
        Ticks reported;
        Ticks deadline;
        bool was_aside;
    };

    [[gnu::noinline]] void report() {
        const Ticks unreported = spent() - std::exchange(meter_->reported, spent());
        if (meter_->monitor) {
            meter_->monitor(meter_->is_aside ? 0 : unreported);
        }
        if (meter_->stop != nullptr && meter_->stop->load(std::memory_order_relaxed)) {
            throw Stopped();
        }
        if (spent() > meter_->deadline) {
            throw DeadlinePassed();
        }
    }

    Shared<Meter> meter_;
};

/// The cost of adding numbers of this many bits.
constexpr Ticks sum_ticks(size_t bits) {
    return 1 + bits / 1024;
}

/// The cost of multiplying numbers of these many bits. Long factors take nearly linear time.
constexpr Ticks product_ticks(size_t bits, size_t other_bits) {
    const size_t longer = std::max(bits, other_bits) / 64 + 1;
    const size_t shorter = std::min(bits, other_bits) / 64 + 1;
    return 1 + longer * std::min({shorter, 32 + shorter / 8, size_t{500}}) / 20;
}

}  // namespace nlsat_ext
