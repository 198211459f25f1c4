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

private:
    std::mt19937_64 engine_;
};

}  // namespace nlsat_ext
