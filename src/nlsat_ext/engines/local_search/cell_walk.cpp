#include "nlsat_ext/engines/local_search/cell_walk.h"

#include <cassert>

#include "nlsat_ext/algebraic/simple_value.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {

CellWalk::CellWalk(const Problem& problem, const Context& context, Random& random)
    : problem_(problem),
      context_(context),
      random_(random),
      sample_(problem.numeric_count(), context.budget),
      truth_(problem.atoms().size()),
      atoms_of_(problem.numeric_count()),
      clauses_of_(problem.numeric_count()),
      last_moved_(problem.numeric_count()),
      occurrences_(2 * problem.atoms().size()),
      true_counts_(problem.clauses().size()),
      weights_(problem.clauses().size(), 1),
      steps_(context_.options.tuning.tabu_steps) {
    assert(
        std::ranges::none_of(problem.clauses(), [](const auto& clause) { return clause.empty(); }));
    for (size_t clause = 0; clause < problem.clauses().size(); ++clause) {
        for (const Literal literal : problem.clauses()[clause]) {
            occurrences_[literal.index()].push_back(clause);
            true_counts_[clause] += is_true(literal) ? 1 : 0;
            if (problem.atoms().is_atom(literal.var())) {
                for (const NumVar var : problem.atoms()[literal.var()].poly.variables()) {
                    context.budget.spend(8);
                    atoms_of_[var].push_back(literal.var());
                    clauses_of_[var].push_back(clause);
                }
            }
        }
        false_clauses_.push_back(clause);
    }
    const bool starts_at_origin = random.below(2) == 0;
    for (NumVar var = 0; var < problem.numeric_count(); ++var) {
        sort_without_repeats(atoms_of_[var]);
        sort_without_repeats(clauses_of_[var]);
        sample_.push(var,
                     Rational(starts_at_origin ? 0 : static_cast<int64_t>(random.below(3)) - 1));
        sample_.pop();
    }
    for (BoolVar var = 0; var < truth_.size(); ++var) {
        if (problem.atoms().is_atom(var)) {
            evaluate(var);
        }
    }
}

bool CellWalk::step() {
    note_progress();
    if (false_clauses_.empty()) {
        return true;
    }
    ++steps_;
    const size_t clause = random_.pick(false_clauses_);
    Move move = best_move(clause);
    if (move.gain <= 0) {
        ++weights_[clause];
    }
    if (move.gain == INT64_MIN ||
        (move.gain < 0 && random_.below(context_.options.tuning.odds_against_loss) != 0)) {
        return false;
    }
    ++context_.statistics.local_moves;
    if (move.var == no_var) {
        set_truth(move.flipped, !truth_[move.flipped]);
    } else {
        assign(move.var, std::move(*move.value));
    }
    return false;
}

CellWalk::Move CellWalk::best_move(size_t clause) {
    Move best;
    std::vector<NumVar> candidates;
    for (const Literal literal : problem_.clauses()[clause]) {
        if (problem_.atoms().is_atom(literal.var())) {
            const std::vector<NumVar>& variables = problem_.atoms()[literal.var()].poly.variables();
            candidates.insert(candidates.end(), variables.begin(), variables.end());
        } else if (const Move move = flip(literal.var()); move.gain > best.gain) {
            best = move;
        }
    }
    context_.budget.spend(8 + 2 * candidates.size());
    sort_without_repeats(candidates);
    std::erase_if(candidates, [&](NumVar var) {
        return last_moved_[var] + context_.options.tuning.tabu_steps > steps_;
    });
    random_.shuffle(candidates);
    candidates.resize(
        std::min<size_t>(candidates.size(), context_.options.tuning.max_compared_moves));
    for (const NumVar var : candidates) {
        if (Move move = jump(var, clause); move.gain > best.gain) {
            best = std::move(move);
        }
    }
    return best;
}

CellWalk::Move CellWalk::flip(BoolVar var) {
    const Literal now_true(var, !truth_[var]);
    int64_t gain = 0;
    for (const Literal literal : {now_true, ~now_true}) {
        context_.budget.spend(1 + occurrences_[literal.index()].size() / 2);
        for (const size_t clause : occurrences_[literal.index()]) {
            if (true_counts_[clause] == (literal == now_true ? 1 : 0)) {
                gain += literal == now_true ? -weights_[clause] : weights_[clause];
            }
        }
    }
    return {gain, var};
}

