#pragma once

#include <string>
#include <vector>

#include "ast/ast.h"
#include "util/lbool.h"

namespace clause_nlsat {

/// What a solver says to a check.
struct Outcome {
    lbool status = l_undef;
    /// For `unsat`: the assumptions that it needs, and in proof mode the assertions too.
    std::vector<expr*> core{};
    /// For `unknown`.
    std::string reason{};
};

}  // namespace clause_nlsat
