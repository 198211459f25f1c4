#include "nlsat_ext/search/search.h"

#include "nlsat_ext/search/search_run.h"

namespace nlsat_ext {
namespace {

/// The search with one strategy.
class ResumableSearch : public Procedure {
public:
    ResumableSearch(const Problem& problem, const Context& context, SearchTuning tuning,
                    Strategy strategy)
        : problem_(problem),
          context_(context),
          tuning_(std::move(tuning)),
          strategy_(std::move(strategy)),
          knowledge_(problem, context.budget) {}

    /// A run pauses between steps. One that is stuck in a step is unwound, and only its lemmas
    /// stay.
    std::optional<Answer> advance(Ticks ticks) override {
        if (!run_) {
            run_.emplace(problem_, context_, tuning_, strategy_, knowledge_);
        }
        std::optional<Answer> answer;
        const Ticks pause_at = context_.budget.spent() + ticks;
        bool is_paused = false;
        try {
            is_paused = context_.budget.within(2 * ticks, [&] { answer = run_->run(pause_at); });
        } catch (...) {
            abandon_run();
            throw;
        }
        if (!is_paused) {
            abandon_run();
        }
        return answer;
    }

private:
    void abandon_run() {
        run_->save_lemmas();
        run_.reset();
    }

    const Problem& problem_;
    Context context_;
    SearchTuning tuning_;
    Strategy strategy_;
    Knowledge knowledge_;
    std::optional<SearchRun> run_;
};

/// The time that a search takes has a heavy tail over variable orders. So the main search, which
/// keeps its lemmas, takes ever longer turns with probes, which try another order and are dropped.
class ProbingSearch : public Procedure {
public:
    ProbingSearch(const Problem& problem, const Context& context, const SearchTuning& tuning)
        : problem_(problem),
          context_(context),
          tuning_(tuning),
          main_(problem, context, tuning, main_strategy(problem, context.options)),
          turn_(first_turn(problem)) {}

    std::optional<Answer> advance(Ticks ticks) override {
        const Ticks pause_at = context_.budget.spent() + ticks;
        while (context_.budget.spent() < pause_at) {
            const Ticks start = context_.budget.spent();
            const Ticks owed = std::exchange(owed_to_probes_, 0);
            if (std::optional<Answer> answer = owed > 0 ? probe(owed) : main_.advance(turn_)) {
                return answer;
            }
            if (owed == 0) {
                owed_to_probes_ = context_.budget.spent() - start;
                turn_ += turn_ / 4;
            }
        }
        return std::nullopt;
    }

private:
    std::optional<Answer> probe(Ticks ticks) {
        ++context_.statistics.probes;
        Strategy strategy = main_strategy(problem_, context_.options);
        if (context_.advice != nullptr && context_.advice->hints) {
            strategy.hints = std::exchange(context_.advice->hints, std::nullopt);
        } else {
            strategy = probe_strategy(problem_, context_.options, probes_++);
        }
        ResumableSearch search(problem_, context_, tuning_, std::move(strategy));
        std::optional<Answer> answer;
        try {
            context_.budget.within(ticks, [&] { answer = search.advance(ticks); });
        } catch (const GiveUp&) {
            // A limit that this order reaches need not stop the main one.
        }
        return answer;
    }

    const Problem& problem_;
    Context context_;
    SearchTuning tuning_;
    ResumableSearch main_;
    Ticks turn_;
    Ticks owed_to_probes_ = 0;
    uint32_t probes_ = 0;
};

}  // namespace

std::unique_ptr<Procedure> make_search(const Problem& problem, const Context& context,
                                       const SearchTuning& tuning) {
    if (allows_probes(context.options)) {
        return std::make_unique<ProbingSearch>(problem, context, tuning);
    }
    return std::make_unique<ResumableSearch>(problem, context, tuning,
                                             main_strategy(problem, context.options));
}

std::unique_ptr<Procedure> make_guided_search(const Problem& problem, const Context& context,
                                              Hints hints) {
    Strategy strategy = main_strategy(problem, context.options);
    strategy.hints = std::move(hints);
    return std::make_unique<ResumableSearch>(problem, context, SearchTuning(), std::move(strategy));
}

Ticks first_turn(const Problem& problem) {
    return 500'000 + 5000 * problem.clauses().size();
}

}  // namespace nlsat_ext
