#include <stdexcept>

#include "clause_nlsat/solver.h"
#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/algebraic/sign_at.h"
#include "nlsat_ext/api/access.h"
#include "nlsat_ext/support/rounding.h"

namespace clause_nlsat {
namespace {

void require_known(size_t variable, size_t count) {
    if (variable >= count) {
        throw std::logic_error("a variable was made after the check");
    }
}

const nlsat_ext::Point& point_for(const nlsat_ext::Polynomial& polynomial, bool has_model,
                                  const nlsat_ext::Point& numbers) {
    if (!has_model) {
        throw std::logic_error("there is no model, as the status is not sat");
    }
    if (!polynomial.is_constant()) {
        require_known(polynomial.variables().back(), numbers.dimension());
    }
    return numbers;
}

}  // namespace

Status Result::status() const {
    switch (data_->status) {
        case nlsat_ext::Status::sat:
            return Status::sat;
        case nlsat_ext::Status::unsat:
            return Status::unsat;
        default:
            return Status::unknown;
    }
}

bool Result::has_model() const {
    return data_->has_model;
}

Number Result::value(const Term& term) const {
    const nlsat_ext::StandardRounding rounding;
    const auto& [owner, numerator, denominator] = Access::data(term);
    common_owner(data_->owner, owner);
    nlsat_ext::Budget unmonitored;
    return Access::make<Number>(value_at(numerator, denominator,
                                         point_for(numerator, data_->has_model, data_->numbers),
                                         unmonitored));
}

bool Result::holds(const Constraint& constraint) const {
    const nlsat_ext::StandardRounding rounding;
    const auto& [owner, comparison, boolean] = Access::data(constraint);
    common_owner(data_->owner, owner);
    const nlsat_ext::Point& point =
        point_for(comparison.polynomial, data_->has_model, data_->numbers);
    if (boolean) {
        const std::vector<bool>& truths = data_->booleans;
        require_known(boolean->var(), truths.size());
        return truths[boolean->var()] != boolean->is_negated();
    }
    nlsat_ext::Budget unmonitored;
    return nlsat_ext::holds(comparison.relation,
                            sign_at(comparison.polynomial, point, unmonitored));
}

std::optional<Number> Result::bound() const {
    return data_->bound ? std::optional(Access::make<Number>(*data_->bound)) : std::nullopt;
}

std::vector<size_t> Result::core() const {
    return data_->core;
}

std::vector<size_t> Result::needed_assumptions() const {
    return data_->needed_assumptions;
}

std::string Result::reason() const {
    return data_->reason;
}

}  // namespace clause_nlsat
