#include "nlsat_ext/search/sweep.h"

#include <algorithm>

#include "nlsat_ext/search/search.h"
#include "nlsat_ext/support/profile.h"

namespace nlsat_ext {
namespace {

class Sweep : public Procedure {
public:
    Sweep(const Problem& problem, const Context& context) : problem_(problem), context_(context) {}

    std::optional<Answer> advance(Ticks) override {
        const std::optional<Answer> answer = sweep(problem_, context_);
        return answer ? answer : Answer::unknown("incomplete: a sweep found no answer");
    }

private:
    const Problem& problem_;
    Context context_;
};

}  // namespace

bool is_worth_sweeping(const Problem& problem, const Tuning& tuning) {
    return problem.clauses().size() >= tuning.min_swept_clauses;
}

std::optional<Answer> sweep(const Problem& problem, const Context& context) {
    const Activity activity(context.budget, "sweep");
    const Tuning& tuning = context.options.tuning;
    const size_t count = problem.clauses().size();
    const size_t batch = tuning.swept_batch;
    Problem grown = problem.without_clauses();
    Search search(grown, context.without_advice());
    search.start_from({});

    std::optional<Answer> answer;
    Ticks credit = tuning.max_sweep_credit / 4;
    for (size_t first = 0; first < count; first += batch) {
        for (size_t position = first; position < std::min(first + batch, count); ++position) {
            grown.add_clause(problem.clauses()[position], problem.origin(position));
        }
        credit = std::min(credit + batch * tuning.sweep_ticks_per_clause, tuning.max_sweep_credit);
        const Ticks start = context.budget.spent();
        search.ask({.wants_model = first + batch >= count});
        answer.reset();
        context.budget.within(credit, [&] { answer = search.advance(credit); });
        if (!answer || answer->status == Status::unsat) {
            break;
        }
        credit -= std::min(credit, context.budget.spent() - start);
    }
    return answer;
}

std::unique_ptr<Procedure> make_sweep(const Problem& problem, const Context& context) {
    return std::make_unique<Sweep>(problem, context);
}

}  // namespace nlsat_ext
