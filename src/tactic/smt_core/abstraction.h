#pragma once

#include <map>
#include <span>
#include <unordered_map>

#include "ast/arith_decl_plugin.h"
#include "model/model.h"

namespace clause_nlsat {

/// Hides from Z3's core what it must not reason about. Each product, each division by a variable,
/// and each operator of a theory other than linear arithmetic, arrays, datatypes and bit-vectors
/// gets an uninterpreted function as its *mask*.
class Abstraction {
public:
    explicit Abstraction(ast_manager& manager)
        : manager_(manager), arithmetic_(manager), pinned_(manager) {}

    expr_ref_vector masked(std::span<expr* const> terms);
    expr_ref_vector unmasked(std::span<expr* const> terms);
    /// Makes each mask mean its operator.
    void unmask_in(model& values);

private:
    bool needs_mask(func_decl* function, std::span<expr* const> arguments) const;
    expr* masked_product(func_decl* product, std::span<expr* const> factors);
    expr* with_mask(func_decl* function, std::span<expr* const> arguments);

    ast_manager& manager_;
    arith_util arithmetic_;
    func_decl_ref_vector pinned_;
    /// By the id of the operator and the number of its arguments.
    std::map<std::pair<unsigned, size_t>, func_decl*> masks_;
    std::unordered_map<func_decl*, func_decl*> operators_;
};

}  // namespace clause_nlsat
