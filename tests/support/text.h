#pragma once

// Lets tests write mathematics as text. The numeric variables x, y, z, w and v have the numbers
// 0 to 4.

#include <sstream>
#include <string>
#include <string_view>
#include <vector>

#include "nlsat_ext/problem/comparison.h"
#include "nlsat_ext/problem/model.h"

namespace nlsat_ext::test {

using nlsat_ext::pow;

inline constexpr NumVar x = 0;
inline constexpr NumVar y = 1;
inline constexpr NumVar z = 2;
inline constexpr NumVar w = 3;

/// Reads "(x + 2)y^2 - 4xy + 10^400". All readers throw std::invalid_argument on a typo.
Polynomial poly(std::string_view text);
Polynomial pow(const Polynomial& base, uint32_t exponent);
/// Reads two polynomials around <, <=, =, !=, >= or >.
Comparison comparison(std::string_view text);
/// Reads "-3/4", or "x^2 - 2 @ 1" for the lowest real root of a polynomial.
Algebraic number(std::string_view text);
/// Gives x, y, ... the numbers in turn, and leaves the variables after them without a value.
Point point(const std::vector<std::string>& numbers);
/// The values that satisfy a comparison in one variable.
IntervalSet solutions(std::string_view text);
/// Reads clauses such as "A | !B | x > 1". The Boolean variables A, B, ... are numbered from 1.
Problem problem(const std::vector<std::string>& clauses, Domain domain = Domain::real);
/// The comparison that holds exactly between two integers, ends included.
std::string between(const std::string& variable, int64_t lower, int64_t upper);

template <typename Value>
std::string printed(const Value& value) {
    std::ostringstream out;
    out << value;
    return out.str();
}

/// Prints "+ -1 - 1 +" for the signs and roots of x^2 - 1.
std::string printed(const SignTable& table);

}  // namespace nlsat_ext::test
