#pragma once

#include <memory>
#include <unordered_map>

#include "solver/solver_na2as.h"
#include "tactic/incremental/race.h"
#include "tactic/terms/traits.h"

namespace clause_nlsat {

/// A `Race` as one of Z3's solvers. Until its first check it only records what it is given, so
/// every combined solver can have one for `as_default`.
class IncrementalSolver : public solver_na2as {
public:
    IncrementalSolver(ast_manager& manager, const params_ref& parameters, bool has_rival);

    /// Of the assertions and these assumptions.
    Traits traits_with(std::span<expr* const> assumptions);
    /// Whether an assertion has this name.
    bool tracks(expr* name) const { return name_counts_.contains(name); }

    ast_manager& get_manager() const override { return m; }
    solver* translate(ast_manager& manager, const params_ref& parameters) override;
    void updt_params(const params_ref& parameters) override;
    void collect_param_descrs(param_descrs& descriptions) override;

    void assert_expr_core(expr* formula) override { assertions_.formulas.push_back(formula); }
    void assert_expr_core2(expr* formula, expr* name) override;
    unsigned get_num_assertions() const override { return assertions_.formulas.size(); }
    expr* get_assertion(unsigned position) const override {
        return assertions_.formulas.get(position);
    }

    // A result stays until the next check.
    void get_model_core(model_ref& result) override;
    void get_unsat_core(expr_ref_vector& result) override;
    proof* get_proof_core() override { return refutation_; }
    void get_labels(svector<symbol>& labels) override;
    std::string reason_unknown() const override { return reason_; }
    void set_reason_unknown(const char* reason) override { reason_ = reason; }
    void collect_statistics_core(statistics& result) const override;

    // The rest behaves as for any solver that is made from a tactic.
    void set_progress_callback(progress_callback*) override {}
    void set_phase(expr*) override {}
    void set_phase(phase*) override {}
    phase* get_phase() override { return nullptr; }
    void move_to_front(expr*) override {}
    void user_propagate_initialize_value(expr*, expr*) override {}
    expr* congruence_next(expr* term) override { return term; }
    expr* congruence_root(expr* term) override { return term; }
    expr_ref congruence_explain(expr* a, expr* b) override { return {m.mk_eq(a, b), m}; }
    expr_ref_vector cube(expr_ref_vector& variables, unsigned backtrack_level) override;
    void get_levels(const ptr_vector<expr>& variables, unsigned_vector& levels) override;
    expr_ref_vector get_trail(unsigned max_level) override;

private:
    void push_core() override { assertions_.scope_starts.push_back(assertions_.formulas.size()); }
    void pop_core(unsigned count) override;
    lbool check_sat_core2(unsigned count, expr* const* assumptions) override;
    void minimise(expr_ref_vector& core);

    AssertionStack assertions_;
    std::unordered_map<expr*, unsigned> name_counts_;
    /// For as many assertions as were scanned: the traits of all up to that one.
    std::vector<Traits> traits_;
    bool has_rival_;
    std::unique_ptr<Race> race_;

    lbool result_ = l_undef;
    /// Made when it is first asked for.
    model_ref model_;
    expr_ref_vector core_;
    proof_ref refutation_{m};
    std::string reason_ = "unknown";
    bool is_minimising_ = false;
};

}  // namespace clause_nlsat
