#include "nlsat_ext/schedule/solve.h"

#include <list>

#include "nlsat_ext/schedule/groups.h"
#include "nlsat_ext/schedule/parallel_schedule.h"
#include "nlsat_ext/schedule/schedule.h"
#include "nlsat_ext/search/search.h"

namespace nlsat_ext {
namespace {

constexpr Ticks first_group_turn = 1'000'000;
/// What one conflict may cost on average where their number is limited, so that time is too.
constexpr Ticks ticks_per_allowed_conflict = 20'000'000;

std::unique_ptr<Procedure> make_schedule(const Problem& problem, const Context& context) {
    if (context.options.threads > 1 && context.options.engine == Engine::automatic) {
        return make_parallel_schedule(problem, context);
    }
    return std::make_unique<Schedule>(problem, context, chosen_engines(problem, context.options));
}

struct Group {
    std::vector<size_t> clauses;
    std::unique_ptr<Subproblem> part;
    std::unique_ptr<Procedure> procedure;

    std::optional<Answer> advance(Ticks ticks, const Problem& whole, const Context& context) {
        if (!procedure) {
            part = std::make_unique<Subproblem>(whole, clauses, context.budget);
            procedure = make_schedule(part->problem(), context);
        }
        return procedure->advance(ticks);
    }
};

/// The groups take ever longer turns, so that a hard one hides no other's contradiction.
Answer solve_apart(const Problem& problem, std::vector<std::vector<size_t>> clause_groups,
                   const Context& context) {
    context.statistics.groups += clause_groups.size();
    std::list<Group> open;
    for (std::vector<size_t>& clauses : clause_groups) {
        open.push_back({std::move(clauses), nullptr, nullptr});
    }
    Model model = Model::origin(problem);
    std::optional<Answer> undecided;
    for (Ticks turn = first_group_turn; !open.empty(); turn *= 2) {
        for (auto group = open.begin(); group != open.end();) {
            const bool is_last = open.size() == 1;
            std::optional<Answer> answer =
                group->advance(is_last ? unlimited_ticks : turn, problem, context);
            if (!answer) {
                ++group;
                continue;
            }
            if (answer->status == Status::unsat) {
                return std::move(*answer);
            }
            if (answer->status == Status::sat) {
                group->part->copy_values(answer->model, model);
            } else {
                undecided = std::move(answer);
            }
            group = open.erase(group);
        }
    }
    return undecided ? std::move(*undecided) : Answer::sat(std::move(model));
}

Answer solve_unchecked(const Problem& problem, const Context& context) {
    Answer answer = Answer::unknown(max_conflicts_reason);
    const uint64_t max_conflicts = context.options.max_conflicts;
    const Ticks allowed = max_conflicts < UINT32_MAX
                              ? (max_conflicts + 1) * ticks_per_allowed_conflict
                              : unlimited_ticks;
    context.budget.within(allowed, [&] {
        std::vector<std::vector<size_t>> groups = independent_groups(problem);
        answer = groups.size() <= 1 ? make_schedule(problem, context)->finish()
                                    : solve_apart(problem, std::move(groups), context);
    });
    return answer;
}

}  // namespace

Answer solve(const Problem& problem, const Context& context) {
    try {
        Answer answer = solve_unchecked(problem, context);
        if (answer.status == Status::sat) {
            // No clause has the constant literals, so no engine gives them their values.
            answer.model.booleans.at(problem.constant(true).var()) = true;
            ensure(satisfies(answer.model, problem, context.budget),
                   "the model does not satisfy the problem");
        }
        return answer;
    } catch (const GiveUp& limit) {
        return Answer::unknown(limit.what());
    } catch (const std::logic_error& fault) {
        return Answer::unknown(internal_error(fault));
    }
}

std::string internal_error(const std::logic_error& fault) {
    return std::string("internal error in clause-nlsat: ") + fault.what();
}

}  // namespace nlsat_ext
