#include "nlsat_ext/intervals/box.h"

#include <cassert>
#include <cmath>

#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
namespace {

/// Propagation can creep towards a limit for ever, so slight gains are passed over.
bool is_worth_moving(End from, End to, double width) {
    if (from.value == to.value || to.value == 0 || std::isinf(from.value)) {
        return from != to;
    }
    return std::abs(to.value - from.value) > std::min(width, std::abs(from.value)) / 64;
}

}  // namespace

Box::Box(const AtomTable& atoms, Sample& sample, Budget& budget, std::span<const Domain> domains)
    : atoms_(atoms),
      sample_(sample),
      budget_(budget),
      domains_(domains),
      variables_(sample.point().dimension()) {}

void Box::clear() {
    for (const NumVar var : used_) {
        variables_[var].range = {};
        variables_[var].steps = {};
        variables_[var].occurrences.clear();
    }
    used_.clear();
    assumptions_.clear();
    queue_.clear();
    steps_.resize(1);
    premises_.clear();
}

void Box::assume(Literal literal) {
    assert(atoms_.is_atom(literal.var()));
    const Atom& atom = atoms_[literal.var()];
    if (atom.is_root() && atom.poly.variables().size() > 1) {
        return;
    }
    for (const NumVar var : atom.poly.variables()) {
        if (variables_[var].occurrences.empty()) {
            used_.push_back(var);
        }
        variables_[var].occurrences.push_back(assumptions_.size());
    }
    queue_.push_back(assumptions_.size());
    assumptions_.push_back({literal});
}

bool Box::propagate(uint32_t max_revisions) {
    std::stable_partition(queue_.begin(), queue_.end(), [&](uint32_t position) {
        return atoms_[assumptions_[position].literal.var()].poly.variables().size() == 1;
    });
    // The queue grows as ranges narrow.
    for (size_t next = 0; next < queue_.size(); ++next) {
        Assumption& assumption = assumptions_[queue_[next]];
        if (assumption.revisions++ < max_revisions) {
            if (!revise(assumption.literal)) {
                return false;
            }
            assumption.is_queued = false;
        }
    }
    queue_.clear();
    return true;
}

std::optional<bool> Box::truth(BoolVar atom) {
    const Atom& meaning = atoms_[atom];
    if (meaning.is_root()) {
        return std::nullopt;
    }
    Range sum = Range::point(0);
    for (size_t term = 0; term < meaning.poly->size() && sum != Range(); ++term) {
        sum = sum + term_range(*meaning.poly, term);
    }
    const bool may_hold = (sum.signs() & meaning.relation) != Relation::never;
    const bool may_fail = (sum.signs() & negation(meaning.relation)) != Relation::never;
    return may_hold == may_fail ? std::nullopt : std::optional(may_hold);
}

std::vector<Literal> Box::support(BoolVar atom) {
    std::vector<StepNumber> steps;
    for (const NumVar var : atoms_[atom].poly.variables()) {
        steps.insert(steps.end(), variables_[var].steps.begin(), variables_[var].steps.end());
    }
    return assumptions_behind(std::move(steps));
}

bool Box::revise(Literal literal) {
    const Atom& atom = atoms_[literal.var()];
    budget_.spend(4 + atom.poly.variables().size());
    for (const NumVar var : atom.poly.variables()) {
        premises_.insert(premises_.end(), variables_[var].steps.begin(),
                         variables_[var].steps.end());
    }
    steps_.push_back({literal, premises_.size()});
    has_narrowed_ = false;
    const bool consistent = atom.poly.variables().size() == 1
                                ? revise_univariate(literal, atom)
                                : revise_sum(*atom.poly, atom.relation_in(literal));
    if (consistent && !has_narrowed_) {
        steps_.pop_back();
        premises_.resize(steps_.back().premises_end);
    }
    return consistent;
}

bool Box::revise_univariate(Literal literal, const Atom& atom) {
    const NumVar var = atom.poly.variables().front();
    IntervalSet allowed = feasible_set(atom, sample_.roots(atom.poly, var));
    if (literal.is_negated()) {
        allowed = allowed.complement();
    }
    budget_.spend(8 + 4 * allowed.size());
    Range left{{0, true}, {0, true}};
    for (size_t position = 0; position < allowed.size(); ++position) {
        left = hull(left, intersection(range(var), Range::around(allowed[position])));
    }
    if (allowed.size() == 1 && !(is_integer(var) ? rounded_inward(left) : left).is_empty()) {
        // A plain bound rests on nothing else.
        premises_.resize(steps_[last_step() - 1].premises_end);
        steps_.back().premises_end = premises_.size();
    }
    return narrow(var, left);
}

