#pragma once

#include "nlsat_ext/support/options.h"
#include "util/params.h"

namespace clause_nlsat {

inline constexpr const char* module_name = "clause_nlsat";

/// Declares the engine's option table to Z3.
void describe_options(param_descrs& descriptions);

/// Takes each option from the tactic's parameters, else from the global ones, else its default.
/// Throws `tactic_exception` on a value that the table does not allow.
nlsat_ext::Options read_options(const params_ref& parameters);

}  // namespace clause_nlsat
