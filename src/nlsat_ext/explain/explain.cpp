#include "nlsat_ext/explain/explain.h"

#include <algorithm>

#include "nlsat_ext/explain/cell.h"
#include "nlsat_ext/explain/core.h"
#include "nlsat_ext/explain/fourier_motzkin.h"

namespace nlsat_ext {

std::vector<Literal> explain(std::span<const Literal> core, Var var, Explain method,
                             const Workspace& workspace) {
    if (std::all_of(core.begin(), core.end(), [&](Literal literal) {
            return workspace.atoms[literal.var()].poly.variables().size() == 1;
        })) {
        return {};
    }
    Conditions conditions(workspace);
    const Core simplified = simplify_core(core, var, workspace, conditions);
    if (method == Explain::collins || !explain_linear_core(simplified, workspace, conditions)) {
        explain_by_cell(simplified, workspace, conditions);
    }
    return std::move(conditions).literals();
}

}  // namespace nlsat_ext