/// Each term is what the relation leaves once the other terms are taken away.
bool Box::revise_sum(const Polynomial& polynomial, Relation relation) {
    terms_.resize(polynomial.size());
    later_terms_.assign(polynomial.size() + 1, Range::point(0));
    for (size_t term = polynomial.size(); term-- > 0;) {
        terms_[term] = term_range(polynomial, term);
        later_terms_[term] = later_terms_[term + 1] + terms_[term];
    }
    if ((later_terms_.front().signs() & relation) == Relation::never) {
        return false;
    }
    Range rest = Range::of_signs(relation);
    for (size_t term = 0; term < polynomial.size() && rest != Range(); ++term) {
        const Range allowed = intersection(terms_[term], rest + -later_terms_[term + 1]);
        if (allowed.is_empty() ||
            (allowed != terms_[term] &&
             !revise_term(polynomial.coefficient(term), polynomial.monomial(term), allowed))) {
            return false;
        }
        rest = rest + -terms_[term];
    }
    return true;
}

bool Box::revise_term(const Integer& coefficient, Monomial monomial, const Range& allowed) {
    budget_.spend(8 * monomial.size());
    later_factors_.assign(monomial.size() + 1, Range::point(1));
    for (size_t i = monomial.size(); i-- > 1;) {
        later_factors_[i] =
            later_factors_[i + 1] * pow(range(monomial[i].var), monomial[i].exponent);
    }
    Range earlier = Range::around(coefficient);
    // No factor of an integer other than zero is larger than it.
    Range divisors;
    if (!is_derivable_ && !holds(allowed.signs(), 0) &&
        std::all_of(monomial.begin(), monomial.end(),
                    [&](const Power& power) { return is_integer(power.var); })) {
        divisors = hull(allowed, -allowed);
    }
    for (size_t i = 0; i < monomial.size(); ++i) {
        const auto [var, exponent] = monomial[i];
        const Range power =
            intersection(divisors, other_factor(allowed, earlier * later_factors_[i + 1]));
        if (power.is_empty() || !narrow(var, roots_within(range(var), power, exponent))) {
            return false;
        }
        earlier = earlier * pow(range(var), exponent);
    }
    return true;
}

bool Box::narrow(NumVar var, const Range& unrounded) {
    const Range narrower = is_integer(var) ? rounded_inward(unrounded) : unrounded;
    if (narrower.is_empty()) {
        if (!unrounded.is_empty()) {
            report(var, Side::below, unrounded.lower);
            report(var, Side::above, unrounded.upper);
        }
        return false;
    }
    VariableState& state = variables_[var];
    const double width = state.range.upper.value - state.range.lower.value;
    const bool moves_lower = is_worth_moving(state.range.lower, narrower.lower, width);
    const bool moves_upper = is_worth_moving(state.range.upper, narrower.upper, width);
    if (moves_lower) {
        state.range.lower = narrower.lower;
        state.steps[0] = last_step();
        report(var, Side::below, unrounded.lower);
    }
    if (moves_upper) {
        state.range.upper = narrower.upper;
        state.steps[1] = last_step();
        report(var, Side::above, unrounded.upper);
    }
    if (moves_lower || moves_upper) {
        has_narrowed_ = true;
        budget_.spend(state.occurrences.size() / 4);
        for (const uint32_t position : state.occurrences) {
            if (!std::exchange(assumptions_[position].is_queued, true)) {
                queue_.push_back(position);
            }
        }
    }
    return true;
}

void Box::report(NumVar var, Side side, End end) {
    if (observer_) {
        observer_(steps_.back().literal, var, side, end);
    }
}

Range Box::term_range(const Polynomial& polynomial, size_t term) {
    budget_.spend(2 + 3 * polynomial.monomial(term).size());
    Range product = Range::around(polynomial.coefficient(term));
    for (const auto& [var, exponent] : polynomial.monomial(term)) {
        product = product * pow(range(var), exponent);
    }
    return product;
}

std::vector<Literal> Box::assumptions_behind(std::vector<StepNumber> reached) {
    std::vector<Literal> literals;
    for (size_t next = 0; next < reached.size(); ++next) {
        const StepNumber number = reached[next];
        if (number != 0 && !std::exchange(steps_[number].is_marked, true)) {
            literals.push_back(steps_[number].literal);
            reached.insert(reached.end(), premises_.data() + steps_[number - 1].premises_end,
                           premises_.data() + steps_[number].premises_end);
        }
    }
    for (const StepNumber number : reached) {
        steps_[number].is_marked = false;
    }
    budget_.spend(reached.size());
    sort_without_repeats(literals);
    return literals;
}

}  // namespace nlsat_ext
