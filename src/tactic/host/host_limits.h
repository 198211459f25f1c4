#pragma once

#include "ast/ast.h"
#include "nlsat_ext/support/budget.h"
#include "nlsat_ext/support/statistics.h"

namespace clause_nlsat {

/// About as much work as one unit of `rlimit` stands for elsewhere in Z3.
inline constexpr nlsat_ext::Ticks ticks_per_resource_unit = 16;

/// Throws `tactic_exception` once Z3 cancels the work or reaches its resource limit,
/// or once the engine's memory and Z3's together pass a limit.
nlsat_ext::Budget::Monitor host_monitor(ast_manager& manager, size_t max_memory_bytes,
                                        nlsat_ext::Statistics& statistics);

}  // namespace clause_nlsat
