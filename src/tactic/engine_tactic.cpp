#include "tactic/engine_tactic.h"

#include <climits>

#include "nlsat_ext/schedule/solve.h"
#include "tactic/goal_translation.h"
#include "tactic/model_translation.h"
#include "tactic/parameters.h"

namespace clause_nlsat {
namespace {

/// About as much work as one unit of `rlimit` stands for elsewhere in Z3.
constexpr uint64_t ticks_per_resource_unit = 16;

nlsat_ext::Budget budget_of(ast_manager& manager) {
    return nlsat_ext::Budget([&manager](uint64_t ticks) {
        const auto units = std::min<uint64_t>(ticks / ticks_per_resource_unit, UINT_MAX);
        if (!manager.limit().inc(static_cast<unsigned>(units))) {
            throw tactic_exception(manager.limit().get_cancel_msg());
        }
    });
}

/// Refutes the goal, with all its assertions as the core.
void close_as_unsat(goal& target) {
    ast_manager& manager = target.m();
    expr_dependency_ref core(manager);
    for (unsigned i = 0; i < target.size(); ++i) {
        core = manager.mk_join(core, target.dep(i));
    }
    target.assert_expr(manager.mk_false(), nullptr, core);
}

class EngineTactic : public tactic {
public:
    explicit EngineTactic(const params_ref& parameters) : parameters_(parameters) {}

    const char* name() const override { return "clause-nlsat"; }
    tactic* translate(ast_manager&) override { return mk_engine_tactic(parameters_); }
    void updt_params(const params_ref& parameters) override { parameters_.append(parameters); }
    void collect_param_descrs(param_descrs& descriptions) override {
        describe_options(descriptions);
    }
    void cleanup() override {}
    void reset_statistics() override { statistics_ = {}; }
    void user_propagate_initialize_value(expr*, expr*) override {}

    void collect_statistics(statistics& result) const override {
        for (const nlsat_ext::Counter& counter : nlsat_ext::counters) {
            const uint64_t value = statistics_.*counter.value;
            if (value <= UINT_MAX) {
                result.update(counter.name, static_cast<unsigned>(value));
            } else {
                result.update(counter.name, static_cast<double>(value));
            }
        }
    }

    void operator()(const goal_ref& target, goal_ref_buffer& result) override {
        const tactic_report report(name(), *target);
        const nlsat_ext::Options options = read_options(parameters_);
        if (!target->is_decided()) {
            fail_if_proof_generation(name(), target);
            try {
                decide(*target.get(), options);
            } catch (const nlsat_ext::GiveUp& limit) {
                target->set_reason_unknown(limit.what());
            } catch (const std::bad_alloc&) {
                throw tactic_exception(TACTIC_MAX_MEMORY_MSG);
            }
            target->inc_depth();
        }
        result.push_back(target.get());
    }

private:
    void decide(goal& target, const nlsat_ext::Options& options) {
        nlsat_ext::Budget budget = budget_of(target.m());
        const Translation translation = translate_goal(target, budget);
        const nlsat_ext::Answer answer =
            nlsat_ext::solve(translation.problem, {options, budget, statistics_});
        if (answer.status == nlsat_ext::Status::unsat) {
            close_as_unsat(target);
        } else if (answer.status == nlsat_ext::Status::sat) {
            const model_ref found = translate_model(answer.model, translation, budget);
            target.reset();
            target.add(model2model_converter(found.get()));
        } else {
            target.set_reason_unknown(answer.reason);
        }
    }

    params_ref parameters_;
    nlsat_ext::Statistics statistics_;
};

}  // namespace

tactic* mk_engine_tactic(const params_ref& parameters) {
    return alloc(EngineTactic, parameters);
}

}  // namespace clause_nlsat
