#pragma once

#include <vector>

#include "nlsat_ext/support/random.h"
#include "support/text.h"

namespace nlsat_ext::test {

/// Seeded inputs. They are small and repeat their parts, because faults hide in coincidences:
/// shared factors, tangency, vanishing coefficients and conjugate values.
class Generator {
public:
    explicit Generator(uint64_t seed) : random_(seed) {}

    /// Both ends included.
    int64_t integer(int64_t lower, int64_t upper);
    bool one_in(int64_t count) { return integer(1, count) == 1; }

    template <typename Items>
    auto pick(const Items& items) {
        return items[random_.below(items.size())];
    }

    /// The variables below `count`, in any order.
    std::vector<NumVar> permutation(size_t count);
    /// Neither `never` nor `always`.
    Relation relation();
    Rational rational();
    /// A small rational, or a quadratic or cubic irrational.
    Algebraic value();
    Point point(size_t dimension);

    /// At most `terms` terms, each of a total degree of at most `degree`. It may be constant.
    Polynomial sparse(size_t dimension, uint32_t degree, size_t terms);
    /// Not constant. Often a product, square or combination of this generator's earlier parts.
    Polynomial degenerate(size_t dimension);

private:
    Polynomial part(size_t dimension);

    Random random_;
    std::vector<Polynomial> parts_;
};

}  // namespace nlsat_ext::test