/// Sweeps the line, adding up the weights of the clauses whose sets it is in.
CellWalk::Move CellWalk::jump(NumVar var, size_t wanted_clause) {
    const IntervalSet wanted = feasible_set(wanted_clause, var);
    if (wanted.is_empty()) {
        return {};
    }
    std::vector<std::pair<Cut, int64_t>> changes;
    int64_t gain = 0;
    for (const size_t clause : clauses_of_[var]) {
        const IntervalSet allowed = feasible_set(clause, var);
        gain -= true_counts_[clause] > 0 ? weights_[clause] : 0;
        for (size_t position = 0; position < allowed.size(); ++position) {
            const auto [lower, upper] = allowed[position];
            if (lower == nullptr) {
                gain += weights_[clause];
            } else {
                changes.emplace_back(*lower, weights_[clause]);
            }
            if (upper != nullptr) {
                changes.emplace_back(*upper, -weights_[clause]);
            }
        }
    }
    context_.budget.spend(16 * changes.size());
    std::stable_sort(changes.begin(), changes.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    Move best;
    for (size_t next = 0; next <= changes.size(); ++next) {
        const bool is_bounded = next > 0 && next < changes.size();
        if (gain > best.gain && !(is_bounded && changes[next - 1].first == changes[next].first)) {
            std::vector<Cut> ends;
            for (size_t end = next == 0 ? 0 : next - 1; end <= next && end < changes.size();
                 ++end) {
                ends.push_back(changes[end].first);
            }
            const IntervalSet cell = wanted.intersect(IntervalSet(next == 0, std::move(ends)));
            if (!cell.is_empty()) {
                const Algebraic value = simple_value(cell, problem_.is_integer(var));
                if ((problem_.is_integer(var) ? value.is_integer() : value.is_rational()) &&
                    value.rational().bits() <= context_.options.tuning.max_walked_bits) {
                    best = {gain, 0, var, value};
                }
            }
        }
        gain += next < changes.size() ? changes[next].second : 0;
    }
    return best;
}

IntervalSet CellWalk::feasible_set(size_t clause, NumVar var) {
    const AtomTable& atoms = problem_.atoms();
    const std::vector<Literal>& literals = problem_.clauses()[clause];
    const auto depends = [&](Literal literal) {
        return atoms.is_atom(literal.var()) && atoms[literal.var()].poly.degree(var) > 0;
    };
    context_.budget.spend(2 * literals.size());
    if (std::any_of(literals.begin(), literals.end(),
                    [&](Literal literal) { return is_true(literal) && !depends(literal); })) {
        return IntervalSet::all();
    }
    IntervalSet allowed;
    for (const Literal literal : literals) {
        if (depends(literal)) {
            context_.budget.spend(12);
            const Atom& atom = atoms[literal.var()];
            const IntervalSet set = nlsat_ext::feasible_set(atom, sample_.roots(atom.poly, var));
            allowed = allowed.unite(literal.is_negated() ? set.complement() : set);
        }
    }
    return allowed;
}

void CellWalk::assign(NumVar var, Algebraic value) {
    sample_.push(var, std::move(value));
    sample_.pop();
    last_moved_[var] = steps_;
    for (const BoolVar atom : atoms_of_[var]) {
        evaluate(atom);
    }
}

void CellWalk::evaluate(BoolVar atom) {
    const Atom& meaning = problem_.atoms()[atom];
    if (meaning.is_root()) {
        const SignTable& table = sample_.roots(meaning.poly, meaning.root_var);
        set_truth(
            atom,
            nlsat_ext::feasible_set(meaning, table).contains(sample_.point()[meaning.root_var]));
    } else {
        set_truth(atom, holds(meaning.relation, sample_.sign(meaning.poly)));
    }
}

void CellWalk::set_truth(BoolVar var, bool truth) {
    if (truth_[var] == truth) {
        return;
    }
    truth_[var] = truth;
    const Literal now_true(var, !truth);
    for (const size_t clause : occurrences_[now_true.index()]) {
        ++true_counts_[clause];
    }
    for (const size_t clause : occurrences_[(~now_true).index()]) {
        if (--true_counts_[clause] == 0) {
            false_clauses_.push_back(clause);
        }
    }
}

void CellWalk::note_progress() {
    context_.budget.spend(false_clauses_.size());
    std::erase_if(false_clauses_, [&](size_t clause) { return true_counts_[clause] > 0; });
    sort_without_repeats(false_clauses_);
    if (false_clauses_.size() < fewest_false_) {
        fewest_false_ = false_clauses_.size();
        context_.budget.spend(problem_.numeric_count() / 4);
        best_.booleans = truth_;
        best_.numbers.resize(problem_.numeric_count());
        for (NumVar var = 0; var < problem_.numeric_count(); ++var) {
            best_.numbers[var] = sample_.point().approximation(var);
        }
    }
}

}  // namespace nlsat_ext
