#include "nlsat_ext/schedule/schedule.h"

#include "nlsat_ext/search/probing.h"

namespace nlsat_ext {

Schedule::Schedule(const Problem& problem, const Context& context,
                   std::span<const EngineShare> engines)
    : problem_(problem),
      advice_(context.options.tuning.max_shared_lemmas),
      context_(context.with_advice(advice_)),
      turns_(context.budget, first_turn(problem, context.options.tuning), Growth::doubling) {
    for (const EngineShare& engine : engines) {
        turns_.join(Entrant(engine), engine.share);
    }
}

std::optional<Answer> Schedule::advance(Ticks ticks) {
    const Ticks pause_at = context_.budget.spent() + ticks;
    while (context_.budget.spent() < pause_at) {
        std::optional<Answer> answer = turns_.take([&](Entrant& entrant, Ticks turn) {
            return entrant.take_turn(problem_, context_,
                                     std::max(turn, entrant.engine().runs_through ? ticks : 0));
        });
        if (!answer) {
            continue;
        }
        if (answer->status != Status::unknown || turns_.size() == 1 ||
            turns_.last_taker().engine().spec->engine == Engine::search) {
            return answer;
        }
        turns_.dismiss_last();
    }
    return std::nullopt;
}

std::vector<EngineShare> chosen_engines(const Problem& problem, const Options& options) {
    const Features features(problem);
    std::vector<EngineShare> engines;
    for (const EngineSpec& spec : engine_table()) {
        if (spec.engine == options.engine) {
            // Only the end of a turn unwinds a search that is stuck in one step.
            return {{&spec, full_share, spec.engine != Engine::search}};
        }
        if (const unsigned share = spec.share(features); share > 0) {
            engines.push_back({&spec, share});
        }
    }
    return engines;
}

}  // namespace nlsat_ext
