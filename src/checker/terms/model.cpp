#include "checker/terms/model.h"

#include <algorithm>

#include "checker/terms/operators.h"
#include "checker/text/errors.h"

namespace checker {

Algebraic Model::value_of(const Sexpr& term) {
    return irrationals_.value(*as_sort(Sort::real, reader_.read(term), term).number);
}

Literal Model::comparison(const Polynomial& polynomial, Signs signs) {
    return constant_literal(admits(signs, irrationals_.sign(polynomial)));
}

Literal Model::conjunction(std::vector<Literal> operands) {
    return constant_literal(std::ranges::count(operands, false_literal) == 0);
}

Value Model::choice(Literal condition, const Value& then, const Value& otherwise) {
    return condition == true_literal ? then : otherwise;
}

/// Long denominators stay out of the inner loops, where each operation would take a gcd.
Polynomial Model::product(const Polynomial& a, const Polynomial& b) {
    return irrationals_.reduced(a.primitive() * b.primitive()) *
           Rational(a.content() * b.content());
}

Polynomial Model::quotient(const Polynomial& dividend, const Polynomial& divisor) {
    if (irrationals_.sign(divisor) == 0) {
        return by_zero("/0", Sort::real, dividend);
    }
    return product(dividend, number(irrationals_.value(divisor).inverse()));
}

/// A divisor has the sort Int, and so it is a constant.
Polynomial Model::integer_quotient(const Polynomial& dividend, const Polynomial& divisor) {
    const Rational by = divisor.constant_term();
    if (sgn(by) == 0) {
        return by_zero("div0", Sort::integer, dividend);
    }
    return Polynomial(sgn(by) * irrationals_.value(dividend * Rational(1 / abs(by))).floor());
}

Polynomial Model::remainder(const Polynomial& dividend, const Polynomial& divisor) {
    return divisor.is_zero() ? by_zero("mod0", Sort::integer, dividend)
                             : dividend - divisor * integer_quotient(dividend, divisor);
}

Polynomial Model::root(const Polynomial& radicand, uint32_t degree) {
    const Rational sign = irrationals_.sign(radicand);
    if (sign == 0 || (sign < 0 && degree % 2 == 0)) {
        return {};
    }
    return number(irrationals_.value(radicand * sign).root(degree)) * sign;
}

Polynomial Model::number(const Algebraic& value) {
    if (const std::optional<Rational> rational = value.rational()) {
        return Polynomial(*rational);
    }
    // The work to prove a zero grows with the product of the generators' degrees.
    for (Variable var = 0; var < generators_.size(); ++var) {
        if (std::optional<Polynomial> found = value.in_terms_of(generators_[var], var)) {
            return *found;
        }
    }
    irrationals_.assign(generators_.size(), value);
    generators_.push_back(value);
    return Polynomial::variable(generators_.size() - 1);
}

Value Model::application(const Symbol& symbol, const std::vector<Value>& arguments) {
    const Sexpr name{.kind = Sexpr::Kind::symbol, .text = symbol.name};
    const Symbol* definition = definitions_.find(name, after_all_commands);
    if (definition == nullptr) {
        return symbol.result == Sort::boolean ? Value::formula(false_literal)
                                              : Value::numeric(symbol.result.value(), {});
    }
    if (definition->result != in_certificate(symbol.result.value()) ||
        !std::ranges::equal(definition->parameter_sorts, symbol.parameter_sorts, {}, {},
                            in_certificate)) {
        throw Rejected("the model gives " + name.excerpt() + " another sort than the script");
    }
    std::vector<Value> as_written = arguments;
    for (Value& argument : as_written) {
        argument.sort = in_certificate(argument.sort);
    }
    return reader_.call(*definition, as_written);
}

/// Z3's models have these functions, of the dividend and the divisor.
Polynomial Model::by_zero(std::string_view function, Sort sort, const Polynomial& dividend) {
    const Symbol symbol{function, 0, sort, {sort, sort}};
    return *application(symbol, {Value::numeric(sort, dividend), Value::numeric(sort, {})}).number;
}

}  // namespace checker
