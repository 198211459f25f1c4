#include "tactic/entry/engine_tactic.h"

#include "nlsat_ext/schedule/solve.h"
#include "nlsat_ext/support/rounding.h"
#include "tactic/host/host_limits.h"

namespace clause_nlsat {

tactic* EngineTactic::translate(ast_manager& manager) {
    EngineTactic* copy = another(manager, preprocessing_.parameters());
    copy->statistics_.report_to(statistics_);
    return copy;
}

void EngineTactic::collect_param_descrs(param_descrs& descriptions) {
    describe_tactic_parameters(manager_, descriptions);
    for (tactic* step : preprocessing_.steps()) {
        step->collect_param_descrs(descriptions);
    }
}

void EngineTactic::cleanup() {
    for (tactic* step : preprocessing_.steps()) {
        step->cleanup();
    }
}

void EngineTactic::reset_statistics() {
    statistics_.reset();
    for (tactic* step : preprocessing_.steps()) {
        step->reset_statistics();
    }
}

void EngineTactic::collect_statistics(statistics& result) const {
    statistics_.collect(result);
    for (tactic* step : preprocessing_.steps()) {
        step->collect_statistics(result);
    }
}

void EngineTactic::operator()(const goal_ref& subject, goal_ref_buffer& result) {
    const tactic_report report(name(), *subject);
    const nlsat_ext::StandardRounding rounding;
    const goal original(*subject);
    const auto leave_undecided = [&](const std::string& reason) {
        // Z3 takes a goal that simplification has emptied for satisfied.
        if (subject->is_decided_sat()) {
            original.copy_to(*subject.get());
        }
        give_up(*subject.get(), reason);
    };
    try {
        const Settings settings = read_settings(preprocessing_.parameters());
        nlsat_ext::Budget budget = host_budget(manager_, settings.max_memory_bytes, counts());
        work_on(subject, original, settings, budget);
    } catch (const nlsat_ext::GiveUp& limit) {
        leave_undecided(limit.what());
    } catch (const std::logic_error& fault) {
        leave_undecided(nlsat_ext::internal_error(fault));
    } catch (const std::bad_alloc&) {
        throw tactic_exception(TACTIC_MAX_MEMORY_MSG);
    }
    subject->inc_depth();
    result.push_back(subject.get());
}

}  // namespace clause_nlsat
