#include "nlsat_ext/explain/explain.h"

#include <algorithm>

#include "nlsat_ext/explain/cell.h"
#include "nlsat_ext/explain/clash.h"
#include "nlsat_ext/explain/fourier_motzkin.h"
#include "nlsat_ext/explain/test_candidates.h"
#include "nlsat_ext/support/profile.h"

namespace nlsat_ext {
namespace {

void build_cell(const Clash& clash, Explain method, bool approximate, const Workspace& workspace,
                Conditions& conditions) {
    const Activity activity(workspace.polys.budget(), "projection");
    if (method != Explain::collins) {
        if (explain_by_cell(clash, {Operator::mccallum, approximate}, workspace, conditions)) {
            ++workspace.statistics.levelwise_cells;
            return;
        }
        ++workspace.statistics.nullified_cells;
    }
    ++workspace.statistics.collins_cells;
    explain_by_cell(clash, {Operator::collins, approximate}, workspace, conditions);
}

}  // namespace

Explanation explain(std::span<const Literal> clash, NumVar var, Explain method,
                    const Workspace& workspace, const Shortcuts& shortcuts) {
    if (std::all_of(clash.begin(), clash.end(), [&](Literal literal) {
            return workspace.atoms[literal.var()].poly.variables().size() == 1;
        })) {
        return {{}, Rule::feasible_sets};
    }
    const bool is_automatic = method == Explain::automatic;
    Conditions conditions(workspace);
    const Clash simplified = simplify_clash(clash, var, workspace, conditions);
    if (simplified.var == no_var) {
        return {std::move(conditions).literals(), Rule::reduction};
    }
    if (is_automatic && explain_linear_clash(simplified, workspace, conditions)) {
        ++workspace.statistics.linear_explanations;
        return {std::move(conditions).literals(), Rule::fourier_motzkin};
    }
    if (is_automatic && shortcuts.before_cell) {
        if (std::optional<std::vector<Literal>> found = shortcuts.before_cell()) {
            return {std::move(*found), Rule::intervals};
        }
    }
    if (is_automatic && workspace.derivation == nullptr &&
        explain_quadratic_clash(simplified, workspace, conditions)) {
        ++workspace.statistics.quadratic_explanations;
        return {std::move(conditions).literals(), Rule::test_candidates};
    }
    const size_t known = conditions.size();

    if (!workspace.polys.budget().within(
            is_automatic ? shortcuts.max_exact_cell_ticks : unlimited_ticks,
            [&] { build_cell(simplified, method, false, workspace, conditions); })) {
        conditions.truncate(known);
        build_cell(simplified, method, true, workspace, conditions);
    }
    const size_t rational_walls = conditions.rational_walls();
    workspace.statistics.rational_walls += rational_walls;
    return {std::move(conditions).literals(), Rule::cell, rational_walls};
}

}  // namespace nlsat_ext
