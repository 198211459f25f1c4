#pragma once

#include <compare>
#include <cstdint>
#include <vector>

namespace nlsat_ext {

/// A Boolean variable: a plain one, or the truth value of an atom.
using BoolVar = uint32_t;

class Literal {
public:
    Literal() = default;
    explicit Literal(BoolVar var, bool negated = false) : index_(2 * var + (negated ? 1 : 0)) {}

    BoolVar var() const { return index_ / 2; }
    bool is_negated() const { return index_ % 2 == 1; }
    /// Dense, for tables indexed by literal.
    uint32_t index() const { return index_; }

    /// The literal that this one becomes if its variable is replaced by `image`.
    Literal with_image(Literal image) const { return is_negated() ? ~image : image; }

    Literal operator~() const { return Literal(var(), !is_negated()); }
    bool operator==(const Literal& other) const = default;
    std::strong_ordering operator<=>(const Literal& other) const = default;

private:
    uint32_t index_ = 0;
};

inline std::vector<Literal> negations(std::vector<Literal> literals) {
    for (Literal& literal : literals) {
        literal = ~literal;
    }
    return literals;
}

}  // namespace nlsat_ext
