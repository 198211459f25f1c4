#pragma once

#include <optional>
#include <string>

#include "nlsat_ext/schedule/solver.h"
#include "tactic/tactic_exception.h"
#include "util/warning.h"

namespace clause_nlsat {

/// Z3 prints only `unknown` for a tactic that throws, so the reason goes to the warning stream too.
[[noreturn]] inline void fail_with_warning(std::string reason) {
    warning_msg("%s", reason.c_str());
    throw tactic_exception(std::move(reason));
}

/// Runs `work`, and returns the reason for `unknown` if it meets one of our limits or a fault. Z3's
/// own limits pass through as its exceptions.
template <typename Work>
std::optional<std::string> reason_for_giving_up(Work work) {
    try {
        work();
        return std::nullopt;
    } catch (const nlsat_ext::GiveUp& limit) {
        return limit.what();
    } catch (const std::logic_error& fault) {
        return nlsat_ext::internal_error(fault);
    } catch (const std::bad_alloc&) {
        throw tactic_exception(TACTIC_MAX_MEMORY_MSG);
    }
}

}  // namespace clause_nlsat
