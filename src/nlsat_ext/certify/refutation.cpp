#include "nlsat_ext/certify/refutation.h"

#include <deque>
#include <numeric>

#include "nlsat_ext/certify/proof_text.h"
#include "nlsat_ext/certify/proved_clauses.h"
#include "nlsat_ext/certify/remainder_cases.h"
#include "nlsat_ext/certify/residue_cases.h"
#include "nlsat_ext/certify/search_log.h"
#include "nlsat_ext/certify/substitution.h"
#include "nlsat_ext/certify/written_atoms.h"
#include "nlsat_ext/schedule/engine_table.h"
#include "nlsat_ext/schedule/groups.h"
#include "nlsat_ext/search/probing.h"
#include "nlsat_ext/search/search.h"
#include "nlsat_ext/support/turns.h"

namespace nlsat_ext {
namespace {

/// With a larger one, even a single variable has too many cases.
constexpr int64_t max_enumerated_modulus = 4096;

/// Each origin is labelled with the clause's step.
Problem problem_of(std::span<const ProvedClause> clauses, const Problem& language) {
    Problem problem = language.without_clauses();
    for (const ProvedClause& clause : clauses) {
        problem.add_clause(clause.literals, Origin::labelled(clause.step));
    }
    return problem;
}

/// Refutes proved clauses. Its attempts take turns, and each starts its search only at its first.
class Refuter {
public:
    Refuter(TermGraph& terms, Proof& proof, const Context& context)
        : terms_(terms), proof_(proof), context_(context), budget_(context.budget) {}

    std::optional<StepId> refute(std::vector<ProvedClause> given) {
        const std::vector<ProvedClause> solved = with_equations_solved(given, proof_, budget_);
        for (const ProvedClause& clause : solved) {
            if (clause.literals.empty()) {
                return clause.step;
            }
        }
        const Problem problem = problem_of(solved, terms_.language());
        Turns<Team> turns(budget_, first_turn(problem, context_.options.tuning), Growth::doubling);
        add_engine(Engine::search, problem, turns);
        // Solving the equations would hide their chains and roots from `identities`.
        const Problem unsolved = problem_of(given, terms_.language());
        given.insert(given.end(), solved.begin(), solved.end());
        turns.join({intervals_on(given)});
        add_engine(Engine::identities, unsolved, turns);
        if (problem.has_integers()) {
            add_moduli(problem, turns);
        }
        return first_refutation(turns);
    }

private:
    struct Outcome {
        bool is_over;
        std::optional<StepId> refutation{};
    };
    using Attempt = std::function<Outcome(Ticks)>;
    /// Attempts that take one share of the effort among them.
    using Team = std::deque<Attempt>;

    using Make = std::unique_ptr<Procedure> (*)(const Problem&, const Context&);

    struct LoggedSearch {
        std::optional<Transformed> part;
        std::optional<ResidueCases> cases;
        std::optional<SearchLog> log;
        std::unique_ptr<Procedure> search;
    };

    static std::optional<StepId> first_refutation(Turns<Team>& turns) {
        while (turns.size() > 0) {
            const Outcome outcome =
                turns.take([](Team& team, Ticks ticks) { return team.front()(ticks); });
            Team& team = turns.last_taker();
            if (outcome.refutation) {
                return outcome.refutation;
            }
            if (!outcome.is_over) {
                std::rotate(team.begin(), team.begin() + 1, team.end());
            } else if (team.pop_front(); team.empty()) {
                turns.dismiss_last();
            }
        }
        return std::nullopt;
    }

    /// For each group, with the share that the schedule would give it.
    void add_engine(Engine engine, const Problem& problem, Turns<Team>& turns) {
        const EngineSpec& spec = *std::ranges::find(engine_table(), engine, &EngineSpec::engine);
        for (const std::vector<size_t>& group : independent_groups(problem)) {
            const auto state = std::make_shared<LoggedSearch>();
            state->part.emplace(Transformed::part_of(problem, group, budget_));
            const auto attempt = [this, make = spec.make, state](Ticks ticks) {
                return advance(*state, make, *state->part, std::identity(), ticks);
            };
            if (const unsigned share = spec.share(Features(state->part->problem())); share > 0) {
                turns.join({attempt}, share);
            }
        }
    }

    void add_moduli(const Problem& problem, Turns<Team>& turns) {
        windows_ = windows_of(problem, budget_);
        Team moduli;
        for (const Integer& modulus : moduli_for(windows_, context_.options.tuning)) {
            if (modulus <= max_enumerated_modulus) {
                moduli.push_back(cases_of(problem, modulus.small_value()));
            }
        }
        if (!moduli.empty()) {
            turns.join(std::move(moduli), 2);
        }
    }

    Attempt cases_of(const Problem& problem, uint32_t modulus) {
        return [&, modulus, state = std::make_shared<LoggedSearch>()](Ticks ticks) {
            if (!state->cases) {
                state->cases.emplace(problem, windows_, modulus, terms_, proof_, budget_);
            }
            const auto step_for = [&](Label label) { return state->cases->step_for(label); };
            return advance(*state, make_search, state->cases->skeleton(), step_for, ticks);
        };
    }

    Outcome advance(LoggedSearch& state, Make make, const Transformed& own,
                    const std::function<StepId(Label)>& step_for, Ticks ticks) {
        if (!state.search) {
            state.search = make(own.problem(), logged_in(state.log.emplace(own)));
        }
        const std::optional<Answer> answer = state.search->advance(ticks);
        if (answer && answer->status == Status::unsat) {
            return {true, state.log->add_to(proof_, answer->origin, step_for, budget_)};
        }
        return {answer.has_value()};
    }

    /// One pass, as in the engine `bounds`.
    Attempt intervals_on(std::vector<ProvedClause>& clauses) {
        return [&](Ticks) -> Outcome {
            std::ranges::move(written_atoms(clauses, terms_, proof_, budget_),
                              std::back_inserter(clauses));
            const Problem problem = problem_of(clauses, terms_.language());
            std::vector<size_t> all(problem.clauses().size());
            std::iota(all.begin(), all.end(), 0);
            const Transformed whole = Transformed::part_of(problem, all, budget_);
            SearchLog log(whole);
            const Deduction found = deduce(whole.problem(), logged_in(log));
            if (!found.contradiction) {
                return {true};
            }
            return {true, log.add_to(proof_, *found.contradiction, std::identity(), budget_)};
        };
    }

    Context logged_in(SearchLog& log) const {
        Context own = context_;
        own.trace = Trace(&log, budget_);
        return own;
    }

    TermGraph& terms_;
    Proof& proof_;
    Context context_;
    Budget& budget_;
    Windows windows_;
};

}  // namespace

std::optional<std::string> refutation_text(std::span<const Literal> assertions, TermGraph& terms,
                                           const Options& options, Budget& budget) {
    Proof proof(terms.language(), budget);
    std::vector<ProvedClause> clauses =
        clauses_for(assertions, terms, proof, options.tuning, budget);
    std::ranges::move(remainder_cases(terms, proof, budget), std::back_inserter(clauses));
    Options deriving = options;
    deriving.derives_lemmas = true;
    Statistics unreported;
    const std::optional<StepId> last =
        Refuter(terms, proof, {deriving, budget, unreported}).refute(std::move(clauses));
    return last ? std::optional(proof_text(proof, *last, terms, budget)) : std::nullopt;
}

}  // namespace nlsat_ext
