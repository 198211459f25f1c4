#include "nlsat_ext/search/propagator.h"

namespace nlsat_ext {

Propagator::Propagator(const Problem& problem, const Context& context, Order order,
                       AtomTable& atoms, Provenance& provenance)
    : statistics_(context.statistics),
      watches_all_sets_(order != Order::vsids),
      atoms_(atoms),
      input_variable_count_(problem.atoms().size()),
      trail_(problem.numeric_count(), context.budget, provenance),
      changed_(problem.numeric_count()),
      clauses_(trail_, context.budget),
      evaluator_(atoms_, trail_, context.budget),
      literal_sets_(trail_, evaluator_, changed_),
      univariate_(atoms_, trail_, context.budget, changed_),
      clause_sets_(trail_, univariate_, evaluator_, changed_, context.budget) {
    grow();
}

void Propagator::watch_atoms(std::span<const Literal> literals) {
    grow();
    for (const Literal literal : literals) {
        if (atoms_.is_atom(literal.var())) {
            evaluator_.watch(literal.var());
        }
    }
}

Clause& Propagator::add_clause(std::vector<Literal> literals, bool is_lemma, Origin origin) {
    Clause& clause = clauses_.add(std::move(literals), is_lemma, origin);
    univariate_.watch(clause);
    return clause;
}

void Propagator::decide(NumVar var, Algebraic value) {
    ++statistics_.stages;
    statistics_.irrational_assignments += value.is_rational() ? 0 : 1;
    trail_.decide(var, std::move(value), literal_sets_.feasible(var).is_single_point());
    evaluator_.on_decision(var, waiting_);
    univariate_.on_assignment(AnyVar::numeric(var));
}

std::optional<Conflict> Propagator::propagate(NumVar stage_var) {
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
        } else if (var >= input_variable_count_) {
            evaluator_.forget(var);
            atoms_.remove(var);
        }
    }
}

std::optional<Conflict> Propagator::apply_literals(NumVar var) {
    if (const std::optional<Literal> culprit = literal_sets_.apply(var)) {
        return Conflict{.literal = *culprit, .var = var};
    }
    return std::nullopt;
}

void Propagator::grow() {
    trail_.grow(atoms_.size());
    clauses_.grow(atoms_.size());
    evaluator_.grow(atoms_.size());
}

}  // namespace nlsat_ext
