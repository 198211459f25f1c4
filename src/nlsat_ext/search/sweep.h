#pragma once

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// A small problem would gain nothing.
bool is_worth_sweeping(const Problem& problem, const Tuning& tuning);

/// Adds the clauses a few at a time in their order, and repairs the model after each batch. Where
/// clauses that stand together share their variables, as in an unrolled loop, every conflict is
/// then local, and the whole takes linear time. One search on all of them would assign ever more
/// variables again after each conflict.
///
/// Each batch earns ticks beyond those of the turn. So it pauses only when the batches cost more
/// than linear time.
std::unique_ptr<Procedure> make_sweep(const Problem& problem, const Context& context);

}  // namespace nlsat_ext
