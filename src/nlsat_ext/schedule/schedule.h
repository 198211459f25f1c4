#pragma once

#include "nlsat_ext/schedule/entrant.h"

namespace nlsat_ext {

/// Engines that take turns on one problem, in rounds that grow. Each resumes where it stopped, and
/// keeps its share until it gives up. So a schedule with the search decides what the search does.
class Schedule : public Procedure {
public:
    /// It gives up when the search does, or else when all engines have.
    Schedule(const Problem& problem, const Context& context, std::span<const EngineShare> engines);

    std::optional<Answer> advance(Ticks ticks) override;

private:
    const Problem& problem_;
    Advice advice_;
    Context context_;
    Turns<Entrant> turns_;
};

/// The engines that the options name, or that suit the problem.
std::vector<EngineShare> chosen_engines(const Problem& problem, const Options& options);

}  // namespace nlsat_ext
