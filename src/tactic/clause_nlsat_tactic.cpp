#include "tactic/clause_nlsat_tactic.h"

#include "nlsat_ext/schedule/solve.h"
#include "tactic/decide_goal.h"
#include "tactic/failure.h"
#include "tactic/host_limits.h"
#include "tactic/preprocessing.h"
#include "tactic/tactic_statistics.h"

namespace clause_nlsat {
namespace {

/// The values of eliminated variables are computed here, where a timeout gives `unknown`. Later, Z3
/// would report it as an error.
void adopt_answer(goal& decided, goal& target) {
    model_ref values;
    if (decided.is_decided_sat()) {
        model_converter2model(target.m(), decided.mc(), values);
        tactic::checkpoint(target.m());
    }
    decided.set(target.mc());
    decided.copy_to(target);
    target.add(model2model_converter(values.get()));
}

class ClauseNlsatTactic : public tactic {
public:
    ClauseNlsatTactic(ast_manager& manager, const params_ref& parameters)
        : manager_(manager), parameters_(parameters), preprocessing_(manager, parameters) {}

    const char* name() const override { return "clause-nlsat"; }
    void user_propagate_initialize_value(expr*, expr*) override {}

    tactic* translate(ast_manager& manager) override {
        auto* copy = alloc(ClauseNlsatTactic, manager, parameters_);
        copy->statistics_.report_to(statistics_);
        return copy;
    }

    void updt_params(const params_ref& parameters) override {
        parameters_.append(parameters);
        preprocessing_.update(parameters);
    }

    void collect_param_descrs(param_descrs& descriptions) override {
        describe_tactic_parameters(manager_, descriptions);
        for (tactic* step : preprocessing_.steps()) {
            step->collect_param_descrs(descriptions);
        }
    }

    void cleanup() override {
        for (tactic* step : preprocessing_.steps()) {
            step->cleanup();
        }
    }

    void reset_statistics() override {
        statistics_.reset();
        for (tactic* step : preprocessing_.steps()) {
            step->reset_statistics();
        }
    }

    void collect_statistics(statistics& result) const override {
        statistics_.collect(result);
        for (tactic* step : preprocessing_.steps()) {
            step->collect_statistics(result);
        }
    }

    void operator()(const goal_ref& target, goal_ref_buffer& result) override {
        const tactic_report report(name(), *target);
        try {
            decide(target);
        } catch (const nlsat_ext::GiveUp& limit) {
            target->set_reason_unknown(limit.what());
        } catch (const std::logic_error& fault) {
            target->set_reason_unknown(nlsat_ext::internal_error(fault));
        } catch (const std::bad_alloc&) {
            throw tactic_exception(TACTIC_MAX_MEMORY_MSG);
        }
        target->inc_depth();
        result.push_back(target.get());
    }

private:
    void decide(const goal_ref& target) {
        const Settings settings = read_settings(parameters_);
        nlsat_ext::Budget budget =
            host_budget(manager_, settings.max_memory_bytes, statistics_.counts());
        preprocessing_.rewrite(target, budget);
        // Variables are eliminated in a copy. Z3 would make a false model for an undecided goal out
        // of their definitions.
        const goal_ref reduced = preprocessing_.eliminate_variables(*target, budget);
        if (reduced->proofs_enabled() && !reduced->is_decided()) {
            fail_with_warning("clause-nlsat does not produce proofs");
        }
        IF_VERBOSE(TACTIC_VERBOSITY_LVL, verbose_stream() << "(clause-nlsat :preprocessed)\n");
        decide_goal(*reduced.get(), settings, budget, statistics_.counts());
        if (reduced->is_decided_unsat() && !reduced->proofs_enabled()) {
            shrink_core(*reduced.get(), *target, settings, budget);
        }
        adopt_answer(*reduced.get(), *target.get());
    }

    ast_manager& manager_;
    params_ref parameters_;
    Preprocessing preprocessing_;
    TacticStatistics statistics_;
};

}  // namespace

tactic* mk_clause_nlsat_tactic(ast_manager& manager, const params_ref& parameters) {
    return alloc(ClauseNlsatTactic, manager, parameters);
}

}  // namespace clause_nlsat
