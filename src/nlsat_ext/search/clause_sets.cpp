#include "nlsat_ext/search/clause_sets.h"

namespace nlsat_ext {

ClauseSets::ClauseSets(const Trail& trail, const UnivariateClauses& univariate,
                       AtomEvaluator& evaluator, ChangedVariables& changed, Budget& budget)
    : trail_(trail),
      univariate_(univariate),
      evaluator_(evaluator),
      changed_(changed),
      budget_(budget) {}

const IntervalSet& ClauseSets::feasible(NumVar var) {
    const Fold& last = folds_[var].empty() ? empty_fold_ : folds_[var].back();
    const std::vector<UnivariateClauses::Entry>& clauses = univariate_.of(var);
    if (last.clause_count == clauses.size()) {
        return last.feasible;
    }
    IntervalSet left = last.feasible;
    for (size_t next = last.clause_count; next < clauses.size() && !left.is_empty(); ++next) {
        if (univariate_.constrains(*clauses[next].clause, var)) {
            const IntervalSet allowed = feasible(*clauses[next].clause, var);
            budget_.spend(left.size() - 1);
            if (!left.is_subset_of(allowed)) {
                left = left.intersect(allowed);
            }
        }
    }
    folds_.push(var, trail_.level(), {clauses.size(), std::move(left)});
    return folds_[var].back().feasible;
}

IntervalSet ClauseSets::feasible(const Clause& clause, NumVar var) {
    return union_of(clause.literals, var);
}

IntervalSet ClauseSets::union_of(std::span<const Literal> literals, NumVar var) {
    // One literal after another would take quadratic time.
    constexpr size_t max_in_turn = 8;
    if (literals.size() > max_in_turn) {
        const IntervalSet first = union_of(literals.first(literals.size() / 2), var);
        const IntervalSet second = union_of(literals.subspan(literals.size() / 2), var);
        budget_.spend(2 * (first.size() + second.size()));
        return first.unite(second);
    }
    budget_.spend(literals.size());
    IntervalSet allowed;
    for (const Literal literal : literals) {
        if (!trail_.is_false(literal) && !allowed.is_all()) {
            allowed = allowed.unite(evaluator_.feasible_set(literal, var));
        }
    }
    return allowed;
}

void ClauseSets::backtrack() {
    folds_.backtrack(trail_.level(), [&](NumVar var, const Fold&) { changed_.insert(var); });
}

}  // namespace nlsat_ext
