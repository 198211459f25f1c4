#include "nlsat_ext/search/search.h"

#include <algorithm>

#include "nlsat_ext/search/loading.h"
#include "nlsat_ext/search/search_run.h"

namespace nlsat_ext {

Search::Search(const Problem& problem, const Context& context,
               const std::optional<Strategy>& strategy)
    : problem_(problem),
      context_(context),
      chooses_strategy_(!strategy),
      strategy_(strategy.value_or(main_strategy(problem, context.options))),
      knowledge_(std::make_unique<Knowledge>(problem, context.budget)) {}

Search::~Search() = default;

void Search::ask(Question question) {
    question_ = std::move(question);
    std::erase(question_.assumptions, problem_.constant(true));
    is_begun_ = false;
    knowledge_->conflicts = 0;
}

/// A run pauses between steps. One that is stuck in a step is unwound, and a new run goes on.
std::optional<Answer> Search::advance(Ticks ticks) {
    std::optional<Answer> answer;
    const Ticks pause_at = context_.budget.spent() + ticks;
    const auto go_on = [&] {
        if (!is_begun_) {
            answer = begin_check();
            is_begun_ = true;
        }
        if (!answer) {
            answer = run_->run(pause_at);
        }
    };
    try {
        if (!context_.budget.within(2 * ticks, go_on)) {
            end_run();
        }
    } catch (...) {
        end_run();
        throw;
    }
    return answer;
}

void Search::suggest(Hints hints) {
    strategy_.hints = std::move(hints);
    has_new_hints_ = true;
}

void Search::start_from(const Model& values) {
    if (!last_model_) {
        last_model_ = std::make_unique<LastModel>(problem_, context_.budget);
    }
    last_model_->adopt(values);
}

void Search::observe(Sample::Observer on_evaluation, PolyCache::Observer on_resultant) {
    knowledge_->sample.observe(std::move(on_evaluation));
    knowledge_->polys.observe(std::move(on_resultant));
}

/// Returns the answer if it needs no search.
std::optional<Answer> Search::begin_check() {
    if (knowledge_->image.has_lost_a_settled_scope()) {
        end_run();
        knowledge_->image.unsettle();
        knowledge_->refutation.reset();
        forget_surplus(*knowledge_, context_.options.tuning);
    }
    if (knowledge_->refutation) {
        return Answer::unsat(*knowledge_->refutation);
    }
    if (std::ranges::count(question_.assumptions, problem_.constant(false)) > 0) {
        return Answer{.status = Status::unsat, .needed = {{problem_.constant(false)}}};
    }
    if (last_model_ && last_model_answers()) {
        return last_model_->answer_to(question_);
    }
    if (run_ && (run_->is_outworn() || knowledge_->image.would_free_an_integer())) {
        end_run();
        forget_surplus(*knowledge_, context_.options.tuning);
    }
    if (!run_) {
        knowledge_->image.drop_popped(knowledge_->lemmas);
        if (chooses_strategy_) {
            Hints hints = std::move(strategy_.hints);
            strategy_ = main_strategy(problem_, context_.options);
            strategy_.hints = std::move(hints);
        }
        run_ = std::make_unique<SearchRun>(context_, strategy_, *knowledge_);
    }
    run_->begin_check(question_, last_model_.get());
    if (std::exchange(has_new_hints_, false)) {
        run_->adopt_hints();
    }
    return std::nullopt;
}

bool Search::last_model_answers() {
    last_model_->begin_check();
    const auto is_true = [&](Literal assumption) { return last_model_->satisfies(assumption); };
    const auto has_value = [&](const std::pair<NumVar, Algebraic>& fixed) {
        return last_model_->values().numbers[fixed.first] == fixed.second;
    };
    return last_model_->broken_clauses().empty() &&
           std::ranges::all_of(question_.assumptions, is_true) &&
           std::ranges::all_of(question_.fixed_values, has_value);
}

void Search::end_run() {
    if (run_) {
        run_->hand_over();
        run_.reset();
    }
    is_begun_ = false;
}

Deduction deduce(const Problem& problem, const Context& context) {
    const Strategy strategy = main_strategy(problem, context.options);
    const Question none;
    Knowledge knowledge(problem, context.budget);
    SearchRun run(context, strategy, knowledge);
    run.begin_check(none, nullptr);
    return run.deduce();
}

}  // namespace nlsat_ext
