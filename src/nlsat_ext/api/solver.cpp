#include "clause_nlsat/solver.h"

#include <algorithm>
#include <atomic>
#include <stdexcept>

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/api/access.h"
#include "nlsat_ext/optimise/maximiser.h"
#include "nlsat_ext/optimise/polynomial_maximand.h"
#include "nlsat_ext/schedule/solver.h"
#include "nlsat_ext/support/rounding.h"
#include "nlsat_ext/support/version.h"

namespace clause_nlsat {
namespace {

using Clock = std::chrono::steady_clock;

/// Ends a check. It is no `GiveUp`, which would only end the turn of one engine.
struct CheckStopped {
    const char* reason;
};

}  // namespace

const char* version() {
    return nlsat_ext::version();
}

struct Solver::State {
    /// What ends the check in progress. The numbers of a model keep it alive through their budget,
    /// and are free of it between checks.
    struct Limits {
        void enforce() const {
            if (start && is_interrupted) {
                throw CheckStopped{"canceled"};
            }
            if (start && timeout.count() > 0 &&
                std::chrono::duration_cast<std::chrono::milliseconds>(Clock::now() - *start) >=
                    timeout) {
                throw CheckStopped{"timeout"};
            }
        }

        std::optional<Clock::time_point> start;
        std::chrono::milliseconds timeout{0};
        std::atomic<bool> is_interrupted = false;
    };

    Term variable(nlsat_ext::Domain domain) {
        return Access::make<Term>(identity,
                                  nlsat_ext::Polynomial::variable(problem.add_numeric(domain)));
    }

    nlsat_ext::Literal literal_for(const Constraint& constraint) {
        const auto& [owner, comparison, boolean] = Access::data(constraint);
        common_owner(identity, owner);
        if (boolean) {
            return boolean->with_image(booleans[boolean->var()]);
        }
        const auto [polynomial, relation] = problem.are_integers(comparison.polynomial.variables())
                                                ? tightened_for_integers(comparison)
                                                : comparison;
        return problem.constraint(polynomial, relation);
    }

    std::vector<nlsat_ext::Literal> literals_for(const std::vector<Constraint>& constraints) {
        std::vector<nlsat_ext::Literal> literals;
        for (const Constraint& constraint : constraints) {
            literals.push_back(literal_for(constraint));
        }
        return literals;
    }

    /// The user's terms outlive every scope, so their variables are added again.
    void pop(size_t count) {
        const nlsat_ext::ProblemSize kept = problem.scopes()[problem.scopes().size() - count].start;
        const std::span<const nlsat_ext::Domain> popped = problem.domains().subspan(kept.numerics);
        const std::vector<nlsat_ext::Domain> domains(popped.begin(), popped.end());
        problem.pop(count);
        for (const nlsat_ext::Domain domain : domains) {
            problem.add_numeric(domain);
        }
        const auto first = std::ranges::lower_bound(booleans, nlsat_ext::Literal(kept.booleans));
        std::generate(first, booleans.end(), [&] { return problem.add_boolean(); });
    }

    /// Runs `work` under the limits. Returns the reason if it has not ended by itself.
    template <typename Work>
    std::optional<std::string> reason_for_stopping(Work work) {
        limits->is_interrupted = false;
        limits->start = Clock::now();
        const auto stop_clock = [](Limits* ended) { ended->start.reset(); };
        const std::unique_ptr<Limits, decltype(stop_clock)> running(limits.get(), stop_clock);
        try {
            work();
            return std::nullopt;
        } catch (const CheckStopped& stop) {
            return stop.reason;
        } catch (const nlsat_ext::GiveUp& limit) {
            return limit.what();
        } catch (const std::logic_error& fault) {
            return nlsat_ext::internal_error(fault);
        }
    }

    nlsat_ext::Answer decide(const std::vector<nlsat_ext::Literal>& assumptions) {
        if (!solver) {
            solver.emplace(problem, nlsat_ext::Context{options, budget, statistics});
        }
        solver->ask({assumptions});
        return solver->finish();
    }

    Result check(const std::vector<nlsat_ext::Literal>& assumptions) {
        nlsat_ext::Answer answer;
        if (const auto reason = reason_for_stopping([&] { answer = decide(assumptions); })) {
            answer.reason = *reason;
        }
        const bool has_model = answer.status == nlsat_ext::Status::sat;
        return result_of(std::move(answer), has_model, assumptions);
    }

