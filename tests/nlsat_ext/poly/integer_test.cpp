#include "nlsat_ext/poly/integer.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

namespace nlsat_ext::test {
namespace {

__extension__ using Wide = __int128;

std::string decimal(Wide value) {
    if (value < 0) {
        return std::string("-").append(decimal(-value));
    }
    return (value >= 10 ? decimal(value / 10) : "") + static_cast<char>('0' + value % 10);
}

/// Compares with a number that was read, so a small value in the large form fails too.
void expect_value(const Integer& actual, Wide expected) {
    EXPECT_EQ(actual.to_string(), decimal(expected));
    const Integer read = Integer::parse(decimal(expected));
    EXPECT_EQ(actual, read);
    EXPECT_EQ(actual.hash(), read.hash());
}

/// Values at which a sum or a product leaves the one-word form, or a machine word.
std::vector<int64_t> boundary_values() {
    std::vector<int64_t> values{INT64_MIN, INT64_MAX};
    for (const int bits : {0, 31, 61, 62}) {
        for (const int offset : {-1, 0, 1}) {
            values.push_back((int64_t{1} << bits) + offset);
            values.push_back(-values.back());
        }
    }
    return values;
}

TEST(Integer, AgreesWithWideArithmeticAroundTheOneWordLimit) {
    for (const int64_t a : boundary_values()) {
        for (const int64_t b : boundary_values()) {
            SCOPED_TRACE(decimal(a) + " and " + decimal(b));
            expect_value(Integer(a) + b, Wide{a} + b);
            expect_value(Integer(a) - b, Wide{a} - b);
            expect_value(Integer(a) * b, Wide{a} * b);
            Integer sum = a;
            sum.add_product(a, b);
            expect_value(sum, Wide{a} * b + a);
            EXPECT_EQ(Integer(a) < Integer(b), a < b);
            if (b != 0) {
                expect_value(exact_quotient(Integer(a) * b, b), a);
            }
        }
    }
}

TEST(Integer, ShiftsAcrossTheOneWordLimit) {
    for (const int64_t a : boundary_values()) {
        expect_value(-Integer(a), -Wide{a});
        for (const size_t shift : {0, 1, 30, 31, 61, 62, 63}) {
            expect_value(Integer(a) << shift, a * (Wide{1} << shift));
            expect_value(Integer(a) >> shift, a >> shift);
        }
    }
}

TEST(Integer, IsSmallExactlyBelowTwoToThe62) {
    const Integer limit = Integer(1) << 62;
    EXPECT_FALSE(limit.is_small());
    EXPECT_FALSE((-limit).is_small());
    EXPECT_TRUE((limit - 1).is_small());
    EXPECT_TRUE((1 - limit).is_small());
    EXPECT_EQ(limit.bits(), 63);
    EXPECT_EQ((1 - limit).bits(), 62);
    EXPECT_EQ((-limit).trailing_zeros(), 62);
}

TEST(Integer, RoundsDown) {
    EXPECT_EQ(floor_quotient(-7, 2), -4);
    EXPECT_EQ(floor_quotient(7, -2), -4);
    EXPECT_EQ(Integer(-7).modulo(5), 3);
    EXPECT_EQ(floor_sqrt(pow(Integer(10), 60) - 1), pow(Integer(10), 30) - 1);
}

TEST(Integer, HasNonNegativeDivisorsAndMultiples) {
    EXPECT_EQ(gcd(Integer(-12), 18), 6);
    EXPECT_EQ(gcd(-pow(Integer(6), 50), pow(Integer(10), 40)), Integer(1) << 40);
    EXPECT_EQ(lcm(-4, 6), 12);
}

TEST(Integer, RefusesTextThatIsNoNumber) {
    for (const char* text : {"", "12a", "1.5"}) {
        EXPECT_THROW(Integer::parse(text), std::invalid_argument) << text;
    }
}

TEST(Integer, GoesToDigitsAndBack) {
    EXPECT_EQ((-(Integer(5) << 64) - 7).digits(), (std::vector<uint32_t>{7, 0, 5}));
    for (const uint32_t exponent : {0, 20, 41, 500}) {
        EXPECT_EQ(Integer::from_digits(pow(Integer(3), exponent).digits()),
                  pow(Integer(3), exponent));
    }
}

}  // namespace
}  // namespace nlsat_ext::test
