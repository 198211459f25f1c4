#pragma once

#include <map>
#include <string>
#include <variant>

#include "nlsat_ext/poly/fraction.h"
#include "nlsat_ext/trace/trace.h"

namespace nlsat_ext {

/// The terms of a script, as the checker of a certificate sees them. Each formula is a literal and
/// each number a polynomial. Any other operation gets a variable, which equal operands share, and
/// the *given clauses* that docs/certificates.md lists for it.
class TermGraph {
public:
    using Term = std::variant<Literal, Fraction>;

    /// What a variable stands for.
    struct Definition {
        /// As a certificate writes it.
        std::string function;
        std::vector<Term> operands{};
        /// Whether equal operands are all that is known to make two applications equal.
        bool needs_congruence = false;
        Clauses given{};
    };

    explicit TermGraph(Budget& budget) : budget_(budget) {}

    /// It has the variables and atoms, and no clause.
    Problem& language() { return language_; }
    const Problem& language() const { return language_; }
    const Definition& definition_of_numeric(NumVar var) const { return *numerics_[var]; }
    /// Null for an atom, and for the constant.
    const Definition* definition_of_boolean(BoolVar var) const {
        return var < booleans_.size() ? booleans_[var] : nullptr;
    }

    Literal comparison(const Fraction& a, Relation relation, const Fraction& b = {});
    /// Both are formulas, or both are numbers.
    Literal equality(const Term& a, const Term& b);
    Literal conjunction(std::vector<Literal> operands);
    Term choice(Literal condition, const Term& then, const Term& otherwise);
    Fraction quotient(const Fraction& dividend, const Fraction& divisor);
    /// The quotient and the remainder. The dividend is an integer, or else the divisor is 1.
    std::pair<Fraction, Fraction> euclidean_division(const Fraction& dividend,
                                                     const Fraction& divisor);
    Fraction root(const Fraction& radicand, uint32_t degree);
    Fraction number(const Algebraic& value);
    /// Of a declared symbol. Without a domain, the result is a formula.
    Term application(std::string symbol, std::vector<Term> arguments, std::optional<Domain> domain);

    /// A variable that equals the term.
    Fraction abbreviation(const Fraction& term);
    /// Notes a literal that says the same with abbreviations, and so shows more to interval
    /// arithmetic.
    void add_written_form(Literal literal, Literal written) {
        written_forms_.emplace(literal.var(), literal.with_image(written));
    }
    /// By Boolean variable.
    const std::multimap<BoolVar, Literal>& written_forms() const { return written_forms_; }

    bool is_integral(const Fraction& term) const;

private:
    struct Entry {
        Definition definition;
        Term variable;
    };
    /// Formulas by their indices, and numbers by their serials and denominators.
    using Key = std::pair<std::string, std::vector<std::pair<uint64_t, Integer>>>;

    /// The variable for a term. `define(variable)` makes the given clauses, once.
    template <typename Define>
    Term name(Definition definition, std::optional<Domain> domain, Define define);
    Fraction minus(const Fraction& a, const Fraction& b);

    Budget& budget_;
    Problem language_;
    std::map<Key, Entry> entries_;
    std::vector<const Definition*> numerics_;
    std::vector<const Definition*> booleans_;
    std::multimap<BoolVar, Literal> written_forms_;
    /// They keep the serials of the keys alive.
    std::vector<Poly> operands_;
};

/// As SMT-LIB or Z3 writes it.
std::string number_text(const Algebraic& value, Budget& budget);

}  // namespace nlsat_ext
