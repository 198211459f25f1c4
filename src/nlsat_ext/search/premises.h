#pragma once

#include <optional>
#include <vector>

#include "nlsat_ext/procedure/answer.h"
#include "nlsat_ext/search/conflict_analysis.h"

namespace nlsat_ext {

/// What a check takes for granted, as the first decisions on the trail: the selectors of the open
/// scopes, the assumptions, and then the fixed values. So no lemma rests on them without saying so.
class Premises {
public:
    Premises(Propagator& propagator, ConflictAnalysis& analysis)
        : propagator_(propagator), trail_(propagator.trail()), analysis_(analysis) {}

    /// At level 0. The question must outlive the check.
    void begin_check(const Question& question);
    /// Call after the trail has backtracked.
    void backtrack();

    bool are_made() const { return levels_.size() == literals_.size() + fixed_values().size(); }
    bool made_last_decision() const {
        return !levels_.empty() && levels_.back() == trail_.level() && trail_.level() > 0;
    }
    /// The variable that gets its value next, if it is the turn of one.
    NumVar next_fixed() const;
    /// Makes the next decision on a fully propagated trail. Returns `unsat` if that is impossible.
    std::optional<Answer> make_next();

    bool is_fixed(NumVar var) const;
    /// The answer for a clause that the premises alone make false.
    Answer refuted_by(std::span<const Literal> clause, const Origin& origin) {
        return answer_for(analysis_.blame(clause, origin));
    }

private:
    std::span<const std::pair<NumVar, Algebraic>> fixed_values() const {
        return question_->fixed_values;
    }
    std::optional<Answer> assume(Literal literal);
    std::optional<Answer> fix(NumVar var, const Algebraic& value);
    Answer answer_for(Blame blame) const;

    Propagator& propagator_;
    Trail& trail_;
    ConflictAnalysis& analysis_;
    const Question* question_ = nullptr;
    /// The selectors and the images of the assumptions.
    std::vector<Literal> literals_;
    /// For each premise that is made: the level from which it holds.
    std::vector<Level> levels_;
};

}  // namespace nlsat_ext
