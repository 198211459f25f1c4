#include "nlsat_ext/search/trail.h"

namespace nlsat_ext {

Trail::Trail(size_t numeric_count, Budget& budget, Provenance& provenance)
    : sample_(numeric_count, budget),
      provenance_(provenance),
      numeric_levels_(numeric_count),
      frames_(1) {}

void Trail::grow(size_t count) {
    truth_.resize(2 * count);
    records_.resize(count);
}

Level Trail::level_of(AnyVar variable) const {
    return variable.is_numeric() ? numeric_levels_[variable.number()] : level_of(variable.number());
}

Origin Trail::origin_of_rest(std::span<const Literal> literals, Origin origin) {
    if (provenance_.is_empty()) {
        return Origin::none;
    }
    provenance_.use(origin);
    for (const Literal literal : literals) {
        if (is_false(literal)) {
            provenance_.use(reason(literal.var()).origin);
        }
    }
    return provenance_.conclude();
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
