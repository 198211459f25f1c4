#include "clause_nlsat/solver.h"

#include <atomic>
#include <stdexcept>

#include "nlsat_ext/api/access.h"
#include "nlsat_ext/schedule/solve.h"
#include "nlsat_ext/support/rounding.h"
#include "nlsat_ext/support/version.h"

namespace clause_nlsat {
namespace {

using Clock = std::chrono::steady_clock;

/// Ends a check. It is no `GiveUp`, which would only end the turn of one engine.
struct CheckStopped {
    const char* reason;
};

nlsat_ext::Literal literal_for(const Constraint& constraint, nlsat_ext::Problem& problem) {
    const auto& data = Access::data(constraint);
    if (data.boolean) {
        return *data.boolean;
    }
    const auto [polynomial, relation] = problem.are_integers(data.comparison.polynomial.variables())
                                            ? tightened_for_integers(data.comparison)
                                            : data.comparison;
    return problem.constraint(polynomial, relation);
}

}  // namespace

const char* version() {
    return nlsat_ext::version();
}

struct Solver::State {
    Term variable(nlsat_ext::Domain domain) {
        return Access::make<Term>(identity,
                                  nlsat_ext::Polynomial::variable(problem.add_numeric(domain)));
    }

    void check_limits(Clock::time_point start) const {
        if (is_interrupted) {
            throw CheckStopped{"canceled"};
        }
        const auto elapsed =
            std::chrono::duration_cast<std::chrono::milliseconds>(Clock::now() - start);
        if (timeout.count() > 0 && elapsed >= timeout) {
            throw CheckStopped{"timeout"};
        }
    }

    Owner identity = std::make_shared<char>();
    nlsat_ext::Problem problem;
    nlsat_ext::Label clause_count = 0;
    nlsat_ext::Options options;
    std::chrono::milliseconds timeout{0};
    std::atomic<bool> is_interrupted = false;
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
    return Access::make<Constraint>(state_->identity, nlsat_ext::Comparison{},
                                    state_->problem.add_boolean());
}

size_t Solver::add(const Constraint& constraint) {
    return add_clause({constraint});
}

size_t Solver::add_clause(const std::vector<Constraint>& alternatives) {
    std::vector<nlsat_ext::Literal> literals;
    for (const Constraint& constraint : alternatives) {
        common_owner(state_->identity, Access::data(constraint).owner);
        literals.push_back(literal_for(constraint, state_->problem));
    }
    state_->problem.add_clause(std::move(literals), {state_->clause_count});
    return state_->clause_count++;
}

void Solver::set_option(std::string_view name, std::string_view value) {
    if (name == "as_default" || name == "audit") {
        throw std::invalid_argument("the option " + std::string(name) + " works only inside Z3");
    }
    state_->options.set(name, value);
}

void Solver::set_timeout(std::chrono::milliseconds timeout) {
    if (timeout.count() < 0) {
        throw std::invalid_argument("a timeout must not be negative");
    }
    state_->timeout = timeout;
}

Result Solver::check() {
    const nlsat_ext::StandardRounding rounding;
    state_->is_interrupted = false;
    const auto start = std::make_shared<Clock::time_point>(Clock::now());
    // The numbers of a model keep the budget, and are free of its limits once the check has ended.
    nlsat_ext::Budget budget(
        [state = state_.get(), running = std::weak_ptr(start)](nlsat_ext::Ticks) {
            if (const auto since = running.lock()) {
                state->check_limits(*since);
            }
        });
    nlsat_ext::Statistics statistics;
    nlsat_ext::Answer answer;
    try {
        answer = solve(state_->problem, {state_->options, budget, statistics});
    } catch (const CheckStopped& stop) {
        answer = nlsat_ext::Answer::unknown(stop.reason);
    }
    return Access::make<Result>(state_->identity, std::move(answer));
}

void Solver::interrupt() {
    state_->is_interrupted = true;
}

}  // namespace clause_nlsat
