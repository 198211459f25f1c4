#include "nlsat_ext/search/univariate_clauses.h"

#include <algorithm>

#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {

UnivariateClauses::UnivariateClauses(const AtomTable& atoms, const Trail& trail, Budget& budget,
                                     ChangedVariables& changed)
    : atoms_(atoms), trail_(trail), budget_(budget), changed_(changed) {}

void UnivariateClauses::grow(size_t numeric_count) {
    watchers_.resize(2 * std::max(atoms_.size(), numeric_count));
    lists_.grow(numeric_count);
}

bool UnivariateClauses::constrains(const Clause& clause, NumVar var) const {
    budget_.spend(1 + clause.literals.size() / 8);
    return std::none_of(clause.literals.begin(), clause.literals.end(),
                        [&](Literal literal) { return trail_.is_true(literal); }) &&
           std::all_of(clause.literals.begin(), clause.literals.end(), [&](Literal literal) {
               if (trail_.is_false(literal)) {
                   return true;
               }
               const Atom& atom = atoms_[literal.var()];
               return !atom.is_root() || atom.root_var == var;
           });
}

void UnivariateClauses::watch(Clause& clause) {
    std::vector<AnyVar>& variables = clause.variables;
    variables.clear();
    size_t atom_count = 0;
    for (const Literal literal : clause.literals) {
        atom_count += atoms_.is_atom(literal.var()) ? 1 : 0;
        for_each_variable(literal, atoms_, [&](AnyVar variable) { variables.push_back(variable); });
    }
    if (atom_count <= 1) {
        variables = {};
        return;
    }
    sort_without_repeats(variables);
    variables.shrink_to_fit();
    if (variables.size() == 1) {
        list({&clause, 0}, variables[0].number());
        return;
    }

    const auto lateness = [&](AnyVar variable) {
        return trail_.is_assigned(variable) ? trail_.level_of(variable) : UINT32_MAX;
    };
    for (auto place = variables.begin(); place != variables.begin() + 2; ++place) {
        std::iter_swap(place, std::max_element(place, variables.end(), [&](AnyVar a, AnyVar b) {
                           return lateness(a) < lateness(b);
                       }));
        watchers_[place->index()].push_back(&clause);
    }
    if (variables[0].is_numeric() && !trail_.is_assigned(variables[0]) &&
        trail_.is_assigned(variables[1])) {
        list({&clause, trail_.level_of(variables[1])}, variables[0].number());
    }
}

void UnivariateClauses::on_assignment(AnyVar variable) {
    std::vector<Clause*>& watchers = watchers_[variable.index()];
    budget_.spend(watchers.size());
    size_t kept = 0;
    for (Clause* clause : watchers) {
        std::vector<AnyVar>& variables = clause->variables;
        if (variables[0] == variable) {
            std::swap(variables[0], variables[1]);
        }
        const auto replacement =
            std::find_if(variables.begin() + 2, variables.end(),
                         [&](AnyVar next) { return !trail_.is_assigned(next); });
        if (replacement != variables.end()) {
            std::swap(variables[1], *replacement);
            watchers_[variables[1].index()].push_back(clause);
            continue;
        }
        watchers[kept++] = clause;
        if (variables[0].is_numeric() && !trail_.is_assigned(variables[0])) {
            list(*clause, variables[0].number());
        }
    }
    watchers.resize(kept);
}

void UnivariateClauses::backtrack() {
    std::vector<std::pair<Entry, NumVar>> still_univariate;
    lists_.backtrack(trail_.level(), [&](NumVar var, const Entry& entry) {
        changed_.insert(var);
        if (entry.since <= trail_.level()) {
            still_univariate.emplace_back(entry, var);
        }
    });
    for (; !still_univariate.empty(); still_univariate.pop_back()) {
        list(still_univariate.back().first, still_univariate.back().second);
    }
}

void UnivariateClauses::check_invariants(const Clause& clause) const {
    std::vector<AnyVar> unassigned = clause.variables;
    std::erase_if(unassigned, [&](AnyVar variable) { return trail_.is_assigned(variable); });
    if (unassigned.size() == 1 && unassigned[0].is_numeric() &&
        constrains(clause, unassigned[0].number())) {
        ensure(std::ranges::count(of(unassigned[0].number()), &clause, &Entry::clause) > 0,
               "a univariate clause is not listed");
    }
}

void UnivariateClauses::clear() {
    for (std::vector<Clause*>& watchers : watchers_) {
        watchers.clear();
    }
    lists_.clear();
}

void UnivariateClauses::list(const Entry& entry, NumVar var) {
    lists_.push(var, trail_.level(), entry);
    changed_.insert(var);
}

}  // namespace nlsat_ext
