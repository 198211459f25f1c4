#pragma once

#include <algorithm>
#include <vector>

namespace nlsat_ext {

template <typename Item>
void sort_without_repeats(std::vector<Item>& items) {
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

}  // namespace nlsat_ext
