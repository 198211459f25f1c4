#pragma once

#include "nlsat_ext/search/knowledge.h"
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
        knowledge.image.follow();
        propagator.grow();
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
            propagator.add_clause(clause, false, {});
        }
    }

    bool propagate() {
        conflict = propagator.propagate();
        if (!conflict && checks_invariants) {
            propagator.check_invariants();
        }
        return !conflict;
    }

    bool decide(Literal literal) {
        propagator.trail().decide(literal);
        return propagate();
    }

    bool decide(NumVar var, std::string_view value) {
        propagator.decide(var, number(value));
        return propagate();
    }

    std::string feasible(NumVar var) { return printed(propagator.clause_level_set(var)); }

    bool checks_invariants = true;
    std::optional<Conflict> conflict;
    Problem input;
    SolverRun run;
    Strategy strategy = main_strategy(input, run.options);
    Knowledge knowledge{input, run.budget};
    AtomTable& atoms = knowledge.image.atoms();
    Propagator propagator{knowledge.image, knowledge.sample, run.context(), strategy.order};
};

}  // namespace nlsat_ext::test
