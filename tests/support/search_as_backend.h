#pragma once

#include "nlsat_ext/search/probing.h"
#include "nlsat_ext/search/search.h"

namespace nlsat_ext::test {

/// Stands in for Z3's linear arithmetic and SAT solver, which the engine's tests do not have.
class SearchAsBackend : public Backend {
public:
    std::unique_ptr<LinearSolver> linear_solver(const Problem& problem, Tracking,
                                                Budget budget) override {
        return std::make_unique<Solver>(problem, std::move(budget));
    }

    std::unique_ptr<SatSolver> sat_solver(Budget budget) override {
        return std::make_unique<BooleanSolver>(std::move(budget));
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

    class BooleanSolver : public SatSolver {
    public:
        explicit BooleanSolver(Budget budget) : budget_(std::move(budget)) {}

        Literal add_variable() override { return problem_.add_boolean(); }
        void add_clause(std::span<const Literal> clause) override {
            problem_.add_clause({clause.begin(), clause.end()});
        }
        bool is_true(Literal literal) const override {
            return answer_.model.booleans[literal.var()] != literal.is_negated();
        }
        bool is_in_core(Literal assumption) const override {
            return std::ranges::count(answer_.needed.assumptions, assumption) > 0;
        }
        Status check(std::span<const Literal> assumptions, Ticks ticks) override {
            search_.ask({{assumptions.begin(), assumptions.end()}});
            answer_ = search_.advance(ticks).value_or(Answer());
            return answer_.status;
        }

    private:
        Problem problem_;
        Budget budget_;
        Options options_;
        Statistics statistics_;
        Search search_{problem_, {options_, budget_, statistics_}};
        Answer answer_;
    };
};

}  // namespace nlsat_ext::test
