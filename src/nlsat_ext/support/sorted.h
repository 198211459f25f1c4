#pragma once

#include <algorithm>
#include <vector>

namespace nlsat_ext {

template <typename Item>
void sort_without_repeats(std::vector<Item>& items) {
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

/// The union of two increasing lists.
template <typename Item>
std::vector<Item> joined(const std::vector<Item>& a, const std::vector<Item>& b) {
    std::vector<Item> both;
    std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
    return both;
}

}  // namespace nlsat_ext
