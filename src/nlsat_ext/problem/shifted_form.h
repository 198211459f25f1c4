#pragma once

#include "nlsat_ext/algebraic/root_isolation.h"
#include "nlsat_ext/poly/poly_store.h"

namespace nlsat_ext {

/// A polynomial as a multiple of `varying - root`. Polynomials that differ only by a constant share
/// `varying`, which is primitive and has no constant term.
struct Shift {
    Poly varying;
    Rational root;
};

/// The polynomial is not constant.
Shift shift_of(const Polynomial& polynomial, PolyStore& store, Budget& budget);

/// The `Shift` of an atom's polynomial, with a table in place of the root.
struct ShiftedForm {
    ShiftedForm(const Poly& poly, PolyStore& store, Budget& budget);

    Poly varying;
    /// Of the polynomial, by the value of `varying`.
    SignTable signs;
};

}  // namespace nlsat_ext
