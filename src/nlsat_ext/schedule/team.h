#pragma once

#include <condition_variable>
#include <thread>

#include "nlsat_ext/schedule/seat.h"

namespace nlsat_ext {

/// The state of a race among seats, which outlives each team that works on it.
struct Race {
    struct Outcome {
        Seat* seat;
        Answer answer;
    };

    /// If this one gives up, that is the outcome.
    const Seat* vital = nullptr;
    /// Those that have not given up, and are not in a turn.
    std::vector<Seat*> waiting;
    std::optional<Outcome> outcome;
    std::exception_ptr failure;

    bool is_over() const { return outcome || failure; }
};

/// Threads that give seats their turns. A thread that is free takes the waiting seat that is
/// furthest behind its share, so all engines gain alike from each thread.
class Team {
public:
    Team(Race& race, const Context& host) : race_(race), host_(host) {}
    Team(const Team&) = delete;
    Team& operator=(const Team&) = delete;
    /// Stops and joins the threads, however the host leaves its work.
    ~Team();

    /// Once. It starts turns until the race is over, or each thread has spent about this many
    /// ticks. The host's budget is charged for one thread, and can stop them all.
    void work(uint32_t thread_count, Ticks ticks);

private:
    void serve();
    Seat* next_seat();
    void end_turn(Seat& seat, Ticks spent, std::optional<Answer> answer);

    Race& race_;
    const Context& host_;
    std::atomic<bool> stop_ = false;
    std::vector<std::jthread> threads_;

    /// Guards the race and all below.
    std::mutex mutex_;
    std::condition_variable has_changed_;
    uint32_t serving_ = 0;
    Ticks allowed_ = 0;
    Ticks spent_ = 0;
};

}  // namespace nlsat_ext
