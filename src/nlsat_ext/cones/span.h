#pragma once

#include "nlsat_ext/cones/powers.h"

namespace nlsat_ext {

/// The linear combinations of some polynomials, its *members*, by exact Gaussian elimination.
class Span {
public:
    /// scale * polynomial = rest + the members, each times its weight
    struct Reduction {
        /// Positive.
        Integer scale;
        /// It has no monomial that leads a combination. So `rest / scale` is the same for
        /// polynomials that differ by one.
        Polynomial rest;
        /// By the position of the member. Those that are zero are left out.
        std::vector<std::pair<uint32_t, Integer>> weights{};
    };

    explicit Span(Budget& budget) : budget_(budget) {}

    /// The member gets the next position. Returns whether it is independent of the earlier ones.
    bool add(Polynomial member);
    Reduction reduce(Polynomial polynomial) const;
    /// Whether some combination has this leading monomial.
    bool is_leading(Monomial monomial) const { return leading_.find(monomial).has_value(); }

private:
    /// A combination, and its weights as a linear polynomial in the members' positions.
    struct Row {
        Polynomial value;
        Polynomial weights;
    };

    Row reduced_as_next_member(Polynomial polynomial) const;

    Budget& budget_;
    uint32_t members_ = 0;
    /// By the number of the leading monomial, whose coefficient is positive.
    std::vector<Row> rows_;
    MonomialNumbers leading_;
};

}  // namespace nlsat_ext
