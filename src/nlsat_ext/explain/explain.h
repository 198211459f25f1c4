#pragma once

#include <functional>
#include <span>
#include <vector>

#include "nlsat_ext/explain/conditions.h"
#include "nlsat_ext/support/options.h"

namespace nlsat_ext {

/// What `Explain::automatic` may try before, or in place of, an exact cell.
struct Shortcuts {
    /// If set, is asked for an explanation before a cell is built.
    std::function<std::optional<std::vector<Literal>>()> before_cell;
    /// Rational walls make ever new atoms, so the caller has to ration them.
    bool rational_walls = false;
};

/// Generalises a conflict. The literals of `clash` leave `var` no value at the sample, where all
/// their other variables are assigned. Returns literals over those other variables, true at the
/// sample, that contradict the clash everywhere.
std::vector<Literal> explain(std::span<const Literal> clash, NumVar var, Explain method,
                             const Workspace& workspace, const Shortcuts& shortcuts = {});

}  // namespace nlsat_ext
