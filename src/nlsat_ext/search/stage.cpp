#include "nlsat_ext/search/stage.h"

#include <algorithm>

#include "nlsat_ext/algebraic/cover.h"

namespace nlsat_ext {

Stage::Stage(const Context& context, const Strategy& strategy, Propagator& propagator,
             Explainer& explainer)
    : propagator_(propagator),
      explainer_(explainer),
      trail_(propagator.trail()),
      statistics_(context.statistics),
      budget_(context.budget),
      literal_choice_(context.options.literal_choice),
      random_(context.options.seed),
      values_(propagator.image().problem(), trail_.sample(), strategy, context.options.tuning) {}

void Stage::begin(NumVar var) {
    var_ = var;
    next_clause_ = 0;
    path_value_.reset();
    blocking_.clear();
}

void Stage::advance() {
    if (literal_choice_ == LiteralChoice::look_ahead) {
        look_ahead();
    }
    if (const Clause* clause = next_open_clause()) {
        if (!propagate_literals(*clause)) {
            ++statistics_.decisions;
            trail_.decide(choose_literal(*clause));
        }
        return;
    }
    const Algebraic value = path_value_
                                ? *path_value_
                                : values_.choose(var_, propagator_.literal_sets().feasible(var_));
    propagator_.decide(std::exchange(var_, no_var), value);
}

/// Each decided literal can set off propagation that rules the value out, so it is checked anew.
void Stage::look_ahead() {
    if (!blocking_.empty() ||
        (path_value_ && propagator_.literal_sets().feasible(var_).contains(*path_value_) &&
         propagator_.clause_sets().feasible(var_).contains(*path_value_))) {
        return;
    }
    const IntervalSet feasible = propagator_.clause_level_set(var_);
    if (feasible.is_empty()) {
        ++statistics_.block_cases;
        path_value_.reset();
        find_blocking_clauses();
    } else {
        ++statistics_.path_cases;
        path_value_ = values_.choose(var_, feasible);
    }
}

void Stage::find_blocking_clauses() {
    std::vector<Clause*> clauses;
    std::vector<IntervalSet> allowed;
    for (const UnivariateClauses::Entry& entry : propagator_.univariate().of(var_)) {
        if (propagator_.univariate().constrains(*entry.clause, var_)) {
            clauses.push_back(entry.clause);
            allowed.push_back(propagator_.clause_sets().feasible(*entry.clause, var_));
        }
    }
    for (const size_t position : justify_gap(propagator_.literal_sets().feasible(var_), allowed)) {
        blocking_.push_back(clauses[position]);
    }
}

Clause* Stage::next_open_clause() {
    const UnivariateClauses& univariate = propagator_.univariate();
    for (Clause* clause : blocking_) {
        if (univariate.constrains(*clause, var_)) {
            return clause;
        }
    }
    for (const auto& entries = univariate.of(var_); next_clause_ < entries.size(); ++next_clause_) {
        if (univariate.constrains(*entries[next_clause_].clause, var_)) {
            return entries[next_clause_].clause;
        }
    }
    return nullptr;
}

/// Real propagation: a literal that holds at every feasible value, or at none, is implied.
bool Stage::propagate_literals(const Clause& clause) {
    const LiteralSets& literal_sets = propagator_.literal_sets();
    const IntervalSet& feasible = literal_sets.feasible(var_);
    const Reason reason{.kind = Reason::Kind::feasible_set,
                        .var = var_,
                        .restrictions = literal_sets.restriction_count(var_)};
    budget_.spend(2 * clause.literals.size());
    bool propagated = false;
    for (const Literal literal : clause.literals) {
        if (trail_.is_false(literal)) {
            continue;
        }
        const IntervalSet allowed = propagator_.evaluator().feasible_set(literal, var_);
        const bool always = feasible.is_subset_of(allowed);
        if (always || !feasible.intersects(allowed)) {
            ++statistics_.real_propagations;
            const Literal implied = always ? literal : ~literal;
            if (trail_.level() == 0) {
                propagator_.trace().add_fact(implied, explainer_.justify_fact(implied, var_),
                                             reason);
            } else {
                trail_.imply(implied, reason);
            }
            propagated = true;
        }
        if (always) {
            break;
        }
    }
    return propagated;
}

Literal Stage::choose_literal(const Clause& clause) {
    budget_.spend(2 * clause.literals.size());
    std::vector<Literal> open;
    std::copy_if(clause.literals.begin(), clause.literals.end(), std::back_inserter(open),
                 [&](Literal literal) { return !trail_.is_false(literal); });
    if (literal_choice_ == LiteralChoice::random) {
        return open[random_.below(open.size())];
    }
    const auto cost = [&](Literal literal) {
        const bool misses_path =
            path_value_ &&
            !propagator_.evaluator().feasible_set(literal, var_).contains(*path_value_);
        return std::tuple(misses_path, propagator_.atoms()[literal.var()].poly.degree(var_),
                          literal);
    };
    return *std::min_element(open.begin(), open.end(),
                             [&](Literal a, Literal b) { return cost(a) < cost(b); });
}

}  // namespace nlsat_ext
