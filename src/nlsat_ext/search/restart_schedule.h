#pragma once

#include <cstddef>
#include <cstdint>

namespace nlsat_ext {

/// When to restart and when to delete lemmas. Both come ever more rarely, as termination needs.
class RestartSchedule {
public:
    RestartSchedule(uint64_t restart_unit, size_t lemma_limit)
        : restart_unit_(restart_unit), lemma_limit_(static_cast<double>(lemma_limit)) {}

    void on_conflict();
    void on_restart();
    /// Short lemmas are never deleted. If they nearly fill the limit, it has to rise, or else each
    /// restart would go through all clauses in vain.
    void on_reduction(size_t lemmas_left);

    uint64_t conflicts() const { return conflicts_; }
    bool restart_is_due() const { return conflicts_ - last_restart_ >= restart_unit_ * luby_; }
    size_t lemma_limit() const { return static_cast<size_t>(lemma_limit_); }

private:
    uint64_t restart_unit_;
    uint64_t conflicts_ = 0;
    uint64_t last_restart_ = 0;
    /// Knuth's reluctant doubling pair; `luby_` runs through 1, 1, 2, 1, 1, 2, 4, ...
    uint64_t round_ = 1;
    uint64_t luby_ = 1;
    double lemma_limit_;
    /// Table I of Wang's paper: the limit is first adjusted after 100 conflicts.
    uint64_t next_adjustment_ = 100;
};

}  // namespace nlsat_ext
