#pragma once

#include "checker/algebra/algebraic.h"

namespace checker {

/// How a polynomial in one variable divides the real line into *places*. Place 0 is the gap below
/// the first root, place 1 that root, place 2 the gap above it, and so on.
struct SignTable {
    /// Distinct and increasing. The zero polynomial has none.
    std::vector<Algebraic> roots;
    /// By place.
    std::vector<int> signs;
};

/// The place of a number among distinct, increasing roots.
size_t place_of(const Algebraic& number, const std::vector<Algebraic>& roots);

/// Values for some variables, and exact answers about polynomials there.
class Point {
public:
    bool has(Variable var) const { return values_.contains(var); }
    void assign(Variable var, const Algebraic& value) { values_.insert_or_assign(var, value); }

    /// A polynomial with the same value here, whose degree in each variable that has a value is
    /// below the degree of that value. So it has no variable whose value is rational.
    Polynomial reduced(Polynomial polynomial) const;
    /// For these two, every variable of the polynomial has a value.
    int sign(const Polynomial& polynomial) const;
    Algebraic value(const Polynomial& polynomial) const;
    /// Every variable but `var` has a value.
    SignTable sign_table(const Polynomial& polynomial, Variable var) const;

private:
    void enclose(Ball& sum, const Polynomial& polynomial, slong precision) const;
    double separation_bits(const Polynomial& polynomial) const;
    Polynomial norm(const Polynomial& polynomial, Variable var) const;

    std::map<Variable, Algebraic> values_;
};

}  // namespace checker
