#include "nlsat_ext/search/propagator.h"

#include <cassert>

#include "nlsat_ext/support/profile.h"

namespace nlsat_ext {

Propagator::Propagator(ProblemImage& image, Sample& sample, const Context& context, Order order)
    : budget_(context.budget),
      statistics_(context.statistics),
      watches_all_sets_(order != Order::vsids),
      image_(image),
      atoms_(image.atoms()),
      trail_(sample),
      trace_(context.trace, image, trail_),
      clauses_(trail_, trace_, context.budget),
      evaluator_(atoms_, trail_, context.budget),
      literal_sets_(trail_, evaluator_, changed_),
      univariate_(atoms_, trail_, context.budget, changed_),
      clause_sets_(trail_, univariate_, evaluator_, changed_, context.budget) {
    grow();
}

void Propagator::grow() {
    const size_t numeric_count = image_.domains().size();
    trail_.sample().grow(numeric_count);
    changed_.grow(numeric_count);
    literal_sets_.grow(numeric_count);
    univariate_.grow(numeric_count);
    clause_sets_.grow(numeric_count);
    grow_booleans();
}

void Propagator::watch_atoms(std::span<const Literal> literals) {
    grow_booleans();
    for (const Literal literal : literals) {
        if (atoms_.is_atom(literal.var())) {
            evaluator_.watch(literal.var());
        }
    }
}

Clause& Propagator::add_clause(std::vector<Literal> literals, bool is_lemma, Origin origin) {
    Clause& clause = clauses_.add(std::move(literals), is_lemma, std::move(origin));
    univariate_.watch(clause);
    return clause;
}

std::optional<Origin> Propagator::add_fact(Literal literal, const Origin& origin) {
    assert(trail_.level() == 0);
    if (trail_.is_false(literal)) {
        return trace_.without_false({&literal, 1}, origin);
    }
    if (!trail_.is_true(literal)) {
        trace_.add_fact(literal, origin);
    }
    return std::nullopt;
}

Literal Propagator::bound_literal(NumVar var, Relation relation, const Rational& value) {
    const Poly difference = image_.problem().store().intern(difference_from(var, value));
    const Literal literal = atoms_.sign_literal(difference, relation);
    watch_atoms({&literal, 1});
    return literal;
}

void Propagator::decide(NumVar var, Algebraic value) {
    ++statistics_.stages;
    statistics_.irrational_assignments += value.is_rational() ? 0 : 1;
    trail_.decide(var, std::move(value), literal_sets_.feasible(var).is_single_point());
    evaluator_.on_decision(var, waiting_);
    univariate_.on_assignment(AnyVar::numeric(var));
}

std::optional<Conflict> Propagator::propagate(NumVar stage_var) {
    const Activity activity(budget_, "propagation");
    while (const std::optional<Literal> literal = trail_.next_unpropagated()) {
        const Reason::Kind kind = trail_.reason(literal->var()).kind;
        statistics_.propagations += kind == Reason::Kind::clause ? 1 : 0;
        if (Clause* clause = clauses_.propagate(*literal)) {
            return Conflict{.clause = clause, .literal = {}};
        }
        if (!atoms_.is_atom(literal->var())) {
            univariate_.on_assignment(AnyVar::boolean(literal->var()));
        } else if (kind == Reason::Kind::decision || kind == Reason::Kind::clause) {
            waiting_.push_back(*literal);
        }
    }
    for (const Literal literal : waiting_) {
        const NumVar var = trail_.free_variable(atoms_[literal.var()]);
        if (var == no_var) {
            continue;
        }
        literal_sets_.list(literal, var);
        if (watches_all_sets_ || trail_.level() == 0) {
            if (std::optional<Conflict> conflict = apply_literals(var)) {
                return conflict;
            }
        }
    }
    waiting_.clear();
    return stage_var == no_var ? std::nullopt : apply_literals(stage_var);
}

std::span<const AnyVar> Propagator::backtrack(Level level) {
    waiting_.clear();
    const std::span<const AnyVar> undone = trail_.backtrack(level);
    literal_sets_.backtrack();
    clause_sets_.backtrack();
    univariate_.backtrack();
    for (const AnyVar variable : undone) {
        if (variable.is_numeric()) {
            changed_.insert(variable.number());
        }
    }
    return undone;
}

void Propagator::reduce() {
    statistics_.deleted_lemmas += clauses_.reduce();
    clause_sets_.clear();
    univariate_.clear();
    evaluator_.clear_watches();
    std::vector<bool> used(atoms_.size());
    for (const auto& clause : clauses_.all()) {
        univariate_.watch(*clause);
        for (const Literal literal : clause->literals) {
            used[literal.var()] = true;
        }
    }
    for (BoolVar var = 0; var < atoms_.size(); ++var) {
        if (!atoms_.is_atom(var)) {
            continue;
        }
        if (used[var] || trail_.is_assigned(var)) {
            evaluator_.watch(var);
        } else if (!image_.source_of(var)) {
            evaluator_.forget(var);
            atoms_.remove(var);
        }
    }
}

void Propagator::check_invariants() const {
    trail_.check_invariants();
    clauses_.check_invariants();
    evaluator_.check_invariants();
    literal_sets_.check_invariants(atoms_);
    for (const auto& clause : clauses_.all()) {
        univariate_.check_invariants(*clause);
    }
}

std::optional<Conflict> Propagator::apply_literals(NumVar var) {
    if (const std::optional<Literal> culprit = literal_sets_.apply(var)) {
        return Conflict{.literal = *culprit, .var = var};
    }
    return std::nullopt;
}

void Propagator::grow_booleans() {
    trail_.grow(atoms_.size());
    clauses_.grow(atoms_.size());
    evaluator_.grow();
}

}  // namespace nlsat_ext
