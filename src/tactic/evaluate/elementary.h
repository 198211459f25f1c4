#pragma once

#include <optional>
#include <span>
#include <variant>

#include "ast/arith_decl_plugin.h"
#include "nlsat_ext/elementary/symbolic_calculator.h"

namespace clause_nlsat {

/// Outside its domain, a function has the value that the model chooses.
struct Unspecified {};

/// What a transcendental operator computes, as docs/transcendentals.md lists it, and a power with
/// an irrational exponent. Nothing for any other operator.
std::optional<std::variant<nlsat_ext::Quantity, Unspecified>> elementary_value(
    app* term, std::span<const nlsat_ext::Quantity> arguments,
    nlsat_ext::SymbolicCalculator& calculator);

}  // namespace clause_nlsat
