#include "tactic/preprocess/preprocessing.h"

#include <cassert>

#include "nlsat_ext/cones/powers.h"
#include "nlsat_ext/support/profile.h"
#include "tactic/core/elim_uncnstr_tactic.h"
#include "tactic/core/propagate_values_tactic.h"
#include "tactic/core/simplify_tactic.h"
#include "tactic/core/solve_eqs_tactic.h"
#include "tactic/preprocess/constant_guard.h"
#include "tactic/preprocess/goal_shape.h"
#include "tactic/preprocess/macros.h"
#include "tactic/preprocess/rewriter_guard.h"
#include "tactic/tactical.h"

namespace clause_nlsat {
namespace {

/// Leaves only the connectives that the conversion to clauses knows.
tactic* mk_simplify(ast_manager& manager, const params_ref& parameters) {
    params_ref forced;
    forced.set_bool("elim_and", true);
    forced.set_bool("blast_distinct", true);
    return using_params(mk_simplify_tactic(manager, parameters), forced);
}

/// With a bounded number of rounds it takes linear time. Z3's `elim-uncnstr2` needs no such bound,
/// but turns some unsatisfiable goals into satisfiable ones.
tactic* mk_drop_unconstrained(ast_manager& manager, const params_ref& parameters) {
    params_ref forced;
    forced.set_uint("max_unconstrained_rounds", 32);
    return using_params(mk_elim_uncnstr_tactic(manager, parameters), forced);
}

/// Z3's steps return quietly when they are cancelled.
void apply(tactic& step, const goal_ref& subject) {
    if (!subject->is_decided()) {
        goal_ref_buffer result;
        step(subject, result);
        assert(result.size() == 1);
        result[0]->copy_to(*subject.get());
        tactic::checkpoint(subject->m());
    }
}

void take_elimination(ReducedGoal& subject) {
    if (model_converter* converter = subject.reduced->mc()) {
        auto* definitions = dynamic_cast<generic_model_converter*>(converter);
        nlsat_ext::ensure(definitions != nullptr,
                          "a step of preprocessing does not list its definitions");
        subject.eliminations.emplace_back(definitions);
        subject.reduced->set(static_cast<model_converter*>(nullptr));
    }
}

/// Such a definition has no value that a model could show.
bool has_quantified_definition(const goal& solved) {
    const auto* definitions = dynamic_cast<const generic_model_converter*>(solved.mc());
    return definitions != nullptr && any_of(definitions->entries(), [](const auto& entry) {
               return entry.m_def && ::has_quantifiers(entry.m_def);
           });
}

/// Whether solving equations has done more harm than good.
bool has_become_harder(const GoalSize& solved, const GoalSize& source) {
    // A chain of definitions multiplies the degree. That is bearable with few variables left.
    constexpr double harmless_degree = 8;
    constexpr double harmless_ratio = 3;
    constexpr double max_bearable_degree = 40;
    constexpr double max_bearable_terms = 1e7;
    if (solved.degree > std::max(harmless_degree, harmless_ratio * source.degree) &&
        (solved.degree > max_bearable_degree ||
         nlsat_ext::count_monomials(solved.constants + 1, solved.degree) > max_bearable_terms)) {
        return true;
    }
    // In a system with finitely many solutions, any rise hides the matrices that `eigen` looks for.
    return solved.degree > source.degree &&
           solved.equations >= std::max<size_t>(solved.constants, 2) &&
           3 * solved.constants > source.constants;
}

}  // namespace

goal_ref working_copy(const goal& source) {
    goal_ref copy =
        alloc(goal, source.m(), source.proofs_enabled(), true, source.unsat_core_enabled());
    source.copy_to(*copy.get());
    copy->set(static_cast<model_converter*>(nullptr));
    return copy;
}

Preprocessing::Preprocessing(ast_manager& manager, const params_ref& parameters)
    : parameters_(parameters),
      simplify_(mk_simplify(manager, parameters)),
      propagate_values_(mk_propagate_values_tactic(manager, parameters)),
      solve_equations_(mk_solve_eqs_tactic(manager, parameters)),
      drop_unconstrained_(mk_drop_unconstrained(manager, parameters)) {}

void Preprocessing::update(const params_ref& parameters) {
    parameters_.append(parameters);
    shape_.reset();
    for (tactic* step : steps()) {
        step->updt_params(parameters);
    }
}

void Preprocessing::describe_parameters(param_descrs& descriptions) {
    for (tactic* step : steps()) {
        step->collect_param_descrs(descriptions);
    }
}

void Preprocessing::cleanup() {
    for (tactic* step : steps()) {
        step->cleanup();
    }
}

void Preprocessing::reset_statistics() {
    for (tactic* step : steps()) {
        step->reset_statistics();
    }
}

void Preprocessing::collect_statistics(statistics& result) const {
    for (tactic* step : steps()) {
        step->collect_statistics(result);
    }
}

void Preprocessing::simplify(const goal_ref& subject, const nlsat_ext::Tuning& tuning,
                             nlsat_ext::Budget& budget) {
    const nlsat_ext::Activity activity(budget, "rewriting");
    guard_rewriter(*subject.get(), budget);
    guard_constants(*subject, budget);
    // The conversion to clauses flattens connectives in linear time.
    const bool flattens = !is_deep(*subject);
    const std::pair shape(flattens, tuning.max_eager_distinct);
    if (std::exchange(shape_, shape) != shape) {
        params_ref forced;
        forced.set_bool("flat_and_or", flattens && parameters_.get_bool("flat_and_or", true));
        forced.set_uint("blast_distinct_threshold", tuning.max_eager_distinct + 1);
        for (tactic* step : steps()) {
            step->updt_params(forced);
        }
    }
    apply(*simplify_, subject);
}

void Preprocessing::rewrite(const goal_ref& subject, const nlsat_ext::Tuning& tuning,
                            nlsat_ext::Budget& budget) {
    simplify(subject, tuning, budget);
    // Simplification turns more equations into definitions.
    guard_constants(*subject, budget);
    apply(*propagate_values_, subject);
}

ReducedGoal Preprocessing::eliminate_variables(const goal& source, bool solves_equations,
                                               nlsat_ext::Budget& budget) {
    const nlsat_ext::Activity activity(budget, "preprocessing");
    ReducedGoal result{working_copy(source), {}};
    if (has_quantifiers(source) && expand_macros(*result.reduced.get())) {
        take_elimination(result);
        guard_rewriter(*result.reduced.get(), budget);
        guard_constants(*result.reduced, budget);
        apply(*simplify_, result.reduced);
    }
    if (solves_equations) {
        result.reduced = with_equations_solved(result.reduced, budget);
    }
    take_elimination(result);
    if (!has_quantifiers(*result.reduced)) {
        apply(*drop_unconstrained_, result.reduced);
        take_elimination(result);
    }
    apply(*simplify_, result.reduced);
    return result;
}

/// Among integers the nonlinear equations stay, since bit-blasting needs the intermediate values.
/// They also stay beside quantifiers, since `GoalSize` does not see the degrees within those.
/// What Z3 takes for linear may still have a product within it.
goal_ref Preprocessing::with_equations_solved(const goal_ref& source, nlsat_ext::Budget& budget) {
    const bool tries_all = !has_integers(*source) && !has_quantifiers(*source);
    const GoalSize before(*source);
    for (const bool only_linear : {false, true}) {
        if (!only_linear && !tries_all) {
            continue;
        }
        const goal_ref solved = working_copy(*source);
        if (try_to_solve_equations(solved, only_linear, budget) &&
            !has_quantified_definition(*solved) && !has_become_harder(GoalSize(*solved), before)) {
            return solved;
        }
    }
    return source;
}

/// Substitution can make a goal exponentially larger, and then the equations had better stay.
bool Preprocessing::try_to_solve_equations(const goal_ref& subject, bool only_linear,
                                           nlsat_ext::Budget& budget) {
    // It keeps an undo record of each run for as long as it lives.
    solve_equations_ = solve_equations_->translate(subject->m());
    constexpr size_t spare_megabytes = 32;
    constexpr unsigned max_context_terms = 5000;
    params_ref cap;
    cap.set_uint("max_memory", 2 * (memory::get_allocation_size() >> 20) + spare_megabytes);
    // Z3 builds a solution for each summand, in quadratic time and without a pause.
    cap.set_bool("theory_solver",
                 parameters_.get_bool("theory_solver", true) && !has_long_equation(*subject));
    // The same goes for each equation within a disjunction.
    cap.set_bool("context_solve", parameters_.get_bool("context_solve", true) &&
                                      subject->num_exprs() <= max_context_terms);
    cap.set_bool("solve_eqs.linear", only_linear);
    solve_equations_->updt_params(cap);
    try {
        apply(*solve_equations_, subject);
        guard_rewriter(*subject.get(), budget);
        return true;
    } catch (const tactic_exception&) {
        tactic::checkpoint(subject->m());
    } catch (const nlsat_ext::GiveUp&) {
        // The degree limit may not apply to the goal as it was.
    }
    solve_equations_->cleanup();
    return false;
}

}  // namespace clause_nlsat
