#pragma once

#include <z3++.h>

#include "support/generator.h"

namespace nlsat_ext::test {

/// Assertions over three reals and two Booleans, with nested connectives, `ite`, `distinct` and
/// division.
z3::expr_vector random_assertions(z3::context& context, Generator& generator);

}  // namespace nlsat_ext::test
