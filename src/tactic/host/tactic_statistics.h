#pragma once

#include <memory>
#include <mutex>

#include "nlsat_ext/support/statistics.h"
#include "util/statistics.h"

namespace clause_nlsat {

/// The counters of one tactic object. `par-or` runs copies on other threads and then asks the
/// original, so a copy hands its counts on when it ends.
class TacticStatistics {
public:
    TacticStatistics() = default;
    TacticStatistics(const TacticStatistics&) = delete;
    TacticStatistics& operator=(const TacticStatistics&) = delete;
    ~TacticStatistics();

    void report_to(const TacticStatistics& original) { original_ = original.handed_in_; }
    nlsat_ext::Statistics& counts() { return counts_; }
    void reset();
    void collect(statistics& result) const;

private:
    struct Inbox {
        std::mutex mutex;
        nlsat_ext::Statistics counts;
    };

    nlsat_ext::Statistics total() const;

    nlsat_ext::Statistics counts_;
    std::shared_ptr<Inbox> handed_in_ = std::make_shared<Inbox>();
    std::weak_ptr<Inbox> original_;
};

}  // namespace clause_nlsat
