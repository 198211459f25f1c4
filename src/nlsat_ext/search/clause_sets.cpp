#include "nlsat_ext/search/clause_sets.h"

namespace nlsat_ext {

ClauseSets::ClauseSets(const Trail& trail, const UnivariateClauses& univariate,
                       AtomEvaluator& evaluator, VarSet& changed)
    : trail_(trail),
      univariate_(univariate),
      evaluator_(evaluator),
      changed_(changed),
      folds_(trail.sample().point().dimension()) {}

const IntervalSet& ClauseSets::feasible(Var var) {
    const Fold& last = folds_[var].empty() ? empty_fold_ : folds_[var].back();
    const std::vector<UnivariateClauses::Entry>& clauses = univariate_.of(var);
    if (last.clause_count == clauses.size()) {
        return last.feasible;
    }
    IntervalSet left = last.feasible;
    for (size_t next = last.clause_count; next < clauses.size() && !left.is_empty(); ++next) {
        if (univariate_.constrains(*clauses[next].clause, var)) {
            const IntervalSet allowed = feasible(*clauses[next].clause, var);
            if (!left.is_subset_of(allowed)) {
                left = left.intersect(allowed);
            }
        }
    }
    folds_.push(var, trail_.level(), {clauses.size(), std::move(left)});
    return folds_[var].back().feasible;
}

IntervalSet ClauseSets::feasible(const Clause& clause, Var var) {
    IntervalSet allowed;
    for (const Literal literal : clause.literals) {
        if (!trail_.is_false(literal) && !allowed.is_all()) {
            allowed = allowed.unite(evaluator_.feasible_set(literal, var));
        }
    }
    return allowed;
}

void ClauseSets::backtrack() {
    folds_.backtrack(trail_.level(), [&](Var var, const Fold&) { changed_.insert(var); });
}

}  // namespace nlsat_ext
