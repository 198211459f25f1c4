#pragma once

#include <cstdint>

#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// Picks the value of each tuning constant: the usual one, or under a variation perhaps another.
class TuningPicker {
public:
    bool operator==(const TuningPicker& other) const = default;

protected:
    explicit TuningPicker(uint32_t variation) : state_(variation) {}

    /// Every value from `least` to `most` must keep the solver sound, and let it end.
    uint64_t pick(uint64_t usual, uint64_t least, uint64_t most);

private:
    /// 0 for the usual values.
    uint64_t state_;
};

/// The constants that steer effort and heuristics. No answer depends on them, only whether and how
/// soon it is found. They are not options: the fuzzer varies them, so that small problems take the
/// paths that otherwise only large ones reach.
struct Tuning : private TuningPicker {
    explicit Tuning(uint32_t variation = 0) : TuningPicker(variation) {}
    bool operator==(const Tuning& other) const = default;

    // Taking turns.

    /// The search's first turn has these ticks, and more for each clause. That answers an easy
    /// problem before another engine is even set up.
    Ticks first_turn = pick(500'000, 2000, 500'000);
    Ticks first_turn_per_clause = pick(5000, 200, 5000);
    /// Most groups of clauses are answered in their first turn.
    Ticks first_group_turn = pick(1'000'000, 1000, 1'000'000);

    // The search.

    /// With few variables, a good fixed order keeps projections small and lemmas useful.
    uint64_t max_static_variables = pick(16, 0, 32);
    /// Conflicts between restarts, times the Luby sequence.
    uint64_t restart_unit = pick(50, 1, 100);
    /// Lemmas kept at first: this many, or a third of the clauses if that is more.
    uint64_t min_lemma_limit = pick(1000, 1, 1000);
    /// Conflicts after which numeric variables follow the static order, for the sake of
    /// termination.
    uint64_t freeze_after = pick(10'000'000, 1, 100);
    /// A forced value of higher degree would slow all that comes after it, so it can wait.
    uint64_t max_urgent_degree = pick(2, 1, 8);
    /// Only the latest few blocked or forced variables compete, so that a long list costs no more
    /// than a short one.
    uint64_t max_urgent_compared = pick(32, 1, 32);
    /// Spell k of `ValueChooser` ends after k * k times so many conflicts.
    uint64_t first_value_spell = pick(300, 1, 300);
    /// After this many conflicts any sample may replace the target values.
    uint64_t target_lifetime = pick(100, 1, 100);
    /// Bounds the recursion that looks for redundant literals in a lemma.
    uint64_t max_minimisation_depth = pick(32, 0, 32);
    /// Interval propagation can creep towards a limit for ever, so it revises a fact only so often.
    uint64_t max_fact_revisions = pick(16, 1, 32);
    /// After its first time, it takes at most one part in this many of the search's effort.
    uint64_t bounds_effort_ratio = pick(20, 1, 20);
    /// The `bounds` engine alternates so often between intervals and unit propagation.
    uint64_t max_deduction_rounds = pick(8, 1, 16);
    /// What the search may take in beyond twice its problem's size before it clears out. A small
    /// problem would else be loaded again at nearly every check.
    uint64_t spare_intake = pick(500, 0, 500);
    /// What a new run is taken to cost, for each variable and clause. See `Settling`.
    Ticks settling_ticks_per_item = pick(16, 0, 16);

    /// Searches pass each other the lemmas with so many literals, and so many terms in a new atom.
    uint64_t max_shared_literals = pick(10, 1, 40);
    uint64_t max_shared_terms = pick(64, 2, 64);
    /// Each probe starts with all that are kept.
    uint64_t max_shared_lemmas = pick(10'000, 2, 10'000);

    /// A smaller problem gains nothing from a sweep.
    uint64_t min_swept_clauses = pick(500, 1, 500);
    /// A sweep adds so many clauses at a time. More make a repair less local.
    uint64_t swept_batch = pick(32, 1, 32);
    /// It earns these ticks with each clause. For a hard batch it can save up what the earlier
    /// ones have cost, and this much more.
    Ticks sweep_ticks_per_clause = pick(25'000, 100, 25'000);
    Ticks least_sweep_savings = pick(1'000'000, 1000, 1'000'000);
    /// It also gets one tick for so many of the other searches.
    uint64_t sweep_effort_ratio = pick(16, 1, 16);

