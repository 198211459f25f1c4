#include "nlsat_ext/schedule/schedule.h"

#include "nlsat_ext/search/search.h"

namespace nlsat_ext {

Schedule::Schedule(const Problem& problem, const Context& context,
                   std::span<const EngineShare> engines)
    : problem_(problem), context_(context), allowance_(first_turn(problem)) {
    context_.advice = &advice_;
    for (const EngineShare& engine : engines) {
        engines_.push_back({engine});
    }
}

std::optional<Answer> Schedule::advance(Ticks ticks) {
    const Ticks pause_at = context_.budget.spent() + ticks;
    while (context_.budget.spent() < pause_at) {
        if (next_ == engines_.size()) {
            next_ = 0;
            allowance_ *= 2;
        }
        Entrant& engine = engines_[next_++];
        const Ticks allowed = allowance_ / full_share * engine.share;
        if (engine.spent >= allowed) {
            continue;
        }
        const Ticks turn = std::max(allowed - engine.spent, engine.runs_through ? ticks : 0);
        std::optional<Answer> answer = take_turn(engine, turn);
        report(engine, answer);
        if (!answer) {
            continue;
        }
        if (answer->status != Status::unknown) {
            ++(context_.statistics.*engine.spec->solved);
            return answer;
        }
        if (engine.spec->engine == Engine::search || engines_.size() == 1) {
            return answer;
        }
        engines_.erase(engines_.begin() + static_cast<ptrdiff_t>(--next_));
    }
    return std::nullopt;
}

std::optional<Answer> Schedule::take_turn(Entrant& engine, Ticks ticks) {
    const Ticks start = context_.budget.spent();
    std::optional<Answer> answer;
    try {
        if (!engine.procedure) {
            engine.procedure = engine.spec->make(problem_, context_);
        }
        answer = engine.procedure->advance(ticks);
    } catch (const GiveUp& limit) {
        answer = Answer::unknown(limit.what());
    }
    engine.spent += context_.budget.spent() - start;
    return answer;
}

void Schedule::report(const Entrant& engine, const std::optional<Answer>& answer) const {
    if (!context_.log) {
        return;
    }
    constexpr std::array statuses{"sat", "unsat", "unknown"};
    const char* outcome = answer ? statuses.at(static_cast<size_t>(answer->status)) : "paused";
    context_.log(std::string("(clause-nlsat :stage ") + name_of(engine.spec->engine) + " :ticks " +
                 std::to_string(engine.spent) + " :outcome " + outcome + ')');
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
