#include "tactic/host/tactic_statistics.h"

#include <climits>

namespace clause_nlsat {

TacticStatistics::~TacticStatistics() {
    if (const std::shared_ptr<Inbox> inbox = original_.lock()) {
        const nlsat_ext::Statistics own = total();
        const std::scoped_lock lock(inbox->mutex);
        inbox->counts += own;
    }
}

void TacticStatistics::reset() {
    const std::scoped_lock lock(handed_in_->mutex);
    counts_ = handed_in_->counts = {};
}

void TacticStatistics::collect(statistics& result) const {
    const nlsat_ext::Statistics sum = total();
    for (const nlsat_ext::Counter& counter : nlsat_ext::counters) {
        const uint64_t value = sum.*counter.value;
        if (value <= UINT_MAX) {
            result.update(counter.name, static_cast<unsigned>(value));
        } else {
            result.update(counter.name, static_cast<double>(value));
        }
    }
}

nlsat_ext::Statistics TacticStatistics::total() const {
    const std::scoped_lock lock(handed_in_->mutex);
    nlsat_ext::Statistics sum = counts_;
    return sum += handed_in_->counts;
}

}  // namespace clause_nlsat
