#include "nlsat_ext/explain/intervals.h"

#include <algorithm>

namespace nlsat_ext {
namespace {

constexpr uint32_t max_explaining_revisions = 4;
/// Dropping literals one at a time takes quadratic time.
constexpr size_t max_minimised = 24;

/// If the literals are refuted, keeps only those of `optional` that took part.
bool refute_and_trim(std::span<const Literal> given, std::vector<Literal>& optional, Box& box) {
    box.clear();
    for (const std::span<const Literal> literals : {std::span<const Literal>(optional), given}) {
        for (const Literal literal : literals) {
            box.assume(literal);
        }
    }
    if (box.propagate(max_explaining_revisions)) {
        return false;
    }
    const std::vector<Literal> used = box.contradiction();
    std::erase_if(optional, [&](Literal literal) {
        return !std::binary_search(used.begin(), used.end(), literal);
    });
    return true;
}

}  // namespace

std::optional<std::vector<Literal>> refute_by_intervals(std::span<const Literal> given,
                                                        std::vector<Literal> optional, Box& box) {
    if (!refute_and_trim(given, optional, box)) {
        return std::nullopt;
    }
    for (size_t position = 0; position < optional.size() && optional.size() <= max_minimised;) {
        std::vector<Literal> fewer = optional;
        fewer.erase(fewer.begin() + static_cast<ptrdiff_t>(position));
        if (refute_and_trim(given, fewer, box)) {
            optional = std::move(fewer);
        } else {
            ++position;
        }
    }
    return optional;
}

}  // namespace nlsat_ext
