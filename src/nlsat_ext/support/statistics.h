#pragma once

#include <array>
#include <cstdint>

namespace nlsat_ext {

/// `counters` says what each field counts.
struct Statistics {
    uint64_t conflicts = 0;
    uint64_t decisions = 0;
    uint64_t propagations = 0;
    uint64_t real_propagations = 0;
    uint64_t stages = 0;
    uint64_t irrational_assignments = 0;
    uint64_t path_cases = 0;
    uint64_t block_cases = 0;
    uint64_t semantic_splits = 0;
    uint64_t unsat_shortcuts = 0;
    uint64_t explanations = 0;
    uint64_t bound_propagations = 0;
    uint64_t interval_explanations = 0;
    uint64_t linear_explanations = 0;
    uint64_t quadratic_explanations = 0;
    uint64_t levelwise_cells = 0;
    uint64_t collins_cells = 0;
    uint64_t nullified_cells = 0;
    uint64_t rational_walls = 0;
    uint64_t probes = 0;
    uint64_t shared_lemmas = 0;
    uint64_t ticks = 0;
    uint64_t restarts = 0;
    uint64_t deleted_lemmas = 0;
    uint64_t integer_branches = 0;
    uint64_t groups = 0;
    uint64_t linear_lemmas = 0;
    uint64_t local_moves = 0;
    uint64_t eliminated_variables = 0;
    uint64_t theory_checks = 0;
    uint64_t cad_cells = 0;
    uint64_t cad_fallbacks = 0;
    uint64_t vs_candidates = 0;
    uint64_t eigen_splits = 0;
    uint64_t eigen_backjumps = 0;
    uint64_t groebner_steps = 0;
    uint64_t blasted_problems = 0;
    uint64_t eliminated_quantifiers = 0;
    uint64_t projected_models = 0;
    uint64_t instances = 0;
    uint64_t better_models = 0;
    uint64_t elementary_lemmas = 0;
    uint64_t approximate_models = 0;
    uint64_t foreign_lemmas = 0;
    uint64_t arithmetic_lemmas = 0;
    uint64_t failed_model_checks = 0;
    uint64_t undecided_model_checks = 0;
    uint64_t solved_by_search = 0;
    uint64_t solved_by_bounds = 0;
    uint64_t solved_by_subtropical = 0;
    uint64_t solved_by_linearise = 0;
    uint64_t solved_by_local_search = 0;
    uint64_t solved_by_simplify = 0;
    uint64_t solved_by_cad = 0;
    uint64_t solved_by_vs = 0;
    uint64_t solved_by_eigen = 0;
    uint64_t solved_by_bitblast = 0;
    uint64_t solved_by_modular = 0;
    uint64_t solved_by_branch = 0;
    uint64_t solved_by_blast_branch = 0;
    uint64_t solved_by_identities = 0;
    uint64_t solved_by_preprocessing = 0;
    uint64_t solved_by_smt_core = 0;
    uint64_t solved_by_multipliers = 0;
    uint64_t solved_by_z3 = 0;
};

struct Counter {
    const char* name;
    uint64_t Statistics::*value;
    const char* help;
};

/// The counters under the names that users see. Released names never change.
inline constexpr std::array counters{
    Counter{"clause-nlsat-conflicts", &Statistics::conflicts, "conflicts"},
    Counter{"clause-nlsat-decisions", &Statistics::decisions,
            "decisions on literals and Boolean variables"},
    Counter{"clause-nlsat-propagations", &Statistics::propagations, "literals implied by a clause"},
    Counter{"clause-nlsat-real-propagations", &Statistics::real_propagations,
            "literals implied by the feasible set of a real variable"},
    Counter{"clause-nlsat-stages", &Statistics::stages, "decisions on real variables"},
    Counter{"clause-nlsat-irrational-assignments", &Statistics::irrational_assignments,
            "stages that chose an irrational value"},
    Counter{"clause-nlsat-path-cases", &Statistics::path_cases,
            "look-aheads that found a value for all univariate clauses"},
    Counter{"clause-nlsat-block-cases", &Statistics::block_cases, "look-aheads that found none"},
    Counter{"clause-nlsat-semantic-splits", &Statistics::semantic_splits,
            "lemmas with several literals that one real value falsified"},
    Counter{"clause-nlsat-unsat-shortcuts", &Statistics::unsat_shortcuts,
            "problems refuted by a variable that is blocked before any decision"},
    Counter{"clause-nlsat-explanations", &Statistics::explanations,
            "empty feasible sets turned into clauses"},
    Counter{"clause-nlsat-bound-propagations", &Statistics::bound_propagations,
            "literals implied by the bounds that hold before any decision"},
    Counter{"clause-nlsat-interval-explanations", &Statistics::interval_explanations,
            "conflicts explained by interval propagation"},
    Counter{"clause-nlsat-linear-explanations", &Statistics::linear_explanations,
            "conflicts explained by Fourier-Motzkin elimination"},
    Counter{"clause-nlsat-quadratic-explanations", &Statistics::quadratic_explanations,
            "conflicts explained by virtual substitution"},
    Counter{"clause-nlsat-levelwise-cells", &Statistics::levelwise_cells, "cells built levelwise"},
    Counter{"clause-nlsat-collins-cells", &Statistics::collins_cells,
            "cells built by the Collins projection"},
    Counter{"clause-nlsat-nullified-cells", &Statistics::nullified_cells,
            "levelwise cells that a nullified polynomial left to the Collins projection"},
    Counter{"clause-nlsat-rational-walls", &Statistics::rational_walls,
            "walls of cells replaced by rational bounds"},
    Counter{"clause-nlsat-probes", &Statistics::probes, "short searches in another variable order"},
    Counter{"clause-nlsat-shared-lemmas", &Statistics::shared_lemmas,
            "lemmas and bounds that a search took over from another procedure"},
    Counter{"clause-nlsat-ticks", &Statistics::ticks, "effort, in deterministic ticks"},
    Counter{"clause-nlsat-restarts", &Statistics::restarts, "restarts"},
    Counter{"clause-nlsat-deleted-lemmas", &Statistics::deleted_lemmas, "lemmas deleted"},
    Counter{"clause-nlsat-integer-branches", &Statistics::integer_branches,
            "branches on an integer variable with a fractional value"},
    Counter{"clause-nlsat-groups", &Statistics::groups,
            "groups of constraints that share no variable, if there are several"},
    Counter{"clause-nlsat-linear-lemmas", &Statistics::linear_lemmas,
            "lemmas about products that linearisation added"},
    Counter{"clause-nlsat-local-moves", &Statistics::local_moves,
            "moves between cells and steps of descent in local search"},
    Counter{"clause-nlsat-eliminated-variables", &Statistics::eliminated_variables,
            "variables that simplification eliminated"},
    Counter{"clause-nlsat-theory-checks", &Statistics::theory_checks,
            "conjunctions given to CAD, virtual substitution or eigenvalue splitting"},
    Counter{"clause-nlsat-cad-cells", &Statistics::cad_cells,
            "cells of decompositions that were lifted"},
    Counter{"clause-nlsat-cad-fallbacks", &Statistics::cad_fallbacks,
            "decompositions that a nullified polynomial left to a larger projection"},
    Counter{"clause-nlsat-vs-candidates", &Statistics::vs_candidates,
            "test candidates that were substituted"},
    Counter{"clause-nlsat-eigen-splits", &Statistics::eigen_splits,
            "splits on eigenvalues, factors or guessed values"},
    Counter{"clause-nlsat-eigen-backjumps", &Statistics::eigen_backjumps,
            "splits that a refutation did not need"},
    Counter{"clause-nlsat-groebner-steps", &Statistics::groebner_steps,
            "polynomials added to Gröbner bases"},
    Counter{"clause-nlsat-blasted-problems", &Statistics::blasted_problems,
            "widths and moduli that went to the SAT solver"},
    Counter{"clause-nlsat-eliminated-quantifiers", &Statistics::eliminated_quantifiers,
            "quantified formulas that were replaced by equivalent ones without quantifiers"},
    Counter{"clause-nlsat-projected-models", &Statistics::projected_models,
            "models that were widened to a region"},
    Counter{"clause-nlsat-instances", &Statistics::instances,
            "instances of universal formulas at counterexamples"},
    Counter{"clause-nlsat-better-models", &Statistics::better_models,
            "models that improved on the best value of an objective"},
    Counter{"clause-nlsat-transcendental-lemmas", &Statistics::elementary_lemmas,
            "lemmas about `exp`, `sin`, `cos` and `pi`"},
    Counter{"clause-nlsat-approximate-models", &Statistics::approximate_models,
            "models that only approximate a solution"},
    Counter{"clause-nlsat-foreign-lemmas", &Statistics::foreign_lemmas,
            "lemmas about arrays, datatypes and bit-vectors that Z3's SMT core gave the engine"},
    Counter{"clause-nlsat-arithmetic-lemmas", &Statistics::arithmetic_lemmas,
            "lemmas that the engine gave Z3's SMT core"},
    Counter{"clause-nlsat-failed-model-checks", &Statistics::failed_model_checks,
            "models that the final check rejected; each shows a fault, in Z3's steps or in ours"},
    Counter{"clause-nlsat-undecided-model-checks", &Statistics::undecided_model_checks,
            "models in which the final check could not evaluate an assertion"},
    Counter{"clause-nlsat-solved-by-search", &Statistics::solved_by_search,
            "problems or groups that the search answered"},
    Counter{"clause-nlsat-solved-by-bounds", &Statistics::solved_by_bounds,
            "problems or groups that interval propagation refuted"},
    Counter{"clause-nlsat-solved-by-subtropical", &Statistics::solved_by_subtropical,
            "problems or groups that the subtropical method satisfied"},
    Counter{"clause-nlsat-solved-by-linearise", &Statistics::solved_by_linearise,
            "problems or groups that linearisation answered"},
    Counter{"clause-nlsat-solved-by-local-search", &Statistics::solved_by_local_search,
            "problems or groups that local search satisfied"},
    Counter{"clause-nlsat-solved-by-simplify", &Statistics::solved_by_simplify,
            "problems or groups that were answered after simplification"},
    Counter{"clause-nlsat-solved-by-cad", &Statistics::solved_by_cad,
            "problems or groups that CAD answered"},
    Counter{"clause-nlsat-solved-by-vs", &Statistics::solved_by_vs,
            "problems or groups that virtual substitution answered"},
    Counter{"clause-nlsat-solved-by-eigen", &Statistics::solved_by_eigen,
            "problems or groups that eigenvalue splitting answered"},
    Counter{"clause-nlsat-solved-by-bitblast", &Statistics::solved_by_bitblast,
            "problems or groups that bit-blasting answered"},
    Counter{"clause-nlsat-solved-by-modular", &Statistics::solved_by_modular,
            "problems or groups that were refuted modulo a number"},
    Counter{"clause-nlsat-solved-by-branch", &Statistics::solved_by_branch,
            "problems or groups that `branch` answered"},
    Counter{"clause-nlsat-solved-by-blast-branch", &Statistics::solved_by_blast_branch,
            "problems or groups that `blast_branch` answered"},
    Counter{"clause-nlsat-solved-by-identities", &Statistics::solved_by_identities,
            "problems or groups that were refuted by polynomial identities"},
    Counter{"clause-nlsat-solved-by-preprocessing", &Statistics::solved_by_preprocessing,
            "goals that Z3's rewriter and generic preprocessing answered"},
    Counter{"clause-nlsat-solved-by-smt-core", &Statistics::solved_by_smt_core,
            "goals that Z3's SMT core answered, with the engine as its nonlinear solver"},
    Counter{"clause-nlsat-solved-by-multipliers", &Statistics::solved_by_multipliers,
            "goals whose universal formulas were satisfied through multipliers"},
    Counter{"clause-nlsat-solved-by-z3", &Statistics::solved_by_z3,
            "checks that Z3's own solver answered in its turns under `as_default`"},
};

inline Statistics& operator+=(Statistics& sum, const Statistics& more) {
    for (const Counter& counter : counters) {
        sum.*counter.value += more.*counter.value;
    }
    return sum;
}

}  // namespace nlsat_ext
