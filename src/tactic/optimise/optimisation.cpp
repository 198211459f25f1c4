#include "tactic/optimise/optimisation.h"

#include "nlsat_ext/algebraic/roots_at.h"
#include "tactic/backend/backend.h"
#include "tactic/host/failure.h"
#include "tactic/numerals/numbers.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Cut;
using nlsat_ext::Side;

/// The value of a cut, less `epsilon` if the cut is below it, and times the sign. Nothing is
/// infinite.
opt::objective_value in_z3s_notation(const std::optional<Cut>& cut, int sign, ast_manager& manager,
                                     nlsat_ext::Budget& budget) {
    if (!cut) {
        return opt::objective_value(manager, opt::inf_eps(rational(sign), inf_rational()));
    }
    const nlsat_ext::Algebraic value = sign > 0 ? cut->value : negated(cut->value, budget);
    const opt::inf_eps bound(inf_rational(
        value.is_rational() ? fraction_to_z3(value.rational()) : to_z3(value.scaled_floor(0)),
        rational(cut->side == Side::below ? -sign : 0)));
    opt::objective_value result(manager, bound);
    if (!value.is_rational()) {
        Numerals numerals(manager, budget);
        result.set_exact(bound, numerals.write(numerals.calculator().input(value),
                                               arith_util(manager).mk_real()));
    }
    return result;
}

}  // namespace

Optimisation::Optimisation(ast_manager& manager, const params_ref& parameters, Observer observer)
    : manager_(manager),
      parameters_(parameters),
      observer_(std::move(observer)),
      lines_{{{manager, parameters}, {manager, parameters}}} {
    lines_[1].checker().share_budget_of(lines_[0].checker());
}

Outcome Optimisation::run(std::span<expr* const> assertions, std::span<expr* const> assumptions,
                          std::span<const Objective> objectives, Priority priority) {
    try {
        Outcome outcome = first_check(assertions, assumptions);
        if (outcome.status != l_true) {
            return outcome;
        }
        std::ranges::for_each(assumptions, [&](expr* formula) { add(formula); });
        const auto reason = reason_for_giving_up([&] { optimise(objectives, priority); });
        return reason ? Outcome{.reason = *reason} : outcome;
    } catch (const z3_exception& limit) {
        return {.reason = limit.what()};
    }
}

void Optimisation::collect_statistics(statistics& result) {
    job().statistics += std::exchange(lines_[1].checker().job().statistics, {});
    lines_[0].checker().collect_statistics(result);
}

Outcome Optimisation::first_check(std::span<expr* const> assertions,
                                  std::span<expr* const> assumptions) {
    std::ranges::for_each(assertions, [&](expr* formula) { add(formula); });
    lines_[0].begin_check(manager_.mk_true(), assumptions);
    std::optional<Outcome> outcome;
    while (!outcome) {
        outcome = lines_[0].advance(nlsat_ext::unlimited_ticks);
    }
    return *outcome;
}

void Optimisation::optimise(std::span<const Objective> objectives, Priority priority) {
    best_ = lines_[0].checker().copy_of_model();
    const nlsat_ext::Options options = job().settings.options.for_inner_checks();
    Z3Backend backend(manager_.limit());
    const nlsat_ext::Context context{options, job().budget, job().statistics, {}, &backend};
    for (size_t position = 0; position < objectives.size(); ++position) {
        const auto& [term, is_minimised] = objectives[position];
        TermMaximand maximand(
            {is_minimised ? arith_util(manager_).mk_uminus(term) : term.get(), manager_}, lines_,
            best_->copy(), parameters_);
        const nlsat_ext::Supremum optimum =
            maximise(maximand, context, [&](const nlsat_ext::Supremum& known) {
                show(position, objectives[position], maximand, known);
            });
        if (priority == Priority::lexicographic && position + 1 < objectives.size()) {
            if (!optimum.reached || optimum.reached->side == Side::below) {
                throw nlsat_ext::GiveUp("objective " + std::to_string(position + 1) +
                                        " has no best model, so the later ones have no optimum");
            }
            add(maximand.above({optimum.reached->value, Side::below}));
        }
    }
}

/// Until the optimum is proved, the near bound is the value in the model, and the far one is plain.
void Optimisation::show(size_t position, const Objective& objective, const TermMaximand& maximand,
                        const nlsat_ext::Supremum& known) {
    std::optional<Cut> near = known.reached;
    std::optional<Cut> far = known.refuted;
    if (!known.is_settled()) {
        near = {maximand.best_value(), Side::above};
        far = far ? std::optional(Cut{far->value, Side::above}) : far;
    }
    const int sign = objective.is_minimised ? -1 : 1;
    opt::objective_value lower = in_z3s_notation(near, sign, manager_, job().budget);
    opt::objective_value upper = in_z3s_notation(far, sign, manager_, job().budget);
    if (objective.is_minimised) {
        std::swap(lower, upper);
    }
    observer_.on_bounds(position, lower, upper);
    if (best_.get() != maximand.best().get()) {
        best_ = maximand.best().get();
        observer_.on_model(position, best_);
    }
}

void Optimisation::add(expr* formula) {
    for (CheckLine& line : lines_) {
        line.add(formula);
    }
}

}  // namespace clause_nlsat
