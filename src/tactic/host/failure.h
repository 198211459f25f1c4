#pragma once

#include <string>

#include "tactic/tactic_exception.h"
#include "util/warning.h"

namespace clause_nlsat {

/// Z3 prints only `unknown` for a tactic that throws, so the reason goes to the warning stream too.
[[noreturn]] inline void fail_with_warning(std::string reason) {
    warning_msg("%s", reason.c_str());
    throw tactic_exception(std::move(reason));
}

}  // namespace clause_nlsat
