#include "tactic/clause_nlsat_tactic.h"

#include "nlsat_ext/schedule/solve.h"
#include "tactic/core/elim_uncnstr_tactic.h"
#include "tactic/core/propagate_values_tactic.h"
#include "tactic/core/simplify_tactic.h"
#include "tactic/core/solve_eqs_tactic.h"
#include "tactic/decide_goal.h"
#include "tactic/failure.h"
#include "tactic/host_limits.h"
#include "tactic/rewriter_guard.h"
#include "tactic/tactic_statistics.h"
#include "tactic/tactical.h"

namespace clause_nlsat {
namespace {

/// Leaves only the connectives that the conversion to clauses knows.
tactic* simplify(ast_manager& manager, const params_ref& parameters) {
    params_ref forced;
    forced.set_bool("elim_and", true);
    forced.set_bool("blast_distinct", true);
    return using_params(mk_simplify_tactic(manager, parameters), forced);
}

/// Requires a tactic that yields one goal.
void apply(tactic& step, const goal_ref& target) {
    goal_ref_buffer result;
    step(target, result);
    result[0]->copy_to(*target.get());
}

class ClauseNlsatTactic : public tactic {
public:
    ClauseNlsatTactic(ast_manager& manager, const params_ref& parameters)
        : manager_(manager),
          parameters_(parameters),
          rewriting_(and_then(simplify(manager, parameters),
                              mk_propagate_values_tactic(manager, parameters))),
          elimination_(and_then(mk_solve_eqs_tactic(manager, parameters),
                                mk_elim_uncnstr_tactic(manager, parameters),
                                simplify(manager, parameters))) {}

    const char* name() const override { return "clause-nlsat"; }
    void user_propagate_initialize_value(expr*, expr*) override {}

    tactic* translate(ast_manager& manager) override {
        auto* copy = alloc(ClauseNlsatTactic, manager, parameters_);
        copy->statistics_.report_to(statistics_);
        return copy;
    }

    void updt_params(const params_ref& parameters) override {
        parameters_.append(parameters);
        rewriting_->updt_params(parameters);
        elimination_->updt_params(parameters);
    }

    void collect_param_descrs(param_descrs& descriptions) override {
        describe_tactic_parameters(manager_, descriptions);
        rewriting_->collect_param_descrs(descriptions);
        elimination_->collect_param_descrs(descriptions);
    }

    void cleanup() override {
        rewriting_->cleanup();
        elimination_->cleanup();
    }

    void reset_statistics() override {
        statistics_.reset();
        elimination_->reset_statistics();
    }

    void collect_statistics(statistics& result) const override {
        statistics_.collect(result);
        elimination_->collect_statistics(result);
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
        nlsat_ext::Budget budget = host_budget(manager_, settings.max_memory_bytes);
        guard_rewriter(*target.get(), budget);
        apply(*rewriting_, target);
        // Variables are eliminated in a copy. Z3 would make a false model for an undecided goal out
        // of their definitions.
        const goal_ref reduced = alloc(goal, *target);
        apply(*elimination_, reduced);
        if (reduced->proofs_enabled() && !reduced->is_decided()) {
            fail_with_warning("clause-nlsat does not produce proofs");
        }
        IF_VERBOSE(TACTIC_VERBOSITY_LVL, verbose_stream() << "(clause-nlsat :preprocessed)\n");
        decide_goal(*reduced.get(), settings, budget, statistics_.counts());
        reduced->copy_to(*target.get());
    }

    ast_manager& manager_;
    params_ref parameters_;
    /// Keeps the set of models.
    tactic_ref rewriting_;
    tactic_ref elimination_;
    TacticStatistics statistics_;
};

}  // namespace

tactic* mk_clause_nlsat_tactic(ast_manager& manager, const params_ref& parameters) {
    return alloc(ClauseNlsatTactic, manager, parameters);
}

}  // namespace clause_nlsat
