#include "tactic/certificate/certifier.h"

#include "ast/scoped_proof.h"
#include "nlsat_ext/certify/refutation.h"
#include "nlsat_ext/support/rounding.h"
#include "tactic/certificate/model_text.h"
#include "tactic/certificate/script_terms.h"
#include "tactic/host/failure.h"
#include "tactic/host/host_limits.h"
#include "tactic/host/parameters.h"
#include "tactic/terms/bottom_up.h"
#include "util/gparams.h"

namespace clause_nlsat {
namespace {

/// An assertion of another theory is left out. If the rest has a model, that is the reason.
std::string refutation_lines(const expr_ref_vector& formulas, const nlsat_ext::Options& options,
                             nlsat_ext::Budget& budget) {
    nlsat_ext::TermGraph graph(budget);
    ScriptTerms terms(graph, formulas.m(), budget);
    std::vector<nlsat_ext::Literal> assertions;
    std::string obstacle = "its own search finds no contradiction";
    for (expr* formula : formulas) {
        try {
            assertions.push_back(terms.literal_for(formula));
        } catch (const nlsat_ext::GiveUp& reason) {
            obstacle = reason.what();
        }
    }
    std::optional<std::string> lines = refutation_text(assertions, graph, options, budget);
    return lines ? std::move(*lines) : throw nlsat_ext::GiveUp(obstacle);
}

}  // namespace

void Certifier::begin_check(ast_manager& manager) {
    ++check_;
    file_ = nullptr;
    const symbol path = gparams::get_module(module_name).get_sym("proof", symbol::null);
    if (path.is_non_empty_string()) {
        resources_before_ = manager.limit().count();
        const std::filesystem::path file = resolved(path.str());
        warn_on_failure([&] { file_ = &files_.try_emplace(file, file).first->second; });
    }
}

void Certifier::certify(lbool answer, const expr_ref_vector& formulas,
                        const std::function<model_ref()>& find_model) {
    assert(is_wanted());
    ast_manager& manager = formulas.m();
    warn_on_failure([&] {
        if (answer == l_undef) {
            throw nlsat_ext::GiveUp("the answer is unknown");
        }
        const model_ref values = answer == l_true ? find_model() : nullptr;
        if (answer == l_true && !values) {
            throw nlsat_ext::GiveUp("models are switched off");
        }
        const nlsat_ext::StandardRounding rounding;
        const scoped_no_proof without_proofs(manager);
        const Settings settings = read_settings({});
        const nlsat_ext::Tuning& tuning = settings.options.tuning;
        const nlsat_ext::Ticks effort =
            (manager.limit().count() - resources_before_) * ticks_per_resource_unit;
        nlsat_ext::Statistics unreported;
        nlsat_ext::Budget budget(host_monitor(manager, settings.max_memory_bytes, unreported));
        std::string lines;
        if (!budget.within(
                tuning.least_certifying_ticks + tuning.certifying_effort_ratio * effort, [&] {
                    lines = values ? model_text(as_span(formulas), *values, budget)
                                   : refutation_lines(formulas, settings.options, budget);
                })) {
            throw nlsat_ext::GiveUp("it would take far longer than the answer did");
        }
        file_->append("(check " + std::to_string(check_) + (values ? " sat)\n" : " unsat)\n") +
                      lines + "(end)\n");
    });
}

void Certifier::warn_on_failure(const std::function<void()>& work) const {
    std::optional<std::string> reason;
    try {
        reason = reason_for_giving_up(work);
    } catch (const z3_exception& limit) {
        reason = limit.what();
    } catch (const std::exception& fault) {
        reason = nlsat_ext::internal_error(std::logic_error(fault.what()));
    }
    if (reason) {
        warning_msg("clause_nlsat.proof: no certificate for check %zu: %s", check_,
                    reason->c_str());
    }
}

}  // namespace clause_nlsat
