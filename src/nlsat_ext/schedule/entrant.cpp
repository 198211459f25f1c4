#include "nlsat_ext/schedule/entrant.h"

#include "nlsat_ext/support/profile.h"

namespace nlsat_ext {

std::optional<Answer> Entrant::take_turn(const Problem& problem, const Context& context,
                                         Ticks ticks) {
    const Ticks start = context.budget.spent();
    std::optional<Answer> answer = advance(problem, context, ticks);
    spent_ += context.budget.spent() - start;
    if (context.log) {
        constexpr std::array statuses{"sat", "unsat", "unknown"};
        const char* outcome = answer ? statuses.at(static_cast<size_t>(answer->status)) : "paused";
        context.log(std::string("(clause-nlsat :stage ") + name_of(engine_.spec->engine) +
                    " :ticks " + std::to_string(spent_) + " :outcome " + outcome + ')');
    }
    if (answer && answer->status != Status::unknown) {
        ++(context.statistics.*engine_.spec->solved);
    }
    return answer;
}

std::optional<Answer> Entrant::advance(const Problem& problem, const Context& context,
                                       Ticks ticks) {
    const Activity activity(context.budget, name_of(engine_.spec->engine));
    try {
        if (!procedure_) {
            procedure_ = engine_.spec->make(problem, context);
        }
        return procedure_->advance(ticks);
    } catch (const GiveUp& limit) {
        return Answer::unknown(limit.what());
    }
}

}  // namespace nlsat_ext
