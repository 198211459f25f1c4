#include "tactic/entry/engine_tactic.h"

#include "nlsat_ext/support/rounding.h"
#include "tactic/host/failure.h"
#include "tactic/host/host_limits.h"
#include "tactic/host/verbose_profile.h"

namespace clause_nlsat {

tactic* EngineTactic::translate(ast_manager& manager) {
    EngineTactic* copy = another(manager, preprocessing_.parameters());
    copy->statistics_.report_to(statistics_);
    return copy;
}

void EngineTactic::collect_param_descrs(param_descrs& descriptions) {
    describe_tactic_parameters(manager_, descriptions);
    preprocessing_.describe_parameters(descriptions);
}

void EngineTactic::reset_statistics() {
    statistics_.reset();
    preprocessing_.reset_statistics();
}

void EngineTactic::collect_statistics(statistics& result) const {
    statistics_.collect(result);
    preprocessing_.collect_statistics(result);
}

void EngineTactic::operator()(const goal_ref& subject, goal_ref_buffer& result) {
    const tactic_report report(name(), *subject);
    const nlsat_ext::StandardRounding rounding;
    const goal original(*subject);
    const std::optional<std::string> reason = reason_for_giving_up([&] {
        const Settings settings = read_settings(preprocessing_.parameters());
        nlsat_ext::Budget budget(host_monitor(manager_, settings.max_memory_bytes, counts()));
        const VerboseProfile profile(budget);
        work_on(subject, original, settings, budget);
    });
    if (reason) {
        // Z3 takes a goal that simplification has emptied for satisfied.
        if (subject->is_decided_sat()) {
            original.copy_to(*subject.get());
        }
        give_up(*subject.get(), *reason);
    }
    subject->inc_depth();
    result.push_back(subject.get());
}

}  // namespace clause_nlsat
