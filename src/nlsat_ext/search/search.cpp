#include "nlsat_ext/search/search.h"

#include <algorithm>

#include "nlsat_ext/search/conflict_analysis.h"
#include "nlsat_ext/search/restart_schedule.h"
#include "nlsat_ext/search/stage.h"

// Why the search terminates.
//
// After `freeze_after` conflicts, real variables are assigned in one fixed order. An explanation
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
namespace {

class Search {
public:
    Search(const Problem& problem, const Context& context, const SearchTuning& tuning)
        : problem_(problem),
          statistics_(context.statistics),
          tuning_(tuning),
          uses_clause_sets_(context.options.literal_choice == LiteralChoice::look_ahead),
          propagator_(problem, context),
          trail_(propagator_.trail()),
          brancher_(problem, context.options, propagator_),
          stage_(propagator_, context),
          explainer_(problem, context, propagator_),
          analysis_(propagator_, explainer_, brancher_),
          schedule_(tuning.restart_unit,
                    std::max(tuning.min_lemma_limit, problem.clauses().size() / 3)) {}

    Status run() {
        if (!load_clauses()) {
            return Status::unsat;
        }
        while (true) {
            if (const std::optional<Conflict> conflict = propagator_.propagate(stage_.var())) {
                if (!resolve(*conflict)) {
                    return Status::unsat;
                }
            } else if (stage_.is_active()) {
                stage_.advance();
            } else if (schedule_.restart_is_due()) {
                restart();
            } else if (std::exchange(reduction_is_due_, false)) {
                propagator_.reduce();
            } else if (trail_.level() == 0 && is_blocked_for_good()) {
                ++statistics_.unsat_shortcuts;
                return Status::unsat;
            } else if (!branch()) {
                return Status::sat;
            }
        }
    }

    Model model() const {
        Model model{trail_.sample().point(), {}};
        for (BoolVar var = 0; var < problem_.atoms().size(); ++var) {
            model.booleans.push_back(trail_.is_true(Literal(var)));
        }
        return model;
    }

private:
    /// Returns false on a contradiction among clauses of less than two literals.
    bool load_clauses() {
        for (const std::vector<Literal>& clause : problem_.clauses()) {
            propagator_.watch_atoms(clause);
            if (clause.size() >= 2) {
                propagator_.add_clause(clause, false);
            }
        }
        for (const std::vector<Literal>& clause : problem_.clauses()) {
            if (clause.empty() || (clause.size() == 1 && trail_.is_false(clause[0]))) {
                return false;
            }
            if (clause.size() == 1 && !trail_.is_true(clause[0])) {
                trail_.imply(clause[0], {.kind = Reason::Kind::clause});
            }
        }
        return true;
    }

    /// The unsat shortcut. At level 0 no real variable has a value and no Boolean one rests on a
    /// decision, so a variable that is blocked there is blocked under every assignment.
    bool is_blocked_for_good() {
        for (Var var = 0; uses_clause_sets_ && var < problem_.real_count(); ++var) {
            if (!propagator_.univariate().of(var).empty() &&
                propagator_.clause_level_set(var).is_empty()) {
                return true;
            }
        }
        return false;
    }

    /// Returns false if every variable has a value.
    bool branch() {
        const std::optional<Variable> variable = brancher_.next();
        if (!variable) {
            return false;
        }
        if (variable->is_real()) {
            stage_.begin(variable->number());
        } else {
            ++statistics_.decisions;
            trail_.decide(trail_.saved_phase(variable->number()));
        }
        return true;
    }

    /// Learns from a conflict and backjumps. Returns false if the problem is unsatisfiable.
    bool resolve(const Conflict& conflict) {
        ++statistics_.conflicts;
        schedule_.on_conflict();
        const Lemma lemma = trail_.level() == 0 ? Lemma() : analysis_.analyse(conflict);
        if (tuning_.on_lemma) {
            tuning_.on_lemma(lemma.literals, propagator_.atoms());
        }
        if (lemma.literals.empty()) {
            return false;
        }
        stage_.abandon();
        brancher_.backtrack(landing_level(lemma));
        if (lemma.split_var != no_var) {
            // The next stage of the variable must decide one of the literals that it falsified.
            ++statistics_.semantic_splits;
            propagator_.univariate().list(lemma.known != nullptr
                                              ? *lemma.known
                                              : propagator_.add_clause(lemma.literals, true),
                                          lemma.split_var);
            return true;
        }
        Clause* clause =
            lemma.literals.size() > 1 ? &propagator_.add_clause(lemma.literals, true) : nullptr;
        trail_.imply_since(lemma.backjump, lemma.literals[0],
                           {.kind = Reason::Kind::clause, .clause = clause});
        return true;
    }

    /// Forced values right above the backjump level would only be assigned again, so they stay.
    Level landing_level(const Lemma& lemma) const {
        const Level top = trail_.level_of(lemma.literals[0].var());
        Level level = lemma.backjump;
        while (level + 1 < top && trail_.is_forced(level + 1)) {
            ++level;
        }
        return level;
    }

    void restart() {
        ++statistics_.restarts;
        schedule_.on_restart();
        reduction_is_due_ = propagator_.clauses().lemma_count() > schedule_.lemma_limit();
        brancher_.backtrack(0);
        if (schedule_.conflicts() >= tuning_.freeze_after) {
            brancher_.freeze();
        }
    }

    const Problem& problem_;
    Statistics& statistics_;
    const SearchTuning& tuning_;
    bool uses_clause_sets_;
    Propagator propagator_;
    Trail& trail_;
    Brancher brancher_;
    Stage stage_;
    Explainer explainer_;
    ConflictAnalysis analysis_;
    RestartSchedule schedule_;
    /// Set by a restart, and acted on as soon as level 0 is fully propagated.
    bool reduction_is_due_ = false;
};

}  // namespace

Answer search(const Problem& problem, const Context& context, const SearchTuning& tuning) {
    Search state(problem, context, tuning);
    Answer answer;
    answer.status = state.run();
    if (answer.status == Status::sat) {
        answer.model = state.model();
    }
    return answer;
}

}  // namespace nlsat_ext
