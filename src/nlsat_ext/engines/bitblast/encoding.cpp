#include "nlsat_ext/engines/bitblast/encoding.h"

#include <cassert>

#include "nlsat_ext/poly/monomial_factors.h"
#include "nlsat_ext/support/profile.h"

namespace nlsat_ext {

Encoding::Encoding(const Problem& problem, const Context& context)
    : problem_(problem),
      context_(context),
      solver_(context.backend->sat_solver(context.budget)),
      circuit_(*solver_, context.budget),
      images_(problem.atoms().size()) {}

void Encoding::encode() {
    const Activity activity(context_.budget, "encoding");
    context_.statistics.blasted_problems += has_selectors_ ? 0 : 1;
    definitions_ = definitions_in(problem_, context_.budget);
    for (size_t position = 0; position < problem_.clauses().size(); ++position) {
        std::vector<Literal> clause;
        for (const Literal literal : problem_.clauses()[position]) {
            std::optional<Literal>& image = images_[literal.var()];
            if (!image) {
                const Atom& atom = problem_.atoms()[literal.var()];
                image = atom.poly ? truth_of(atom) : circuit_.input();
            }
            clause.push_back(literal.with_image(*image));
        }
        if (const Origin& origin = problem_.origin(position); origin && has_selectors_) {
            clause.push_back(~selectors_.emplace_back(circuit_.input(), origin).first);
        } else {
            rely_on(origin);
        }
        circuit_.require(clause);
    }
    is_whole_ = true;
}

Status Encoding::check(Ticks ticks) {
    if (!is_whole_) {
        encode();
    }
    std::vector<Literal> assumptions;
    for (const auto& [selector, origin] : selectors_) {
        assumptions.push_back(selector);
    }
    return solver_->check(assumptions, ticks);
}

Model Encoding::model() const {
    Model found = Model::all_zero(problem_);
    for (const auto& [monomial, word] : words_) {
        if (monomial.size() == 1 && monomial.front().exponent == 1) {
            found.numbers.set(monomial.front().var, Rational(word.value(*solver_)));
        }
    }
    for (BoolVar var = 0; var < images_.size(); ++var) {
        found.booleans[var] = images_[var] && solver_->is_true(*images_[var]);
    }
    return found;
}

Origin Encoding::refutation() const {
    std::vector<Origin> used = granted_;
    for (const auto& [selector, origin] : selectors_) {
        if (solver_->is_in_core(selector)) {
            used.push_back(origin);
        }
    }
    return Origin::of(std::move(used));
}

std::optional<Origin> Encoding::sharp_refutation(Ticks ticks) {
    assert(!is_whole_);
    has_selectors_ = true;
    return check(ticks) == Status::unsat ? std::optional(refutation()) : std::nullopt;
}

WordSum Encoding::sum_of(const Polynomial& polynomial) {
    WordSum sum(circuit_);
    for (size_t term = 0; term < polynomial.size(); ++term) {
        sum.add(word_of(polynomial.monomial(term)), polynomial.coefficient(term));
    }
    return sum;
}

const Word& Encoding::word_of(Monomial monomial) {
    context_.budget.spend(20 + 4 * monomial.size());
    std::vector<Power> powers(monomial.begin(), monomial.end());
    if (const auto known = words_.find(powers); known != words_.end()) {
        return known->second;
    }
    Word word;
    if (monomial.empty()) {
        word = Word::constant(1, circuit_);
    } else if (monomial.size() == 1 && monomial.front().exponent == 1) {
        const std::optional<Definition>& definition = definitions_[monomial.front().var];
        word = variable(monomial.front().var, definition ? &definition->value : nullptr);
        rely_on(definition ? problem_.origin(definition->clause) : Origin());
    } else {
        const auto [left, right] = factors_of(monomial);
        const Word& first = word_of(left);
        word = product(first, word_of(right));
    }
    return words_[std::move(powers)] = std::move(word);
}

}  // namespace nlsat_ext
