#pragma once

#include "nlsat_ext/support/budget.h"
#include "nlsat_ext/support/statistics.h"
#include "tactic/host/parameters.h"

namespace clause_nlsat {

/// What all work on a goal shares, and on the checks of one solver.
struct Job {
    const Settings& settings;
    nlsat_ext::Budget& budget;
    nlsat_ext::Statistics& statistics;
    /// What the budget had spent when the check in progress began.
    nlsat_ext::Ticks start = 0;

    nlsat_ext::Ticks spent() const { return budget.spent() - start; }
    /// Runs `work`, but unwinds it and returns false once the check has spent `total` ticks.
    template <typename Work>
    bool until_spent(nlsat_ext::Ticks total, Work work) const {
        return spent() < total && budget.within(total - spent(), work);
    }
    /// For work that the user did not ask for.
    Job counted_in(nlsat_ext::Statistics& other) const { return {settings, budget, other, start}; }
};

}  // namespace clause_nlsat
