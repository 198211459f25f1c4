#pragma once

#include "nlsat_ext/engines/identities/argument.h"

namespace nlsat_ext {

/// The statements about polynomials that hold in one case of an argument. Of those about one form
/// it keeps the strongest, and it rounds those about integers.
///
/// The methods work on the *active* statements. One that simpler ones have replaced is *retired*,
/// and still answers questions about signs.
class Case {
public:
    explicit Case(Argument& argument) : argument_(&argument) {}

    Argument& argument() const { return *argument_; }
    /// Null until two statements clash, or one is false.
    const Statement& contradiction() const { return contradiction_; }
    /// In the order in which they came.
    Statements active() const;

    /// Returns whether it says anything new. Null says nothing.
    bool add(const Statement& statement) { return add(statement, true); }
    bool add_retired(const Statement& statement) { return add(statement, false); }
    void retire(const Statement& statement);
    /// The successors follow from the statement, and say about as much.
    void replace(const Statement& statement, const Statements& successors);

    /// What the bounds on its form, the signs of its terms or those of its factors say of the
    /// polynomial. Null if nothing.
    Statement sign_of(const Polynomial& polynomial) const;
    /// The same without the factors.
    Statement plain_sign_of(const Polynomial& polynomial) const;
    /// What the signs of the variables say of a polynomial, term by term.
    Statement termwise_sign_of(const Polynomial& polynomial) const;
    /// The statement that bounds the variable from this side, or null.
    Statement bound_on(NumVar var, Side side) const;

private:
    struct Entry {
        Statement statement;
        FormBound bound;
        bool is_active;
    };

    bool add(Statement statement, bool is_active);
    Statement sign_by_bounds(const Polynomial& polynomial, const Statement& further) const;

    Argument* argument_;
    std::vector<Entry> entries_;
    Statement contradiction_;
};

/// The signs that a polynomial can have, by a statement about it, which may be null.
inline Relation signs_by(const Statement& statement, const Polynomial& polynomial) {
    return statement ? statement.says_of(polynomial) : Relation::always;
}

}  // namespace nlsat_ext
