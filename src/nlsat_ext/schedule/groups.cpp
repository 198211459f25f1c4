#include "nlsat_ext/schedule/groups.h"

#include <numeric>

#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
namespace {

class UnionFind {
public:
    explicit UnionFind(size_t size) : parents_(size) {
        std::iota(parents_.begin(), parents_.end(), 0);
    }

    size_t find(size_t item) {
        while (parents_[item] != item) {
            item = parents_[item] = parents_[parents_[item]];
        }
        return item;
    }

    void unite(size_t item, size_t other) {
        const size_t root = find(other);
        parents_[find(item)] = root;
    }

private:
    std::vector<size_t> parents_;
};

}  // namespace

std::vector<std::vector<size_t>> independent_groups(const Problem& problem) {
    // The items are the clauses, then the Boolean variables, then the numeric ones.
    const size_t first_boolean = problem.clauses().size();
    const size_t first_numeric = first_boolean + problem.atoms().size();
    UnionFind linked(first_numeric + problem.numeric_count());
    std::vector<bool> seen(problem.atoms().size());
    for (size_t clause = 0; clause < problem.clauses().size(); ++clause) {
        for (const Literal literal : problem.clauses()[clause]) {
            linked.unite(first_boolean + literal.var(), clause);
            if (problem.atoms().is_atom(literal.var()) && !seen[literal.var()]) {
                seen[literal.var()] = true;
                for (const NumVar var : problem.atoms()[literal.var()].poly.variables()) {
                    linked.unite(first_numeric + var, clause);
                }
            }
        }
    }
    std::vector<std::vector<size_t>> groups(problem.clauses().size());
    for (size_t clause = 0; clause < problem.clauses().size(); ++clause) {
        groups[linked.find(clause)].push_back(clause);
    }
    std::erase(groups, std::vector<size_t>());
    std::stable_sort(groups.begin(), groups.end(),
                     [](const auto& a, const auto& b) { return a.size() < b.size(); });
    return groups;
}

Subproblem::Subproblem(const Problem& whole, std::span<const size_t> clauses, Budget& budget) {
    std::vector<BoolVar> used;
    for (const size_t clause : clauses) {
        for (const Literal literal : whole.clauses()[clause]) {
            used.push_back(literal.var());
        }
    }
    sort_without_repeats(used);
    for (const BoolVar var : used) {
        if (whole.atoms().is_atom(var)) {
            const std::vector<NumVar>& variables = whole.atoms()[var].poly.variables();
            numerics_.insert(numerics_.end(), variables.begin(), variables.end());
        }
    }
    sort_without_repeats(numerics_);
    for (const NumVar var : numerics_) {
        problem_.add_numeric(whole.domain(var));
    }

    const auto renamed = [&](NumVar var) -> NumVar { return position_of(var, numerics_); };
    std::vector<Literal> copies;
    for (const BoolVar var : used) {
        if (!whole.atoms().is_atom(var)) {
            copies.push_back(problem_.add_boolean());
            booleans_.emplace_back(copies.back().var(), var);
            continue;
        }
        const Atom& atom = whole.atoms()[var];
        budget.spend(32 + 2 * atom.poly->copy_ticks());
        Polynomial polynomial = *atom.poly;
        polynomial.rename(renamed);
        copies.push_back(problem_.adopt(std::move(polynomial), atom, renamed(atom.root_var)));
        if (const auto form = whole.written_forms().find(var);
            form != whole.written_forms().end()) {
            copy_written_form(form->second, copies.back());
        }
    }
    for (const size_t clause : clauses) {
        std::vector<Literal> literals = whole.clauses()[clause];
        budget.spend(8 * literals.size());
        for (Literal& literal : literals) {
            const Literal copy = copies[position_of(literal.var(), used)];
            literal = literal.is_negated() ? ~copy : copy;
        }
        problem_.add_clause(std::move(literals), whole.labels(clause));
    }
}

/// A form is dropped if it has a variable that cancels out, and so belongs to no clause here.
void Subproblem::copy_written_form(WrittenForm form, Literal literal) {
    bool is_local = true;
    const auto renamed = [&](NumVar var) -> NumVar {
        if (var >= WrittenForm::first_subterm) {
            return var;
        }
        is_local = is_local && std::binary_search(numerics_.begin(), numerics_.end(), var);
        return position_of(var, numerics_);
    };
    form.comparison.polynomial.rename(renamed);
    for (Polynomial& subterm : form.subterms) {
        subterm.rename(renamed);
    }
    if (is_local) {
        problem_.add_written_form(literal, std::move(form));
    }
}

void Subproblem::copy_values(const Model& part, Model& whole) const {
    for (NumVar var = 0; var < numerics_.size(); ++var) {
        whole.numbers.set(numerics_[var], part.numbers[var]);
    }
    for (const auto& [here, there] : booleans_) {
        whole.booleans[there] = part.booleans[here];
    }
}

}  // namespace nlsat_ext
