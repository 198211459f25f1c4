#pragma once

#include <cassert>
#include <list>

#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// The part of each round that a taker of turns gets, unless it asks for less.
inline constexpr unsigned full_share = 8;

/// How the turns of one round compare with the earlier ones.
enum class Growth {
    /// As long as all before it together. Rounds are few, and so are the changes of turn.
    doubling,
    /// A quarter longer than the last. It suits takers that try something new in each turn.
    gentle,
};

/// Shares out effort among methods of which nobody knows which will succeed. They take turns in
/// rounds that grow, so each gets any amount of effort in time, at the cost of a constant factor.
///
/// By the end of a round, a taker may have spent its share of all rounds so far. One that overruns
/// its turn pays with a shorter next one, and one that stops early goes on at once.
template <typename Taker>
class Turns {
public:
    Turns(Budget& budget, Ticks first_length, Growth growth)
        : budget_(budget), growth_(growth), length_(first_length), allowance_(first_length) {}
    Turns(const Turns&) = delete;
    Turns& operator=(const Turns&) = delete;

    /// The taker comes last in each round.
    void join(Taker taker, unsigned share = full_share) {
        assert(share > 0);
        seats_.push_back({std::move(taker), share});
        current_ = seats_.begin();
    }
    size_t size() const { return seats_.size(); }

    /// Calls `work(taker, ticks)` with what is left of the turn, and charges the taker for it.
    template <typename Work>
    auto take(Work work) {
        assert(!seats_.empty());
        find_turn();
        const Charge charge{*current_, budget_, budget_.spent()};
        return work(current_->taker, allowed(*current_) - current_->spent);
    }
    /// The same, but one who is alone has nobody to wait for, and gets `left`.
    template <typename Work>
    auto take_or_go_on(Ticks left, Work work) {
        return take(
            [&](Taker& taker, Ticks turn) { return work(taker, size() == 1 ? left : turn); });
    }
    /// The one who took the last turn.
    Taker& last_taker() { return current_->taker; }
    Ticks spent_by_last() const { return current_->spent; }
    /// That one gives up what is left of its turn.
    void end_last_turn() { current_->spent = std::max(current_->spent, allowed(*current_)); }
    /// That one takes no more turns, and is destroyed.
    void dismiss_last() { current_ = seats_.erase(current_); }

private:
    struct Seat {
        Taker taker;
        unsigned share;
        Ticks spent = 0;
    };
    /// Acts even if the work throws. Nothing is free, so that every turn ends.
    struct Charge {
        ~Charge() { seat.spent += std::max<Ticks>(budget.spent() - start, 16); }
        Seat& seat;
        Budget& budget;
        Ticks start;
    };

    Ticks allowed(const Seat& seat) const { return allowance_ / full_share * seat.share; }

    void find_turn() {
        while (current_ == seats_.end() || current_->spent >= allowed(*current_)) {
            if (current_ != seats_.end()) {
                ++current_;
                continue;
            }
            current_ = seats_.begin();
            length_ = growth_ == Growth::doubling ? allowance_ : length_ + length_ / 4 + 1;
            allowance_ = std::min(allowance_ + length_, unlimited_ticks);
        }
    }

    Budget& budget_;
    Growth growth_;
    /// Of a full turn in this round.
    Ticks length_;
    /// The lengths of all rounds so far.
    Ticks allowance_;
    std::list<Seat> seats_;
    typename std::list<Seat>::iterator current_ = seats_.end();
};

}  // namespace nlsat_ext
