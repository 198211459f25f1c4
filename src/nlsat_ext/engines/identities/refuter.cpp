#include "nlsat_ext/engines/identities/refuter.h"

#include "nlsat_ext/engines/identities/combinations.h"
#include "nlsat_ext/engines/identities/divisors.h"
#include "nlsat_ext/engines/identities/equations.h"
#include "nlsat_ext/engines/identities/factors.h"
#include "nlsat_ext/engines/identities/radicals.h"
#include "nlsat_ext/engines/identities/subdivision.h"

namespace nlsat_ext {
namespace {

/// What a case may still do. Each of these could go on for ever.
struct Allowance {
    int splits = 24;
    int disequation_splits = 4;
    int divisor_rounds = 6;
    Roots roots = Roots::kept;
    /// Of the cases that are split to solve an equation, only the first looks for an identity too.
    bool is_first = true;
};

class CaseRefuter : public Method {
public:
    CaseRefuter(Case known, Allowance left) : known_(std::move(known)), left_(left) {}

    Outcome step() override {
        if (methods_) {
            return methods_->step();
        }
        if (!known_.contradiction() && !simplify()) {
            methods_ = choose_methods();
        }
        return known_.contradiction() ? known_.contradiction() : Outcome();
    }

private:
    /// One step. Returns false if there is none, and then `question_` may have a case split.
    bool simplify() {
        for (const Statement& statement : known_.active()) {
            known_.argument().budget().spend(1 + seen_.size() / 8);
            if (std::ranges::count(seen_, statement) == 0) {
                simplify(statement);
                seen_.push_back(statement);
                return true;
            }
        }
        const std::optional<Pivot> pivot = best_linear_pivot(known_);
        const Polynomial leading = pivot ? pivot->leading_coefficient() : Polynomial();
        const bool can_solve = pivot && !holds(signs_by(known_.sign_of(leading), leading), 0);
        if (left_.roots == Roots::squared && !(can_solve && is_definition(*pivot, known_))) {
            RadicalStep step = eliminate_radical(known_);
            question_ = std::move(step.question);
            if (step.has_changed || question_) {
                return step.has_changed;
            }
        }
        if (can_solve) {
            reduce_by(*pivot, known_);
            return true;
        }
        if (left_.divisor_rounds > 0 && cancel_divisors(known_)) {
            --left_.divisor_rounds;
            return true;
        }
        const std::optional<Polynomial> factor = factor_of_an_equation(known_);
        if (factor || pivot) {
            question_ = {factor ? *factor : leading, Relation::not_equal};
        }
        return false;
    }

    void simplify(const Statement& statement) {
        Argument& argument = known_.argument();
        const FormBound bound = argument.bound_of(*statement.poly(), statement.relation());
        const Poly& form = bound.form;
        if (form.total_degree() > 1 || form->size() > 1) {
            const Statement termwise = known_.termwise_sign_of(*form);
            known_.add_retired(termwise);
            // Among the integers it may be a divisor.
            if (termwise && !argument.is_integral(form) &&
                argument.bound_of(*termwise.poly(), termwise.relation()).implies(bound)) {
                known_.retire(statement);
                known_.retire(termwise);
                return;
            }
        }
        // The shorter form might bring back a root that was just squared away.
        if (!known_.contradiction() && !cancel_factors(statement, known_) &&
            left_.roots == Roots::kept) {
            shorten(statement, known_);
        }
    }

    std::unique_ptr<Method> choose_methods() {
        Allowance later = left_;
        --later.splits;
        const Statement disequation = question_ ? Statement() : longest_disequation();
        if (disequation && later.disequation_splits-- > 0) {
            return by_cases(known_, {*disequation.poly(), Relation::greater}, refuter_with(later));
        }
        later.is_first = false;
        auto methods = std::make_unique<Alternatives>(known_.argument());
        if (!question_ || left_.is_first) {
            methods->add(by_products(known_), full_share / 2);
            methods->add(by_squares(known_, refuter_with(later)));
            methods->add(by_subdivision(known_));
        }
        if (question_) {
            methods->add(by_cases(known_, *question_, refuter_with(later)));
        }
        return methods;
    }

    /// That is most likely what was to be shown. Null if there is none.
    Statement longest_disequation() const {
        Statement longest;
        for (const Statement& statement : known_.active()) {
            if (statement.relation() == Relation::not_equal &&
                (!longest || statement.poly()->size() >= longest.poly()->size())) {
                longest = statement;
            }
        }
        return longest;
    }

    static MakeMethod refuter_with(Allowance left) {
        return [left](Case known) {
            return left.splits < 0 ? nullptr
                                   : std::make_unique<CaseRefuter>(std::move(known), left);
        };
    }

    Case known_;
    Allowance left_;
    /// The statements that have been simplified.
    Statements seen_;
    std::optional<Comparison> question_;
    std::unique_ptr<Method> methods_;
};

}  // namespace

std::unique_ptr<Method> make_refuter(Case known, Roots roots) {
    if (roots == Roots::squared && !has_radical(known)) {
        return nullptr;
    }
    return std::make_unique<CaseRefuter>(
        std::move(known), Allowance{.roots = roots, .is_first = roots == Roots::kept});
}

}  // namespace nlsat_ext
