#pragma once

// Why a theory lemma holds, in steps that a certificate can state. docs/certificates.md has the
// rules.

#include <variant>
#include <vector>

#include "nlsat_ext/algebraic/algebraic.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/problem/atom_table.h"

namespace nlsat_ext {

/// `poly ~ 0`
struct Constraint {
    Poly poly;
    Relation relation;

    Constraint negated() const { return {poly, negation(relation)}; }
};

/// The literal is of a sign atom.
inline Constraint constraint_of(Literal literal, const AtomTable& atoms) {
    const Atom& atom = atoms[literal.var()];
    assert(atom.poly && !atom.is_root());
    return {atom.poly, atom.relation_in(literal)};
}

/// The hypotheses bound one polynomial from both sides, and leave it no value, or no integer.
struct BySplit {};

/// The summands add up to zero, which the hypotheses' signs rule out.
struct ByIdentity {
    struct Summand {
        Integer coefficient;
        std::vector<std::pair<Poly, uint32_t>> powers;
    };

    std::vector<Summand> summands;
};

/// "c^power * dividend - quotient * divisor - remainder", for the divisor's leading coefficient c
/// in `var`. The remainder and the power are those of a `PseudoRemainder`, or a multiple of one.
ByIdentity pseudo_division(const Poly& dividend, const Poly& divisor, NumVar var,
                           const Poly& remainder, uint32_t power, PolyStore& store, Budget& budget);
/// The same with the cache's remainder.
ByIdentity pseudo_division(const Poly& dividend, const Poly& divisor, NumVar var, PolyCache& polys);

/// The terms of the polynomial, on the variables' bounds, miss its own bounds.
struct ByBox {
    Poly poly;
};

/// No value of `var` is left over a cell on which the polynomials keep their signs.
struct ByCell {
    struct Level {
        NumVar var;
        Algebraic value;
        /// Each has the relation of the variable to that polynomial's nearest root.
        std::vector<Constraint> walls{};
    };

    NumVar var = no_var;
    std::vector<Poly> polys{};
    /// In the order of assignment.
    std::vector<Level> levels{};
};

using Witness = std::variant<BySplit, ByIdentity, ByBox, ByCell>;

/// That the hypotheses contradict each other. A cell may also use the root literals that its lemma
/// denies.
struct Inference {
    std::vector<Constraint> hypotheses;
    Witness witness;
};

/// Unit propagation over these refutes the negation of a lemma. Not all need be used.
using Derivation = std::vector<Inference>;

}  // namespace nlsat_ext
