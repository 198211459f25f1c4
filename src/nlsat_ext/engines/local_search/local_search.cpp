#include "nlsat_ext/engines/local_search/local_search.h"

#include "nlsat_ext/engines/local_search/best_corner.h"
#include "nlsat_ext/engines/local_search/cell_walk.h"
#include "nlsat_ext/engines/local_search/descent.h"
#include "nlsat_ext/search/probing.h"
#include "nlsat_ext/search/search.h"
#include "nlsat_ext/support/profile.h"
#include "nlsat_ext/support/turns.h"

namespace nlsat_ext {
namespace {

/// After this it says `unknown`. A small problem soon has no place left to try.
Ticks max_effort(const Problem& problem) {
    const Ticks size = std::min<Ticks>(problem.clauses().size() + problem.numeric_count(), 2000);
    return 5000 * size * size;
}

class LocalSearch : public Procedure {
public:
    LocalSearch(const Problem& problem, const Context& context)
        : problem_(problem),
          context_(context),
          random_(context.options.seed),
          turns_(context.budget, first_turn(problem, context.options.tuning) / 2, Growth::gentle) {
        turns_.join(Method::descent);
        turns_.join(Method::walk);
    }

    std::optional<Answer> advance(Ticks ticks) override {
        const auto& clauses = problem_.clauses();
        if (std::count(clauses.begin(), clauses.end(), std::vector<Literal>()) > 0) {
            return give_up();
        }
        const Ticks pause_at = context_.budget.spent() + ticks;
        while (!model_ && context_.budget.spent() < pause_at) {
            if (effort_ > max_effort(problem_)) {
                return give_up();
            }
            const Ticks start = context_.budget.spent();
            turns_.take([&](Method method, Ticks turn) {
                context_.budget.within(turn,
                                       [&] { method == Method::walk ? walk() : descend(turn); });
            });
            if (walk_ && context_.advice != nullptr && !walk_->best().numbers.empty()) {
                context_.advice->leave_hints(walk_->best());
            }
            walk_.reset();
            effort_ += context_.budget.spent() - start;
        }
        return model_ ? std::optional(Answer::sat(std::move(*model_))) : std::nullopt;
    }

private:
    enum class Method { descent, walk };

    static Answer give_up() { return Answer::unknown("incomplete: local search found no model"); }

    void walk() {
        const Activity activity(context_.budget, "walk");
        walk_.emplace(problem_, context_, random_);
        while (!walk_->step()) {
        }
        model_ = walk_->model();
    }

    void descend(Ticks turn) {
        if (!descent_) {
            descent_.emplace(problem_, context_);
            if (std::optional<Hints> corner = best_corner(problem_, context_.budget)) {
                round_to_model(std::move(*corner), turn / 4);
            }
        }
        while (!model_) {
            context_.budget.spend(64);
            Descent::Outcome outcome = descent_->run(random_);
            if (outcome.has_converged) {
                if (context_.advice != nullptr) {
                    context_.advice->leave_hints(outcome.point);
                }
                round_to_model(std::move(outcome.point), turn / 4);
            }
        }
    }

    void round_to_model(Hints point, Ticks ticks) {
        const Activity activity(context_.budget, "rounding");
        if (!rounding_) {
            rounding_.emplace(problem_, context_.without_advice());
        }
        rounding_->suggest(std::move(point));
        rounding_->ask({});
        try {
            std::optional<Answer> answer = rounding_->advance(ticks);
            if (answer && answer->status == Status::sat) {
                model_ = std::move(answer->model);
            }
        } catch (const GiveUp&) {
            // Another point may stay within the limits.
        }
    }

    const Problem& problem_;
    Context context_;
    Random random_;
    Turns<Method> turns_;
    Ticks effort_ = 0;

    std::optional<Descent> descent_;
    std::optional<CellWalk> walk_;
    /// Finds exact values near those of a descent.
    std::optional<Search> rounding_;
    std::optional<Model> model_;
};

}  // namespace

std::unique_ptr<Procedure> make_local_search(const Problem& problem, const Context& context) {
    return std::make_unique<LocalSearch>(problem, context);
}

}  // namespace nlsat_ext
