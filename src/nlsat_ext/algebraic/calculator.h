#pragma once

#include <map>
#include <memory>

#include "nlsat_ext/algebraic/point.h"

namespace nlsat_ext {

/// Of polynomials in a calculator's variables. The denominator is not zero at their values.
struct Quotient {
    Polynomial numerator;
    Polynomial denominator;
};

/// A real number in the hands of one `Calculator`.
class Quantity {
public:
    // NOLINTNEXTLINE(google-explicit-constructor): a rational needs no calculator
    Quantity(Rational value) : rational_(std::move(value)) {}

    /// True only for zero. It costs nothing, but misses a zero that takes a proof.
    bool is_plainly_zero() const { return !quotient_ && rational_.sign() == 0; }

private:
    friend class Calculator;

    explicit Quantity(Quotient value)
        : quotient_(std::make_shared<const Quotient>(std::move(value))) {}

    /// The value, unless there is a quotient.
    Rational rational_;
    std::shared_ptr<const Quotient> quotient_;
};

/// Exact arithmetic on real algebraic numbers.
///
/// The minimal polynomial of a sum has up to the product of the summands' degrees, and finding it
/// takes a resultant. So a result stays a quotient of polynomials in the irrational inputs, whose
/// sign is much cheaper. Mostly, only `root` and `value` find a polynomial.
///
/// A derived class may add *symbols*: variables without an algebraic value.
///
/// Every operation charges the budget, and throws `GiveUp` at a size limit.
class Calculator {
public:
    explicit Calculator(Budget& budget) : budget_(budget) {}
    Calculator(const Calculator&) = delete;
    Calculator& operator=(const Calculator&) = delete;
    virtual ~Calculator() = default;

    Budget& budget() { return budget_; }
    Quantity input(const Algebraic& value);
    static Quantity variable(NumVar var);
    static Quotient as_quotient(const Quantity& number);
    /// Whether it has no symbol.
    bool is_algebraic(const Quantity& number) const;

    Quantity sum(const Quantity& a, const Quantity& b);
    Quantity difference(const Quantity& a, const Quantity& b);
    Quantity product(const Quantity& a, const Quantity& b);
    /// The divisor is not zero.
    Quantity quotient(const Quantity& dividend, const Quantity& divisor);
    /// The exponent is not negative.
    Quantity power(Quantity base, Integer exponent);
    /// The largest real root of this degree. The radicand has one.
    virtual Quantity root(const Quantity& radicand, const Integer& degree);
    Integer floor(const Quantity& number);

    int sign(const Quantity& number);
    /// Throws `GiveUp` as incomplete if it has a symbol.
    Algebraic value(const Quantity& number);

protected:
    const Point& inputs() const { return inputs_; }
    NumVar add_symbol();
    virtual int sign_of(const Polynomial& polynomial);
    Quantity reduced(const Polynomial& numerator, const Polynomial& denominator);

private:
    /// The real t with t^degree = number.
    std::vector<Algebraic> roots_of(const Quotient& number, uint32_t degree);
    void pay_for(const Rational& a, const Rational& b);
    /// A variable that stands for no input.
    NumVar spare_variable() const { return static_cast<NumVar>(inputs_.dimension()); }

    Budget& budget_;
    Point inputs_;
    std::map<Algebraic, NumVar> variable_of_;
};

}  // namespace nlsat_ext
