#pragma once

#include "nlsat_ext/algebraic/root_isolation.h"
#include "nlsat_ext/poly/poly_store.h"

namespace nlsat_ext {

/// A polynomial as a linear function of its part without a constant. Polynomials that differ only
/// by a constant share that part.
struct ShiftedForm {
    /// Of the polynomial of an atom.
    ShiftedForm(const Poly& poly, PolyStore& store, Budget& budget);

    /// Primitive.
    Poly varying;
    /// Of the polynomial, by the value of `varying`.
    SignTable signs;
};

}  // namespace nlsat_ext
