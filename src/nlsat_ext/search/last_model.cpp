#include "nlsat_ext/search/last_model.h"

#include <algorithm>
#include <cassert>

namespace nlsat_ext {

void LastModel::begin_check() {
    undo();
    follow();
}

void LastModel::adopt(const Model& model) {
    begin_check();
    const ProblemSize size = problem_.size();
    for (NumVar var = 0; var < std::min(size.numerics, model.numbers.dimension()); ++var) {
        if (!problem_.is_integer(var) || model.numbers[var].is_integer()) {
            set(var, model.numbers[var]);
        }
    }
    for (BoolVar var = 0; var < std::min(size.booleans, model.booleans.size()); ++var) {
        if (!problem_.atoms().is_atom(var) && var != problem_.constant(true).var()) {
            set(Literal(var, !model.booleans[var]));
        }
    }
    keep();
}

void LastModel::set(NumVar var, const Algebraic& value) {
    if (values_.numbers[var] != value) {
        ensure(!problem_.is_integer(var) || value.is_integer(),
               "an integer has a fractional value");
        on_change(AnyVar::numeric(var));
        old_numbers_.emplace_back(var, values_.numbers[var]);
        values_.numbers.set(var, value);
    }
}

void LastModel::set(Literal literal) {
    assert(!problem_.atoms().is_atom(literal.var()));
    if (values_.booleans[literal.var()] == literal.is_negated()) {
        on_change(AnyVar::boolean(literal.var()));
        flipped_.push_back(literal.var());
        values_.booleans[literal.var()].flip();
    }
}

void LastModel::keep() {
    old_numbers_.clear();
    flipped_.clear();
}

const std::vector<uint32_t>& LastModel::broken_clauses() {
    for (size_t position = suspects_.size(); position-- > 0;) {
        const std::vector<Literal>& clause = problem_.clauses()[suspects_[position]];
        budget_.spend(4 * clause.size());
        if (nlsat_ext::satisfies(values_, clause, problem_.atoms(), budget_)) {
            is_suspect_[suspects_[position]] = false;
            suspects_[position] = suspects_.back();
            suspects_.pop_back();
        }
    }
    return suspects_;
}

void LastModel::undo() {
    if (old_numbers_.empty() && flipped_.empty()) {
        return;
    }
    for (; !old_numbers_.empty(); old_numbers_.pop_back()) {
        values_.numbers.set(old_numbers_.back().first, old_numbers_.back().second);
    }
    for (; !flipped_.empty(); flipped_.pop_back()) {
        values_.booleans[flipped_.back()].flip();
    }
    for (; !suspects_.empty(); suspects_.pop_back()) {
        is_suspect_[suspects_.back()] = false;
    }
    for (const uint32_t clause : old_suspects_) {
        suspect(clause);
    }
}

void LastModel::follow() {
    const ProblemSize standing = follower_.catch_up(problem_).size;
    const ProblemSize size = problem_.size();
    values_.numbers.resize(standing.numerics);
    while (values_.numbers.dimension() < size.numerics) {
        values_.numbers.append(Rational(0));
    }
    values_.booleans.resize(standing.booleans);
    values_.booleans.resize(size.booleans);
    values_.booleans[problem_.constant(true).var()] = true;

    std::erase_if(suspects_, [&](uint32_t clause) { return clause >= standing.clauses; });
    is_suspect_.resize(standing.clauses);
    is_suspect_.resize(size.clauses);
    occurrences_.resize(2 * std::max(size.numerics, size.booleans));
    for (uint32_t clause = standing.clauses; clause < size.clauses; ++clause) {
        suspect(clause);
        for (const Literal literal : problem_.clauses()[clause]) {
            for_each_variable(literal, problem_.atoms(),
                              [&](AnyVar variable) { note_occurrence(variable, clause); });
        }
    }
}

void LastModel::note_occurrence(AnyVar variable, uint32_t clause) {
    std::vector<uint32_t>& clauses = occurrences_[variable.index()];
    while (!clauses.empty() && clauses.back() >= clause) {
        clauses.pop_back();
    }
    clauses.push_back(clause);
}

/// Call before the change.
void LastModel::on_change(AnyVar variable) {
    const std::vector<uint32_t>& clauses = occurrences_[variable.index()];
    budget_.spend(1 + clauses.size());
    if (old_numbers_.empty() && flipped_.empty()) {
        old_suspects_ = suspects_;
    }
    for (const uint32_t clause : clauses) {
        if (clause < is_suspect_.size()) {
            suspect(clause);
        }
    }
}

void LastModel::suspect(uint32_t clause) {
    if (!is_suspect_[clause]) {
        is_suspect_[clause] = true;
        suspects_.push_back(clause);
    }
}

}  // namespace nlsat_ext
