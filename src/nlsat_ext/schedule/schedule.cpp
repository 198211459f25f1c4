#include "nlsat_ext/schedule/schedule.h"

#include "nlsat_ext/search/probing.h"
#include "nlsat_ext/support/profile.h"

namespace nlsat_ext {

Schedule::Schedule(const Problem& problem, const Context& context,
                   std::span<const EngineShare> engines)
    : problem_(problem),
      context_(context),
      turns_(context.budget, first_turn(problem, context.options.tuning), Growth::doubling) {
    context_.advice = &advice_;
    for (const EngineShare& engine : engines) {
        turns_.join({engine}, engine.share);
    }
}

std::optional<Answer> Schedule::advance(Ticks ticks) {
    const Ticks pause_at = context_.budget.spent() + ticks;
    while (context_.budget.spent() < pause_at) {
        std::optional<Answer> answer = turns_.take([&](Entrant& engine, Ticks turn) {
            return take_turn(engine, std::max(turn, engine.runs_through ? ticks : 0));
        });
        const EngineSpec& spec = *turns_.last_taker().spec;
        report(spec, answer);
        if (!answer) {
            continue;
        }
        if (answer->status != Status::unknown) {
            ++(context_.statistics.*spec.solved);
            return answer;
        }
        if (spec.engine == Engine::search || turns_.size() == 1) {
            return answer;
        }
        turns_.dismiss_last();
    }
    return std::nullopt;
}

std::optional<Answer> Schedule::take_turn(Entrant& engine, Ticks ticks) {
    const Activity activity(context_.budget, name_of(engine.spec->engine));
    try {
        if (!engine.procedure) {
            engine.procedure = engine.spec->make(problem_, context_);
        }
        return engine.procedure->advance(ticks);
    } catch (const GiveUp& limit) {
        return Answer::unknown(limit.what());
    }
}

void Schedule::report(const EngineSpec& spec, const std::optional<Answer>& answer) const {
    if (!context_.log) {
        return;
    }
    constexpr std::array statuses{"sat", "unsat", "unknown"};
    const char* outcome = answer ? statuses.at(static_cast<size_t>(answer->status)) : "paused";
    context_.log(std::string("(clause-nlsat :stage ") + name_of(spec.engine) + " :ticks " +
                 std::to_string(turns_.spent_by_last()) + " :outcome " + outcome + ')');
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
