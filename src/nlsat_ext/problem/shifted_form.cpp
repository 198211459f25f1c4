#include "nlsat_ext/problem/shifted_form.h"

#include <cassert>

namespace nlsat_ext {

ShiftedForm::ShiftedForm(const Poly& poly, PolyStore& store, Budget& budget) {
    assert(!poly->is_constant() && poly->is_primitive());
    budget.spend(20 + 3 * poly->copy_ticks());
    const size_t last = poly->size() - 1;
    const Integer constant = poly->monomial(last).empty() ? poly->coefficient(last) : 0;
    Polynomial rest = *poly - Polynomial(constant);
    rest.make_primitive(budget);
    signs = {{Rational(-constant, exact_quotient(poly->coefficient(0), rest.coefficient(0)))},
             {-1, 1}};
    varying = store.intern(std::move(rest));
}

}  // namespace nlsat_ext
