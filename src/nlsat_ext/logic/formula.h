#pragma once

#include <functional>
#include <span>
#include <vector>

#include "nlsat_ext/poly/poly_store.h"
#include "nlsat_ext/problem/relation.h"

namespace nlsat_ext {

/// Operations that would pass these limits throw `GiveUp`. So recursion on a formula is safe.
inline constexpr size_t max_formula_atoms = size_t{1} << 18;
inline constexpr size_t max_formula_depth = 1000;

/// Throws `GiveUp` if a formula of this size passes a limit.
void check_formula_size(size_t atoms, size_t depth);

/// An immutable first-order formula over the reals, without negations.
class Formula {
public:
    enum class Kind : uint8_t { atom, conjunction, disjunction, exists, forall };

    /// An empty conjunction or disjunction.
    static Formula constant(bool value);
    /// `poly ~ 0`, for a primitive polynomial that is not constant and has a positive leading sign.
    static Formula atom(Poly poly, Relation relation);
    /// Flattens, sorts from simple to complex, and merges atoms of one polynomial.
    static Formula junction(Kind kind, const std::vector<Formula>& parts);
    static Formula quantified(Kind kind, NumVar var, const Formula& body);

    Kind kind() const { return node_->kind; }
    bool is_atom() const { return kind() == Kind::atom; }
    bool is_equation() const { return is_atom() && relation() == Relation::equal; }
    bool is_quantifier() const { return kind() == Kind::exists || kind() == Kind::forall; }
    bool is_constant() const { return size() == 0; }
    bool is(bool value) const { return is_constant() && (kind() == Kind::conjunction) == value; }
    bool has_quantifier() const { return node_->has_quantifier; }

    const Poly& poly() const { return node_->poly; }
    Relation relation() const { return node_->relation; }
    /// A quantifier has its body as its one part.
    const std::vector<Formula>& parts() const { return node_->parts; }
    const Formula& body() const { return parts().front(); }
    NumVar bound_var() const { return node_->bound_var; }

    /// The free ones, in increasing order.
    const std::vector<NumVar>& variables() const {
        return is_atom() ? poly().variables() : node_->variables;
    }
    bool mentions(NumVar var) const;
    /// The number of atoms.
    size_t size() const { return node_->size; }
    /// How much there is to read: first by atoms, then by their terms.
    size_t weight() const { return node_->weight; }

    /// The same connective or quantifier around other parts.
    Formula with_parts(const std::vector<Formula>& parts) const;
    Formula operator~() const;
    bool operator==(const Formula& other) const;

private:
    struct Node : SharedNode {
        Kind kind{};
        Relation relation = Relation::never;
        bool has_quantifier = false;
        NumVar bound_var = no_var;
        Poly poly;
        std::vector<Formula> parts;
        std::vector<NumVar> variables;
        size_t size = 0;
        size_t weight = 0;
        size_t depth = 0;
        size_t hash = 0;
    };

    explicit Formula(Kind kind) : node_(new Node) { node_->kind = kind; }
    Formula(Kind kind, std::vector<Formula> parts, NumVar bound_var);

    Shared<Node> node_;
};

inline Formula conjunction_of(const std::vector<Formula>& parts) {
    return Formula::junction(Formula::Kind::conjunction, parts);
}

inline Formula disjunction_of(const std::vector<Formula>& parts) {
    return Formula::junction(Formula::Kind::disjunction, parts);
}

inline Formula operator&(const Formula& a, const Formula& b) {
    return conjunction_of({a, b});
}

inline Formula operator|(const Formula& a, const Formula& b) {
    return disjunction_of({a, b});
}

/// The first variable is the outermost.
Formula quantify(Formula::Kind kind, std::span<const NumVar> variables, Formula body);

inline Formula exists(std::span<const NumVar> variables, const Formula& body) {
    return quantify(Formula::Kind::exists, variables, body);
}

/// A run of like quantifiers.
struct Block {
    std::vector<NumVar> variables;
    Formula body;
};

/// The formula is a quantifier.
Block block_of(const Formula& formula);

/// The parts of a conjunction, or else the formula itself.
std::vector<Formula> conjuncts_of(const Formula& formula);

/// The same connective or quantifier around `change(part)` for each part.
template <typename Change>
Formula with_each_part(const Formula& formula, Change change) {
    std::vector<Formula> parts;
    for (const Formula& part : formula.parts()) {
        parts.push_back(change(part));
    }
    return formula.with_parts(parts);
}

/// Replaces the atoms in which `var` is free. The new ones must not bring in a bound variable.
Formula replace_atoms(const Formula& formula, NumVar var,
                      const std::function<Formula(const Formula&)>& replacement);

void for_each_atom(const Formula& formula, const std::function<void(const Formula&)>& visit);

/// Without repeats, in the order of their first atoms.
std::vector<Poly> polys_of(const Formula& formula);

/// The free ones, in increasing order.
std::vector<NumVar> variables_of(std::span<const Formula> formulas);
/// One more than the highest variable, free or bound.
size_t variable_count(const Formula& formula);

/// Prints "(x0 > 0 & (exists x1. x0*x1 - 1 = 0))".
std::ostream& operator<<(std::ostream& out, const Formula& formula);

}  // namespace nlsat_ext
