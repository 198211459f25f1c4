#pragma once

#include <map>

#include "ast/ast.h"
#include "nlsat_ext/logic/formula.h"

namespace clause_nlsat {

/// A formula without quantifiers in plain SMT-LIB, for people to read: powers are products, and
/// each side of a comparison has only positive terms. `terms` says what each variable stands for. A
/// Boolean is read as 1 or -1.
expr_ref written(const nlsat_ext::Formula& formula, const std::map<nlsat_ext::NumVar, expr*>& terms,
                 ast_manager& manager, nlsat_ext::Budget& budget);

}  // namespace clause_nlsat
