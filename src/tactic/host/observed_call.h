#pragma once

#include <cstdint>
#include <functional>

#include "util/rlimit.h"

namespace clause_nlsat {

/// Makes a call into Z3, from within which `observe` is told now and then how many units of
/// `rlimit` it has used since. That may not touch the terms that the call works on.
///
/// An exception must not unwind Z3's search. So if `observe` throws, the call is cancelled through
/// its limit, and then the exception goes on.
void call_observed(reslimit& limit, const std::function<void()>& call,
                   const std::function<void(uint64_t units)>& observe);

}  // namespace clause_nlsat
