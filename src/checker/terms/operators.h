#pragma once

#include "checker/terms/meaning.h"

namespace checker {

/// A built-in operator of SMT-LIB's Core, Ints and Reals, or Z3's `^`, `**`, `rem` or `iff`, at
/// these operands. `term` is the whole application. Throws `Unsupported` for any other operator,
/// and for operands that do not fit.
Value apply_operator(const Sexpr& term, std::vector<Value> operands, Meaning& meaning);

/// The value with this sort. The only conversion is from an integer to a real.
Value as_sort(Sort sort, Value value, const Sexpr& term);

}  // namespace checker
