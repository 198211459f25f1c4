#pragma once

#include <vector>

#include "nlsat_ext/problem/model.h"

namespace nlsat_ext {

/// The positions of the clauses, in groups that share no variable. Small groups come first.
std::vector<std::vector<size_t>> independent_groups(const Problem& problem);

/// Some clauses of a problem, as a problem of their own over just their variables. It shares no
/// data with the whole, so another thread may work on it.
class Subproblem {
public:
    Subproblem(const Problem& whole, std::span<const size_t> clauses, Budget& budget);

    const Problem& problem() const { return problem_; }
    /// Copies the values of a model into one of the whole problem.
    void copy_values(const Model& part, Model& whole) const;

private:
    void copy_written_form(WrittenForm form, Literal literal);

    Problem problem_;
    /// The numbers in the whole problem, by those here.
    std::vector<NumVar> numerics_;
    /// The plain Boolean variables: here, and in the whole problem.
    std::vector<std::pair<BoolVar, BoolVar>> booleans_;
};

}  // namespace nlsat_ext
