#pragma once

#include <bit>
#include <cassert>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace nlsat_ext {

/// An integer of any size in one word. Values below 2^62 in magnitude need no allocation and no
/// library call. The word is laid out as FLINT's `fmpz`, so FLINT works on it in place.
class Integer {
public:
    Integer() = default;

    Integer(int64_t value) {  // NOLINT(google-explicit-constructor): literals are integers
        if (fits(value)) {
            word_ = value;
        } else {
            set_big(value);
        }
    }

    Integer(const Integer& other) {
        if (other.is_small()) {
            word_ = other.word_;
        } else {
            copy_big(other);
        }
    }

    Integer(Integer&& other) noexcept : word_(std::exchange(other.word_, 0)) {}

    Integer& operator=(const Integer& other) {
        if (is_small() && other.is_small()) {
            word_ = other.word_;
        } else if (this != &other) {
            copy_big(other);
        }
        return *this;
    }

    Integer& operator=(Integer&& other) noexcept {
        std::swap(word_, other.word_);
        return *this;
    }

    ~Integer() {
        if (!is_small()) {
            release();
        }
    }

    /// Reads a decimal number; throws std::invalid_argument on anything else.
    static Integer parse(const std::string& decimal);
    std::string to_string() const;
    /// The magnitude in base 2^32, from the lowest digit.
    std::vector<uint32_t> digits() const;
    static Integer from_digits(std::span<const uint32_t> digits);

    bool is_small() const { return (word_ >> 62) != 1; }
    int64_t small_value() const {
        assert(is_small());
        return word_;
    }
    bool is_zero() const { return word_ == 0; }
    bool is_one() const { return word_ == 1; }
    int sign() const { return is_small() ? sign_of(word_) : big_sign(); }
    /// Number of bits of the magnitude.
    size_t bits() const {
        return is_small() ? std::bit_width(static_cast<uint64_t>(word_ < 0 ? -word_ : word_))
                          : big_bits();
    }
    /// Of a value that is not zero.
    size_t trailing_zeros() const;
    /// The non-negative remainder.
    uint64_t modulo(uint64_t modulus) const;
    size_t hash() const { return is_small() ? word_ : modulo(0x1FFFFFFFFFFFFFFFULL); }

    /// Returns m with value = m * 2^exponent, up to a relative error of 2^-52.
    double split(int64_t& exponent) const {
        exponent = 0;
        return is_small() ? static_cast<double>(word_) : big_split(exponent);
    }

    Integer& operator+=(const Integer& other) {
        if (is_small() && other.is_small() && fits(word_ + other.word_)) {
            word_ += other.word_;
        } else {
            big_add(other);
        }
        return *this;
    }

    Integer& operator-=(const Integer& other) {
        if (is_small() && other.is_small() && fits(word_ - other.word_)) {
            word_ -= other.word_;
        } else {
            big_subtract(other);
        }
        return *this;
    }

    Integer& operator*=(const Integer& other) {
        int64_t product = 0;
        if (is_small() && other.is_small() &&
            !__builtin_mul_overflow(word_, other.word_, &product) && fits(product)) {
            word_ = product;
        } else {
            big_multiply(other);
        }
        return *this;
    }

    Integer& operator<<=(size_t shift);
    /// Rounds down.
    Integer& operator>>=(size_t shift);
    /// Adds `a * b`.
    void add_product(const Integer& a, const Integer& b);
    /// The divisor divides the value, and is not zero.
    void divide_exactly(const Integer& divisor);
    void negate();

    friend bool operator==(const Integer& a, const Integer& b) {
        return a.word_ == b.word_ || (!a.is_small() && !b.is_small() && big_compare(a, b) == 0);
    }

    friend std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
        return a.is_small() && b.is_small() ? a.word_ <=> b.word_ : big_compare(a, b) <=> 0;
    }

private:
    static constexpr int64_t small_limit = (int64_t{1} << 62) - 1;

    static bool fits(int64_t value) { return value >= -small_limit && value <= small_limit; }
    static int sign_of(int64_t value) { return value > 0 ? 1 : (value < 0 ? -1 : 0); }
    static int big_compare(const Integer& a, const Integer& b);

    void set_big(int64_t value);
    void copy_big(const Integer& other);
    void release();
    size_t big_bits() const;
    int big_sign() const;
    double big_split(int64_t& exponent) const;
    void big_add(const Integer& other);
    void big_subtract(const Integer& other);
    void big_multiply(const Integer& other);

    int64_t word_ = 0;
};

inline Integer operator+(Integer a, const Integer& b) {
    a += b;
    return a;
}

inline Integer operator-(Integer a, const Integer& b) {
    a -= b;
    return a;
}

inline Integer operator*(Integer a, const Integer& b) {
    a *= b;
    return a;
}

inline Integer operator<<(Integer a, size_t shift) {
    a <<= shift;
    return a;
}

inline Integer operator>>(Integer a, size_t shift) {
    a >>= shift;
    return a;
}

inline Integer operator-(Integer a) {
    a.negate();
    return a;
}

/// The non-negative remainder. The modulus is positive.
Integer operator%(const Integer& a, const Integer& modulus);
/// The arguments are coprime.
Integer inverse_modulo(const Integer& a, const Integer& modulus);
Integer abs(Integer a);
Integer gcd(const Integer& a, const Integer& b);
Integer lcm(const Integer& a, const Integer& b);
Integer pow(const Integer& base, uint32_t exponent);
Integer exact_quotient(Integer dividend, const Integer& divisor);
Integer floor_quotient(const Integer& dividend, const Integer& divisor);
/// Of a number that is not negative.
Integer floor_sqrt(const Integer& a);

std::ostream& operator<<(std::ostream& out, const Integer& value);

/// FLINT keeps freed numbers in a pool for each thread, which it never gives back by itself.
void release_numbers_at_thread_exit();

}  // namespace nlsat_ext
