#pragma once

#include "ast/ast.h"
#include "nlsat_ext/problem/model.h"

namespace clause_nlsat {

/// The claim that a formula holds for all values of some variables.
class Universal {
public:
    virtual ~Universal() = default;

    /// The terms that a model must give values to.
    virtual std::vector<expr*> parameters() const = 0;
    /// Nothing if the claim holds in the model. Otherwise simplified formulas that follow from it,
    /// and that the model breaks. Throws `nlsat_ext::GiveUp` if it cannot tell.
    virtual expr_ref_vector objections_to(const nlsat_ext::Model& model) = 0;
};

}  // namespace clause_nlsat
