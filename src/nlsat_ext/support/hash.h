#pragma once

#include <cstddef>
#include <cstdint>

namespace nlsat_ext {

/// Folds `value` into `hash`. No address is ever hashed, so that runs repeat exactly.
constexpr size_t mix_hash(size_t hash, uint64_t value) {
    const uint64_t mixed = (hash ^ value) * 0x9E3779B97F4A7C15ULL;
    return mixed ^ (mixed >> 29);
}

/// Hash function for keys that have a `hash()` member.
struct MemberHash {
    template <typename Key>
    size_t operator()(const Key& key) const {
        return key.hash();
    }
};

}  // namespace nlsat_ext
