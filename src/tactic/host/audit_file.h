#pragma once

#include <optional>

#include "nlsat_ext/trace/audit.h"
#include "tactic/host/parameters.h"

namespace clause_nlsat {

/// The audit that the settings ask for, if any. It goes to the verbose stream, or to the file that
/// `clause_nlsat.audit` names, or to both.
///
/// A file's audit from an earlier run is replaced; the checks of this run, on any thread, add to
/// it. A file that is no audit is never touched. A failure gives a warning, and throws
/// `tactic_exception`.
std::optional<nlsat_ext::Audit> open_audit(const Settings& settings);

}  // namespace clause_nlsat
