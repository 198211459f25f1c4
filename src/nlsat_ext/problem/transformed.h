#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "nlsat_ext/problem/model.h"
#include "nlsat_ext/problem/problem.h"

namespace nlsat_ext {

/// A problem that was made from another one, its *source*, together with the way back.
///
/// Its maker says which variables stand for the source's, and how the others get their values. A
/// clause gets an origin that rests on those of the source's clauses, so a refutation needs no
/// mapping, unless the problem is `detached`.
class Transformed {
public:
    /// It has no variable yet.
    explicit Transformed(const Problem& source) : source_(source) {}

    /// With the variables and atoms of the source under their own numbers, and no clause.
    static Transformed with_variables_of(const Problem& source);
    /// The same with all clauses.
    static Transformed copy_of(const Problem& source);
    /// Some clauses, over just their variables.
    static Transformed part_of(const Problem& source, std::span<const size_t> clauses,
                               Budget& budget);
    /// A copy for another thread, under the same numbers. Counts of references are not atomic, so
    /// it shares no number, polynomial or origin with the source.
    static Transformed detached(const Problem& source, Budget& budget);

    Problem& problem() { return problem_; }
    const Problem& problem() const { return problem_; }

    /// Adds a variable that stands for one of the source.
    NumVar keep(NumVar source_var);
    /// A plain Boolean of the source has the value of this literal.
    void identify(BoolVar source_var, Literal image) { booleans_.emplace_back(source_var, image); }
    /// Whatever a model says about this variable of the source, it gets this value.
    void fix(NumVar source_var, Algebraic value) {
        fixed_.emplace_back(source_var, std::move(value));
    }
    /// The variable gets a value that satisfies these clauses of the problem, once all that are
    /// eliminated later have theirs.
    void eliminate(NumVar var, std::vector<std::vector<Literal>> clauses) {
        eliminations_.push_back({var, std::move(clauses)});
    }

    /// The variables that stand for the source's. Each pair has the source's first.
    const std::vector<std::pair<NumVar, NumVar>>& numerics() const { return numerics_; }
    const std::vector<std::pair<BoolVar, Literal>>& booleans() const { return booleans_; }

    /// Writes what a model of the problem says about the source's variables into `values`.
    void restore(Model model, Model& values, Budget& budget) const;
    /// The same into a model that is otherwise zero and false.
    Model restore(Model model, Budget& budget) const;
    /// A refutation of the problem, in terms of the origins of the source's clauses.
    Origin restore(const Origin& refutation) const;

private:
    struct Elimination {
        NumVar var;
        std::vector<std::vector<Literal>> clauses;
    };

    Transformed(const Problem& source, Problem same_variables);

    void copy_clauses(std::span<const size_t> clauses, Budget& budget);
    void copy_written_form(WrittenForm form, Literal literal, const std::vector<NumVar>& kept);

    const Problem& source_;
    Problem problem_;
    std::vector<std::pair<NumVar, NumVar>> numerics_;
    std::vector<std::pair<BoolVar, Literal>> booleans_;
    std::vector<std::pair<NumVar, Algebraic>> fixed_;
    std::vector<Elimination> eliminations_;
    /// Then the label of a clause is its position in the source.
    bool is_detached_ = false;
};

}  // namespace nlsat_ext
