#include "tactic/translate/applications.h"

#include <algorithm>
#include <utility>

namespace clause_nlsat {

void Applications::add(app* term) {
    const auto [entry, is_new] = positions_.try_emplace(term->get_decl(), by_function_.size());
    const size_t function = entry->second;
    if (is_new) {
        undo_.erase_on_pop(positions_, term->get_decl());
        undo_.truncate_on_pop(by_function_);
        by_function_.emplace_back();
    }
    new_places_.emplace_back(function, by_function_[function].size());
    by_function_[function].push_back(term);
    undo_.on_pop([this, function] {
        by_function_[function].pop_back();
        new_places_.clear();
    });
}

std::vector<std::pair<app*, app*>> Applications::take_new_pairs(size_t max_pairs) {
    std::ranges::sort(new_places_);
    std::vector<std::pair<app*, app*>> pairs;
    for (const auto& [function, second] : std::exchange(new_places_, {})) {
        const std::vector<app*>& terms = by_function_[function];
        if (terms.size() * (terms.size() - 1) / 2 <= max_pairs) {
            for (size_t first = 0; first < second; ++first) {
                pairs.emplace_back(terms[first], terms[second]);
            }
        }
    }
    return pairs;
}

}  // namespace clause_nlsat
