#pragma once

#include <map>
#include <optional>
#include <vector>

#include "nlsat_ext/engines/eigen/finite_solutions.h"

namespace nlsat_ext {

/// The real solutions of equations that have finitely many, kept from check to check. Whoever
/// blocks each model and asks again then has the equations solved once.
class SolutionList {
public:
    /// A procedure for one check. It uses this list, and gives up if the solutions are not finite.
    std::unique_ptr<Procedure> make_check(const Problem& problem, const Context& context);

private:
    struct Entry {
        Solution solution;
        /// Each by its own polynomial. That is costly, and so waits until it is needed.
        std::map<NumVar, Algebraic> values{};
    };

    Verdict check(std::span<const Formula> conjuncts, const TheoryContext& context);
    void follow(const System& system, const TheoryContext& context);
    Algebraic value_of(NumVar var, const FieldElement& element, Budget& budget) const;
    Verdict check_entry(Entry& entry, const System& system, const TheoryContext& context);

    std::vector<Poly> equations_;
    /// Nothing if those have infinitely many complex solutions.
    std::optional<std::vector<Entry>> entries_;
};

}  // namespace nlsat_ext
