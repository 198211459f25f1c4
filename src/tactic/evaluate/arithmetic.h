#pragma once

#include <optional>
#include <span>

#include "tactic/evaluate/value.h"

namespace clause_nlsat {

/// What an operator of Z3's arithmetic computes on reals and integers, as docs/compatibility.md
/// lists it. Nothing for any other operator, and for an exponent that needs exp and log. No divisor
/// is zero.
std::optional<Value> arithmetic_value(app* term, std::span<const nlsat_ext::Quantity> arguments,
                                      nlsat_ext::Calculator& calculator);

}  // namespace clause_nlsat
