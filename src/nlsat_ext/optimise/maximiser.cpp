#include "nlsat_ext/optimise/maximiser.h"

#include "nlsat_ext/optimise/bid_choice.h"
#include "nlsat_ext/optimise/patch.h"
#include "nlsat_ext/schedule/solver.h"
#include "nlsat_ext/support/credit.h"
#include "nlsat_ext/support/turns.h"

// Asking for a better model again and again never ends among the reals, and neither does bisection.
// So each best model is also projected to an interval of values that the objective takes around it.
// There are only finitely many such intervals, and the last one ends exactly at the supremum.

namespace nlsat_ext {
namespace {

/// With a higher one, the coefficients of a curve are too hard to solve for.
constexpr uint32_t max_curve_degree = 3;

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
        Turns<Purpose> turns(context_.budget, tuning_.first_optimising_turn, Growth::doubling);
        turns.join(Purpose::proof);
        turns.join(Purpose::bid, full_share / 2);
        for (leap(); !known_.is_settled(); leap()) {
            if (!turns.take(
                    [&](Purpose purpose, Ticks ticks) { return take_turn(purpose, ticks); })) {
                turns.dismiss_last();
            }
        }
        return known_;
    }

private:
    struct OpenCheck {
        Cut cut;
        std::unique_ptr<Procedure> procedure;
        Ticks spent = 0;
    };

    /// Returns false if there is nothing left to ask for this purpose.
    bool take_turn(Purpose purpose, Ticks ticks) {
        std::optional<OpenCheck>& check = purpose == Purpose::proof ? proof_ : bid_;
        if (!check || check->cut < *known_.reached) {
            check.reset();
            const std::optional<Cut> cut = purpose == Purpose::proof ? known_.reached : next_bid();
            if (!cut) {
                return false;
            }
            check = {*cut, objective_.check_above(*cut, purpose)};
        }
        const Ticks start = context_.budget.spent();
        const std::optional<Answer> answer = check->procedure->advance(
            purpose == Purpose::proof ? ticks : std::min(ticks, bids_.patience()));
        check->spent += context_.budget.spent() - start;
        if (answer && answer->status != Status::unknown) {
            conclude(std::exchange(check, std::nullopt)->cut, answer->status);
        } else if (answer && (purpose == Purpose::proof || is_internal_error(answer->reason))) {
            throw GiveUp(answer->reason);
        } else if (purpose == Purpose::bid && (answer || check->spent >= bids_.patience())) {
            bids_.note_too_hard(std::exchange(check, std::nullopt)->cut.value.rational());
        }
        return true;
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
            ++context_.statistics.better_models;
            const Cut better{objective_.best_value(), Side::above};
            ensure(better > cut, "a model is not as good as was asked");
            is_best_projected_ = false;
            rise_to(better);
            return;
        }
        known_.refuted = objective_.is_integral() && cut.side == Side::below
                             ? Cut{cut.value.rational() - 1, Side::above}
                             : cut;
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

    void leap() {
        try {
            is_best_projected_ = is_best_projected_ || known_.is_settled() ||
                                 leaps_.offer([&](Ticks ticks) { return look_around(ticks); });
        } catch (const GiveUp& limit) {
            if (is_incompleteness(limit.what())) {
                throw;
            }
            // Another model may stay within the limits.
            is_best_projected_ = true;
        }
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
            const Landscape landscape = objective_.landscape();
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
    std::optional<OpenCheck> proof_;
    std::optional<OpenCheck> bid_;

    // For the leaps.
    std::optional<PolyCache> polys_;
    bool is_best_projected_ = false;
    Credit leaps_{context_.budget, tuning_.first_leap_ticks};
};

}  // namespace

Supremum maximise(Maximand& objective, const Context& context,
                  const std::function<void(const Supremum&)>& on_change) {
    return Maximiser(objective, context, on_change).run();
}

}  // namespace nlsat_ext
