#pragma once

#include "model/model.h"

// What a model says about a symbol. Where it is silent, it gets the value that Z3's evaluator would
// choose, so that it shows the user all that an evaluation relied on.

namespace clause_nlsat {

expr* interpretation_of_constant(func_decl* constant, model& values);

/// It has a value for all arguments.
const func_interp& interpretation_of_function(func_decl* function, model& values);

/// The name under which a model defines this division by zero. Null if the term is no division.
func_decl_ref function_at_zero(app* term, ast_manager& manager);

}  // namespace clause_nlsat
