#include "nlsat_ext/engines/bitblast/word.h"

#include <cassert>

#include "nlsat_ext/algebraic/simple_value.h"

namespace nlsat_ext {
namespace {

/// Longer words would pass the size limit of a circuit with one product.
constexpr size_t max_word_bits = 1 << 14;

size_t width_for(const Integer& low, const Integer& high) {
    const size_t width = low.sign() >= 0
                             ? high.bits()
                             : 1 + std::max((low + 1).bits(), high.sign() > 0 ? high.bits() : 0);
    if (width > max_word_bits) {
        throw GiveUp("a word exceeds the limit of " + std::to_string(max_word_bits) + " bits");
    }
    return width;
}

bool has_bit(const Integer& value, size_t position) {
    return (value >> position).modulo(2) == 1;
}

/// The bit at any position.
Literal extended_bit(const Word& word, size_t position, const Circuit& circuit) {
    if (position < word.bits.size()) {
        return word.bits[position];
    }
    return word.is_signed() ? word.bits.back() : circuit.constant(false);
}

bool has_negative_weight(const Word& word, size_t position) {
    return word.is_signed() && position + 1 == word.bits.size();
}

}  // namespace

Word Word::constant(const Integer& value, const Circuit& circuit) {
    Word word{{}, value, value};
    for (size_t position = 0; position < width_for(value, value); ++position) {
        word.bits.push_back(circuit.constant(has_bit(value, position)));
    }
    return word;
}

Word Word::input(const Integer& low, const Integer& high, Circuit& circuit) {
    if (low == high) {
        return constant(low, circuit);
    }
    const size_t width = width_for(low, high);
    const Integer lowest = low.sign() < 0 ? -(Integer(1) << (width - 1)) : 0;
    Word word{{}, lowest, lowest + (Integer(1) << width) - 1};
    while (word.bits.size() < width) {
        word.bits.push_back(circuit.input());
    }
    return word.confined(low, high, circuit);
}

Word Word::confined(const Integer& new_low, const Integer& new_high, Circuit& circuit) const {
    assert(low <= new_low && new_low <= new_high && new_high <= high);
    circuit.require({~is_less(*this, constant(new_low, circuit), circuit)});
    circuit.require({~is_less(constant(new_high, circuit), *this, circuit)});
    Word word{bits, new_low, new_high};
    word.bits.resize(width_for(new_low, new_high));
    return word;
}

Integer Word::value(const SatSolver& solver) const {
    Integer sum;
    for (size_t position = 0; position < bits.size(); ++position) {
        if (solver.is_true(bits[position])) {
            sum += Integer(has_negative_weight(*this, position) ? -1 : 1) << position;
        }
    }
    return sum;
}

/// A run of ones in the factor takes one addition and one subtraction.
void WordSum::add(const Word& word, const Integer& factor) {
    low_.add_product(factor, factor.sign() < 0 ? word.high : word.low);
    high_.add_product(factor, factor.sign() < 0 ? word.low : word.high);
    if (word.low == word.high) {
        constant_.add_product(factor, word.low);
        return;
    }
    width_for(0, abs(factor));
    size_t shift = 0;
    for (Integer rest = abs(factor); !rest.is_zero(); rest >>= 1, ++shift) {
        if (rest.modulo(2) == 0) {
            continue;
        }
        const bool is_run = rest.modulo(8) == 7;
        rest += is_run ? 1 : 0;
        for (size_t position = 0; position < word.bits.size(); ++position) {
            add_bit(word.bits[position], position + shift,
                    (is_run != (factor.sign() < 0)) != has_negative_weight(word, position));
        }
    }
}

void WordSum::add_product(const Word& a, const Word& b, size_t max_bits) {
    const bool is_square = a.bits == b.bits && a.is_signed() == b.is_signed();
    const std::array corners{a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high};
    const auto [least, most] = std::minmax_element(corners.begin(), corners.end());
    low_ += is_square && least->sign() < 0 ? Integer(0) : *least;
    high_ += *most;
    for (size_t i = 0; i < a.bits.size(); ++i) {
        // A square has each mixed term twice.
        for (size_t j = is_square ? i : 0; j < b.bits.size() && i + j < max_bits; ++j) {
            add_bit(circuit_.both(a.bits[i], b.bits[j]), i + j + (is_square && i != j ? 1 : 0),
                    has_negative_weight(a, i) != has_negative_weight(b, j));
        }
    }
}

/// -b is (not b) - 1.
void WordSum::add_bit(Literal bit, size_t position, bool is_negative) {
    circuit_.budget().spend(sum_ticks(4 * position));
    if (is_negative) {
        constant_ -= Integer(1) << position;
        bit = ~bit;
    }
    if (bit == circuit_.constant(true)) {
        constant_ += Integer(1) << position;
    } else if (bit != circuit_.constant(false)) {
        columns_.resize(std::max(columns_.size(), position + 1));
        columns_[position].push_back(bit);
    }
}

Word WordSum::total(size_t max_bits) && {
    if (width_for(low_, high_) > max_bits) {
        low_ = 0;
        high_ = (Integer(1) << max_bits) - 1;
    }
    const size_t width = width_for(low_, high_);
    Word word{{}, low_, high_};
    columns_.resize(width + 1);
    for (size_t position = 0; position < width; ++position) {
        std::vector<Literal>& column = columns_[position];
        if (has_bit(constant_, position) || column.empty()) {
            column.push_back(circuit_.constant(has_bit(constant_, position)));
        }
        if (column.size() % 2 == 0) {
            column.insert(column.begin(), circuit_.constant(false));
        }
        for (size_t next = 0; next + 2 < column.size(); next += 3) {
            const auto [a, b, c] = std::array{column[next], column[next + 1], column[next + 2]};
            column.push_back(circuit_.parity(a, b, c));
            if (position + 1 < width) {
                columns_[position + 1].push_back(circuit_.majority(a, b, c));
            }
        }
        word.bits.push_back(column.back());
    }
    return word;
}

Literal is_less(const Word& a, const Word& b, Circuit& circuit) {
    if (a.high < b.low || a.low >= b.high) {
        return circuit.constant(a.high < b.low);
    }
    // One more bit holds the sign of either.
    const size_t sign_position = std::max(a.bits.size(), b.bits.size());
    Literal less = circuit.constant(false);
    for (size_t position = 0; position < sign_position; ++position) {
        less = circuit.majority(~extended_bit(a, position, circuit),
                                extended_bit(b, position, circuit), less);
    }
    return circuit.majority(extended_bit(a, sign_position, circuit),
                            ~extended_bit(b, sign_position, circuit), less);
}

Literal is_equal(const Word& a, const Word& b, Circuit& circuit) {
    if (a.high < b.low || b.high < a.low) {
        return circuit.constant(false);
    }
    std::vector<Literal> agreements;
    for (size_t position = 0; position <= std::max(a.bits.size(), b.bits.size()); ++position) {
        agreements.push_back(circuit.parity(extended_bit(a, position, circuit),
                                            extended_bit(b, position, circuit),
                                            circuit.constant(true)));
    }
    return circuit.all_of(std::move(agreements));
}

Literal is_in(const Word& word, const IntervalSet& set, Circuit& circuit) {
    std::vector<Literal> cases;
    for (size_t position = 0; position < set.size(); ++position) {
        const auto [first, last] = integers_in(set[position]);
        const Word from = Word::constant(first.value_or(word.low), circuit);
        const Word to = Word::constant(last.value_or(word.high), circuit);
        cases.push_back(from.low == to.low ? is_equal(word, from, circuit)
                                           : circuit.both(~is_less(word, from, circuit),
                                                          ~is_less(to, word, circuit)));
    }
    return circuit.any_of(std::move(cases));
}

}  // namespace nlsat_ext
