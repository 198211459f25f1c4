#include "nlsat_ext/search/trail.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace nlsat_ext {

Trail::~Trail() {
    while (sample_.depth() > 0) {
        sample_.pop();
    }
}

void Trail::grow(size_t count) {
    truth_.resize(2 * count);
    records_.resize(count);
    numeric_levels_.resize(sample_.point().dimension());
}

Level Trail::level_of(AnyVar variable) const {
    return variable.is_numeric() ? numeric_levels_[variable.number()] : level_of(variable.number());
}

std::vector<Literal> Trail::facts() const {
    std::vector<Literal> facts = literals_;
    std::erase_if(facts, [&](Literal literal) { return level_of(literal.var()) > 0; });
    return facts;
}

NumVar Trail::free_variable(const Atom& atom) const {
    NumVar free = no_var;
    for (const NumVar var : atom.poly.variables()) {
        if (!sample_.is_assigned(var)) {
            if (free != no_var) {
                return no_var;
            }
            free = var;
        }
    }
    return !atom.is_root() || atom.root_var == free ? free : no_var;
}

void Trail::decide(Literal literal) {
    assert(!is_assigned(literal.var()));
    open_level(AnyVar::boolean(literal.var()), false);
    imply(literal, {.kind = Reason::Kind::decision});
}

void Trail::decide(NumVar var, Algebraic value, bool forced) {
    open_level(AnyVar::numeric(var), forced);
    numeric_levels_[var] = level_;
    sample_.push(var, std::move(value));
}

void Trail::imply(Literal literal, const Reason& reason) {
    imply_since(level_, literal, reason);
}

void Trail::imply_since(Level level, Literal literal, const Reason& reason) {
    literals_.push_back(literal);
    set(literal, {level, static_cast<uint32_t>(literals_.size()), reason});
}

void Trail::evaluate(Literal literal, NumVar latest) {
    const Level level = numeric_levels_[latest];
    frames_[level].evaluated.push_back(literal);
    set(literal, {level, 0, {.kind = Reason::Kind::evaluation}});
}

std::optional<Literal> Trail::next_unpropagated() {
    if (queue_head_ < queue_.size()) {
        return queue_[queue_head_++];
    }
    queue_.clear();
    queue_head_ = 0;
    return std::nullopt;
}

std::span<const AnyVar> Trail::backtrack(Level level) {
    undone_.clear();
    still_implied_.clear();
    for (; level_ > level; --level_) {
        Frame& frame = frames_[level_];
        for (; literals_.size() > frame.first_literal; literals_.pop_back()) {
            const Literal literal = literals_.back();
            truth_[literal.index()] = 0;
            undone_.push_back(AnyVar::boolean(literal.var()));
            if (level_of(literal.var()) <= level) {
                still_implied_.push_back(literal);
            }
        }
        for (const Literal literal : frame.evaluated) {
            truth_[literal.index()] = 0;
        }
        frame.evaluated.clear();
        if (frame.decision.is_numeric()) {
            sample_.pop();
            undone_.push_back(frame.decision);
        }
        // A level is propagated in full before the next opens. What waits is from the undone
        // levels, or is a new atom that no clause has yet.
        queue_.clear();
        queue_head_ = 0;
    }
    for (auto literal = still_implied_.rbegin(); literal != still_implied_.rend(); ++literal) {
        imply_since(level_of(literal->var()), *literal, reason(literal->var()));
    }
    return undone_;
}

void Trail::check_invariants() const {
    size_t true_count = literals_.size();
    size_t depth = 0;
    for (Level level = 1; level <= level_; ++level) {
        const Frame& frame = frames_[level];
        ensure(is_assigned(frame.decision) && level_of(frame.decision) == level,
               "a decision is not at its level");
        ensure(!frame.decision.is_numeric() || sample_.position(frame.decision.number()) == depth++,
               "the sample is not in the order of the stages");
        for (const Literal literal : frame.evaluated) {
            ensure(is_true(literal) && level_of(literal.var()) == level,
                   "an evaluated literal is not at the level of its latest variable");
        }
        true_count += frame.evaluated.size();
    }
    ensure(depth == sample_.depth(), "a numeric variable has a value without a stage");
    ensure(std::cmp_equal(true_count, std::ranges::count(truth_, 1)),
           "a literal is true without being on the trail");
    for (const Literal literal : literals_) {
        ensure(is_true(literal) && !is_false(literal) && level_of(literal.var()) <= level_,
               "a literal on the trail is not true");
        const Reason& cause = reason(literal.var());
        if (cause.kind != Reason::Kind::clause || level_of(literal.var()) == 0) {
            continue;
        }
        for (const Literal other : cause.clause->literals) {
            ensure(other == literal || (is_false(other) && rank(other.var()) < rank(literal.var())),
                   "the reason of a literal does not come before it");
        }
    }
}

void Trail::open_level(AnyVar decision, bool forced) {
    if (++level_ == frames_.size()) {
        frames_.emplace_back();
    }
    frames_[level_].decision = decision;
    frames_[level_].forced = forced;
    frames_[level_].first_literal = literals_.size();
}

void Trail::set(Literal literal, const Record& record) {
    truth_[literal.index()] = 1;
    records_[literal.var()] = record;
    records_[literal.var()].value = !literal.is_negated();
    queue_.push_back(literal);
}

}  // namespace nlsat_ext
