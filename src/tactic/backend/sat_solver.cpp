#include "sat/sat_solver.h"

#include "nlsat_ext/support/profile.h"
#include "tactic/backend/backend.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Literal;
using nlsat_ext::Status;
using nlsat_ext::Ticks;

constexpr Ticks ticks_per_conflict = 600;
/// The budget sees nothing during a slice, and each starts the solver's heuristics afresh.
constexpr Ticks max_slice_ticks = 60'000'000;

/// The user's settings for Z3's own SAT solving do not apply.
params_ref sat_settings() {
    params_ref settings;
    settings.set_bool("drat.disable", true);
    for (const char* name : {"ddfw_search", "prob_search", "local_search", "core.minimize"}) {
        settings.set_bool(name, false);
    }
    settings.set_uint("threads", 1);
    settings.set_uint("ddfw.threads", 0);
    settings.set_uint("local_search_threads", 0);
    return settings;
}

/// A large problem does not fit the processor's caches.
Ticks ticks_per_propagation(size_t variables) {
    return 9 + std::min<Ticks>(variables / 2700, 21);
}

class Z3SatSolver : public nlsat_ext::SatSolver {
public:
    Z3SatSolver(nlsat_ext::Budget budget, reslimit& parent)
        : budget_(std::move(budget)), link_(parent, limit_) {}

    Literal add_variable() override { return Literal(solver_.mk_var()); }

    void add_clause(std::span<const Literal> clause) override {
        sat::literal_vector literals = to_z3(clause);
        solver_.mk_clause(literals);
    }

    Status check(std::span<const Literal> assumptions, Ticks ticks) override {
        const nlsat_ext::Activity activity(budget_, "z3-sat");
        const sat::literal_vector assumed = to_z3(assumptions);
        for (const sat::literal literal : assumed) {
            solver_.set_external(literal.var());
        }
        lbool result = l_undef;
        for (const Ticks end = budget_.spent() + ticks;
             result == l_undef && budget_.spent() < end;) {
            result = run_slice(assumed, std::min(end - budget_.spent(), max_slice_ticks));
        }
        return result == l_undef ? Status::unknown
                                 : (result == l_true ? Status::sat : Status::unsat);
    }

    bool is_true(Literal literal) const override {
        return (solver_.get_model()[literal.var()] == l_true) != literal.is_negated();
    }

    bool is_in_core(Literal assumption) const override {
        return solver_.get_core().contains(sat::literal(assumption.var(), assumption.is_negated()));
    }

private:
    static sat::literal_vector to_z3(std::span<const Literal> literals) {
        sat::literal_vector own;
        for (const Literal literal : literals) {
            own.push_back(sat::literal(literal.var(), literal.is_negated()));
        }
        return own;
    }

    lbool run_slice(const sat::literal_vector& assumed, Ticks ticks) {
        constexpr Ticks least_conflicts = 100;
        const Ticks affordable = conflicts_ * ticks / (1 + charged_);
        solver_.set_max_conflicts(least_conflicts + std::min(affordable, 8 * conflicts_));
        const sat::stats before = solver_.get_stats();
        lbool result = l_undef;
        try {
            result = solver_.check(assumed);
        } catch (const z3_exception&) {
            if (!limit_.is_canceled()) {
                throw;
            }
        }
        const sat::stats& after = solver_.get_stats();
        const Ticks conflicts = after.m_conflicts - before.m_conflicts;
        const Ticks propagations = Ticks{after.m_propagate - before.m_propagate} +
                                   (after.m_bin_propagate - before.m_bin_propagate);
        const Ticks cost =
            ticks_per_conflict * (1 + conflicts) +
            ticks_per_propagation(solver_.num_vars()) * (propagations + solver_.num_vars());
        conflicts_ += conflicts;
        charged_ += cost;
        // An answer is not lost to the end of a turn.
        if (result == l_undef) {
            budget_.spend(cost);
            budget_.poll();
        }
        return result;
    }

    nlsat_ext::Budget budget_;
    reslimit limit_;
    sat::solver solver_{sat_settings(), limit_};
    Ticks conflicts_ = 0;
    Ticks charged_ = 0;
    ChildLimit link_;
};

}  // namespace

std::unique_ptr<nlsat_ext::SatSolver> Z3Backend::sat_solver(nlsat_ext::Budget budget) {
    return std::make_unique<Z3SatSolver>(std::move(budget), limit_);
}

}  // namespace clause_nlsat
