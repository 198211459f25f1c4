#include "nlsat_ext/search/sweep.h"

#include <algorithm>
#include <cassert>

#include "nlsat_ext/search/search.h"
#include "nlsat_ext/support/profile.h"

namespace nlsat_ext {
namespace {

class Sweep : public Procedure {
public:
    Sweep(const Problem& problem, const Context& context)
        : problem_(problem),
          tuning_(context.options.tuning),
          budget_(context.budget),
          grown_(problem.without_clauses()),
          search_(grown_, context.without_advice()) {
        search_.start_from({});
    }

    std::optional<Answer> advance(Ticks ticks) override {
        const Activity activity(budget_, "sweep");
        for (Ticks credit = ticks; credit > 0;) {
            if (!is_repairing_) {
                add_batch();
                // A batch that costs much more than all before it is most likely the whole problem.
                credit = std::min(credit + tuning_.swept_batch * tuning_.sweep_ticks_per_clause,
                                  ticks + tuning_.least_sweep_savings + spent_on_repairs_);
            }
            const Ticks start = budget_.spent();
            std::optional<Answer> answer = search_.advance(credit);
            if (!answer || answer->status != Status::sat || has_all_clauses()) {
                return answer;
            }
            is_repairing_ = false;
            const Ticks cost = budget_.spent() - start;
            spent_on_repairs_ += cost;
            credit -= std::min(credit, cost);
        }
        return std::nullopt;
    }

private:
    bool has_all_clauses() const { return grown_.clauses().size() == problem_.clauses().size(); }

    void add_batch() {
        for (size_t count = 0; count < tuning_.swept_batch && !has_all_clauses(); ++count) {
            const size_t next = grown_.clauses().size();
            grown_.add_clause(problem_.clauses()[next], problem_.origin(next));
            assert(grown_.clauses().size() == next + 1);
        }
        search_.ask({.wants_model = has_all_clauses()});
        is_repairing_ = true;
    }

    const Problem& problem_;
    const Tuning& tuning_;
    Budget& budget_;
    Problem grown_;
    Search search_;
    /// Of a repair that was paused, only the last part counts.
    Ticks spent_on_repairs_ = 0;
    /// Whether the latest batch still needs a model.
    bool is_repairing_ = false;
};

}  // namespace

bool is_worth_sweeping(const Problem& problem, const Tuning& tuning) {
    return problem.clauses().size() >= tuning.min_swept_clauses;
}

std::unique_ptr<Procedure> make_sweep(const Problem& problem, const Context& context) {
    return std::make_unique<Sweep>(problem, context);
}

}  // namespace nlsat_ext
