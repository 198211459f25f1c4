#pragma once

#include <memory>
#include <vector>

#include "nlsat_ext/search/search_trace.h"

namespace nlsat_ext {

/// Owns the clauses of two or more literals, and propagates them through two watched literals.
class ClauseStore {
public:
    ClauseStore(Trail& trail, SearchTrace& trace, Budget& budget)
        : trail_(trail), trace_(trace), budget_(budget) {}

    void grow(size_t count) { watches_.resize(2 * count); }

    /// The first two literals are unassigned, or else the last to have become false.
    Clause& add(std::vector<Literal> literals, bool is_lemma, Origin origin);
    const std::vector<std::unique_ptr<Clause>>& all() const { return clauses_; }
    size_t lemma_count() const { return lemma_count_; }

    /// Implies what follows from a literal having become true. Returns a false clause, or null.
    Clause* propagate(Literal literal);

    /// Notes that a clause took part in a conflict.
    void bump(Clause& clause) const { clause.activity += increment_; }
    void decay();

    /// At level 0: deletes the less active half of the lemmas, and all clauses that hold for good.
    /// Returns the number of lemmas deleted.
    size_t reduce();

    /// Of a fully propagated trail. See `Trail::check_invariants`.
    void check_invariants() const;

private:
    struct Watch {
        Clause* clause;
        /// Some other literal of the clause. While it is true, the clause needs no visit.
        Literal blocker;
    };

    void watch(Clause& clause);

    Trail& trail_;
    SearchTrace& trace_;
    Budget& budget_;
    std::vector<std::unique_ptr<Clause>> clauses_;
    /// By watched literal.
    std::vector<std::vector<Watch>> watches_;
    size_t lemma_count_ = 0;
    double increment_ = 1;
};

}  // namespace nlsat_ext
