#include "nlsat_ext/search/restart_schedule.h"

#include <algorithm>

namespace nlsat_ext {

void RestartSchedule::on_conflict() {
    constexpr double lemma_limit_growth = 1.1;
    if (++conflicts_ >= next_adjustment_) {
        // Table I: the conflict count grows by a factor of 1.5.
        next_adjustment_ += next_adjustment_ / 2;
        lemma_limit_ *= lemma_limit_growth;
    }
}

void RestartSchedule::on_reduction(size_t lemmas_left) {
    constexpr double least_room = 1.25;
    lemma_limit_ = std::max(lemma_limit_, least_room * static_cast<double>(lemmas_left));
}

void RestartSchedule::on_restart() {
    last_restart_ = conflicts_;
    const uint64_t lowest_bit = round_ & (~round_ + 1);
    if (lowest_bit == luby_) {
        ++round_;
        luby_ = 1;
    } else {
        luby_ *= 2;
    }
}

}  // namespace nlsat_ext
