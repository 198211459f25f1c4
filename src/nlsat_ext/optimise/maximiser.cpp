#include "nlsat_ext/optimise/maximiser.h"

#include "nlsat_ext/optimise/ascent.h"
#include "nlsat_ext/optimise/bid_choice.h"
#include "nlsat_ext/optimise/patch.h"
#include "nlsat_ext/schedule/solver.h"
#include "nlsat_ext/search/search.h"
#include "nlsat_ext/support/credit.h"
#include "nlsat_ext/support/turns.h"

// Asking for a better model again and again never ends among the reals, and neither does bisection.
// So each best model is also projected to an interval of values that the objective takes around it.
// There are only finitely many such intervals, and the last one ends exactly at the supremum.

namespace nlsat_ext {
namespace {

/// With a higher one, the coefficients of a curve are too hard to solve for.
constexpr uint32_t max_curve_degree = 3;

Model repaired(const Model& values, const Problem& problem, const Context& context) {
    if (satisfies(values, problem, context.budget)) {
        return values;
    }
    Search search(problem, context);
    search.start_from(values);
    search.ask({});
    Answer answer = search.finish();
    ensure(answer.status == Status::sat && satisfies(answer.model, problem, context.budget),
           "the constraints of an objective have lost their model");
    return std::move(answer.model);
}

class Maximiser {
public:
    Maximiser(Maximand& objective, const Context& context,
              const std::function<void(const Supremum&)>& on_change)
        : objective_(objective),
          context_(context),
          tuning_(context.options.tuning),
          on_change_(on_change),
          known_{Cut{objective.best_value(), Side::above}},
          bids_(objective.is_integral(), tuning_.first_bid_patience) {}

    Supremum run() && {
        on_change_(known_);
        turns_.join(Purpose::proof);
        turns_.join(Purpose::bid, full_share / 2);
        for (improve(); !known_.is_settled(); improve()) {
            turns_.take([&](Purpose purpose, Ticks ticks) { take_turn(purpose, ticks); });
        }
        return known_;
    }

private:
    struct OpenCheck {
        Cut cut;
        std::unique_ptr<Procedure> procedure;
        Ticks spent = 0;
    };

    void take_turn(Purpose purpose, Ticks ticks) {
        std::optional<OpenCheck>& check = purpose == Purpose::proof ? proof_ : bid_;
        if (!check || check->cut < *known_.reached) {
            check.reset();
            const std::optional<Cut> cut = purpose == Purpose::proof ? known_.reached : next_bid();
            if (!cut) {
                turns_.end_last_turn();
                return;
            }
            check = {*cut, objective_.check_above(*cut, purpose)};
        }
        const Ticks start = context_.budget.spent();
        const std::optional<Answer> answer = check->procedure->advance(
            purpose == Purpose::proof ? ticks : std::min(ticks, bids_.patience()));
        check->spent += context_.budget.spent() - start;
        if (answer && answer->status != Status::unknown) {
            // Without projections, the models of proofs creep upwards in ever longer numbers.
            if (purpose == Purpose::proof && !is_best_projected_) {
                turns_.end_last_turn();
            }
            conclude(std::exchange(check, std::nullopt)->cut, answer->status);
        } else if (answer && (purpose == Purpose::proof || is_internal_error(answer->reason))) {
            throw GiveUp(answer->reason);
        } else if (purpose == Purpose::bid && (answer || check->spent >= bids_.patience())) {
            bids_.note_too_hard(std::exchange(check, std::nullopt)->cut.value.rational());
        }
    }

    std::optional<Cut> next_bid() {
        std::optional<Algebraic> refuted;
        if (known_.refuted) {
            refuted = objective_.is_integral() ? known_.refuted->value.rational() + 1
                                               : known_.refuted->value;
        }
        const std::optional<Rational> bid = bids_.next(known_.reached->value, refuted);
        return bid ? std::optional(Cut{*bid, Side::below}) : std::nullopt;
    }

    void conclude(const Cut& cut, Status status) {
        if (status == Status::sat) {
            ensure(Cut{objective_.best_value(), Side::above} > cut,
                   "a model is not as good as was asked");
            is_best_at_top_ = false;
            note_better_model();
            return;
        }
        known_.refuted = objective_.is_integral() && cut.side == Side::below
                             ? Cut{cut.value.rational() - 1, Side::above}
                             : cut;
        report();
    }

