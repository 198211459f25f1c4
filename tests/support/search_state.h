#pragma once

#include "nlsat_ext/search/propagator.h"
#include "nlsat_ext/search/strategy.h"
#include "support/solver_run.h"
#include "support/text.h"

namespace nlsat_ext::test {

/// A propagator that holds a problem's clauses, for tests that make the decisions themselves.
/// Each step propagates, and returns false on a conflict.
struct SearchState {
    explicit SearchState(const std::vector<std::string>& clauses, const Settings& settings = {})
        : input(problem(clauses)), run(settings) {
        for (const std::vector<Literal>& clause : input.clauses()) {
            add(clause);
        }
    }

    /// The clause's literals are unassigned. A unit clause requires level 0.
    void add(const std::vector<Literal>& clause) {
        propagator.watch_atoms(clause);
        if (clause.size() == 1) {
            propagator.trail().imply(clause[0], {.kind = Reason::Kind::clause});
        } else {
            propagator.add_clause(clause, false, Origin::none);
        }
    }

    bool propagate() { return !propagator.propagate(); }

    bool decide(Literal literal) {
        propagator.trail().decide(literal);
        return propagate();
    }

    bool decide(NumVar var, std::string_view value) {
        propagator.decide(var, number(value));
        return propagate();
    }

    std::string feasible(NumVar var) { return printed(propagator.clause_level_set(var)); }

    Problem input;
    SolverRun run;
    Strategy strategy = main_strategy(input, run.options);
    AtomTable atoms = input.atoms();
    Provenance provenance;
    Propagator propagator{input, run.context(), strategy.order, atoms, provenance};
};

}  // namespace nlsat_ext::test
