#pragma once

#include "nlsat_ext/algebraic/point.h"
#include "nlsat_ext/poly/fraction.h"
#include "nlsat_ext/problem/comparison.h"

// Lets lemmas be written as in mathematics.

namespace nlsat_ext {

/// A small polynomial with rational coefficients.
class Expression {
public:
    // NOLINTNEXTLINE(google-explicit-constructor): numbers are polynomials
    Expression(const Rational& number) : value_(Fraction::of(number)) {}
    // NOLINTNEXTLINE(google-explicit-constructor)
    Expression(int number) : value_{Polynomial(number)} {}
    static Expression of(NumVar var) { return Expression(Fraction{Polynomial::variable(var)}); }

    friend Expression operator+(const Expression& a, const Expression& b);
    friend Expression operator*(const Expression& a, const Expression& b);
    friend Expression operator-(const Expression& a) { return a * -1; }
    friend Expression operator-(const Expression& a, const Expression& b) { return a + -b; }

    Comparison against(Relation relation, const Expression& other) const {
        return {(*this - other).value_.numerator, relation};
    }
    Comparison operator<(const Expression& other) const { return against(Relation::less, other); }
    Comparison operator>(const Expression& other) const { return other < *this; }
    Comparison operator<=(const Expression& other) const {
        return against(Relation::less_equal, other);
    }
    Comparison operator>=(const Expression& other) const { return other <= *this; }
    Comparison equals(const Expression& other) const { return against(Relation::equal, other); }
    Comparison differs(const Expression& other) const {
        return against(Relation::not_equal, other);
    }

private:
    explicit Expression(Fraction value) : value_(std::move(value)) {}

    Fraction value_;
};

/// A cosine and a sine.
struct Phase {
    Expression cosine;
    Expression sine;

    /// That of the sum of the angles.
    Phase operator*(const Phase& other) const {
        return {cosine * other.cosine - sine * other.sine,
                sine * other.cosine + cosine * other.sine};
    }
    /// That of the angle plus so many right angles.
    Phase turned(const Integer& quarters) const;
};

/// One of these holds.
using Disjunction = std::vector<Comparison>;

Disjunction implication(std::vector<Comparison> premises, Comparison conclusion);
bool fails_at(const Disjunction& lemma, const Point& point, Budget& budget);

}  // namespace nlsat_ext