    void note_better_model() {
        ++context_.statistics.better_models;
        is_best_projected_ = false;
        known_.reached = std::max(*known_.reached, Cut{objective_.best_value(), Side::above});
        report();
    }

    void rise_to(const std::optional<Cut>& cut) {
        if (!cut || *cut > *known_.reached) {
            known_.reached = cut;
            report();
        }
    }

    void report() {
        ensure(!known_.refuted || (known_.reached && *known_.reached <= *known_.refuted),
               "the bounds of an objective have crossed");
        on_change_(known_);
    }

    /// Makes the most of a new model.
    void improve() {
        work_on_best(is_best_projected_, leaps_, [&](Ticks ticks) { return look_around(ticks); });
        work_on_best(is_best_at_top_, ascents_, [&](Ticks ticks) { return climb(ticks); });
    }

    template <typename Work>
    void work_on_best(bool& is_done, Credit& credit, Work work) {
        try {
            is_done = is_done || known_.is_settled() || credit.offer(work);
        } catch (const GiveUp& limit) {
            if (is_incompleteness(limit.what())) {
                throw;
            }
            // Another model may stay within the limits.
            is_done = true;
        }
    }

    Landscape exact_landscape() {
        Landscape landscape = objective_.landscape();
        landscape.best = repaired(landscape.best, landscape.problem, context_);
        return landscape;
    }

    /// Returns false if there was no time to begin.
    bool climb(Ticks allowed) {
        std::optional<Landscape> landscape;
        if (!context_.budget.within(allowed, [&] { landscape.emplace(exact_landscape()); })) {
            return false;
        }
        if (const std::optional<Model> model =
                ascend(*landscape, std::min(allowed, tuning_.max_ascent_ticks), context_)) {
            const Algebraic before = objective_.best_value();
            objective_.consider(*model);
            if (objective_.best_value() > before) {
                note_better_model();
            }
        }
        return true;
    }

    /// Returns false if more effort might show more.
    bool look_around(Ticks allowed) {
        Budget& budget = context_.budget;
        std::optional<Patch> patch;
        bool has_integers = false;
        std::optional<IntervalSet> values;
        if (objective_.is_integral() && known_.refuted) {
            return true;
        }
        bool is_complete = budget.within(allowed, [&] {
            const Landscape landscape = exact_landscape();
            if (!polys_) {
                polys_.emplace(landscape.problem.store(), budget);
            }
            polys_->trim();
            has_integers = landscape.problem.has_integers();
            patch.emplace(landscape, *polys_, context_);
            if (!objective_.is_integral()) {
                values = patch->values();
            }
        });
        if (values) {
            // A check has yet to find the model at a closed end.
            const Cut* end = (*values)[values->size() - 1].upper;
            rise_to(end == nullptr ? std::nullopt : std::optional(Cut{end->value, Side::below}));
        }
        for (uint32_t degree = 1; degree <= max_curve_degree; ++degree) {
            bool is_rising = false;
            if (patch && has_integers && known_.reached && !known_.refuted) {
                is_complete &= budget.within(allowed >> degree,
                                             [&] { is_rising = patch->has_rising_curve(degree); });
            }
            if (is_rising) {
                rise_to(std::nullopt);
            }
        }
        return is_complete;
    }

    Maximand& objective_;
    const Context& context_;
    const Tuning& tuning_;
    const std::function<void(const Supremum&)>& on_change_;
    Supremum known_;
    BidChoice bids_;
    Turns<Purpose> turns_{context_.budget, tuning_.first_optimising_turn, Growth::doubling};
    std::optional<OpenCheck> proof_;
    std::optional<OpenCheck> bid_;

    /// For the projections.
    std::optional<PolyCache> polys_;
    bool is_best_projected_ = false;
    Credit leaps_{context_.budget, tuning_.first_leap_ticks};
    bool is_best_at_top_ = false;
    Credit ascents_{context_.budget, tuning_.first_leap_ticks};
};

}  // namespace

Supremum maximise(Maximand& objective, const Context& context,
                  const std::function<void(const Supremum&)>& on_change) {
    return Maximiser(objective, context, on_change).run();
}

}  // namespace nlsat_ext
