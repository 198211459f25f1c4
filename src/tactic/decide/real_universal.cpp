#include "tactic/decide/real_universal.h"

#include "nlsat_ext/qe/game.h"
#include "tactic/translate/formula_translation.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Formula;

class RealUniversal : public Universal {
public:
    RealUniversal(expr* claim, Translation& translation, RealWork& work)
        : translation_(translation),
          work_(work),
          own_(claim, translation.manager(), work.host.budget),
          challenge_(own_.denial(), own_.polys(), work.inner) {}

    std::vector<expr*> parameters() const override {
        std::vector<expr*> terms;
        for (const auto& [var, term] : own_.parameters()) {
            terms.push_back(term);
        }
        return terms;
    }

    expr_ref_vector objections_to(const nlsat_ext::Model& model) override {
        expr_ref_vector objections(translation_.manager());
        std::vector<nlsat_ext::Algebraic> values;
        nlsat_ext::Point point(own_.dimension());
        for (const auto& [var, term] : own_.parameters()) {
            point.set(var, values.emplace_back(translation_.value_of(term, model)));
        }
        std::optional<nlsat_ext::Point> counterexample;
        if (confirmed_at_ == values || holds_at(point, counterexample)) {
            confirmed_at_ = std::move(values);
            return objections;
        }
        nlsat_ext::ensure(!is_eliminated_, "a formula differs from its elimination");
        for (const Formula& objection : objections_at(counterexample)) {
            objections.push_back(own_.to_z3(objection));
        }
        return objections;
    }

private:
    /// With alternations, elimination may tell sooner than the game, but shows no counterexample.
    bool holds_at(const nlsat_ext::Point& point, std::optional<nlsat_ext::Point>& counterexample) {
        nlsat_ext::Budget& budget = work_.host.budget;
        nlsat_ext::Eliminator eliminator(work_.host, own_.polys());
        if (!work_.host.options.allows_search()) {
            return own_.holds_at(point, eliminator);
        }
        nlsat_ext::Ticks effort = challenge_.has_opponents()
                                      ? work_.options.tuning.first_elimination_turn
                                      : nlsat_ext::unlimited_ticks;
        for (;; effort *= 2) {
            if (budget.within(effort, [&] { counterexample = challenge_.win_at(point); })) {
                return !counterexample;
            }
            if (bool holds = false;
                budget.within(effort, [&] { holds = own_.holds_at(point, eliminator); })) {
                return holds;
            }
        }
    }

    std::vector<Formula> objections_at(const std::optional<nlsat_ext::Point>& counterexample) {
        // A counterexample may rest on a quotient by zero, which only elimination can tell.
        if (!counterexample || own_.may_divide_by_zero()) {
            return {equivalent()};
        }
        std::vector<Formula> objections;
        try {
            if (work_.eliminations.attempt([&] { objections.push_back(equivalent()); })) {
                work_.eliminations.refund_last();
                return objections;
            }
        } catch (const nlsat_ext::GiveUp&) {
            // Regions may stay within the limits.
        }
        nlsat_ext::Statistics& statistics = work_.host.statistics;
        const auto exclude_region = [&] {
            objections.push_back(~challenge_.region_of(*counterexample));
            ++statistics.projected_models;
        };
        if (const std::optional<Formula> instance = challenge_.instance_of(*counterexample)) {
            objections.push_back(~*instance);
            ++statistics.instances;
            work_.regions.attempt(exclude_region);
        } else {
            exclude_region();
        }
        return objections;
    }

    Formula equivalent() {
        nlsat_ext::Eliminator eliminator(work_.host, own_.polys());
        Formula result = own_.eliminate(eliminator);
        translation_.undo_log().restore_on_pop(is_eliminated_);
        is_eliminated_ = true;
        ++work_.host.statistics.eliminated_quantifiers;
        return result;
    }

    Translation& translation_;
    RealWork& work_;
    FormulaTranslation own_;
    /// For the claim's negation.
    nlsat_ext::Game challenge_;
    bool is_eliminated_ = false;
    /// The last values of its parameters at which it held.
    std::optional<std::vector<nlsat_ext::Algebraic>> confirmed_at_;
};

}  // namespace

RealWork::RealWork(const nlsat_ext::Context& context)
    : host(context),
      options(context.options.for_inner_checks()),
      inner{options, context.budget, unreported, {}, context.backend},
      eliminations(context.budget, context.options.tuning.first_elimination_credit),
      regions(context.budget, context.options.tuning.first_region_credit) {}

std::unique_ptr<Universal> make_real_universal(expr* claim, Translation& translation,
                                               RealWork& work) {
    return std::make_unique<RealUniversal>(claim, translation, work);
}

}  // namespace clause_nlsat
