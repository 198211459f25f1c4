#pragma once

#include <optional>
#include <vector>

#include "nlsat_ext/problem/comparison.h"
#include "nlsat_ext/search/search.h"

namespace nlsat_ext {

/// A problem's Boolean structure: its clauses with a plain Boolean for each atom. One search on it
/// lives throughout, and each of its models is a *proposal*: a truth value for every atom.
class Skeleton {
public:
    /// It starts with the variables of the problem, but no clause.
    Skeleton(const Problem& problem, const Context& context);

    /// The atoms of the problem, and those that were added.
    const AtomTable& atoms() const { return extended_.atoms(); }
    Literal add_atom(const Comparison& comparison);

    void add_clause(std::vector<Literal> clause, Origin origin) {
        plain_.add_clause(std::move(clause), std::move(origin));
    }
    /// The literals contradict each other, given the hypotheses, which have these origins.
    void exclude(std::vector<Literal> literals, const Clauses& hypotheses = {},
                 std::vector<Origin> premises = {});
    /// Excludes the literals without proof, so that other proposals get their chance.
    void pass_over(std::vector<Literal> literals, std::string reason);

    /// A proposal that resembles the last one, which leaves the theory little to do. If none is
    /// left, the answer is `unknown` where that rests on literals that were passed over.
    Answer propose(std::vector<bool> last);

private:
    void mirror_atoms();

    Context context_;
    Problem extended_;
    Problem plain_;
    /// Made at the first proposal, when its strategy can be chosen.
    std::optional<Search> search_;
    Origin passed_over_ = Origin::marker();
    std::string last_reason_;
};

}  // namespace nlsat_ext
