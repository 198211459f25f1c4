#pragma once

#include <cstdint>

namespace nlsat_ext {

/// Why a step of a derivation holds.
enum class Rule : uint8_t {
    /// It is a clause of the problem at hand.
    given,
    /// Unit propagation over the premises refutes its negation.
    resolution,

    // Each of the others says why the step's hypotheses imply its clause.

    /// The sets of values that literals allow for their one variable have nothing in common.
    feasible_sets,
    /// Signs of factors and of leading coefficients, and pseudo-remainders by equations.
    reduction,
    fourier_motzkin,
    intervals,
    test_candidates,
    cell,
    /// An integer is at most k or at least k + 1.
    integer_split,
    /// An identity of polynomials, where equations give names to terms or solve for a variable.
    substitution,
    /// The sign of a product follows from those of its factors.
    product_sign,
    /// Polynomials add up to zero, which their signs rule out; or bounds on one leave it no value.
    identity,
    /// CAD, virtual substitution or eigenvalue splitting has excluded a conjunction.
    conjunction_check,
    /// These three are the word of the host's solver, on a whole problem.
    linear_arithmetic,
    bit_blasting,
    residues,
};

}  // namespace nlsat_ext
