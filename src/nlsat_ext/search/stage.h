#pragma once

#include <optional>
#include <vector>

#include "nlsat_ext/search/explainer.h"
#include "nlsat_ext/search/strategy.h"
#include "nlsat_ext/search/value_chooser.h"
#include "nlsat_ext/support/random.h"

namespace nlsat_ext {

/// Leads up to the decision on one numeric variable: gives each of its univariate clauses a true
/// literal, then assigns it. These are Algorithms 1 and 3 of Wang's paper.
class Stage {
public:
    Stage(const Context& context, const Strategy& strategy, Propagator& propagator,
          Explainer& explainer);

    /// Ends any stage in progress. See `ValueChooser::begin_check`.
    void begin_check(bool repairs_model) {
        var_ = no_var;
        values_.begin_check(repairs_model);
    }

    bool is_active() const { return var_ != no_var; }
    /// `no_var` between stages.
    NumVar var() const { return var_; }
    void begin(NumVar var);
    /// Puts one decision, or the real propagations of one clause, on a fully propagated trail.
    void advance();
    /// At a conflict. The next stage looks ahead again, with the new lemma (Algorithm 4).
    void abandon() {
        var_ = no_var;
        values_.on_conflict();
    }

private:
    void look_ahead();
    void find_blocking_clauses();
    Clause* next_open_clause();
    bool propagate_literals(const Clause& clause);
    Literal choose_literal(const Clause& clause);

    Propagator& propagator_;
    Explainer& explainer_;
    Trail& trail_;
    Statistics& statistics_;
    Budget& budget_;
    LiteralChoice literal_choice_;
    Random random_;
    ValueChooser values_;

    NumVar var_ = no_var;
    /// The variable's clauses before this position need nothing more.
    size_t next_clause_ = 0;
    /// In the path case: a value that satisfies every univariate clause.
    std::optional<Algebraic> path_value_;
    /// In the block case: a minimal set of clauses that leave no value.
    std::vector<Clause*> blocking_;
};

}  // namespace nlsat_ext
