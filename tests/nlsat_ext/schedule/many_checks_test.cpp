#include <gtest/gtest.h>

#include "nlsat_ext/schedule/solver.h"
#include "support/problems.h"
#include "support/seeds.h"
#include "support/solver_run.h"
#include "support/text.h"

namespace nlsat_ext::test {
namespace {

/// Changes a problem at random, and asks one solver throughout. It evaluates each model, and solves
/// each core afresh.
class RandomSession {
public:
    struct Tally {
        int sat = 0;
        int unsat = 0;
        int with_needed_values = 0;
        int unfinished = 0;
    };

    RandomSession(int seed, Tally& tally)
        : generator_(seed),
          tally_(tally),
          run_(seed % 3 == 0 ? Settings() : generator_.pick(search_variants()), unlimited_ticks),
          solver_(problem_, run_.context(),
                  seed % 5 == 0 ? Solver::Ways::all : Solver::Ways::kept) {
        run_.options.set("debug_tuning", printed(seed));
        if (seed % 2 == 0) {
            run_.make_restless();
        }
        add_variable();
    }

    void step() {
        switch (generator_.integer(0, 9)) {
            case 0:
            case 1:
                problem_.push();
                return add_variable();
            case 2:
                return problem_.pop(generator_.integer(0, problem_.scopes().size()));
            case 3:
            case 4:
            case 5:
                return add_clause();
            default:
                add_clause();
                return check();
        }
    }

private:
    void add_variable() {
        if (problem_.numeric_count() < 4) {
            problem_.add_numeric(generator_.one_in(3) ? Domain::integer : Domain::real);
        }
        problem_.add_boolean();
    }

    Literal random_literal() {
        if (generator_.one_in(2)) {
            const BoolVar known = generator_.integer(0, problem_.atoms().size() - 1);
            return Literal(known, generator_.one_in(2));
        }
        const NumVar var = generator_.integer(0, problem_.numeric_count() - 1);
        const NumVar other = generator_.integer(0, problem_.numeric_count() - 1);
        Polynomial sum = Polynomial::variable(var, generator_.integer(1, 2));
        sum *= generator_.integer(1, 2);
        if (generator_.one_in(2)) {
            sum = generator_.one_in(3) ? sum * Polynomial::variable(other)
                                       : sum - Polynomial::variable(other);
        }
        sum = sum + Polynomial(generator_.integer(-3, 3));
        return problem_.constraint(sum, generator_.relation());
    }

    void add_clause() {
        // The base stays satisfiable for long.
        std::vector<Literal> clause(generator_.integer(problem_.scopes().empty() ? 2 : 1, 3));
        std::ranges::generate(clause, [&] { return random_literal(); });
        problem_.add_clause(clause, Origin::labelled(problem_.clauses().size()));
    }

    Question random_question() {
        Question question;
        while (generator_.one_in(2)) {
            question.assumptions.push_back(random_literal());
        }
        for (NumVar var = 0; var < problem_.numeric_count(); ++var) {
            if (generator_.one_in(6)) {
                const bool is_root = !problem_.is_integer(var) && generator_.one_in(3);
                question.fixed_values.emplace_back(
                    var, is_root ? number("x^2 - 2 @ 1") : Rational(generator_.integer(-2, 2)));
            }
        }
        return question;
    }

    void check() {
        const Question question = random_question();
        solver_.ask(question);
        std::optional<Answer> answer;
        // Short turns unwind the search, and some checks are abandoned.
        for (Ticks turn = generator_.one_in(3) ? 50 : 100'000; !answer && turn < 400'000;
             turn *= 2) {
            if (!run_.budget.within(1'000'000, [&] { answer = solver_.advance(turn); })) {
                break;
            }
        }
        if (!answer) {
            ++tally_.unfinished;
        } else if (answer->status == Status::sat) {
            ++tally_.sat;
            const Problem posed = with(question, problem_.copy());
            ASSERT_TRUE(satisfies(answer->model, posed, run_.budget));
        } else {
            ASSERT_EQ(answer->status, Status::unsat) << answer->reason;
            ++tally_.unsat;
            tally_.with_needed_values += !answer->needed.fixed_values.empty();
            SolverRun fresh;
            const Problem core = with(answer->needed, part_with(answer->core(), problem_));
            ASSERT_EQ(solve(core, fresh.context()).status, Status::unsat);
        }
    }

