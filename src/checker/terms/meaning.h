#pragma once

#include <memory>

#include "checker/algebra/algebraic.h"
#include "checker/algebra/signs.h"
#include "checker/terms/signature.h"

namespace checker {

/// A Boolean variable by its number, or the negation of one by the negative number.
using Literal = int32_t;
inline constexpr Literal true_literal = 1;
inline constexpr Literal false_literal = -1;

constexpr Literal constant_literal(bool truth) {
    return truth ? true_literal : false_literal;
}

/// What a term means: a literal or a polynomial.
struct Value {
    Sort sort = Sort::boolean;
    Literal literal = 0;
    /// Null for a formula. It is shared, since `let` can name a large one many times.
    std::shared_ptr<Polynomial> number{};

    static Value formula(Literal literal) { return {Sort::boolean, literal}; }
    static Value numeric(Sort sort, Polynomial polynomial) {
        return {sort, 0, std::make_shared<Polynomial>(std::move(polynomial))};
    }

    /// An integer is the same as that real. The order serves for tables.
    bool operator<(const Value& other) const {
        return number && other.number ? *number < *other.number : literal < other.literal;
    }
};

/// The few operations to which all operators of a script reduce. A refutation reads terms with
/// `Definitions`, where the results are variables. A model reads them with `Model`, where they are
/// constants.
class Meaning {
public:
    virtual ~Meaning() = default;

    /// That the polynomial has one of these signs.
    virtual Literal comparison(const Polynomial& polynomial, Signs signs) = 0;
    virtual Literal conjunction(std::vector<Literal> operands) = 0;
    /// `ite`. Both branches are formulas, or both are numbers; the result has the sort of the
    /// first.
    virtual Value choice(Literal condition, const Value& then, const Value& otherwise) = 0;

    virtual Polynomial product(const Polynomial& a, const Polynomial& b) = 0;
    /// `/`, `div` and `mod`. By zero, each is an unknown function of the dividend.
    virtual Polynomial quotient(const Polynomial& dividend, const Polynomial& divisor) = 0;
    virtual Polynomial integer_quotient(const Polynomial& dividend, const Polynomial& divisor) = 0;
    virtual Polynomial remainder(const Polynomial& dividend, const Polynomial& divisor) = 0;
    /// The real root. An even one is not negative, and is zero where there is none.
    virtual Polynomial root(const Polynomial& radicand, uint32_t degree) = 0;
    virtual Polynomial number(const Algebraic& value) = 0;

    /// Of a declared constant or function. The arguments have its sorts.
    virtual Value application(const Symbol& symbol, const std::vector<Value>& arguments) = 0;
};

}  // namespace checker
