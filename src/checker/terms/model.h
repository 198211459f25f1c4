#pragma once

#include "checker/algebra/point.h"
#include "checker/terms/term_reader.h"

namespace checker {

/// The values of terms under the `define-fun`s of a model. A symbol that has none is zero or false.
///
/// A formula is `true_literal` or `false_literal`. A number is a polynomial in *generators*:
/// irrational numbers that have come up, and were not found in the field of an earlier one. That
/// spares the minimal polynomial of each sum and product, whose degree would multiply.
class Model : public Meaning {
public:
    /// The definitions may use earlier ones, but no symbol of the script.
    explicit Model(const Signature& definitions)
        : definitions_(definitions), reader_(definitions, *this) {}

    /// Of a numeric term in the model's own symbols.
    Algebraic value_of(const Sexpr& term);

    Literal comparison(const Polynomial& polynomial, Signs signs) override;
    Literal conjunction(std::vector<Literal> operands) override;
    Value choice(Literal condition, const Value& then, const Value& otherwise) override;
    Polynomial product(const Polynomial& a, const Polynomial& b) override;
    Polynomial quotient(const Polynomial& dividend, const Polynomial& divisor) override;
    Polynomial integer_quotient(const Polynomial& dividend, const Polynomial& divisor) override;
    Polynomial remainder(const Polynomial& dividend, const Polynomial& divisor) override;
    Polynomial root(const Polynomial& radicand, uint32_t degree) override;
    Polynomial number(const Algebraic& value) override;
    Value application(const Symbol& symbol, const std::vector<Value>& arguments) override;

private:
    Polynomial by_zero(std::string_view function, Sort sort, const Polynomial& dividend);

    const Signature& definitions_;
    TermReader reader_;
    Point irrationals_;
    /// By variable.
    std::vector<Algebraic> generators_;
};

}  // namespace checker
