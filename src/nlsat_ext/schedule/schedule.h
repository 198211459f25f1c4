#pragma once

#include "nlsat_ext/schedule/stages.h"

namespace nlsat_ext {

/// Stages that take turns on one problem, in rounds that grow. Each resumes where it stopped, and
/// keeps its share until it gives up. So a schedule with the search decides what the search does.
class Schedule : public Procedure {
public:
    /// It gives up when the search does, or else when all stages have.
    Schedule(const Problem& problem, const Context& context, std::span<const StageShare> stages);

    std::optional<Answer> advance(Ticks ticks) override;

private:
    struct Stage : StageShare {
        /// Made at its first turn.
        std::unique_ptr<Procedure> procedure{};
        Ticks spent = 0;
    };

    std::optional<Answer> take_turn(Stage& stage, Ticks ticks);
    void report(const Stage& stage, const std::optional<Answer>& answer) const;

    const Problem& problem_;
    Advice advice_;
    Context context_;
    std::vector<Stage> stages_;
    size_t next_ = 0;
    /// What a stage with the search's share may have spent by the end of this round.
    Ticks allowance_;
};

/// The stages that the options name, or that suit the problem.
std::vector<StageShare> chosen_stages(const Problem& problem, const Options& options);

}  // namespace nlsat_ext
