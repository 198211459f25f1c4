#include "nlsat_ext/optimise/ascent.h"

#include <cmath>
#include <numeric>

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/engines/local_search/descent.h"
#include "nlsat_ext/search/search.h"

namespace nlsat_ext {
namespace {

/// The first and the shortest step, in binary places below the size of the objective's value.
constexpr int coarsest_step = 2;
constexpr int finest_step = 20;
/// An objective that can rise so often is unbounded, or has a ridge that is too long to follow.
constexpr size_t max_steps = 200;

Hints hints_from(const Model& model) {
    Hints hints{.booleans = model.booleans};
    for (NumVar var = 0; var < model.numbers.dimension(); ++var) {
        hints.numbers.push_back(model.numbers.approximation(var));
    }
    return hints;
}

/// Each step adds a higher floor for the objective, and has a descent mend what that breaks.
class Ascent {
public:
    Ascent(const Landscape& landscape, const Context& context)
        : problem_(landscape.problem.copy()),
          objective_(landscape.objective),
          context_(context),
          point_(hints_from(landscape.best)),
          start_(value_at(objective_.numerator, objective_.denominator, landscape.best.numbers,
                          context.budget)
                     .approximate()),
          height_(start_) {}

    void climb() {
        int places = coarsest_step;
        for (size_t step = 0; step < max_steps && places <= finest_step; ++step) {
            const double floor = height_ + std::ldexp(1 + std::abs(height_), -places);
            if (!std::isfinite(floor)) {
                return;
            }
            require_above(floor);
            Descent::Outcome outcome = Descent(problem_, context_).run_from(point_);
            if (outcome.has_converged) {
                point_ = std::move(outcome.point);
                height_ = floor;
            }
            places = outcome.has_converged ? std::max(places - 1, 0) : places + 2;
        }
    }

    /// Any model that keeps half of the gain will do.
    std::optional<Model> exact_model(Ticks ticks) {
        if (!(height_ > start_)) {
            return std::nullopt;
        }
        require_above(std::midpoint(start_, height_));
        Search search(problem_, context_);
        search.suggest(point_);
        search.ask({});
        std::optional<Answer> answer = search.advance(ticks);
        return answer && answer->status == Status::sat ? std::optional(std::move(answer->model))
                                                       : std::nullopt;
    }

private:
    /// In place of the last floor.
    void require_above(double floor) {
        problem_.pop(problem_.scopes().size());
        problem_.push();
        problem_.add_clause({problem_.constraint(
            scaled_difference(objective_, Fraction::of(Rational::from_double(floor)),
                              context_.budget),
            Relation::greater)});
    }

    Problem problem_;
    const Fraction& objective_;
    const Context& context_;
    Hints point_;
    double start_;
    /// The objective is above it at the point.
    double height_;
};

}  // namespace

std::optional<Model> ascend(const Landscape& landscape, Ticks ticks, const Context& context) {
    std::optional<Model> model;
    context.budget.within(ticks, [&] {
        Ascent ascent(landscape, context);
        context.budget.within(ticks / 2, [&] { ascent.climb(); });
        model = ascent.exact_model(ticks);
    });
    return model;
}

}  // namespace nlsat_ext