    /// Maximises the objective times the sign.
    Result optimise(const Term& objective, int sign) {
        const auto& [owner, numerator, denominator] = Access::data(objective);
        common_owner(identity, owner);
        const nlsat_ext::Context context{options, budget, statistics};
        nlsat_ext::Answer answer;
        std::optional<nlsat_ext::PolynomialMaximand> maximand;
        std::optional<nlsat_ext::Algebraic> bound;
        const nlsat_ext::Fraction maximised{numerator * sign, denominator};
        const auto note_bound = [&](const nlsat_ext::Supremum& known) {
            if (known.refuted) {
                bound = sign > 0 ? known.refuted->value : negated(known.refuted->value, budget);
            }
        };
        const auto reason = reason_for_stopping([&] {
            answer = decide({});
            if (answer.status == nlsat_ext::Status::sat) {
                maximise(maximand.emplace(problem, maximised, answer.model, context), context,
                         note_bound);
            }
        });
        if (reason) {
            answer = nlsat_ext::Answer::unknown(*reason);
        }
        if (maximand) {
            answer.model = maximand->best();
        }
        return result_of(std::move(answer), maximand.has_value(), {}, std::move(bound));
    }

    Result result_of(nlsat_ext::Answer answer, bool has_model,
                     const std::vector<nlsat_ext::Literal>& assumptions,
                     std::optional<nlsat_ext::Algebraic> bound = std::nullopt) const {
        std::vector<bool> truths;
        if (has_model) {
            for (const nlsat_ext::Literal boolean : booleans) {
                truths.push_back(answer.model.booleans[boolean.var()]);
            }
        }
        const nlsat_ext::Labels core = answer.core();
        return Access::make<Result>(
            identity, answer.status, std::move(answer.model.numbers), std::move(truths),
            std::vector<size_t>(core.begin(), core.end()), answer.positions_needed_in(assumptions),
            std::move(answer.reason), has_model, std::move(bound));
    }

    Owner identity = std::make_shared<char>();
    nlsat_ext::Problem problem;
    /// In the order in which they were made, which is increasing.
    std::vector<nlsat_ext::Literal> booleans;
    nlsat_ext::Label clause_count = 0;
    nlsat_ext::Options options;
    std::shared_ptr<Limits> limits = std::make_shared<Limits>();
    nlsat_ext::Budget budget{[watched = limits](nlsat_ext::Ticks) { watched->enforce(); }};
    nlsat_ext::Statistics statistics;
    /// Made at the first check with these options.
    std::optional<nlsat_ext::Solver> solver;
};

Solver::Solver() : state_(std::make_unique<State>()) {}

Solver::~Solver() = default;

Term Solver::real() {
    return state_->variable(nlsat_ext::Domain::real);
}

Term Solver::integer() {
    return state_->variable(nlsat_ext::Domain::integer);
}

Constraint Solver::boolean() {
    state_->booleans.push_back(state_->problem.add_boolean());
    return Access::make<Constraint>(state_->identity, nlsat_ext::Comparison{},
                                    nlsat_ext::Literal(state_->booleans.size() - 1));
}

size_t Solver::add(const Constraint& constraint) {
    return add_clause({constraint});
}

size_t Solver::add_clause(const std::vector<Constraint>& alternatives) {
    state_->problem.add_clause(state_->literals_for(alternatives),
                               nlsat_ext::Origin::labelled(state_->clause_count));
    return state_->clause_count++;
}

void Solver::push() {
    state_->problem.push();
}

void Solver::pop(size_t count) {
    if (count > state_->problem.scopes().size()) {
        throw std::invalid_argument("there are not so many scopes to pop");
    }
    if (count > 0) {
        state_->pop(count);
    }
}

void Solver::set_option(std::string_view name, std::string_view value) {
    if (std::ranges::any_of(nlsat_ext::option_table(), [&](const nlsat_ext::OptionSpec& option) {
            return option.needs_z3 && name == option.name;
        })) {
        throw std::invalid_argument("the option " + std::string(name) + " works only inside Z3");
    }
    nlsat_ext::Options changed = state_->options;
    changed.set(name, value);
    if (changed != state_->options) {
        state_->solver.reset();
        state_->options = std::move(changed);
    }
}

void Solver::set_timeout(std::chrono::milliseconds timeout) {
    if (timeout.count() < 0) {
        throw std::invalid_argument("a timeout must not be negative");
    }
    state_->limits->timeout = timeout;
}

Result Solver::check() {
    const nlsat_ext::StandardRounding rounding;
    return state_->check({});
}

/// The atoms of the assumptions get a scope of their own, so that they do not pile up.
Result Solver::check(const std::vector<Constraint>& assumptions) {
    const nlsat_ext::StandardRounding rounding;
    push();
    const auto close_scope = [](State* state) { state->pop(1); };
    const std::unique_ptr<State, decltype(close_scope)> scope(state_.get(), close_scope);
    return state_->check(state_->literals_for(assumptions));
}

Result Solver::minimize(const Term& objective) {
    const nlsat_ext::StandardRounding rounding;
    return state_->optimise(objective, -1);
}

Result Solver::maximize(const Term& objective) {
    const nlsat_ext::StandardRounding rounding;
    return state_->optimise(objective, 1);
}

void Solver::interrupt() {
    state_->limits->is_interrupted = true;
}

}  // namespace clause_nlsat
