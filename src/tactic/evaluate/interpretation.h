#pragma once

#include <functional>

#include "ast/arith_decl_plugin.h"
#include "ast/recfun_decl_plugin.h"
#include "model/model.h"

// What a model says about a symbol. Where it is silent, it gets the value that Z3's evaluator would
// choose, so that it shows the user all that an evaluation relied on.

namespace clause_nlsat {

expr* interpretation_of_constant(func_decl* constant, model& values);

/// It has a value for all arguments.
const func_interp& interpretation_of_function(func_decl* function, model& values);

/// Gives the symbol this value, in which the variable of number i stands for argument i.
void define(func_decl* symbol, expr* body, model& values);

/// A new table, with the image of each term of this one.
func_interp* mapped(const func_interp& table, const std::function<expr*(expr*)>& image);

/// The body of a recursive definition, whose first parameter is the highest variable. Null for any
/// other operator.
expr* recursive_body(func_decl* function, recfun::util& definitions);

/// The function that an operator such as `(_ map f)` or `(_ as-array f)` names, or null.
func_decl* function_named_by(app* term, ast_manager& manager);

/// Whether the term is a `distinct` on a sort that may hold arrays. Neither Z3's core nor its
/// evaluator is complete for that.
bool is_distinct_on_arrays(expr* term, ast_manager& manager);
/// That the arguments differ, pair by pair.
expr* pairwise_different(app* term, ast_manager& manager);

/// A quotient or a remainder. Where its divisor is zero, the model chooses its value.
bool is_division(app* term, const arith_util& arithmetic);

/// What a transcendental term equals outside its domain: a function of ours on its argument, or a
/// constant. It has the symmetries that Z3's rewriter takes for granted.
expr_ref unspecified_value(app* term, ast_manager& manager);
bool is_unspecified_value(app* term);

/// The function whose table holds the value of an uninterpreted application, of an accessor at
/// another constructor, or of a division by zero.
func_decl_ref function_in_model(app* term, const arith_util& arithmetic);

}  // namespace clause_nlsat
