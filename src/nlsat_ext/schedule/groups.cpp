#include "nlsat_ext/schedule/groups.h"

#include <numeric>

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

}  // namespace nlsat_ext
