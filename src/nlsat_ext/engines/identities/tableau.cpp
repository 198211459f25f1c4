#include "nlsat_ext/engines/identities/tableau.h"

namespace nlsat_ext {
namespace {

/// The refutation of each takes memory until the end. With so many, the search has the better
/// chance.
constexpr size_t max_tableau_decisions = 50'000;

class Tableau : public Method {
public:
    Tableau(const Problem& problem, Argument& argument, MakeMethod make)
        : problem_(problem), argument_(argument), make_(std::move(make)) {
        levels_.push_back({Case(argument), Statements(2 * problem.atoms().size())});
    }

    Outcome step() override {
        if (!method_) {
            const Statement conflict = propagate();
            return conflict ? backjump(conflict) : go_on();
        }
        const Outcome outcome = method_->step();
        if (!outcome) {
            return std::nullopt;
        }
        method_.reset();
        return *outcome ? backjump(*outcome) : (!next_clause() ? outcome : Outcome());
    }

private:
    /// What holds after a decision.
    struct Level {
        Case known;
        /// By the index of a literal: the statement that it is true, or null.
        Statements truths;
        Literal decided{};
        Statement assumption{};
        /// Whether a method has had the case, with only congruences open.
        bool was_tried = false;
    };

    Level& level() { return levels_.back(); }
    Statement& truth(Literal literal) { return level().truths[literal.index()]; }

    void make_true(Literal literal, const Statement& statement) {
        level().known.add(statement);
        truth(literal) = statement;
    }

    /// Looks whether the statements show the sign of an atom.
    void evaluate(Literal literal) {
        const Atom& atom = problem_.atoms()[literal.var()];
        if (truth(literal) || truth(~literal) || !atom.poly || atom.is_root()) {
            return;
        }
        const Statement sign = level().known.plain_sign_of(*atom.poly);
        for (const Literal each : {literal, ~literal}) {
            if ((signs_by(sign, *atom.poly) & atom.relation_in(~each)) == Relation::never) {
                truth(each) = argument_.weakened(sign, {*atom.poly, atom.relation_in(each)});
            }
        }
    }

    bool is_satisfied(std::span<const Literal> clause) {
        argument_.budget().spend(clause.size());
        return std::ranges::any_of(clause, [&](Literal each) { return bool(truth(each)); });
    }

    /// Returns a contradiction, or null.
    Statement propagate() {
        for (bool has_changed = true; std::exchange(has_changed, false);) {
            for (size_t position = 0; position < problem_.clauses().size(); ++position) {
                if (level().known.contradiction()) {
                    return level().known.contradiction();
                }
                has_changed = propagate(position) || has_changed;
            }
        }
        return level().known.contradiction();
    }

    bool propagate(size_t position) {
        const std::vector<Literal>& clause = problem_.clauses()[position];
        if (is_satisfied(clause)) {
            return false;
        }
        Statements denials;
        std::vector<Literal> open;
        for (const Literal literal : clause) {
            if (clause.size() > 1) {
                evaluate(literal);
            }
            truth(~literal) ? denials.push_back(truth(~literal)) : open.push_back(literal);
        }
        if (open.size() > 1) {
            return false;
        }
        // That a divisor is positive may be known only from its terms, and is worth a statement.
        for (const Statement& denial : denials) {
            level().known.add(denial);
        }
        if (open.empty()) {
            level().known.add(argument_.propagate(position, std::nullopt, std::move(denials)));
        } else {
            make_true(open[0], argument_.propagate(position, open[0], std::move(denials)));
        }
        return true;
    }

    Relation relation_in(Literal literal) const {
        const Atom& atom = problem_.atoms()[literal.var()];
        return atom.poly && !atom.is_root() ? atom.relation_in(literal) : Relation::always;
    }

    /// Equations that imply an equation. There are many of these, and few are needed.
    bool is_congruence(std::span<const Literal> clause) const {
        const auto count = [&](Relation relation) {
            return std::ranges::count(clause, relation,
                                      [&](auto each) { return relation_in(each); });
        };
        return count(Relation::equal) == 1 && count(Relation::not_equal) + 1 == std::ssize(clause);
    }

    struct OpenClause {
        bool is_congruence;
        /// Those without a value.
        std::vector<Literal> literals;
    };

    /// The shortest that is not satisfied. Congruences come last.
    std::optional<OpenClause> next_clause() {
        std::optional<OpenClause> best;
        const auto cost = [](const OpenClause& each) {
            return std::pair(each.is_congruence, each.literals.size());
        };
        for (const std::vector<Literal>& clause : problem_.clauses()) {
            if (is_satisfied(clause)) {
                continue;
            }
            OpenClause open{is_congruence(clause), clause};
            std::erase_if(open.literals, [&](Literal each) { return bool(truth(~each)); });
            if (!best || cost(open) < cost(*best)) {
                best = std::move(open);
            }
        }
        return best;
    }

    Outcome go_on() {
        const std::optional<OpenClause> next = next_clause();
        if (!next || (next->is_congruence && !level().was_tried)) {
            method_ = make_(level().known);
            level().was_tried = true;
            return std::nullopt;
        }
        if (++decisions_ > max_tableau_decisions) {
            return Statement();
        }
        // A disequation says least, so a refutation is the most likely to do without it.
        const Literal literal = std::ranges::min(next->literals, {}, [&](Literal each) {
            return relation_in(each) != Relation::not_equal;
        });
        argument_.budget().spend(level().truths.size());
        Level deeper = level();
        deeper.decided = literal;
        deeper.assumption = argument_.assume(literal);
        deeper.known.add(deeper.assumption);
        deeper.truths[literal.index()] = deeper.assumption;
        levels_.push_back(std::move(deeper));
        return std::nullopt;
    }

    Outcome backjump(const Statement& conflict) {
        while (levels_.size() > 1 && !conflict.rests_on(level().assumption)) {
            levels_.pop_back();
        }
        if (levels_.size() == 1) {
            return conflict;
        }
        const Literal literal = ~level().decided;
        const Statement opposite = argument_.discharge(level().assumption, conflict);
        levels_.pop_back();
        make_true(literal, opposite);
        return std::nullopt;
    }

    const Problem& problem_;
    Argument& argument_;
    MakeMethod make_;
    std::vector<Level> levels_;
    size_t decisions_ = 0;
    /// For the case of the last level.
    std::unique_ptr<Method> method_;
};

}  // namespace

std::unique_ptr<Method> make_tableau(const Problem& problem, Argument& argument, MakeMethod make) {
    return std::make_unique<Tableau>(problem, argument, std::move(make));
}

}  // namespace nlsat_ext
