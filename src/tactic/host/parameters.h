#pragma once

#include "ast/ast.h"
#include "nlsat_ext/support/options.h"
#include "util/params.h"

namespace clause_nlsat {

inline constexpr const char* module_name = "clause_nlsat";

struct Settings {
    nlsat_ext::Options options;
    size_t max_memory_bytes = SIZE_MAX;
    /// Whether the audit's records go to Z3's verbose stream.
    bool log_lemmas = false;

    bool operator==(const Settings& other) const = default;
};

/// Declares the engine's option table to Z3.
void describe_options(param_descrs& descriptions);

/// Declares those that are not global, and all that scripts may pass to `qfnra-nlsat`.
void describe_tactic_parameters(ast_manager& manager, param_descrs& descriptions);

/// Whether `as_default` is on, by the parameters, the global ones or the environment.
bool is_default_in(const params_ref& parameters);

/// Takes each setting from the tactic's parameters, else from the global ones, else its default.
/// Throws `tactic_exception` on a value that the table does not allow.
Settings read_settings(const params_ref& parameters);

}  // namespace clause_nlsat
