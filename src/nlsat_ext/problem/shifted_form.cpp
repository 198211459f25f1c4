#include "nlsat_ext/problem/shifted_form.h"

#include <cassert>

namespace nlsat_ext {

Shift shift_of(const Polynomial& polynomial, PolyStore& store, Budget& budget) {
    assert(!polynomial.is_constant());
    budget.spend(8 + 3 * polynomial.copy_ticks());
    const Integer constant = polynomial.constant_term();
    Polynomial varying = polynomial - Polynomial(constant);
    varying.make_primitive(budget);
    Rational root(-constant, exact_quotient(polynomial.coefficient(0), varying.coefficient(0)));
    return {store.intern(std::move(varying)), std::move(root)};
}

ShiftedForm::ShiftedForm(const Poly& poly, PolyStore& store, Budget& budget) {
    assert(poly->is_primitive());
    budget.spend(12);
    Shift shift = shift_of(*poly, store, budget);
    varying = std::move(shift.varying);
    signs = {{std::move(shift.root)}, {-1, 1}};
}

}  // namespace nlsat_ext