    Problem with(const Question& question, Problem posed) {
        for (const Literal assumption : question.assumptions) {
            posed.add_clause({assumption});
        }
        for (const auto& [var, value] : question.fixed_values) {
            posed.confine(var, IntervalSet::all().without(value).complement(), run_.budget);
        }
        return posed;
    }

    Generator generator_;
    Tally& tally_;
    SolverRun run_;
    Problem problem_;
    Solver solver_;
};

TEST(ManyChecks, EachModelAndEachCoreHolds) {
    RandomSession::Tally tally;
    const std::vector<int> all = seeds(600 / trial_divisor);
    for (const int seed : all) {
        SCOPED_TRACE(seed);
        RandomSession session(seed, tally);
        for (int step = 0; step < 60; ++step) {
            ASSERT_NO_FATAL_FAILURE(session.step());
        }
    }
    EXPECT_GT(tally.sat, 4 * all.size());
    EXPECT_GT(tally.unsat, 4 * all.size());
    EXPECT_GT(tally.with_needed_values, all.size());
    EXPECT_LT(tally.unfinished, all.size());
}

/// The ticks that a check takes.
Ticks effort_of(Solver& solver, SolverRun& run, Status expected, const Question& question = {}) {
    const Ticks start = run.budget.spent();
    solver.ask(question);
    EXPECT_EQ(solver.finish().status, expected);
    return run.budget.spent() - start;
}

TEST(ManyChecks, ALemmaAboutAnIntegerEndsWithItsScope) {
    Problem input;
    SolverRun run;
    Solver solver(input, run.context(), Solver::Ways::kept);
    for (const Domain domain : {Domain::integer, Domain::real, Domain::integer}) {
        input.push();
        input.add_numeric(domain);
        input.add_clause({input.constraint(poly("2x - 1"), Relation::equal)});
        effort_of(solver, run, domain == Domain::real ? Status::sat : Status::unsat);
        input.pop(1);
    }
}

TEST(ManyChecks, ARefutationIsNotFoundTwice) {
    const Problem crowded = crowded_line(5);
    Problem input = crowded.without_clauses();
    const Literal guard = input.add_boolean();
    for (std::vector<Literal> clause : crowded.clauses()) {
        clause.push_back(~guard);
        input.add_clause(clause);
    }
    SolverRun run;
    Solver solver(input, run.context(), Solver::Ways::kept);
    const Ticks first = effort_of(solver, run, Status::unsat, {{guard}});
    effort_of(solver, run, Status::sat);
    EXPECT_LT(effort_of(solver, run, Status::unsat, {{guard}}), first / 100);
}

TEST(ManyChecks, ASmallChangeCostsLittleHoweverLargeTheProblem) {
    const auto effort_of_rounds = [](NumVar length) {
        Problem chain;
        for (NumVar var = chain.add_numeric(); var < length; ++var) {
            const Polynomial next = Polynomial::variable(chain.add_numeric());
            chain.add_clause(
                {chain.constraint(Polynomial::variable(var) - next - poly("1"), Relation::less)});
        }
        SolverRun run;
        Solver solver(chain, run.context(), Solver::Ways::kept);
        Ticks effort = 0;
        for (NumVar round = 0; round < 10; ++round) {
            chain.push();
            chain.add_clause({chain.bound(10 * round, Relation::greater, Rational(5))});
            const Ticks own = effort_of(solver, run, Status::sat);
            effort += round == 0 ? 0 : own;
            chain.pop(1);
        }
        return effort;
    };
    EXPECT_LT(effort_of_rounds(5000), 2 * effort_of_rounds(200));
}

TEST(ManyChecks, PoppedScopesLeaveNoPolynomialsBehind) {
    Problem input = problem({"x^2 + y^2 < 100"});
    SolverRun run({}, unlimited_ticks);
    run.options.tuning.min_lemma_limit = 10;
    run.options.tuning.spare_intake = 50;
    Solver solver(input, run.context(), Solver::Ways::kept);
    std::array<size_t, 2> most{};
    for (int round = 0; round < 2000; ++round) {
        input.push();
        input.add_clause(
            {input.constraint(poly("xy") - Polynomial(50 + round), Relation::greater)});
        effort_of(solver, run, Status::unsat);
        input.pop(1);
        size_t& peak = most.at(round < 200 ? 0 : 1);
        peak = std::max(peak, input.store().size());
    }
    EXPECT_LT(most[1], 2 * most[0]);
}

}  // namespace
}  // namespace nlsat_ext::test
