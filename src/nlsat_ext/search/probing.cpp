#include "nlsat_ext/search/probing.h"

#include "nlsat_ext/search/search.h"
#include "nlsat_ext/search/sweep.h"
#include "nlsat_ext/support/profile.h"
#include "nlsat_ext/support/turns.h"

namespace nlsat_ext {
namespace {

class ProbingSearch : public Procedure {
public:
    ProbingSearch(const Problem& problem, const Context& context)
        : problem_(problem),
          context_(context),
          main_(problem, context),
          may_sweep_(problem.clauses().size() >= context.options.tuning.min_swept_clauses),
          turns_(context.budget, first_turn(problem, context.options.tuning), Growth::gentle) {
        turns_.join(Taker::main);
        turns_.join(Taker::probes);
    }

    std::optional<Answer> advance(Ticks ticks) override {
        const Ticks pause_at = context_.budget.spent() + ticks;
        std::optional<Answer> answer;
        while (!answer && context_.budget.spent() < pause_at) {
            answer = turns_.take([&](Taker taker, Ticks turn) {
                return taker == Taker::main ? main_.advance(turn) : probe(turn);
            });
            if (!answer && std::exchange(may_sweep_, false)) {
                answer = within_limits([&] { return sweep(problem_, context_); });
            }
        }
        return answer;
    }

private:
    enum class Taker { main, probes };

    std::optional<Answer> probe(Ticks ticks) {
        const Activity activity(context_.budget, "probes");
        ++context_.statistics.probes;
        Strategy strategy = main_strategy(problem_, context_.options);
        if (context_.advice != nullptr && context_.advice->hints) {
            strategy.hints = *std::exchange(context_.advice->hints, std::nullopt);
        } else {
            strategy = probe_strategy(problem_, context_.options, probes_++);
        }
        Search search(problem_, context_, strategy);
        return within_limits([&] {
            std::optional<Answer> answer;
            context_.budget.within(ticks, [&] { answer = search.advance(ticks); });
            return answer;
        });
    }

    /// A limit that another order reaches need not stop the main one.
    template <typename Attempt>
    static std::optional<Answer> within_limits(Attempt attempt) {
        try {
            return attempt();
        } catch (const GiveUp&) {
            return std::nullopt;
        }
    }

    const Problem& problem_;
    Context context_;
    Search main_;
    /// Once, after the first turn of the main search.
    bool may_sweep_;
    Turns<Taker> turns_;
    uint32_t probes_ = 0;
};

}  // namespace

std::unique_ptr<Procedure> make_search(const Problem& problem, const Context& context) {
    if (allows_probes(context.options)) {
        return std::make_unique<ProbingSearch>(problem, context);
    }
    return std::make_unique<Search>(problem, context);
}

Ticks first_turn(const Problem& problem, const Tuning& tuning) {
    return tuning.first_turn + tuning.first_turn_per_clause * problem.clauses().size();
}

}  // namespace nlsat_ext
