#pragma once

#include "nlsat_ext/search/search.h"

namespace nlsat_ext::test {

/// Stands in for Z3's linear arithmetic, which the engine's tests do not have.
class SearchAsLinearBackend : public LinearBackend {
public:
    std::unique_ptr<LinearSolver> solver_for(const Problem& problem, Budget budget) override {
        return std::make_unique<Solver>(problem, std::move(budget));
    }

    void set_interrupted(bool) override {}

private:
    class Solver : public LinearSolver {
    public:
        Solver(const Problem& problem, Budget budget)
            : problem_(problem), budget_(std::move(budget)) {}

        std::optional<Answer> check(Ticks ticks) override {
            return make_search(problem_, {options_, budget_, statistics_})->advance(ticks);
        }

    private:
        const Problem& problem_;
        Budget budget_;
        Options options_;
        Statistics statistics_;
    };
};

}  // namespace nlsat_ext::test
