#include "nlsat_ext/schedule/schedule.h"

#include "nlsat_ext/search/search.h"

namespace nlsat_ext {

Schedule::Schedule(const Problem& problem, const Context& context,
                   std::span<const StageShare> stages)
    : problem_(problem), context_(context), allowance_(first_turn(problem)) {
    context_.advice = &advice_;
    for (const StageShare& stage : stages) {
        stages_.push_back({stage});
    }
}

std::optional<Answer> Schedule::advance(Ticks ticks) {
    const Ticks pause_at = context_.budget.spent() + ticks;
    while (context_.budget.spent() < pause_at) {
        if (next_ == stages_.size()) {
            next_ = 0;
            allowance_ *= 2;
        }
        Stage& stage = stages_[next_++];
        const Ticks allowed = allowance_ / full_share * stage.share;
        if (stage.spent >= allowed) {
            continue;
        }
        const Ticks turn = std::max(allowed - stage.spent, stage.runs_through ? ticks : 0);
        std::optional<Answer> answer = take_turn(stage, turn);
        report(stage, answer);
        if (!answer) {
            continue;
        }
        if (answer->status != Status::unknown) {
            ++(context_.statistics.*stage.spec->solved);
            return answer;
        }
        if (stage.spec->engine == Engine::search || stages_.size() == 1) {
            return answer;
        }
        stages_.erase(stages_.begin() + static_cast<ptrdiff_t>(--next_));
    }
    return std::nullopt;
}

std::optional<Answer> Schedule::take_turn(Stage& stage, Ticks ticks) {
    const Ticks start = context_.budget.spent();
    std::optional<Answer> answer;
    try {
        if (!stage.procedure) {
            stage.procedure = stage.spec->make(problem_, context_);
        }
        answer = stage.procedure->advance(ticks);
    } catch (const GiveUp& limit) {
        answer = Answer::unknown(limit.what());
    }
    stage.spent += context_.budget.spent() - start;
    return answer;
}

void Schedule::report(const Stage& stage, const std::optional<Answer>& answer) const {
    if (!context_.log) {
        return;
    }
    constexpr std::array statuses{"sat", "unsat", "unknown"};
    const char* outcome = answer ? statuses.at(static_cast<size_t>(answer->status)) : "paused";
    context_.log(std::string("(clause-nlsat :stage ") + name_of(stage.spec->engine) + " :ticks " +
                 std::to_string(stage.spent) + " :outcome " + outcome + ')');
}

std::vector<StageShare> chosen_stages(const Problem& problem, const Options& options) {
    const Features features(problem);
    std::vector<StageShare> stages;
    for (const StageSpec& spec : stage_table()) {
        if (spec.engine == options.engine) {
            // Only the end of a turn unwinds a search that is stuck in one step.
            return {{&spec, full_share, spec.engine != Engine::search}};
        }
        if (const unsigned share = spec.share(features); share > 0) {
            stages.push_back({&spec, share});
        }
    }
    return stages;
}

}  // namespace nlsat_ext
