#include "nlsat_ext/search/clause_store.h"

#include <algorithm>
#include <cassert>

namespace nlsat_ext {
namespace {

constexpr double clause_activity_decay = 0.999;
constexpr double max_clause_increment = 1e100;

}  // namespace

Clause& ClauseStore::add(std::vector<Literal> literals, bool is_lemma, Origin origin) {
    clauses_.push_back(std::make_unique<Clause>());
    Clause& clause = *clauses_.back();
    clause.literals = std::move(literals);
    clause.is_lemma = is_lemma;
    clause.origin = std::move(origin);
    lemma_count_ += is_lemma ? 1 : 0;
    bump(clause);
    watch(clause);
    return clause;
}

Clause* ClauseStore::propagate(Literal literal) {
    const Literal falsified = ~literal;
    std::vector<Watch>& watches = watches_[falsified.index()];
    budget_.spend(1 + watches.size());
    Clause* conflict = nullptr;
    size_t kept = 0;
    for (const Watch watch : watches) {
        if (conflict != nullptr || trail_.is_true(watch.blocker)) {
            watches[kept++] = watch;
            continue;
        }
        std::vector<Literal>& literals = watch.clause->literals;
        if (literals[0] == falsified) {
            std::swap(literals[0], literals[1]);
        }
        const Literal other = literals[0];
        if (!trail_.is_true(other)) {
            const auto replacement =
                std::find_if(literals.begin() + 2, literals.end(),
                             [&](Literal candidate) { return !trail_.is_false(candidate); });
            if (replacement != literals.end()) {
                std::swap(literals[1], *replacement);
                watches_[literals[1].index()].push_back({watch.clause, other});
                continue;
            }
            if (trail_.is_false(other)) {
                conflict = watch.clause;
            } else if (trail_.level() > 0) {
                trail_.imply(other, {.kind = Reason::Kind::clause, .clause = watch.clause});
            } else {
                // Level 0 is never explained, so its clauses are free to be deleted.
                trace_.add_fact(other, trace_.without_false(literals, watch.clause->origin));
            }
        }
        watches[kept++] = {watch.clause, other};
    }
    watches.resize(kept);
    return conflict;
}

void ClauseStore::decay() {
    increment_ /= clause_activity_decay;
    if (increment_ > max_clause_increment) {
        for (const auto& clause : clauses_) {
            clause->activity /= max_clause_increment;
        }
        increment_ /= max_clause_increment;
    }
}

size_t ClauseStore::reduce() {
    assert(trail_.level() == 0 && trail_.is_propagated());
    std::vector<double> activities;
    for (const auto& clause : clauses_) {
        if (clause->is_lemma) {
            activities.push_back(clause->activity);
        }
    }
    const auto median = activities.begin() + std::ssize(activities) / 2;
    std::nth_element(activities.begin(), median, activities.end());
    std::erase_if(clauses_, [&](const std::unique_ptr<Clause>& clause) {
        const bool idle =
            clause->is_lemma && clause->literals.size() > 2 && clause->activity < *median;
        return idle || std::any_of(clause->literals.begin(), clause->literals.end(),
                                   [&](Literal literal) { return trail_.is_true(literal); });
    });

    for (std::vector<Watch>& watches : watches_) {
        watches.clear();
    }
    lemma_count_ = 0;
    for (const auto& clause : clauses_) {
        clause->origin = trace_.without_false(clause->literals, clause->origin);
        std::erase_if(clause->literals, [&](Literal literal) { return trail_.is_false(literal); });
        lemma_count_ += clause->is_lemma ? 1 : 0;
        watch(*clause);
    }
    return activities.size() - lemma_count_;
}

void ClauseStore::check_invariants() const {
    size_t watch_count = 0;
    for (const std::vector<Watch>& watches : watches_) {
        watch_count += watches.size();
    }
    ensure(watch_count == 2 * clauses_.size(), "a clause does not have two watches");
    for (const auto& clause : clauses_) {
        const std::vector<Literal>& literals = clause->literals;
        for (const Literal watched : {literals[0], literals[1]}) {
            ensure(std::ranges::count(watches_[watched.index()], clause.get(), &Watch::clause) == 1,
                   "a clause is not watched by its first two literals");
        }
        const auto is_true = [&](Literal literal) { return trail_.is_true(literal); };
        const auto is_open = [&](Literal literal) { return !trail_.is_false(literal); };
        ensure(
            std::ranges::any_of(literals, is_true) || std::ranges::count_if(literals, is_open) >= 2,
            "unit propagation has missed a clause");
    }
}

void ClauseStore::watch(Clause& clause) {
    watches_[clause.literals[0].index()].push_back({&clause, clause.literals[1]});
    watches_[clause.literals[1].index()].push_back({&clause, clause.literals[0]});
}

}  // namespace nlsat_ext
