#include "nlsat_ext/trace/provenance.h"

#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {

Origin Provenance::assume(const Labels& labels) {
    return labels.empty() ? Origin::none : add_step(labels, true);
}

void Provenance::use(Origin premise) {
    if (premise != Origin::none) {
        premises_.push_back(static_cast<uint32_t>(premise));
    }
}

Origin Provenance::conclude() {
    if (premises_.empty()) {
        return Origin::none;
    }
    sort_without_repeats(premises_);
    const Origin origin =
        premises_.size() == 1 ? Origin{premises_.front()} : add_step(premises_, false);
    premises_.clear();
    return origin;
}

Labels Provenance::labels(Origin origin) const {
    Labels found;
    std::vector<bool> used(steps_.size() + 1);
    used[static_cast<size_t>(origin)] = true;
    for (size_t step = steps_.size(); step-- > 0;) {
        if (!used[step + 1]) {
            continue;
        }
        for (size_t item = step == 0 ? 0 : steps_[step - 1].end; item < steps_[step].end; ++item) {
            if (steps_[step].is_assumption) {
                found.push_back(items_[item]);
            } else {
                used[items_[item]] = true;
            }
        }
    }
    sort_without_repeats(found);
    return found;
}

Origin Provenance::add_step(std::span<const uint32_t> items, bool is_assumption) {
    items_.insert(items_.end(), items.begin(), items.end());
    steps_.push_back({items_.size(), is_assumption});
    return static_cast<Origin>(steps_.size());
}

}  // namespace nlsat_ext
