#pragma once

#include "nlsat_ext/trace/derivation.h"

namespace nlsat_ext {

/// Something that follows from the problem and some assumptions, together with the reason. It is a
/// node in a graph of derivations, or null. Only an `Argument` makes one.
class Statement {
public:
    Statement() = default;

    explicit operator bool() const { return static_cast<bool>(node_); }
    bool operator==(const Statement& other) const = default;

    /// Its coefficients are coprime. Null for a statement about a plain Boolean or a root.
    const Poly& poly() const { return node_->claim.poly; }
    /// Never `less` or `less_equal`: the polynomial is negated instead.
    Relation relation() const { return node_->claim.relation; }
    bool is_equation() const { return relation() == Relation::equal; }
    bool is_inequality() const { return holds(relation(), 1) && !holds(relation(), -1); }
    bool is_strict() const { return !holds(relation(), 0); }
    /// What it says about a multiple of its polynomial.
    Relation says_of(const Polynomial& multiple) const {
        return poly()->is_zero()
                   ? relation()
                   : scaled(relation(), poly()->leading_sign() * multiple.leading_sign());
    }

    bool is_constant() const { return poly() && poly()->is_constant(); }
    bool is_contradiction() const {
        return is_constant() && !holds(relation(), poly()->leading_sign());
    }
    bool rests_on(const Statement& assumption) const {
        return std::ranges::count(node_->assumptions, assumption.node_.get()) > 0;
    }

private:
    friend class Argument;
    friend class Transcript;

    struct Node;
    struct Assumed {};
    /// The premises deny the other literals of the problem's clause at this position.
    struct Propagated {
        size_t clause;
    };
    /// The one premise is the contradiction that the opposite assumption has led to.
    struct Discharged {};
    /// An identity that nobody has asked to see.
    struct Unwritten {};
    /// By each of the last three, the premises contradict each other.
    using Reason = std::variant<Assumed, Propagated, Discharged, BySplit, ByIdentity, Unwritten>;

    struct Node : SharedNode {
        ~Node() { release_premises(premises, &Statement::node_); }

        Constraint claim;
        /// Counts where the claim has no polynomial.
        Literal literal;
        Reason reason;
        std::vector<Statement> premises;
        /// Those that it rests on, from the earliest. The premises keep them alive.
        std::vector<const Node*> assumptions;
        uint64_t serial = 0;
    };

    explicit Statement(Node* node) : node_(node) {}

    Shared<Node> node_;
};

using Statements = std::vector<Statement>;

}  // namespace nlsat_ext
