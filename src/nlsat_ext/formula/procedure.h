#pragma once

#include <string>

#include "nlsat_ext/formula/model.h"
#include "nlsat_ext/support/budget.h"
#include "nlsat_ext/support/options.h"
#include "nlsat_ext/support/statistics.h"

namespace nlsat_ext {

enum class Status { sat, unsat, unknown };

struct Answer {
    Status status = Status::unknown;
    /// For `sat`.
    Model model;
    /// For `unknown`.
    std::string reason;
};

/// What every procedure gets beside the problem.
struct Context {
    const Options& options;
    Budget& budget;
    Statistics& statistics;
};

}  // namespace nlsat_ext
