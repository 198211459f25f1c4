#pragma once

#include <vector>

#include "nlsat_ext/problem/atom.h"
#include "nlsat_ext/problem/comparison.h"

namespace nlsat_ext {

/// An atom as the user wrote it. Interval arithmetic sees more in (x - y)^2 than in its expansion.
struct WrittenForm {
    /// The variable `first_subterm + i` stands for `subterms[i]`, which may use earlier ones.
    static constexpr NumVar first_subterm = NumVar{1} << 30;

    std::vector<Polynomial> subterms;
    /// Holds exactly if the atom does.
    Comparison comparison;
};

/// Whether it is a quadratic in a moderate number of variables.
bool may_complete_squares(const Atom& atom);
/// Such an atom as a sum of squares and a rest.
WrittenForm completed_squares(const Atom& atom, Budget& budget);

/// A polynomial of a written form, with these variables for the first subterms.
Polynomial with_subterms(const Polynomial& polynomial, const std::vector<NumVar>& subterms);

}  // namespace nlsat_ext
