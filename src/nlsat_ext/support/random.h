#pragma once

#include <cstdint>
#include <random>

namespace nlsat_ext {

/// Seeded numbers that are the same with every standard library, unlike its distributions.
class Random {
public:
    explicit Random(uint64_t seed) : engine_(seed) {}

    /// A number in [0, bound).
    uint64_t below(uint64_t bound) { return engine_() % bound; }
    /// A number in [-1, 1).
    double signed_unit() { return static_cast<double>(engine_() >> 11) * 0x1p-52 - 1; }

    template <typename Items>
    const auto& pick(const Items& items) {
        return items[below(items.size())];
    }

    template <typename Items>
    void shuffle(Items& items) {
        for (size_t count = items.size(); count > 1; --count) {
            std::swap(items[count - 1], items[below(count)]);
        }
    }

private:
    std::mt19937_64 engine_;
};

}  // namespace nlsat_ext
