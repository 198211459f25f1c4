#include "nlsat_ext/search/premises.h"

#include <algorithm>
#include <cassert>

#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {

void Premises::begin_check(const Question& question) {
    question_ = &question;
    const std::span<const Literal> selectors = propagator_.image().open_selectors();
    literals_.assign(selectors.begin(), selectors.end());
    for (const Literal assumption : question.assumptions) {
        literals_.push_back(propagator_.image().of(assumption));
    }
    levels_.clear();
}

void Premises::backtrack() {
    while (!levels_.empty() && levels_.back() > trail_.level()) {
        levels_.pop_back();
    }
}

NumVar Premises::next_fixed() const {
    return are_made() || levels_.size() < literals_.size()
               ? no_var
               : fixed_values()[levels_.size() - literals_.size()].first;
}

std::optional<Answer> Premises::make_next() {
    assert(!are_made());
    const size_t next = levels_.size();
    std::optional<Answer> refusal;
    if (next < literals_.size()) {
        refusal = assume(literals_[next]);
    } else {
        const auto& [var, value] = fixed_values()[next - literals_.size()];
        refusal = fix(var, value);
    }
    levels_.push_back(trail_.level());
    return refusal;
}

/// They are the first numeric variables to get values.
bool Premises::is_fixed(NumVar var) const {
    return trail_.sample().position(var) < fixed_values().size();
}

std::optional<Answer> Premises::assume(Literal literal) {
    propagator_.watch_atoms({&literal, 1});
    if (trail_.is_false(literal)) {
        const std::array excluded_middle{literal, ~literal};
        Blame blame = analysis_.blame(excluded_middle, {});
        blame.literals.push_back(literal);
        return answer_for(std::move(blame));
    }
    if (!trail_.is_true(literal)) {
        trail_.decide(literal);
    }
    return std::nullopt;
}

std::optional<Answer> Premises::fix(NumVar var, const Algebraic& value) {
    const LiteralSets& literal_sets = propagator_.literal_sets();
    if (literal_sets.feasible(var).contains(value)) {
        propagator_.decide(var, value);
        return std::nullopt;
    }
    const std::vector<Restriction> restrictions =
        literal_sets.first_restrictions(var, literal_sets.restriction_count(var));
    const Literal broken = std::ranges::find_if(restrictions, [&](const Restriction& each) {
                               return !each.allowed.contains(value);
                           })->literal;
    const std::array excluded_middle{broken, ~broken};
    Blame blame = analysis_.blame(excluded_middle, {});
    // Only fixed variables have values so far.
    blame.variables = joined(blame.variables, propagator_.atoms()[broken.var()].poly.variables());
    return answer_for(std::move(blame));
}

Answer Premises::answer_for(Blame blame) const {
    Answer answer = Answer::unsat(std::move(blame.origin));
    std::ranges::sort(blame.literals);
    for (const Literal assumption : question_->assumptions) {
        if (std::ranges::binary_search(blame.literals, propagator_.image().of(assumption))) {
            answer.needed.assumptions.push_back(assumption);
        }
    }
    for (const auto& fixed : fixed_values()) {
        if (std::ranges::binary_search(blame.variables, fixed.first)) {
            answer.needed.fixed_values.push_back(fixed);
        }
    }
    return answer;
}

}  // namespace nlsat_ext
