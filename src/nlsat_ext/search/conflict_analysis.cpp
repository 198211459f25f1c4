#include "nlsat_ext/search/conflict_analysis.h"

#include <algorithm>

#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
ConflictAnalysis::ConflictAnalysis(Propagator& propagator, Explainer& explainer, Brancher& brancher,
                                   const Tuning& tuning)
    : propagator_(propagator),
      trail_(propagator.trail()),
      trace_(propagator.trace()),
      tuning_(tuning),
      explainer_(explainer),
      brancher_(brancher) {}

Lemma ConflictAnalysis::analyse(const Conflict& conflict) {
    Lemma lemma;
    if (conflict.clause != nullptr) {
        add(*conflict.clause);
        lemma.known = conflict.clause;
    } else {
        add(explainer_.refute(conflict.literal, conflict.var,
                              propagator_.literal_sets().restriction_count(conflict.var)));
    }
    // A level may run out of literals, as a real propagation can rest on lower levels alone.
    while (!open_.empty() && lemma.literals.empty()) {
        const Literal latest = pop_latest();
        const Level level = trail_.level_of(latest.var());
        if (open_.empty() || trail_.level_of(open_.front().second.var()) < level) {
            lemma.literals.push_back(latest);
        } else if (trail_.reason(latest.var()).kind == Reason::Kind::evaluation) {
            lemma.literals.push_back(latest);
            lemma.split_var = trail_.decision_at(level).number();
        } else {
            resolve(latest);
            lemma.known = nullptr;
        }
    }
    while (!open_.empty()) {
        const Literal literal = pop_latest();
        if (is_redundant(literal, 0)) {
            use_premises_of_redundant(literal);
            lemma.known = nullptr;
        } else {
            lemma.literals.push_back(literal);
        }
    }
    lemma.backjump = backjump_level(lemma);
    lemma.origin = trace_.conclude(lemma.literals);
    end_analysis();
    return lemma;
}

Blame ConflictAnalysis::blame(std::span<const Literal> clause, const Origin& origin) {
    std::vector<Literal> falsified;
    std::vector<Literal> resolvent;
    for (const Literal literal : clause) {
        (trail_.is_false(literal) ? falsified : resolvent).push_back(literal);
    }
    trace_.use(origin);
    add(falsified);
    Blame blame;
    while (!open_.empty()) {
        const Literal latest = pop_latest();
        const Reason::Kind kind = trail_.reason(latest.var()).kind;
        if (kind == Reason::Kind::decision) {
            blame.literals.push_back(~latest);
        } else if (kind == Reason::Kind::evaluation) {
            blame.variables =
                joined(blame.variables, propagator_.atoms()[latest.var()].poly.variables());
        } else {
            resolve(latest);
            continue;
        }
        resolvent.push_back(latest);
    }
    blame.origin = trace_.conclude(resolvent);
    end_analysis();
    return blame;
}

void ConflictAnalysis::end_analysis() {
    for (; !marked_.empty(); marked_.pop_back()) {
        marks_[marked_.back()] = Mark::none;
    }
    brancher_.end_conflict();
    propagator_.clauses().decay();
}

/// Adds the false literals of a clause.
void ConflictAnalysis::add(std::span<const Literal> clause) {
    marks_.resize(propagator_.atoms().size());
    for (const Literal literal : clause) {
        const BoolVar var = literal.var();
        if (trail_.level_of(var) == 0) {
            trace_.use(trace_.of_fact(var));
        } else if (marks_[var] == Mark::none) {
            set_mark(var, Mark::seen);
            brancher_.bump(var);
            open_.emplace_back(trail_.rank(var), literal);
            std::push_heap(open_.begin(), open_.end());
        }
    }
}

void ConflictAnalysis::add(Clause& clause) {
    propagator_.clauses().bump(clause);
    trace_.use(clause.origin);
    add(clause.literals);
}

void ConflictAnalysis::add(const TheoryLemma& lemma) {
    trace_.use(lemma.origin);
    add(lemma.literals);
}

/// Walks the derivation that `is_redundant` has found.
void ConflictAnalysis::use_premises_of_redundant(Literal literal) {
    if (!trace_.is_recording()) {
        return;
    }
    for (std::vector<BoolVar> pending{literal.var()}; !pending.empty();) {
        const Clause& clause = *trail_.reason(pending.back()).clause;
        pending.pop_back();
        trace_.use(clause.origin);
        for (const Literal antecedent : clause.literals) {
            trace_.use(trace_.of_fact(antecedent.var()));
            if (marks_[antecedent.var()] == Mark::implied) {
                marks_[antecedent.var()] = Mark::seen;
                pending.push_back(antecedent.var());
            }
        }
    }
}

void ConflictAnalysis::resolve(Literal literal) {
    const Reason reason = trail_.reason(literal.var());
    if (reason.kind == Reason::Kind::clause) {
        add(*reason.clause);
    } else {
        ensure(reason.kind == Reason::Kind::feasible_set, "a decision is not first in its level");
        add(explainer_.refute(literal, reason.var, reason.restrictions));
    }
}

Literal ConflictAnalysis::pop_latest() {
    std::pop_heap(open_.begin(), open_.end());
    const Literal latest = open_.back().second;
    open_.pop_back();
    return latest;
}

/// Whether the clauses that propagated a literal lead back to the lemma's other literals alone.
bool ConflictAnalysis::is_redundant(Literal literal, unsigned depth) {
    const Reason& reason = trail_.reason(literal.var());
    if (reason.kind != Reason::Kind::clause || depth > tuning_.max_minimisation_depth) {
        return false;
    }
    const std::vector<Literal>& antecedents = reason.clause->literals;
    return std::all_of(antecedents.begin(), antecedents.end(), [&](Literal antecedent) {
        const BoolVar var = antecedent.var();
        if (var == literal.var() || trail_.level_of(var) == 0) {
            return true;
        }
        if (marks_[var] == Mark::none) {
            set_mark(var, is_redundant(antecedent, depth + 1) ? Mark::implied : Mark::needed);
        }
        return marks_[var] != Mark::needed;
    });
}

void ConflictAnalysis::set_mark(BoolVar var, Mark mark) {
    marks_[var] = mark;
    marked_.push_back(var);
}

Level ConflictAnalysis::backjump_level(const Lemma& lemma) const {
    Level backjump = 0;
    for (const Literal literal : lemma.literals) {
        const Level level = trail_.level_of(literal.var());
        if (level < trail_.level_of(lemma.literals.front().var())) {
            return std::max(backjump, level);
        }
        if (lemma.split_var != no_var) {
            for (const NumVar var : propagator_.atoms()[literal.var()].poly.variables()) {
                if (var != lemma.split_var) {
                    backjump = std::max(backjump, trail_.level_of(AnyVar::numeric(var)));
                }
            }
        }
    }
    return backjump;
}

}  // namespace nlsat_ext
