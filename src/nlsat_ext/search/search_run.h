#pragma once

#include "nlsat_ext/search/conflict_analysis.h"
#include "nlsat_ext/search/initial_bounds.h"
#include "nlsat_ext/search/knowledge.h"
#include "nlsat_ext/search/restart_schedule.h"
#include "nlsat_ext/search/search.h"
#include "nlsat_ext/search/stage.h"

namespace nlsat_ext {

/// The main loop, with one strategy. After an exception it is fit only for `save_lemmas`.
class SearchRun {
public:
    SearchRun(const Problem& problem, const Context& context, const SearchTuning& tuning,
              const Strategy& strategy, Knowledge& knowledge);

    /// Returns nothing at the first step that starts after the budget has spent `pause_at`.
    std::optional<Answer> run(Ticks pause_at);
    void save_lemmas();

    /// Draws the consequences that need no decision. Returns an answer only if they conflict.
    std::optional<Answer> deduce();
    /// After that: the bounds that rest on constraints of several variables.
    std::vector<DerivedBound> derived_bounds() { return bounds_.derived_bounds(); }

private:
    // The steps return false once they have set `answer_`.
    bool load_clauses();
    bool step();
    bool has_new_advice() const;
    bool take_advice();
    bool add_fact(Literal literal, Origin origin);
    bool update_bounds();
    bool is_blocked_for_good();
    bool branch();
    bool branch_on_integer(NumVar var);
    bool resolve(const Conflict& conflict);
    bool refuted(Origin origin);

    Literal bound_literal(NumVar var, Relation relation, const Rational& value);
    bool is_fractional_integer(NumVar var) const;
    NumVar first_fractional_integer() const;
    Model model() const;
    Level landing_level(const Lemma& lemma) const;
    void restart();

    const Problem& problem_;
    Context context_;
    const SearchTuning& tuning_;
    bool branches_early_;
    Knowledge& knowledge_;
    Propagator propagator_;
    Trail& trail_;
    InitialBounds bounds_;
    Brancher brancher_;
    Explainer explainer_;
    Stage stage_;
    ConflictAnalysis analysis_;
    RestartSchedule schedule_;
    bool loaded_ = false;
    size_t advised_bounds_ = 0;
    /// Set by a restart, and acted on as soon as level 0 is fully propagated.
    bool reduction_is_due_ = false;
    std::optional<Answer> answer_;
};

}  // namespace nlsat_ext
