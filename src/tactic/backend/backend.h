#pragma once

#include "nlsat_ext/procedure/backend.h"
#include "tactic/backend/child_limit.h"

namespace clause_nlsat {

/// Z3's SAT solver, and its SMT core with the simplex and with nonlinear reasoning off. Solvers
/// share nothing, so each may run on any thread.
class Z3Backend : public nlsat_ext::Backend {
public:
    /// Cancelling the host's limit ends the checks too.
    explicit Z3Backend(reslimit& host) : link_(host, limit_) {}

    std::unique_ptr<nlsat_ext::LinearSolver> linear_solver(const nlsat_ext::Problem& problem,
                                                           nlsat_ext::Tracking tracking,
                                                           nlsat_ext::Budget budget) override;
    std::unique_ptr<nlsat_ext::SatSolver> sat_solver(nlsat_ext::Budget budget) override;
    void set_interrupted(bool interrupted) override {
        interrupted ? limit_.inc_cancel() : limit_.dec_cancel();
    }

private:
    /// The parent of the solvers' limits.
    reslimit limit_;
    ChildLimit link_;
};

}  // namespace clause_nlsat
