#pragma once

// For a refutation, every term becomes a polynomial, and every formula a literal. Whatever is not a
// polynomial operation gets a variable, and some *given clauses* that say what it stands for.
//
// The invariant: under any interpretation of the script's symbols, give each variable the value of
// its term. Then all clauses that this class has given are true. So if they contradict the
// assertions, the assertions have no model. Every operation is total, so this holds too for terms
// that only the certificate has.
//
// Equal operations on equal operands share their variable. That is how a term that the certificate
// spells out is found to be one of the script's, however each of them writes its sums.

#include <deque>
#include <variant>

#include "checker/terms/meaning.h"

namespace checker {

/// A disjunction.
using Clause = std::vector<Literal>;

/// A polynomial that is not constant, as `scale * (form - bound)`. The *form* is primitive and has
/// no constant term, so that x + y < 1 and 2x + 2y > 5 are seen to speak of one quantity.
struct Shifted {
    explicit Shifted(Polynomial polynomial);

    Polynomial form;
    Rational bound;
    Rational scale;
};

/// `form - bound` has this sign.
struct SignAtom {
    const Polynomial* form;
    Rational bound;
    int sign;
};

/// At the values of its other variables, the polynomial has at least `index` distinct real roots in
/// `var`, and `var` minus the one with that index, from 1, has this sign. A polynomial that is zero
/// for all values of `var` has no root. So the negation of `<` is not `>=`.
struct RootAtom {
    Variable var;
    int sign;
    /// Primitive.
    Polynomial polynomial;
    uint32_t index;

    bool operator<(const RootAtom& other) const {
        return std::tie(var, sign, index, polynomial) <
               std::tie(other.var, other.sign, other.index, other.polynomial);
    }
};

/// What a Boolean variable says about numbers, if anything.
using Atom = std::variant<std::monostate, SignAtom, const RootAtom*>;

class Definitions : public Meaning {
public:
    Literal comparison(const Polynomial& polynomial, Signs signs) override;
    Literal conjunction(std::vector<Literal> operands) override;
    Value choice(Literal condition, const Value& then, const Value& otherwise) override;
    Polynomial product(const Polynomial& a, const Polynomial& b) override { return a * b; }
    Polynomial quotient(const Polynomial& dividend, const Polynomial& divisor) override;
    Polynomial integer_quotient(const Polynomial& dividend, const Polynomial& divisor) override;
    Polynomial remainder(const Polynomial& dividend, const Polynomial& divisor) override;
    Polynomial root(const Polynomial& radicand, uint32_t degree) override;
    Polynomial number(const Algebraic& value) override;
    Value application(const Symbol& symbol, const std::vector<Value>& arguments) override;

    /// A new variable that equals the polynomial.
    Polynomial abbreviation(const Polynomial& polynomial);
    Literal root_literal(RootAtom atom);
    /// Adds the clause "their arguments differ, or they are equal" for two applications of one
    /// declared function, or of `/`, `div` or `mod`.
    void give_congruence(const Value& first, const Value& second);
    /// Adds a clause that holds by the script.
    void give(Clause clause);
    bool is_given(Clause clause) const;

    size_t boolean_count() const { return atoms_.size(); }
    const Atom& atom(Literal literal) const { return atoms_[std::abs(literal)]; }
    /// Whether its coefficients are integers, and its variables stand for integers.
    bool is_integral(const Polynomial& polynomial) const;

private:
    enum class Operation { choice, quotient, integer_quotient, remainder, root };
    /// A function with its arguments.
    using Term = std::pair<std::variant<Operation, const Symbol*>, std::vector<Value>>;

    /// The variable for a term, and whether it is new.
    std::pair<Value, bool> name(const Term& term, Sort sort);
    Literal add_boolean(Atom atom = {});
    Polynomial add_numeric(bool is_integer);
    Literal equality(const Value& a, const Value& b);
    std::pair<Polynomial, Polynomial> euclidean_division(const Polynomial& dividend,
                                                         const Polynomial& divisor);

    /// By Boolean variable. 0 is none, and 1 is `true`. Hypotheses point into it while it grows.
    std::deque<Atom> atoms_{2};
    /// By numeric variable.
    std::vector<bool> is_integer_;
    std::map<Polynomial, std::map<std::pair<Rational, int>, Literal>> sign_atoms_;
    std::map<RootAtom, Literal> root_atoms_;
    std::map<std::vector<Literal>, Literal> conjunctions_;
    std::map<Algebraic, Polynomial> irrationals_;
    std::map<Term, Value> names_;
    std::map<Value, const Term*> terms_;
    /// Each is sorted, and has no repeats and no `false`.
    std::set<Clause> given_;
};

}  // namespace checker
