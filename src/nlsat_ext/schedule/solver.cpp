#include "nlsat_ext/schedule/solver.h"

#include <array>

#include "nlsat_ext/schedule/features.h"
#include "nlsat_ext/schedule/portfolio.h"
#include "nlsat_ext/search/probing.h"
#include "nlsat_ext/support/profile.h"

namespace nlsat_ext {
namespace {

constexpr std::string_view internal_error_prefix = "internal error in clause-nlsat: ";
/// What one conflict may cost on average where their number is limited, so that time is too.
constexpr Ticks ticks_per_allowed_conflict = 20'000'000;

Ticks allowed_ticks(const Options& options) {
    return options.max_conflicts < UINT32_MAX
               ? (options.max_conflicts + 1) * ticks_per_allowed_conflict
               : unlimited_ticks;
}

}  // namespace

Solver::Solver(const Problem& problem, const Context& context, Ways ways)
    : problem_(problem), context_(context.without_advice()), ways_(ways) {}

void Solver::ask(Question question) {
    list_check_.reset();
    portfolio_.reset();
    posed_.reset();
    question_ = std::move(question);
    search_is_asked_ = false;
    const Options& options = context_.options;
    ticks_left_ = allowed_ticks(options);

    turns_.emplace(context_.budget, first_turn(problem_, options.tuning), Growth::doubling);
    const bool is_first = std::exchange(is_first_check_, false);
    if (ways_ == Ways::kept || (!is_first && options.allows_search())) {
        // If the search has not found the last model, it is unlikely to find the next on the list.
        for (const Way way : start_ ? std::array{Way::list, Way::kept_search}
                                    : std::array{Way::kept_search, Way::list}) {
            turns_->join(way);
        }
    }
    if (ways_ == Ways::all) {
        turns_->join(Way::portfolio);
    }
}

std::optional<Answer> Solver::advance(Ticks ticks) {
    const Ticks start = context_.budget.spent();
    std::optional<Answer> answer;
    const auto take_turns = [&] {
        while (!answer && context_.budget.spent() - start < ticks) {
            const Ticks left = ticks - (context_.budget.spent() - start);
            answer = turns_->take_or_go_on(
                left, [&](Way way, Ticks turn) { return take_turn(way, turn); });
            if (answer && answer->status == Status::unknown) {
                // That the list does not apply is no reason to give to the user.
                reason_ = turns_->last_taker() == Way::list ? reason_ : answer->reason;
                turns_->dismiss_last();
                answer =
                    turns_->size() == 0 ? std::optional(Answer::unknown(reason_)) : std::nullopt;
            }
        }
    };
    try {
        if (!context_.budget.within(ticks_left_, take_turns)) {
            answer = Answer::unknown(max_conflicts_reason);
        }
        ticks_left_ -= std::min(ticks_left_, context_.budget.spent() - start);
    } catch (const std::logic_error& fault) {
        // Nothing that a faulty search has learned is to be trusted.
        search_.reset();
        solutions_ = {};
        answer = Answer::unknown(internal_error(fault));
    }
    if (answer) {
        list_check_.reset();
        portfolio_.reset();
    }
    return answer;
}

std::optional<Answer> Solver::take_turn(Way way, Ticks ticks) {
    try {
        if (way != Way::portfolio) {
            return way == Way::list ? advance_list(ticks) : advance_search(ticks);
        }
        if (!portfolio_) {
            portfolio_ = make_portfolio(posed_problem(), context_);
        }
        return advance_posed(*portfolio_, ticks);
    } catch (const GiveUp& limit) {
        return Answer::unknown(limit.what());
    }
}

std::optional<Answer> Solver::advance_search(Ticks ticks) {
    const Activity activity(context_.budget, "kept-search");
    if (!search_) {
        search_.emplace(problem_, context_).start_from({});
    }
    if (!std::exchange(search_is_asked_, true)) {
        if (const std::optional<Model> values = std::exchange(start_, std::nullopt)) {
            search_->start_from(*values);
        }
        search_->ask(question_);
    }
    std::optional<Answer> answer = search_->advance(ticks);
    context_.statistics.solved_by_search += answer ? 1 : 0;
    return answer;
}

std::optional<Answer> Solver::advance_list(Ticks ticks) {
    if (!list_check_) {
        if (context_.options.engine != Engine::automatic ||
            !Features(problem_).blocks_solutions()) {
            return Answer::unknown({});
        }
        list_check_ = solutions_.make_check(posed_problem(), context_);
    }
    std::optional<Answer> answer = advance_posed(*list_check_, ticks);
    context_.statistics.solved_by_eigen += answer && answer->status != Status::unknown ? 1 : 0;
    return answer;
}

std::optional<Answer> Solver::advance_posed(Procedure& procedure, Ticks ticks) {
    std::optional<Answer> answer = procedure.advance(ticks);
    if (answer && answer->status == Status::sat) {
        answer->model.booleans.resize(problem_.atoms().size());
        start_ = answer->model;
    } else if (answer && posed_) {
        answer->needed = needed_by(answer->origin);
    }
    return answer;
}

const Problem& Solver::posed_problem() {
    if (!posed_ && !question_.is_empty()) {
        context_.budget.spend(4 * problem_.clauses().size());
        Posed posed{problem_.copy(), {}};
        auto& [problem, markers] = posed;
        for (const Literal assumption : question_.assumptions) {
            problem.add_clause({assumption}, markers.emplace_back(Origin::marker()));
        }
        for (const auto& [var, value] : question_.fixed_values) {
            problem.add_clause({problem.bound(var, Relation::equal, value, context_.budget)},
                               markers.emplace_back(Origin::marker()));
        }
        posed_.emplace(std::move(posed));
    }
    return posed_ ? posed_->problem : problem_;
}

Question Solver::needed_by(const Origin& refutation) const {
    Question needed;
    const size_t assumption_count = question_.assumptions.size();
    for (const size_t position : refutation.leaves_used(posed_->markers)) {
        if (position < assumption_count) {
            needed.assumptions.push_back(question_.assumptions[position]);
        } else {
            needed.fixed_values.push_back(question_.fixed_values[position - assumption_count]);
        }
    }
    return needed;
}

Answer solve(const Problem& problem, const Context& context) {
    Solver solver(problem, context);
    solver.ask();
    return solver.finish();
}

std::string internal_error(const std::logic_error& fault) {
    return std::string(internal_error_prefix) + fault.what();
}

bool is_internal_error(std::string_view reason) {
    return reason.starts_with(internal_error_prefix);
}

bool is_incompleteness(std::string_view reason) {
    return reason.starts_with("incomplete");
}

}  // namespace nlsat_ext
