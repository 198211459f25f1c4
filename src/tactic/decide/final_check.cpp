#include "tactic/decide/final_check.h"

#include "ast/for_each_expr.h"
#include "nlsat_ext/support/profile.h"
#include "tactic/decide/instance_search.h"
#include "tactic/evaluate/evaluator.h"
#include "util/warning.h"

namespace clause_nlsat {
namespace {

/// Of the conjunction of the formulas: false, true or undecided.
///
/// A model may owe nothing to a quantified formula that is too hard to decide. So the first round
/// decides none, and each later one allows more effort for each that is still needed.
Value truth_in(model& values, std::span<expr* const> formulas, Preprocessing& preprocessing,
               Numerals& numerals, const Job& job) {
    InstanceSearch instances(values, preprocessing, numerals, job);
    nlsat_ext::Ticks effort = 0;
    bool wants_more_effort = false;
    Evaluator evaluator(values, numerals, job.budget, [&](quantifier* formula) {
        expr_ref instance(values.get_manager());
        if (effort == 0 ||
            !job.budget.within(effort, [&] { instance = instances.find(formula); })) {
            wants_more_effort = true;
            throw nlsat_ext::GiveUp("a quantified formula needs more effort");
        }
        return instance;
    });
    while (true) {
        std::optional<Undecided> obstacle;
        for (expr* formula : formulas) {
            const Value& value = evaluator.value_of(formula);
            if (has_truth(value, false)) {
                return false;
            }
            if (is_undecided(value)) {
                obstacle = std::get<Undecided>(value);
            }
        }
        if (!obstacle) {
            return true;
        }
        if (!std::exchange(wants_more_effort, false)) {
            return *obstacle;
        }
        effort = job.settings.options.tuning.least_quantifier_ticks + 4 * job.spent();
        evaluator.forget_undecided();
    }
}

/// Only the values that depend on unknowns change.
void round_unknowns(model& values, Numerals& numerals, const Job& job) {
    Evaluator evaluator(values, numerals, job.budget);
    expr_ref_vector exact(values.get_manager());
    for (unsigned i = 0; i < values.get_num_constants(); ++i) {
        func_decl* constant = values.get_constant(i);
        exact.push_back(values.get_const_interp(constant));
        if (any_of(subterms::ground(expr_ref(exact.back(), exact.m())),
                   [&](expr* part) { return numerals.unknown_named(part).has_value(); })) {
            const auto& number = std::get<nlsat_ext::Quantity>(evaluator.value_of(exact.back()));
            values.register_decl(constant, numerals.write(numerals.approximation(number).rational(),
                                                          constant->get_range()));
        }
    }
    ++job.statistics.approximate_models;
}

}  // namespace

void confirm_model(model& values, std::span<expr* const> formulas, Preprocessing& preprocessing,
                   Numerals& numerals, const Job& job) {
    const nlsat_ext::Activity activity(job.budget, "final-check");
    numerals.calculator().forget_assumptions();
    Value truth = truth_in(values, formulas, preprocessing, numerals, job);
    if (numerals.has_unknowns() &&
        !(has_truth(truth, true) && numerals.calculator().proves_assumptions())) {
        truth = Undecided{
            "incomplete: the assertions are not proved to have a solution near the approximate "
            "model"};
    }
    if (has_truth(truth, false)) {
        ++job.statistics.failed_model_checks;
        // The warning keeps a later success from hiding the fault.
        warning_msg("clause-nlsat: a model failed its final check, and was dropped");
        throw UnconfirmedModel("internal error in clause-nlsat: the model failed its final check");
    }
    if (const auto* obstacle = std::get_if<Undecided>(&truth)) {
        ++job.statistics.undecided_model_checks;
        throw UnconfirmedModel(obstacle->reason);
    }
    if (numerals.has_unknowns()) {
        round_unknowns(values, numerals, job);
    }
}

bool is_right_guess(model& values, std::span<expr* const> formulas, Preprocessing& preprocessing,
                    const Job& job) {
    Numerals numerals(values.get_manager(), job.budget);
    bool is_right = false;
    job.budget.within(job.settings.options.tuning.guess_check_ticks + job.spent() / 2, [&] {
        is_right = has_truth(truth_in(values, formulas, preprocessing, numerals, job), true);
    });
    return is_right;
}

}  // namespace clause_nlsat
