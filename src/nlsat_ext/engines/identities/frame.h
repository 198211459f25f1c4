#pragma once

#include "nlsat_ext/cones/bernstein.h"
#include "nlsat_ext/engines/identities/case.h"
#include "nlsat_ext/poly/fraction.h"

namespace nlsat_ext {

/// A product of simplices that holds all points of a case: see cones/bernstein.h.
struct Frame {
    struct Generator {
        /// That the value is not negative.
        Statement statement;
        Fraction value;
        size_t block;
        /// Whether its vertex is a point, and not a direction.
        bool is_finite;
        /// How many of the first vertices add up to its own.
        double mass = 1;
        /// The generator that was last taken from it, in this round of splits.
        std::optional<size_t> parent{};
    };

    GeneratorBlocks polynomials() const;

    /// By block.
    std::vector<Generator> generators;
    size_t blocks = 0;
};

/// The frame for the variables of the nonlinear statements, and the statements that it does not say
/// all of.
struct FramedCase {
    /// Linear statements that bound a simplex or an interval make a block. The other variables
    /// share one, with the number 1.
    explicit FramedCase(const Case& known);

    /// A variable of unknown sign that the frame does not confine. If there is one, the frame is of
    /// no use.
    std::optional<NumVar> unbounded;
    Frame frame;
    Statements constraints;
};

}  // namespace nlsat_ext
