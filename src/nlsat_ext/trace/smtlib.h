#pragma once

#include <functional>
#include <span>
#include <string>

#include "nlsat_ext/problem/problem.h"

namespace nlsat_ext {

/// A standard SMT-LIB script, with one command a line, that asks whether the clauses can hold.
/// Numeric variable 3 is `x3`. Root atoms are encoded exactly, with auxiliary variables.
std::string smtlib_script(std::span<const std::vector<Literal>> clauses, const AtomTable& atoms,
                          const std::function<Domain(NumVar)>& domain_of, Budget& budget);

}  // namespace nlsat_ext
