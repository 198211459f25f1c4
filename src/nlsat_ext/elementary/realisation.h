#pragma once

#include "nlsat_ext/elementary/links.h"
#include "nlsat_ext/elementary/symbolic_calculator.h"
#include "nlsat_ext/logic/formula.h"

// From a point at which linked variables have only roughly their true values, to one where they
// have just those.

namespace nlsat_ext {

struct Demands {
    /// They must all hold.
    std::vector<Formula> atoms;
    const Links& links;
    /// By variable: whether it must keep its value.
    std::vector<bool> is_pinned{};
};

/// By variable. Each equation is solved for one variable, and each function is applied or inverted,
/// in an order that the equations allow. The other variables keep their values.
std::optional<std::vector<Quantity>> exact_solution(const Demands& demands, const Point& start,
                                                    SymbolicCalculator& calculator);

/// Where there is no such order, the solution has unknowns, whose existence is proved. The
/// calculator has no others.
std::optional<std::vector<Quantity>> implicit_solution(const Demands& demands, const Point& start,
                                                       SymbolicCalculator& calculator);

}  // namespace nlsat_ext
