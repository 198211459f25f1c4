#include "nlsat_ext/schedule/team.h"

#include "nlsat_ext/support/rounding.h"

namespace nlsat_ext {
namespace {

/// How soon a limit of the host takes effect.
constexpr std::chrono::milliseconds poll_interval{2};

}  // namespace

Team::~Team() {
    const auto set_interrupted = [&](bool is_interrupted) {
        if (host_.backend != nullptr) {
            host_.backend->set_interrupted(is_interrupted);
        }
    };
    stop_ = true;
    set_interrupted(true);
    threads_.clear();
    set_interrupted(false);
}

void Team::work(uint32_t thread_count, Ticks ticks) {
    allowed_ = std::min(ticks, unlimited_ticks / thread_count) * thread_count;
    serving_ = thread_count;
    while (threads_.size() < thread_count) {
        threads_.emplace_back([this] { serve(); });
    }
    std::unique_lock lock(mutex_);
    Ticks charged = 0;
    for (bool is_done = false; !is_done;) {
        is_done = has_changed_.wait_for(lock, poll_interval,
                                        [&] { return race_.is_over() || serving_ == 0; });
        if (!race_.is_over()) {
            const Ticks due = spent_ / thread_count;
            host_.budget.spend(due - std::exchange(charged, due));
            host_.budget.poll();
        }
    }
}

void Team::serve() {
    const StandardRounding rounding;
    release_numbers_at_thread_exit();
    try {
        while (Seat* seat = next_seat()) {
            const Ticks start = seat->spent();
            std::optional<Answer> answer = seat->take_turn(stop_);
            end_turn(*seat, seat->spent() - start, std::move(answer));
        }
    } catch (...) {
        const std::scoped_lock lock(mutex_);
        race_.failure = std::current_exception();
        has_changed_.notify_all();
    }
}

/// Null if the thread is to end. Seats only get fewer, so one that finds none has no more use.
Seat* Team::next_seat() {
    const std::scoped_lock lock(mutex_);
    if (stop_ || race_.is_over() || spent_ >= allowed_ || race_.waiting.empty()) {
        --serving_;
        has_changed_.notify_all();
        return nullptr;
    }
    const auto behind = std::ranges::min_element(race_.waiting, {}, &Seat::standing);
    Seat* seat = *behind;
    race_.waiting.erase(behind);
    return seat;
}

void Team::end_turn(Seat& seat, Ticks spent, std::optional<Answer> answer) {
    const std::scoped_lock lock(mutex_);
    spent_ += spent;
    if (!answer) {
        race_.waiting.push_back(&seat);
    } else if (!race_.outcome && (answer->status != Status::unknown || &seat == race_.vital)) {
        race_.outcome = {&seat, std::move(*answer)};
        has_changed_.notify_all();
    }
}

}  // namespace nlsat_ext
