#pragma once

#include <functional>
#include <span>
#include <vector>

#include "nlsat_ext/explain/conditions.h"
#include "nlsat_ext/support/options.h"
#include "nlsat_ext/trace/rule.h"

namespace nlsat_ext {

/// What `Explain::automatic` may try before, or in place of, an exact cell.
struct Shortcuts {
    /// If set, is asked for an explanation before a cell is built.
    std::function<std::optional<std::vector<Literal>>()> before_cell;
    /// A cell that takes longer is built again with rational walls. Those make ever new atoms, so
    /// the caller has to ration them.
    Ticks max_exact_cell_ticks = unlimited_ticks;
};

struct Explanation {
    /// Literals over the clash's other variables, true at the sample, that contradict the clash
    /// everywhere.
    std::vector<Literal> conditions;
    Rule rule;
    size_t rational_walls = 0;
};

/// Generalises a conflict. The literals of `clash` leave `var` no value at the sample, where all
/// their other variables are assigned.
Explanation explain(std::span<const Literal> clash, NumVar var, Explain method,
                    const Workspace& workspace, const Shortcuts& shortcuts = {});

}  // namespace nlsat_ext
