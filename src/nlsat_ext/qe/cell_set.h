#pragma once

#include <bit>
#include <cassert>
#include <cstdint>
#include <vector>

namespace nlsat_ext {

/// A subset of a fixed number of cells.
class CellSet {
public:
    explicit CellSet(size_t cells) : words_((cells + 63) / 64) {}

    void insert(size_t cell) { words_[cell / 64] |= uint64_t{1} << cell % 64; }
    bool contains(size_t cell) const { return (words_[cell / 64] >> cell % 64 & 1) != 0; }
    size_t size() const { return shared_with(*this); }
    bool empty() const { return size() == 0; }
    /// The cost of one operation.
    size_t ticks() const { return 1 + words_.size() / 8; }

    size_t first() const {
        assert(!empty());
        size_t word = 0;
        while (words_[word] == 0) {
            ++word;
        }
        return 64 * word + std::countr_zero(words_[word]);
    }

    size_t shared_with(const CellSet& other) const {
        size_t count = 0;
        for (size_t word = 0; word < words_.size(); ++word) {
            count += std::popcount(words_[word] & other.words_[word]);
        }
        return count;
    }

    bool is_subset_of(const CellSet& other) const { return shared_with(other) == size(); }

    friend CellSet operator&(CellSet a, const CellSet& b) {
        for (size_t word = 0; word < a.words_.size(); ++word) {
            a.words_[word] &= b.words_[word];
        }
        return a;
    }

    friend CellSet operator-(CellSet a, const CellSet& b) {
        for (size_t word = 0; word < a.words_.size(); ++word) {
            a.words_[word] &= ~b.words_[word];
        }
        return a;
    }

private:
    std::vector<uint64_t> words_;
};

}  // namespace nlsat_ext
