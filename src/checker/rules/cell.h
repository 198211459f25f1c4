#pragma once

// The cell rule. It generalises one point to a region, as a conflict of nlsat does.
//
// The certificate names a sample, one variable after another, and confines each variable to a
// *section*, which is a root of a polynomial, or to a *sector* between two such *walls*. Level by
// level, the checker shows that
//
//   1. these pieces make a cell that holds the sample,
//   2. the listed polynomials have constant signs on it, and
//   3. every point that satisfies the hypotheses lies over it.
//
// Then it shows that over the sample no value of one more variable satisfies the hypotheses, and
// that this is so over the whole cell. It computes all resultants, roots and signs itself. The
// theorems are in projection.h.

#include "checker/algebra/algebraic.h"
#include "checker/rules/hypotheses.h"

namespace checker {

/// The polynomials in these two are primitive.
struct Level {
    Variable var;
    Algebraic value;
    /// By the sign of `var` minus the wall. The wall is the polynomial's root at the value for the
    /// sign 0, the nearest below it for 1, and the nearest above it for -1.
    std::map<int, Polynomial> walls;
};

struct Cell {
    /// The variable that has no value left.
    Variable var;
    std::vector<Polynomial> polynomials;
    /// From the first variable of the sample.
    std::vector<Level> levels;
};

/// Throws `Rejected` unless the cell shows that the hypotheses contradict each other.
void check_cell(const Cell& cell, const Hypotheses& hypotheses);

}  // namespace checker
