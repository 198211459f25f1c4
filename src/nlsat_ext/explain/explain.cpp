#include "nlsat_ext/explain/explain.h"

#include <algorithm>

#include "nlsat_ext/explain/cell.h"
#include "nlsat_ext/explain/clash.h"
#include "nlsat_ext/explain/fourier_motzkin.h"
#include "nlsat_ext/explain/test_candidates.h"

namespace nlsat_ext {
namespace {

/// A cell that takes longer than this is built again with rational walls.
constexpr Ticks max_exact_cell_ticks = 300'000;

void build_cell(const Clash& clash, Explain method, bool approximate, const Workspace& workspace,
                Conditions& conditions) {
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

std::vector<Literal> explain(std::span<const Literal> clash, NumVar var, Explain method,
                             const Workspace& workspace, const Shortcuts& shortcuts) {
    if (std::all_of(clash.begin(), clash.end(), [&](Literal literal) {
            return workspace.atoms[literal.var()].poly.variables().size() == 1;
        })) {
        return {};
    }
    const bool is_automatic = method == Explain::automatic;
    Conditions conditions(workspace);
    const Clash simplified = simplify_clash(clash, var, workspace, conditions);
    if (simplified.var == no_var) {
        return std::move(conditions).literals();
    }
    if (is_automatic && explain_linear_clash(simplified, workspace, conditions)) {
        ++workspace.statistics.linear_explanations;
        return std::move(conditions).literals();
    }
    if (is_automatic && shortcuts.before_cell) {
        if (std::optional<std::vector<Literal>> found = shortcuts.before_cell()) {
            return std::move(*found);
        }
    }
    if (is_automatic && explain_quadratic_clash(simplified, workspace, conditions)) {
        ++workspace.statistics.quadratic_explanations;
        return std::move(conditions).literals();
    }
    const size_t known = conditions.size();
    const bool may_approximate = is_automatic && shortcuts.rational_walls;
    if (!workspace.polys.budget().within(
            may_approximate ? max_exact_cell_ticks : unlimited_ticks,
            [&] { build_cell(simplified, method, false, workspace, conditions); })) {
        conditions.truncate(known);
        build_cell(simplified, method, true, workspace, conditions);
    }
    return std::move(conditions).literals();
}

}  // namespace nlsat_ext
