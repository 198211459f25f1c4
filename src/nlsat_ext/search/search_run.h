#pragma once

#include "nlsat_ext/search/conflict_analysis.h"
#include "nlsat_ext/search/initial_bounds.h"
#include "nlsat_ext/search/knowledge.h"
#include "nlsat_ext/search/lemma_exchange.h"
#include "nlsat_ext/search/loading.h"
#include "nlsat_ext/search/premises.h"
#include "nlsat_ext/search/repair.h"
#include "nlsat_ext/search/restart_schedule.h"
#include "nlsat_ext/search/stage.h"

namespace nlsat_ext {

/// The main loop. A *run* has one trail and one strategy, and serves one check after another. After
/// an exception it is fit only for `hand_over`.
class SearchRun {
public:
    SearchRun(const Context& context, const Strategy& strategy, Knowledge& knowledge);

    /// Catches up with the problem. With a last model, the check is a `Repair` of it.
    void begin_check(const Question& question, LastModel* last_model);
    /// After that: the strategy's hints take the place of the last values and phases.
    void adopt_hints();
    /// Returns nothing at the first step that starts after the budget has spent `pause_at`.
    std::optional<Answer> run(Ticks pause_at);
    /// In place of that: draws the consequences that need no decision.
    Deduction deduce();

    bool is_outworn() const { return loader_.is_outworn(); }
    void hand_over() { nlsat_ext::hand_over(propagator_, knowledge_); }

private:
    // Each step may set `answer_`.
    void step();
    void check_for_blocked_variable();
    void make_premise();
    void branch();
    void finish();
    void branch_on_integer(NumVar var);
    void resolve(const Conflict& conflict);
    void learn(const Lemma& lemma);
    void note_contradiction(const std::optional<Origin>& origin);

    bool is_fractional_integer(NumVar var) const;
    Model model() const;
    Level landing_level(const Lemma& lemma) const;
    void backtrack(Level level);
    void restart();

    const Problem& problem_;
    Context context_;
    const Tuning& tuning_;
    const Strategy& strategy_;
    Knowledge& knowledge_;
    Propagator propagator_;
    Trail& trail_;
    InitialBounds bounds_;
    Brancher brancher_;
    Explainer explainer_;
    Stage stage_;
    ConflictAnalysis analysis_;
    Premises premises_;
    Loader loader_;
    LemmaExchange exchange_;
    std::optional<Repair> repair_;
    RestartSchedule schedule_;
    /// Set by a restart, and acted on as soon as level 0 is fully propagated.
    bool reduction_is_due_ = false;
    std::optional<Answer> answer_;
};

}  // namespace nlsat_ext
