#include "nlsat_ext/schedule/seat.h"

#include "nlsat_ext/search/probing.h"

namespace nlsat_ext {

Seat::Seat(const Problem& problem, const Context& host, const EngineShare& engine, uint32_t seed)
    : options_(host.options),
      copy_(Transformed::detached(problem, host.budget)),
      context_{options_,     budget_,  statistics_, Trace(host.trace.listener(), budget_),
               host.backend, host.log, host.advice},
      entrant_(engine) {
    options_.seed = seed;
    if (host.budget.profile() != nullptr) {
        profile_.emplace(budget_);
    }
}

std::optional<Answer> Seat::take_turn(const std::atomic<bool>& stop) {
    const Ticks first = first_turn(copy_.problem(), options_.tuning);
    const Ticks ticks =
        first / full_share * std::min(entrant_.engine().share, full_share) + spent() / 4;
    std::optional<Answer> answer;
    budget_.until(stop, [&] {
        // Nothing is free, so that every other seat gets its turn.
        budget_.spend(16);
        answer = entrant_.take_turn(copy_.problem(), context_, ticks);
    });
    return answer;
}

void Seat::report_to(const Context& host) {
    host.statistics += std::exchange(statistics_, {});
    if (profile_ && host.budget.profile() != nullptr) {
        host.budget.profile()->take_over(*profile_);
    }
}

Answer Seat::for_host(Answer answer, const Context& host) {
    // The numbers of a model charge their refinement to this budget, and the host must be able to
    // stop that.
    budget_.set_monitor([budget = host.budget](Ticks ticks) mutable { budget.spend(ticks); });
    return restored(std::move(answer), copy_, host.budget);
}

}  // namespace nlsat_ext
