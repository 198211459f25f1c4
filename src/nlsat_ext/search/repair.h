#pragma once

#include "nlsat_ext/procedure/answer.h"
#include "nlsat_ext/search/brancher.h"
#include "nlsat_ext/search/last_model.h"

namespace nlsat_ext {

/// Makes a check cost as much as the last model has to change, rather than as much as the problem.
///
/// The search starts with no active variable. Whenever all active ones have values, those are
/// written into the last model, and the variables of the clauses that this breaks become active
/// too. If it breaks none, it is a model again. Propagation and learning use all clauses
/// throughout, so `unsat` needs no care, and at worst every variable ends up active.
class Repair {
public:
    /// At level 0, and after the brancher has begun the check.
    Repair(LastModel& model, const Question& question, Order order, Propagator& propagator,
           Brancher& brancher);

    /// Call after the trail has backtracked.
    void backtrack() { first_unread_ = std::min(first_unread_, trail_.level()); }
    /// Call when the brancher has nothing left. Returns the answer, or else makes more active.
    std::optional<Answer> finish_or_widen();

private:
    void read_trail();
    /// Returns whether a variable became active.
    bool activate(std::span<const Literal> broken_clause);
    bool activate(AnyVar source);

    LastModel& model_;
    const Question& question_;
    const ProblemImage& image_;
    Trail& trail_;
    Brancher& brancher_;
    /// The model has the values of all lower levels.
    Level first_unread_ = 0;
    /// And of so many facts, which no backjump takes back.
    size_t read_facts_ = 0;
};

}  // namespace nlsat_ext
