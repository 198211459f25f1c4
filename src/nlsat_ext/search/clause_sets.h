#pragma once

#include "nlsat_ext/search/atom_evaluator.h"
#include "nlsat_ext/search/univariate_clauses.h"

namespace nlsat_ext {

/// Clause-level feasible sets: for each numeric variable, the values that satisfy all its
/// univariate clauses. A clause is folded in once, at the first query after it was listed.
class ClauseSets {
public:
    ClauseSets(const Trail& trail, const UnivariateClauses& univariate, AtomEvaluator& evaluator,
               ChangedVariables& changed, Budget& budget);

    void grow(size_t numeric_count) { folds_.grow(numeric_count); }

    /// Valid until the next query.
    const IntervalSet& feasible(NumVar var);
    /// The values that satisfy an unassigned literal of a clause that constrains `var`.
    IntervalSet feasible(const Clause& clause, NumVar var);

    /// Call after the trail has backtracked.
    void backtrack();
    void clear() { folds_.clear(); }

private:
    IntervalSet union_of(std::span<const Literal> literals, NumVar var);

    struct Fold {
        /// The length of the variable's list of clauses that `feasible` covers.
        size_t clause_count;
        IntervalSet feasible;
    };

    const Trail& trail_;
    const UnivariateClauses& univariate_;
    AtomEvaluator& evaluator_;
    ChangedVariables& changed_;
    Budget& budget_;
    LevelStacks<Fold> folds_;
    Fold empty_fold_{0, IntervalSet::all()};
};

}  // namespace nlsat_ext
