#pragma once

#include "ast/ast.h"

namespace clause_nlsat {

/// That the arguments of a transcendental term are in its function's domain.
expr_ref domain_of(app* term, ast_manager& manager);

/// Defines a transcendental term by exp, sin, cos and pi. For one of those it is `true`.
expr_ref elementary_definition(app* term, ast_manager& manager);

/// Of a power that is no polynomial and no root. It is complete for a real base that is not
/// negative, and otherwise has the plainest facts.
expr_ref power_definition(app* term, ast_manager& manager);

}  // namespace clause_nlsat
