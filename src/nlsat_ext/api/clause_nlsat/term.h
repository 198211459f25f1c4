#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>

#pragma GCC visibility push(default)

namespace clause_nlsat {

/// A polynomial with rational coefficients, in the variables of one `Solver`. Copies are cheap.
///
/// An operation throws `std::invalid_argument` on variables of two solvers, and
/// `std::runtime_error` past a size limit.
class Term {
public:
    /// Integers convert. Floating-point numbers do not, since few decimals are exact in them.
    template <typename Integer, std::enable_if_t<std::is_integral_v<Integer>, bool> = true>
    Term(Integer value) : Term(number(std::to_string(value))) {}

    /// Reads "12", "-0.25" or "22/7", of any length. Throws `std::invalid_argument` on other text.
    static Term number(std::string_view text);

private:
    friend struct Access;
    struct Data;
    explicit Term(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

    std::shared_ptr<const Data> data_;
};

/// A comparison of terms, a Boolean variable, or the negation of either.
class Constraint {
public:
    Constraint operator!() const;

private:
    friend struct Access;
    struct Data;
    explicit Constraint(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

    std::shared_ptr<const Data> data_;
};

Term operator+(const Term& a, const Term& b);
Term operator-(const Term& a, const Term& b);
Term operator-(const Term& a);
Term operator*(const Term& a, const Term& b);
/// Throws `std::invalid_argument` unless the divisor is a constant other than zero.
Term operator/(const Term& a, const Term& divisor);
Term pow(const Term& base, uint32_t exponent);

Constraint operator<(const Term& a, const Term& b);
Constraint operator<=(const Term& a, const Term& b);
Constraint operator==(const Term& a, const Term& b);
Constraint operator!=(const Term& a, const Term& b);
Constraint operator>=(const Term& a, const Term& b);
Constraint operator>(const Term& a, const Term& b);

}  // namespace clause_nlsat

#pragma GCC visibility pop
