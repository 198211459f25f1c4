#pragma once

#include "nlsat_ext/formula/procedure.h"
#include "util/rlimit.h"

namespace clause_nlsat {

/// Z3's SMT core with its simplex, and its nonlinear reasoning off. Each solver has a term manager
/// of its own, so that it may run on any thread.
class Z3LinearBackend : public nlsat_ext::LinearBackend {
public:
    /// Cancelling the host's limit ends the checks too.
    explicit Z3LinearBackend(reslimit& host) : host_(host) { host_.push_child(&limit_); }
    Z3LinearBackend(const Z3LinearBackend&) = delete;
    Z3LinearBackend& operator=(const Z3LinearBackend&) = delete;
    ~Z3LinearBackend() override;

    std::unique_ptr<nlsat_ext::LinearSolver> solver_for(const nlsat_ext::Problem& problem,
                                                        nlsat_ext::Budget budget) override;
    void set_interrupted(bool interrupted) override {
        interrupted ? limit_.inc_cancel() : limit_.dec_cancel();
    }

private:
    reslimit& host_;
    /// The parent of the solvers' limits.
    reslimit limit_;
};

}  // namespace clause_nlsat
