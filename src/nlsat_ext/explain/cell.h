#pragma once

#include "nlsat_ext/explain/clash.h"
#include "nlsat_ext/explain/projection.h"

namespace nlsat_ext {

struct CellMethod {
    Operator projection;
    /// Whether costly walls may give way to rational bounds, which makes the cell smaller.
    bool approximate = false;
};

/// Adds conditions that describe a cylindrical cell around the sample, over all of which the clash
/// leaves its variable no value. Variables are projected in the reverse order of assignment.
///
/// Returns false, and adds nothing, if McCallum's operator meets a nullified polynomial whose order
/// of vanishing matters.
bool explain_by_cell(const Clash& clash, const CellMethod& method, const Workspace& workspace,
                     Conditions& conditions);

/// Adds conditions on the first `kept` variables of the sample that describe the *shadow* of a cell
/// around it. Wherever they hold, the later variables have values that give each polynomial the
/// sign that it has at the sample. A root atom among them has just one variable.
void require_shadow(std::span<const Poly> polys, size_t kept, const Workspace& workspace,
                    Conditions& conditions);

}  // namespace nlsat_ext
