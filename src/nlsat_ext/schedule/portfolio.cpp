#include "nlsat_ext/schedule/portfolio.h"

#include "nlsat_ext/schedule/groups.h"
#include "nlsat_ext/schedule/parallel_schedule.h"
#include "nlsat_ext/schedule/schedule.h"
#include "nlsat_ext/support/turns.h"

namespace nlsat_ext {
namespace {

std::unique_ptr<Procedure> make_schedule(const Problem& problem, const Context& context) {
    if (context.options.threads > 1 && context.options.engine == Engine::automatic) {
        return make_parallel_schedule(problem, context);
    }
    return std::make_unique<Schedule>(problem, context, chosen_engines(problem, context.options));
}

class GroupsApart : public Procedure {
public:
    GroupsApart(const Problem& problem, const Context& context,
                std::vector<std::vector<size_t>> groups)
        : problem_(problem),
          context_(context),
          open_(context.budget, context.options.tuning.first_group_turn, Growth::doubling),
          model_(Model::all_zero(problem)) {
        context.statistics.groups += groups.size();
        for (std::vector<size_t>& clauses : groups) {
            open_.join({std::move(clauses)});
        }
    }

    std::optional<Answer> advance(Ticks ticks) override {
        const Ticks pause_at = context_.budget.spent() + ticks;
        while (open_.size() > 0 && context_.budget.spent() < pause_at) {
            const Ticks left = pause_at - context_.budget.spent();
            std::optional<Answer> answer = open_.take_or_go_on(
                left, [&](Group& group, Ticks turn) { return take_turn(group, turn); });
            if (!answer) {
                continue;
            }
            if (answer->status == Status::unsat) {
                return answer;
            }
            if (answer->status == Status::sat) {
                open_.last_taker().part->restore(std::move(answer->model), model_, context_.budget);
            } else {
                undecided_ = std::move(answer);
            }
            open_.dismiss_last();
        }
        if (open_.size() > 0) {
            return std::nullopt;
        }
        return undecided_ ? std::move(*undecided_) : Answer::sat(std::move(model_));
    }

private:
    struct Group {
        std::vector<size_t> clauses;
        /// Both are made at the group's first turn.
        std::unique_ptr<Transformed> part{};
        std::unique_ptr<Procedure> schedule{};
    };

    std::optional<Answer> take_turn(Group& group, Ticks ticks) {
        if (!group.schedule) {
            group.part = std::make_unique<Transformed>(
                Transformed::part_of(problem_, group.clauses, context_.budget));
            group.schedule = make_schedule(group.part->problem(), context_);
        }
        return group.schedule->advance(ticks);
    }

    const Problem& problem_;
    Context context_;
    Turns<Group> open_;
    /// With the values of the groups that are satisfied.
    Model model_;
    std::optional<Answer> undecided_;
};

class Portfolio : public Procedure {
public:
    Portfolio(const Problem& problem, const Context& context)
        : problem_(problem), budget_(context.budget) {
        std::vector<std::vector<size_t>> groups = independent_groups(problem);
        procedure_ = groups.size() <= 1
                         ? make_schedule(problem, context)
                         : std::make_unique<GroupsApart>(problem, context, std::move(groups));
    }

    std::optional<Answer> advance(Ticks ticks) override {
        std::optional<Answer> answer = procedure_->advance(ticks);
        if (answer && answer->status == Status::sat) {
            // No clause has the constant literals, so no engine gives them their values.
            answer->model.booleans.at(problem_.constant(true).var()) = true;
            ensure(satisfies(answer->model, problem_, budget_),
                   "the model does not satisfy the problem");
        }
        return answer;
    }

private:
    const Problem& problem_;
    Budget& budget_;
    std::unique_ptr<Procedure> procedure_;
};

}  // namespace

std::unique_ptr<Procedure> make_portfolio(const Problem& problem, const Context& context) {
    return std::make_unique<Portfolio>(problem, context);
}

}  // namespace nlsat_ext
