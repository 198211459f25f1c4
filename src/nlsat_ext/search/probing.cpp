#include "nlsat_ext/search/probing.h"

#include "nlsat_ext/search/search.h"
#include "nlsat_ext/search/sweep.h"
#include "nlsat_ext/support/profile.h"
#include "nlsat_ext/support/turns.h"

namespace nlsat_ext {
namespace {

class Probes : public Procedure {
public:
    Probes(const Problem& problem, const Context& context) : problem_(problem), context_(context) {
        assert(context.advice != nullptr);
    }

    std::optional<Answer> advance(Ticks ticks) override {
        const Activity activity(context_.budget, "probes");
        ++context_.statistics.probes;
        Search search(problem_, context_, next_strategy());
        std::optional<Answer> answer;
        try {
            context_.budget.within(ticks, [&] { answer = search.advance(ticks); });
        } catch (const GiveUp&) {
            // A limit that one order reaches need not stop another.
        }
        return answer;
    }

private:
    Strategy next_strategy() {
        std::optional<Hints> hints = context_.advice->take_hints();
        if (!hints) {
            return probe_strategy(problem_, context_.options, count_++);
        }
        Strategy strategy = main_strategy(problem_, context_.options);
        strategy.hints = std::move(*hints);
        return strategy;
    }

    const Problem& problem_;
    Context context_;
    /// Of those without hints.
    uint32_t count_ = 0;
};

class ProbingSearch : public Procedure {
public:
    ProbingSearch(const Problem& problem, const Context& context)
        : problem_(problem),
          own_advice_(context.options.tuning.max_shared_lemmas),
          context_(context.with_advice(context.advice != nullptr ? *context.advice : own_advice_)),
          main_(problem, context_),
          probes_(problem, context_),
          sweeps_(is_worth_sweeping(problem, context.options.tuning)),
          turns_(context.budget, first_turn(problem, context.options.tuning), Growth::gentle) {
        turns_.join(&main_);
        turns_.join(&probes_, full_share / 2);
    }

    std::optional<Answer> advance(Ticks ticks) override {
        const Ticks pause_at = context_.budget.spent() + ticks;
        std::optional<Answer> answer;
        while (!answer && context_.budget.spent() < pause_at) {
            const Ticks start = context_.budget.spent();
            answer = turns_.take([](Procedure* taker, Ticks turn) { return taker->advance(turn); });
            if (!answer && sweeps_) {
                answer = advance_sweep((context_.budget.spent() - start) /
                                       context_.options.tuning.sweep_effort_ratio);
            }
        }
        return answer;
    }

private:
    /// It stays out of `turns_`, where it would have to pay back the ticks that it has earned.
    std::optional<Answer> advance_sweep(Ticks ticks) {
        try {
            if (!sweep_) {
                sweep_ = make_sweep(problem_, context_);
            }
            return sweep_->advance(ticks);
        } catch (const GiveUp&) {
            // The search on all clauses may stay within the limits.
            sweeps_ = false;
            sweep_.reset();
            return std::nullopt;
        }
    }

    const Problem& problem_;
    Advice own_advice_;
    Context context_;
    Search main_;
    Probes probes_;
    bool sweeps_;
    /// Made after the first turn of the main search.
    std::unique_ptr<Procedure> sweep_;
    Turns<Procedure*> turns_;
};

}  // namespace

std::unique_ptr<Procedure> make_search(const Problem& problem, const Context& context) {
    if (allows_probes(context.options)) {
        return std::make_unique<ProbingSearch>(problem, context);
    }
    return make_main_search(problem, context);
}

std::unique_ptr<Procedure> make_main_search(const Problem& problem, const Context& context) {
    return std::make_unique<Search>(problem, context);
}

std::unique_ptr<Procedure> make_probes(const Problem& problem, const Context& context) {
    return std::make_unique<Probes>(problem, context);
}

Ticks first_turn(const Problem& problem, const Tuning& tuning) {
    return tuning.first_turn + tuning.first_turn_per_clause * problem.clauses().size();
}

}  // namespace nlsat_ext
