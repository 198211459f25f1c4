#include "nlsat_ext/search/search_run.h"

#include <algorithm>

#include "nlsat_ext/support/profile.h"

// Why the search terminates over the reals.
//
// After `freeze_after` conflicts, numeric variables are assigned in one fixed order, and no
// lemma comes from another search. An explanation then makes atoms only from polynomials of later
// variables, by finitely many operations, so only finitely many atoms, and clauses, can ever arise.
//
// Count for each level its true literals and the clauses listed as univariate by a split. A
// conflict backjumps and adds one to the level that it lands on: an asserted literal, or a listed
// clause. That clause was not listed there by an earlier split, for a stage satisfies every such
// clause before it assigns the variable. So between restarts the sequence of counts grows
// lexicographically, and it is bounded. Lemmas are deleted only at restarts, and the gaps between
// restarts grow without bound. One gap is therefore long enough to finish.

namespace nlsat_ext {

SearchRun::SearchRun(const Context& context, const Strategy& strategy, Knowledge& knowledge)
    : problem_(knowledge.image.problem()),
      context_(context),
      tuning_(context.options.tuning),
      strategy_(strategy),
      knowledge_(knowledge),
      propagator_(knowledge.image, knowledge.sample, context, strategy.order),
      trail_(propagator_.trail()),
      bounds_(context, propagator_),
      brancher_(strategy, tuning_, propagator_, knowledge.activities),
      explainer_(context, propagator_, knowledge.polys),
      stage_(context, strategy, propagator_, explainer_),
      analysis_(propagator_, explainer_, brancher_, tuning_),
      premises_(propagator_, analysis_),
      loader_(context, knowledge, propagator_, brancher_),
      exchange_(context, knowledge),
      schedule_(tuning_.restart_unit, first_lemma_limit(problem_, tuning_)) {}

void SearchRun::begin_check(const Question& question, LastModel* last_model) {
    const Activity activity(context_.budget, "loading");
    answer_.reset();
    repair_.reset();
    stage_.begin_check(last_model != nullptr);
    backtrack(0);

    note_contradiction(loader_.catch_up());
    explainer_.begin_check();
    premises_.begin_check(question);
    brancher_.begin_check(question.fixed_values.size());
    if (last_model != nullptr) {
        repair_.emplace(*last_model, question, strategy_.order, propagator_, brancher_);
    } else {
        brancher_.activate_all();
    }
}

void SearchRun::adopt_hints() {
    const Hints& hints = strategy_.hints;
    if (!hints.numbers.empty()) {
        knowledge_.sample.forget_values();
    }
    for (BoolVar var = 0; var < std::min(hints.booleans.size(), problem_.atoms().size()); ++var) {
        trail_.set_phase(knowledge_.image.of(Literal(var)).var(), hints.booleans[var]);
    }
}

std::optional<Answer> SearchRun::run(Ticks pause_at) {
    while (!answer_) {
        step();
        if (answer_ || context_.budget.spent() >= pause_at) {
            break;
        }
        context_.budget.spend(20);
    }
    return std::move(answer_);
}

Deduction SearchRun::deduce() {
    for (uint64_t round = 0; !answer_; ++round) {
        if (const std::optional<Conflict> conflict = propagator_.propagate()) {
            resolve(*conflict);
        } else if (round < tuning_.max_deduction_rounds && bounds_.has_new_facts()) {
            note_contradiction(bounds_.update());
        } else {
            check_for_blocked_variable();
            break;
        }
    }
    return answer_ ? Deduction{.contradiction = answer_->origin}
                   : Deduction{.bounds = bounds_.derived_bounds()};
}

void SearchRun::step() {
    const Ticks start = context_.budget.spent();
    const std::optional<Conflict> conflict = propagator_.propagate(stage_.var());
    if (premises_.made_last_decision()) {
        loader_.note_assuming(context_.budget.spent() - start);
    }
    if (conflict) {
        resolve(*conflict);
        return;
    }
    if (context_.options.checks_invariants) {
        context_.budget.aside([&] { propagator_.check_invariants(); });
    }
    if (stage_.is_active()) {
        const Activity activity(context_.budget, "stages");
        stage_.advance();
    } else if (trail_.level() == 0 && exchange_.has_news()) {
        exchange_.receive();
        note_contradiction(loader_.load_lemmas());
    } else if (exchange_.has_new_facts() || schedule_.restart_is_due()) {
        restart();
    } else if (std::exchange(reduction_is_due_, false)) {
        propagator_.reduce();
        schedule_.on_reduction(propagator_.clauses().lemma_count());
    } else if (bounds_.is_due()) {
        note_contradiction(bounds_.update());
    } else if (check_for_blocked_variable(); !answer_) {
        premises_.are_made() ? branch() : make_premise();
    }
}

/// The unsat shortcut. At level 0 no numeric variable has a value and no Boolean one rests on a
/// decision, so a variable that is blocked there is blocked under every assignment.
void SearchRun::check_for_blocked_variable() {
    if (trail_.level() > 0 || context_.options.literal_choice != LiteralChoice::look_ahead ||
        context_.options.derives_lemmas) {
        return;
    }
    for (VarSet& changed = propagator_.changed().for_shortcut; !answer_ && !changed.empty();) {
        const NumVar var = changed.pop();
        if (!propagator_.univariate().of(var).empty() &&
            propagator_.clause_level_set(var).is_empty()) {
            ++context_.statistics.unsat_shortcuts;
            note_contradiction(explainer_.justify_blocked(var));
        }
    }
}

void SearchRun::make_premise() {
    // As in a stage, the variable's literals must restrict it before it gets its value.
    if (const std::optional<Conflict> conflict = propagator_.propagate(premises_.next_fixed())) {
        resolve(*conflict);
    } else {
        answer_ = premises_.make_next();
    }
}

void SearchRun::branch() {
    const Activity activity(context_.budget, "branching");
    // A fractional value means that the feasible set had no integer, and no real conflict has come.
    const std::vector<NumVar>& assigned = trail_.sample().order();
    if (strategy_.branches_early && !assigned.empty() && is_fractional_integer(assigned.back())) {
        branch_on_integer(assigned.back());
        return;
    }
    const std::optional<AnyVar> variable = brancher_.next();
    if (!variable) {
        finish();
    } else if (variable->is_numeric()) {
        stage_.begin(variable->number());
    } else {
        ++context_.statistics.decisions;
        trail_.decide(trail_.saved_phase(variable->number()));
    }
}

/// For when all active variables have values.
void SearchRun::finish() {
    if (!strategy_.branches_early) {
        const std::vector<NumVar>& assigned = trail_.sample().order();
        context_.budget.spend(assigned.size());
        const auto fractional =
            std::ranges::find_if(assigned, [&](NumVar var) { return is_fractional_integer(var); });
        if (fractional != assigned.end()) {
            branch_on_integer(*fractional);
            return;
        }
    }
    answer_ = repair_ ? repair_->finish_or_widen() : Answer::sat(model());
}

/// Branch and bound: the variable is at most the floor of its value, or above it by one or more.
void SearchRun::branch_on_integer(NumVar var) {
    ++context_.statistics.integer_branches;
    const Integer floor = trail_.sample().point()[var].scaled_floor(0);
    const std::vector<Literal> branches{
        propagator_.bound_literal(var, Relation::less_equal, floor),
        propagator_.bound_literal(var, Relation::greater_equal, floor + 1)};
    Origin origin = propagator_.trace().theory_lemma(Rule::integer_split, branches);
    resolve({.clause = &propagator_.add_clause(branches, true, std::move(origin)), .literal = {}});
}

void SearchRun::resolve(const Conflict& conflict) {
    const Activity activity(context_.budget, "conflicts");
    ++context_.statistics.conflicts;
    schedule_.on_conflict();
    const Lemma lemma = analysis_.analyse(conflict);
    if (lemma.literals.empty()) {
        note_contradiction(lemma.origin);
    } else if (lemma.split_var != no_var && premises_.is_fixed(lemma.split_var)) {
        // A split asks for another value, and all earlier decisions are premises too.
        answer_ = premises_.refuted_by(lemma.literals, lemma.origin);
    } else if (++knowledge_.conflicts >= context_.options.max_conflicts) {
        throw GiveUp(max_conflicts_reason);
    } else {
        learn(lemma);
    }
}

/// Backjumps to where the lemma has a consequence.
void SearchRun::learn(const Lemma& lemma) {
    if (lemma.known == nullptr) {
        exchange_.offer(lemma.literals, lemma.origin);
    }
    stage_.abandon();
    backtrack(landing_level(lemma));
    if (lemma.literals.size() == 1) {
        propagator_.trace().add_fact(lemma.literals[0], lemma.origin);
    } else if (lemma.split_var != no_var) {
        // The next stage of the variable must decide one of the literals that it falsified.
        ++context_.statistics.semantic_splits;
        propagator_.univariate().list(
            lemma.known != nullptr ? *lemma.known
                                   : propagator_.add_clause(lemma.literals, true, lemma.origin),
            lemma.split_var);
    } else {
        Clause& clause = propagator_.add_clause(lemma.literals, true, lemma.origin);
        trail_.imply_since(lemma.backjump, lemma.literals[0],
                           {.kind = Reason::Kind::clause, .clause = &clause});
    }
}

/// For one that rests on no premise, and so stays while the settled scopes do.
void SearchRun::note_contradiction(const std::optional<Origin>& origin) {
    if (origin) {
        knowledge_.refutation = origin;
        answer_ = Answer::unsat(*origin);
    }
}

bool SearchRun::is_fractional_integer(NumVar var) const {
    return problem_.is_integer(var) && !trail_.sample().point()[var].is_integer();
}

Model SearchRun::model() const {
    Model model{trail_.sample().point(), {}};
    model.numbers.resize(problem_.numeric_count());
    for (BoolVar var = 0; var < problem_.atoms().size(); ++var) {
        model.booleans.push_back(trail_.is_true(knowledge_.image.of(Literal(var))));
    }
    return model;
}

/// Forced values right above the backjump level would only be assigned again, so they stay.
Level SearchRun::landing_level(const Lemma& lemma) const {
    const Level top = trail_.level_of(lemma.literals[0].var());
    Level level = lemma.backjump;
    while (level + 1 < top && trail_.is_forced(level + 1)) {
        ++level;
    }
    return level;
}

void SearchRun::backtrack(Level level) {
    brancher_.backtrack(level);
    premises_.backtrack();
    if (repair_) {
        repair_->backtrack();
    }
}

void SearchRun::restart() {
    ++context_.statistics.restarts;
    schedule_.on_restart();
    reduction_is_due_ = propagator_.clauses().lemma_count() > schedule_.lemma_limit();
    backtrack(0);
    if (knowledge_.conflicts >= tuning_.freeze_after) {
        brancher_.freeze();
    }
}

}  // namespace nlsat_ext