    // Explanations.

    /// A cell that takes longer than this is built again with rational walls.
    Ticks max_exact_cell_ticks = pick(300'000, 100, 300'000);
    /// For each check. After that all cells are exact, so only finitely many atoms can arise.
    uint64_t max_rational_walls = pick(1000, 0, 1000);
    /// A fact rests on all the restrictions of its variable if there are more than this many.
    /// Choosing among them takes quadratic time.
    uint64_t max_sifted_restrictions = pick(64, 0, 64);

    // The other engines.

    /// A problem without integers seldom has large integer models alone.
    uint64_t max_width_for_reals = pick(6, 1, 8);
    /// Bit-blasting tries this many bits before it also builds the circuit of full width.
    uint64_t max_easy_width = pick(4, 0, 4);
    /// The ways to a Gröbner basis change over this often at first.
    Ticks first_groebner_turn = pick(1000, 16, 100'000);

    /// `modular` also tries so many moduli that the problem's own coefficients suggest.
    uint64_t max_own_moduli = pick(6, 0, 12);
    /// `subtropical` guesses signs and literals this often, and corrects a direction in so many
    /// steps. If it succeeds at all, it does so early.
    uint64_t max_subtropical_attempts = pick(2000, 1, 2000);
    uint64_t max_subtropical_steps = pick(24, 1, 24);
    /// `simplify` gains little after this many passes over the variables.
    uint64_t max_simplifying_rounds = pick(4, 1, 8);
    /// It tries a substitution out in full, so the size of one is limited beforehand.
    uint64_t max_substituted_clauses = pick(64, 1, 128);
    uint64_t max_substituted_terms = pick(16, 2, 32);
    uint32_t max_substituted_degree = pick(4, 1, 8);
    /// `eigen` looks for a split in the members of an incomplete basis only if they are this short.
    uint64_t max_early_terms = pick(64, 1, 64);
    /// Finding the clauses that one of Z3's solvers needed may always take this long.
    Ticks least_sharpening_ticks = pick(10'000'000, 1000, 10'000'000);

    // The engine `identities`.

    /// Its methods change over this often at first.
    Ticks first_method_turn = pick(100'000, 100, 100'000);
    /// An equation stays if solving it would give a polynomial more terms, or a higher degree.
    uint64_t max_rewritten_terms = pick(3000, 4, 3000);
    uint64_t max_rewritten_degree = pick(40, 2, 40);
    /// The sizes of a linear program, of a semidefinite one, and of a Bernstein form. Setting up a
    /// larger one would keep the other engines waiting.
    uint64_t max_products = pick(3000, 8, 3000);
    uint64_t max_gram_entries = pick(30'000, 100, 30'000);
    uint64_t max_bernstein_terms = pick(20'000, 10, 20'000);
    /// For proving one bound along a chain. If that takes longer, a looser one is tried.
    Ticks max_image_ticks = pick(300'000, 1000, 300'000);

    // Local search.

    /// A step of the walk compares the best moves of so many variables.
    uint64_t max_compared_moves = pick(6, 1, 12);
    /// A variable rests for this many steps after it has moved, so that the move is not undone.
    uint64_t tabu_steps = pick(3, 0, 8);
    /// A move that loses weight is made once in this many times, to get out of a dip.
    uint64_t odds_against_loss = pick(8, 1, 16);
    /// Longer numbers slow every later step, and seldom lead to a model.
    uint64_t max_walked_bits = pick(128, 4, 128);
    /// A descent that converges does so within this many iterations.
    uint64_t max_descent_iterations = pick(200, 1, 200);
    /// A rough step is enough, since the next iteration corrects it.
    uint64_t max_conjugate_steps = pick(40, 1, 40);
    /// A descent ends if this many iterations gain less than a tenth.
    uint64_t descent_patience = pick(12, 1, 24);

    // The tactic.

    /// Up to this many literals are copied into each clause of a conjunction. That saves an
    /// auxiliary Boolean, which would hide the clauses from the look-ahead.
    uint64_t max_distributed = pick(16, 0, 16);
    /// The number of congruences is quadratic. A function with more pairs of applications gets only
    /// those that a model breaks.
    uint64_t max_eager_congruences = pick(500, 0, 500);
    /// The same for the arguments of `distinct`.
    uint64_t max_eager_distinct = pick(32, 2, 32);
    /// Shrinking a core may take as long as finding it did, and this much more.
    Ticks least_shrinking_ticks = pick(2'000'000, 1000, 2'000'000);
    /// The first effort for a quantified formula in the final check.
    Ticks least_quantifier_ticks = pick(10'000'000, 1000, 10'000'000);

    // Beside Z3's SMT core.

    /// It has a first turn of this length, after one of the engine.
    Ticks first_core_turn = pick(2'000'000, 2000, 2'000'000);
    /// Both are longer by this much for each term, which is roughly what an easy goal takes.
    Ticks first_core_turn_per_term = pick(1000, 0, 1000);
    /// Instantiating and unfolding need not end. They stop here, so that the next tactic has its
    /// chance.
    Ticks max_core_ticks = pick(150'000'000, 1'000'000, 150'000'000);
    /// Instances at counterexamples stop here, if some axiom is beyond them.
    Ticks max_ticks_beside_axioms = pick(5'000'000, 100'000, 5'000'000);
    /// The instances of quantifiers that its first check may make. Matching need not end.
    uint64_t first_instance_limit = pick(500, 1, 500);
    /// That limit grows fourfold, at most so many times.
    uint64_t max_instance_rounds = pick(5, 1, 5);
    /// For the final check of a model that is only a guess.
    Ticks guess_check_ticks = pick(10'000'000, 100'000, 10'000'000);
    /// Recursive definitions are unfolded at most so many times.
    uint64_t max_unfoldings = pick(256, 4, 256);

    // Beside Z3's own solver.

    /// Under `as_default` we go first, for this long. Most checks end there.
    Ticks first_turn_before_z3 = pick(2'000'000, 1000, 2'000'000);
    /// What a unit of Z3's `rlimit` is worth, over all its solvers.
    Ticks ticks_per_rival_unit = pick(10, 1, 100);

    // Quantifier elimination.

    /// Most formulas that people write are done in one turn.
    Ticks first_elimination_turn = pick(2'000'000, 10'000, 2'000'000);
    /// Once a model has failed a universal formula, eliminating its quantifiers may always take
    /// this long, and so may projecting counterexamples.
    Ticks first_elimination_credit = pick(4'000'000, 1, 1'000'000);
    Ticks first_region_credit = pick(1'000'000, 1, 1'000'000);
    /// For pruning each intermediate result.
    Ticks inner_pruning_ticks = pick(5'000'000, 1000, 5'000'000);
    /// For each of the two methods that shorten the final result.
    Ticks minimisation_ticks = pick(60'000'000, 1000, 60'000'000);
    /// Beyond this many variables a decomposition is hopeless, or costs more than it is worth.
    uint64_t max_rebuilt_variables = pick(7, 0, 7);

    // Transcendental functions and powers.

    /// Their lemmas need not end. They stop here, so that the next tactic has its chance.
    Ticks max_refinement_ticks = pick(400'000'000, 1'000'000, 400'000'000);
    /// Exact values and Newton's method may each always take this long.
    Ticks first_numerical_credit = pick(2'000'000, 10'000, 2'000'000);

    // Optimisation.

    /// The check for any better model and the bids for a much better one change over this often at
    /// first.
    Ticks first_optimising_turn = pick(200'000, 1000, 200'000);
    /// What a bid may take at first.
    Ticks first_bid_patience = pick(2'000'000, 1000, 2'000'000);
    /// Projecting models may always take this long, and so may climbing from them.
    Ticks first_leap_ticks = pick(2'000'000, 1000, 2'000'000);
    /// A climb that gains anything is over well within this.
    Ticks max_ascent_ticks = pick(2'000'000, 1000, 2'000'000);

    // Certificates. A smaller value would lose some, so the fuzzer leaves these alone.

    /// The run for a certificate adds no congruence later, so it starts with up to so many a
    /// function.
    uint64_t max_certified_congruences = 20'000;
    /// It ends after about a minute, and this many times the effort that the answer took.
    Ticks least_certifying_ticks = 3'000'000'000;
    uint64_t certifying_effort_ratio = 30;
};

}  // namespace nlsat_ext
