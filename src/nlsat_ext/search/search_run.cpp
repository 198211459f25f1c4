#include "nlsat_ext/search/search_run.h"

#include <algorithm>

// Why the search terminates over the reals.
//
// After `freeze_after` conflicts, numeric variables are assigned in one fixed order. An explanation
// then makes atoms only from polynomials of later variables, by finitely many operations, so only
// finitely many atoms, and clauses, can ever arise.
//
// Count for each level its true literals and the clauses listed as univariate by a split. A
// conflict backjumps and adds one to the level that it lands on: an asserted literal, or a listed
// clause. That clause was not listed there by an earlier split, for a stage satisfies every such
// clause before it assigns the variable. So between restarts the sequence of counts grows
// lexicographically, and it is bounded. Lemmas are deleted only at restarts, and the gaps between
// restarts grow without bound. One gap is therefore long enough to finish.

namespace nlsat_ext {

SearchRun::SearchRun(const Problem& problem, const Context& context, const SearchTuning& tuning,
                     const Strategy& strategy, Knowledge& knowledge)
    : problem_(problem),
      context_(context),
      tuning_(tuning),
      branches_early_(strategy.branches_early),
      knowledge_(knowledge),
      propagator_(problem, context, strategy.order, knowledge.atoms, knowledge.provenance),
      trail_(propagator_.trail()),
      bounds_(problem, context, propagator_),
      brancher_(problem, strategy, propagator_),
      explainer_(problem, context, propagator_, knowledge.polys),
      stage_(problem, context, strategy, propagator_, explainer_),
      analysis_(propagator_, explainer_, brancher_),
      schedule_(tuning.restart_unit,
                std::max(tuning.min_lemma_limit, problem.clauses().size() / 3)) {
    trail_.sample().observe(tuning.on_evaluation);
    knowledge.polys.observe(tuning.on_resultant);
    for (BoolVar var = 0; strategy.hints && var < strategy.hints->booleans.size(); ++var) {
        trail_.set_phase(var, strategy.hints->booleans[var]);
    }
}

std::optional<Answer> SearchRun::run(Ticks pause_at) {
    if (std::exchange(loaded_, true) || load_clauses()) {
        while (step() && context_.budget.spent() < pause_at) {
            context_.budget.spend(20);
        }
    }
    return std::move(answer_);
}

std::optional<Answer> SearchRun::deduce() {
    constexpr int max_rounds = 8;
    bool is_open = load_clauses();
    for (int round = 0; is_open; ++round) {
        if (const std::optional<Conflict> conflict = propagator_.propagate()) {
            is_open = resolve(*conflict);
        } else if (round < max_rounds && bounds_.has_new_facts()) {
            is_open = update_bounds();
        } else {
            is_blocked_for_good();
            break;
        }
    }
    return std::move(answer_);
}

void SearchRun::save_lemmas() {
    if (!knowledge_.lemmas.empty()) {
        // The run did not get to the end of loading them.
        return;
    }
    for (const Literal fact : trail_.facts()) {
        knowledge_.lemmas.push_back({{fact}, {}, trail_.reason(fact.var()).origin});
    }
    for (const auto& clause : propagator_.clauses().all()) {
        if (clause->is_lemma) {
            knowledge_.lemmas.push_back({clause->literals, {}, clause->origin});
        }
    }
}

bool SearchRun::load_clauses() {
    // Units go last, as clauses are added with no literal assigned.
    std::vector<std::pair<Literal, Origin>> units;
    const auto load = [&](const std::vector<Literal>& literals, bool is_lemma, Origin origin) {
        context_.budget.spend(16 * literals.size());
        propagator_.watch_atoms(literals);
        if (literals.size() == 1) {
            units.emplace_back(literals[0], origin);
        } else {
            propagator_.add_clause(literals, is_lemma, origin);
        }
    };
    for (size_t clause = 0; clause < problem_.clauses().size(); ++clause) {
        const Origin origin = knowledge_.provenance.assume(problem_.labels(clause));
        if (problem_.clauses()[clause].empty()) {
            return refuted(origin);
        }
        load(problem_.clauses()[clause], false, origin);
    }
    for (const Clause& lemma : knowledge_.lemmas) {
        load(lemma.literals, true, lemma.origin);
    }
    knowledge_.lemmas.clear();
    return std::all_of(units.begin(), units.end(),
                       [&](const auto& unit) { return add_fact(unit.first, unit.second); });
}

bool SearchRun::step() {
    if (const std::optional<Conflict> conflict = propagator_.propagate(stage_.var())) {
        return resolve(*conflict);
    }
    if (stage_.is_active()) {
        stage_.advance();
    } else if (has_new_advice() && trail_.level() == 0) {
        return take_advice();
    } else if (has_new_advice() || schedule_.restart_is_due()) {
        restart();
    } else if (std::exchange(reduction_is_due_, false)) {
        propagator_.reduce();
    } else if (bounds_.is_due()) {
        return update_bounds();
    } else {
        return !is_blocked_for_good() && branch();
    }
    return true;
}

bool SearchRun::has_new_advice() const {
    return context_.advice != nullptr && advised_bounds_ < context_.advice->bounds.size();
}

bool SearchRun::take_advice() {
    while (has_new_advice()) {
        const DerivedBound& bound = context_.advice->bounds[advised_bounds_++];
        const Literal literal = bound_literal(bound.var, bound.relation, bound.value);
        const Origin origin = knowledge_.provenance.assume(bound.labels);
        propagator_.watch_atoms({&literal, 1});
        if (!add_fact(literal, origin)) {
            return false;
        }
    }
    return true;
}

bool SearchRun::add_fact(Literal literal, Origin origin) {
    if (trail_.is_false(literal)) {
        return refuted(trail_.origin_of_rest({&literal, 1}, origin));
    }
    if (!trail_.is_true(literal)) {
        trail_.imply(literal, Reason::fact(origin));
    }
    return true;
}

Literal SearchRun::bound_literal(NumVar var, Relation relation, const Rational& value) {
    return knowledge_.atoms.sign_literal(knowledge_.polys.intern(difference_from(var, value)),
                                         relation);
}

bool SearchRun::update_bounds() {
    const std::optional<Origin> contradiction = bounds_.update();
    return !contradiction || refuted(*contradiction);
}

/// The unsat shortcut. At level 0 no numeric variable has a value and no Boolean one rests on a
/// decision, so a variable that is blocked there is blocked under every assignment.
bool SearchRun::is_blocked_for_good() {
    if (trail_.level() > 0 || context_.options.literal_choice != LiteralChoice::look_ahead) {
        return false;
    }
    for (VarSet& changed = propagator_.changed().for_shortcut; !changed.empty();) {
        const NumVar var = changed.pop();
        if (!propagator_.univariate().of(var).empty() &&
            propagator_.clause_level_set(var).is_empty()) {
            ++context_.statistics.unsat_shortcuts;
            return !refuted(explainer_.justify_blocked(var));
        }
    }
    return false;
}

bool SearchRun::branch() {
    // A fractional value means that the feasible set had no integer, and no real conflict has come.
    const std::vector<NumVar>& assigned = trail_.sample().order();
    if (branches_early_ && !assigned.empty() && is_fractional_integer(assigned.back())) {
        return branch_on_integer(assigned.back());
    }
    const std::optional<AnyVar> variable = brancher_.next();
    if (!variable) {
        const NumVar fractional = first_fractional_integer();
        if (fractional != no_var) {
            return branch_on_integer(fractional);
        }
        answer_ = Answer::sat(model());
        return false;
    }
    if (variable->is_numeric()) {
        stage_.begin(variable->number());
    } else {
        ++context_.statistics.decisions;
        trail_.decide(trail_.saved_phase(variable->number()));
    }
    return true;
}

/// Branch and bound: the variable is at most the floor of its value, or above it by one or more.
bool SearchRun::branch_on_integer(NumVar var) {
    ++context_.statistics.integer_branches;
    const Integer floor = trail_.sample().point()[var].scaled_floor(0);
    const std::vector<Literal> branches{bound_literal(var, Relation::less_equal, floor),
                                        bound_literal(var, Relation::greater_equal, floor + 1)};
    if (context_.audit != nullptr) {
        context_.audit->record_lemma(branches, knowledge_.atoms, problem_.domains());
    }
    propagator_.watch_atoms(branches);
    return resolve(
        {.clause = &propagator_.add_clause(branches, true, Origin::none), .literal = {}});
}

/// Learns from a conflict and backjumps.
bool SearchRun::resolve(const Conflict& conflict) {
    ++context_.statistics.conflicts;
    schedule_.on_conflict();
    const Lemma lemma = analysis_.analyse(conflict);
    if (tuning_.on_lemma) {
        tuning_.on_lemma(lemma.literals, knowledge_.atoms);
    }
    if (lemma.literals.empty()) {
        return refuted(lemma.origin);
    }
    if (++knowledge_.conflicts >= context_.options.max_conflicts) {
        throw GiveUp(max_conflicts_reason);
    }
    stage_.abandon();
    brancher_.backtrack(landing_level(lemma));
    if (lemma.literals.size() == 1) {
        trail_.imply_since(0, lemma.literals[0], Reason::fact(lemma.origin));
        return true;
    }
    if (lemma.split_var != no_var) {
        // The next stage of the variable must decide one of the literals that it falsified.
        ++context_.statistics.semantic_splits;
        propagator_.univariate().list(
            lemma.known != nullptr ? *lemma.known
                                   : propagator_.add_clause(lemma.literals, true, lemma.origin),
            lemma.split_var);
        return true;
    }
    Clause& clause = propagator_.add_clause(lemma.literals, true, lemma.origin);
    trail_.imply_since(lemma.backjump, lemma.literals[0],
                       {.kind = Reason::Kind::clause, .clause = &clause});
    return true;
}

bool SearchRun::refuted(Origin origin) {
    answer_ = Answer::unsat(knowledge_.provenance.labels(origin));
    return false;
}

bool SearchRun::is_fractional_integer(NumVar var) const {
    return problem_.is_integer(var) && !trail_.sample().point()[var].is_integer();
}

NumVar SearchRun::first_fractional_integer() const {
    const Sample& sample = trail_.sample();
    context_.budget.spend(sample.depth());
    const auto found = std::find_if(sample.order().begin(), sample.order().end(),
                                    [&](NumVar var) { return is_fractional_integer(var); });
    return found == sample.order().end() ? no_var : *found;
}

Model SearchRun::model() const {
    Model model{trail_.sample().point(), {}};
    for (BoolVar var = 0; var < problem_.atoms().size(); ++var) {
        model.booleans.push_back(trail_.is_true(Literal(var)));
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

void SearchRun::restart() {
    ++context_.statistics.restarts;
    schedule_.on_restart();
    reduction_is_due_ = propagator_.clauses().lemma_count() > schedule_.lemma_limit();
    brancher_.backtrack(0);
    if (knowledge_.conflicts >= tuning_.freeze_after) {
        brancher_.freeze();
    }
}

}  // namespace nlsat_ext
