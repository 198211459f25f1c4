#pragma once

#include <optional>

#include "nlsat_ext/poly/fraction.h"

namespace nlsat_ext {

/// Looks for a combination of linear forms that is zero, with no negative weight and a positive one
/// for some *strict* form. By Motzkin's transposition theorem there is one, unless some point makes
/// each form at least 0, and each strict one at least 1. The exact simplex method looks for that
/// point, with Bland's rule, and so prefers the forms that come first.
///
/// There are far more forms than variables. So it has no row for a form, but only writes the
/// variables in terms of the forms that are at their bounds.
class Simplex {
public:
    struct Form {
        /// Without a constant term, in the variables from 0.
        Polynomial linear;
        bool is_strict;
    };
    /// By the position of a form. All are positive.
    using Weights = std::vector<std::pair<uint32_t, Integer>>;

    Simplex(std::vector<Form> forms, size_t variables, Budget& budget);

    /// One pivot. At the end it returns the combination, which is empty if there is none.
    std::optional<Weights> step();

private:
    std::optional<uint32_t> first_violated() const;
    Fraction in_present_terms(const Polynomial& linear) const;
    void pivot(uint32_t entering, const Fraction& row, size_t term);

    std::vector<Form> forms_;
    Budget& budget_;
    /// By variable: a linear form in the variables that are still zero, and the forms at their
    /// bounds. A form is the variable with its position plus the number of variables.
    std::vector<Fraction> solved_;
};

}  // namespace nlsat_ext
