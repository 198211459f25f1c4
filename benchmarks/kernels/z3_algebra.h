#pragma once

#include "math/polynomial/algebraic_numbers.h"
#include "nlsat/nlsat_interval_set.h"
#include "nlsat_ext/poly/polynomial.h"
#include "util/rlimit.h"

namespace kernels {

/// The managers behind Z3's own algebra, as its nlsat sets them up.
struct Z3Algebra {
    polynomial_ref convert(const nlsat_ext::Polynomial& source);

    reslimit limit;
    unsynch_mpq_manager rationals;
    small_object_allocator allocator;
    polynomial::manager polynomials{limit, rationals, &allocator};
    algebraic_numbers::manager numbers{limit, rationals, params_ref(), &allocator};
    nlsat::interval_set_manager interval_sets{numbers, allocator};
};

}  // namespace kernels
