#include "nlsat_ext/engines/linearise/linearisation.h"

#include "nlsat_ext/algebraic/simple_value.h"
#include "nlsat_ext/engines/linearise/product_lemmas.h"
#include "nlsat_ext/engines/linearise/repair.h"
#include "nlsat_ext/intervals/confinement.h"
#include "nlsat_ext/procedure/repeated_attempts.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
namespace {

/// The linear solver cannot be stopped in the middle of an operation on a number.
constexpr size_t max_value_bits = 2048;

/// All values that a variable can have, if they are rational and few. Otherwise none.
std::vector<Rational> few_values(IntervalSet allowed, bool is_integer) {
    std::vector<Rational> values;
    while (is_integer ? smallest_integer(allowed).has_value() : !allowed.is_empty()) {
        const Algebraic value = simple_value(allowed, is_integer);
        if (!value.is_rational() || values.size() == max_cases) {
            return {};
        }
        values.push_back(value.rational());
        allowed = allowed.without(value);
    }
    return values;
}

class Linearisation : public RepeatedAttempts {
public:
    Linearisation(const Problem& problem, const Context& context)
        : RepeatedAttempts(context),
          problem_(problem),
          context_(context),
          random_(context.options.seed) {}

private:
    std::optional<Answer> attempt(Ticks ticks) override {
        if (context_.backend == nullptr) {
            return Answer::unknown("incomplete: linearisation needs a linear solver");
        }
        if (!solver_) {
            start();
        }
        const Ticks start_ticks = context_.budget.spent();
        std::optional<Answer> answer = solver_->check(ticks);
        repair_credit_ += static_cast<int64_t>((context_.budget.spent() - start_ticks) / 2);
        if (answer && answer->status == Status::sat) {
            return examine(answer->model);
        }
        return answer ? std::optional(Answer::unsat(refutation(answer->origin))) : std::nullopt;
    }

    Origin refutation(Origin used) {
        const Problem& linear = abstraction_->linear();
        // What rests on a guess is never the last word.
        if (!used.rests_on_guess()) {
            used = sharpened(std::move(used), [&](Ticks ticks) -> std::optional<Origin> {
                const std::optional<Answer> again =
                    context_.backend
                        ->linear_solver(linear, Tracking::all_but_guesses, context_.budget)
                        ->check(ticks);
                return again && again->status == Status::unsat ? std::optional(again->origin)
                                                               : std::nullopt;
            });
        }
        return context_.trace.record_refutation(Rule::linear_arithmetic, linear, std::move(used));
    }

    void start() {
        const std::vector<Confinement> confined = confinements(problem_, context_.budget);
        std::vector<std::vector<Rational>> cases;
        has_cases_.clear();
        for (NumVar var = 0; var < problem_.numeric_count(); ++var) {
            context_.budget.spend(16 * max_cases);
            const IntervalSet& allowed = confined[var].allowed;
            cases.push_back(allowed.is_all() ? std::vector<Rational>()
                                             : few_values(allowed, problem_.is_integer(var)));
            has_cases_.push_back(!cases.back().empty());
        }
        abstraction_.emplace(problem_, context_, has_cases_);
        std::vector<bool> is_split(problem_.numeric_count());
        for (const Abstraction::Product& product : abstraction_->products()) {
            if (product.left < problem_.numeric_count() && has_cases_[product.left]) {
                add_case_lemmas(product, cases[product.left], *abstraction_);
                if (!is_split[product.left]) {
                    is_split[product.left] = true;
                    add_cases(product.left, cases[product.left], confined[product.left]);
                }
            }
        }
        solver_ = context_.backend->linear_solver(abstraction_->linear(), Tracking::guesses,
                                                  context_.budget);
    }

    void add_cases(NumVar var, std::span<const Rational> values, const Confinement& reason) {
        const auto clause_in = [&](Problem& owner) {
            std::vector<Literal> clause;
            for (const Rational& value : values) {
                clause.push_back(owner.bound(var, Relation::equal, value));
            }
            return clause;
        };
        Origin origin = reason.origin;
        if (context_.trace.listener() != nullptr) {
            Problem scratch = problem_.without_clauses();
            Clauses hypotheses;
            for (const size_t position : reason.clauses) {
                hypotheses.push_back(problem_.clauses()[position]);
            }
            origin = context_.trace.record(Rule::feasible_sets, scratch, clause_in(scratch),
                                           hypotheses, {origin});
        }
        abstraction_->linear().add_clause(clause_in(abstraction_->linear()), std::move(origin));
    }

    std::optional<Answer> examine(const Model& linear_model) {
        for (NumVar var = 0; var < linear_model.numbers.dimension(); ++var) {
            if (linear_model.numbers[var].rational().bits() > max_value_bits) {
                return Answer::unknown("incomplete: linearisation has reached very long numbers");
            }
        }
        Model model = abstraction_->original_values(linear_model);
        std::vector<size_t> suspects;
        bool is_model = true;
        for (const std::vector<Literal>& clause : problem_.clauses()) {
            if (!satisfies(model, clause, problem_.atoms(), context_.budget)) {
                is_model = false;
                abstraction_->collect_products(clause, suspects);
            }
        }
        if (is_model) {
            return Answer::sat(std::move(model));
        }
        sort_without_repeats(suspects);
        const bool is_refined = refine(suspects, linear_model.numbers, *abstraction_);
        if (std::optional<Model> repaired = try_repair(model)) {
            return Answer::sat(std::move(*repaired));
        }
        if (!is_refined) {
            return Answer::unknown("incomplete: linearisation cannot refine an irrational bound");
        }
        return std::nullopt;
    }

    /// Repairs take a fixed share of what the refinement has spent.
    std::optional<Model> try_repair(const Model& near_model) {
        if (repair_credit_ <= 0) {
            return std::nullopt;
        }
        const Ticks start_ticks = context_.budget.spent();
        const Ticks allowed = 200'000 + 4 * static_cast<Ticks>(repair_credit_);
        std::optional<Model> model =
            repair(problem_, near_model, has_cases_, allowed, random_, context_);
        repair_credit_ -= static_cast<int64_t>(context_.budget.spent() - start_ticks);
        return model;
    }

    const Problem& problem_;
    Context context_;
    Random random_;
    std::vector<bool> has_cases_;
    std::optional<Abstraction> abstraction_;
    /// Set once the abstraction is complete.
    std::unique_ptr<LinearSolver> solver_;
    int64_t repair_credit_ = 0;
};

}  // namespace

std::unique_ptr<Procedure> make_linearisation(const Problem& problem, const Context& context) {
    return std::make_unique<Linearisation>(problem, context);
}

}  // namespace nlsat_ext
