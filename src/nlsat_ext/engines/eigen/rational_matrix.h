#pragma once

#include <vector>

#include "nlsat_ext/poly/rational.h"
#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

// FLINT's matrices are dense, and their products cannot be interrupted.

/// Integers over one denominator.
struct RationalVector {
    static RationalVector unit(size_t size, size_t position);
    static RationalVector of(const std::vector<Rational>& values, Budget& budget);

    void add(const RationalVector& other, const Integer& factor, Budget& budget);
    /// The other may be longer.
    Rational dot(const RationalVector& other, Budget& budget) const;
    void cancel(Budget& budget);

    std::vector<Integer> entries;
    Integer denominator = 1;
};

/// A sparse square matrix.
class RationalMatrix {
public:
    RationalMatrix(const std::vector<RationalVector>& columns, Budget& budget);

    /// The product with a column on the right.
    RationalVector applied_to(const RationalVector& column) const { return product(column, false); }
    /// The product with a row on the left.
    RationalVector after(const RationalVector& row) const { return product(row, true); }

private:
    struct Entry {
        uint32_t row;
        uint32_t column;
        Integer value;
    };

    RationalVector product(const RationalVector& vector, bool is_row) const;

    std::vector<Entry> entries_;
    Integer denominator_ = 1;
    Budget& budget_;
};

}  // namespace nlsat_ext
