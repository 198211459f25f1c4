#include "checker/terms/operators.h"

#include <algorithm>
#include <array>

namespace checker {
namespace {

/// The meaning of one application.
class Application {
public:
    Application(const Sexpr& term, std::vector<Value> operands, Meaning& meaning)
        : term_(term), name_(term[0].symbol()), operands_(std::move(operands)), meaning_(meaning) {}

    Value value() {
        if (const std::optional<Literal> literal = connective()) {
            return Value::formula(*literal);
        }
        if (const std::optional<Literal> literal = predicate()) {
            return Value::formula(*literal);
        }
        if (name_ == "ite") {
            const Sort sort = joint_sort(1, 3);
            return meaning_.choice(formula(0), as_sort(sort, operands_[1], term_),
                                   as_sort(sort, operands_[2], term_));
        }
        return arithmetic();
    }

private:
    std::optional<Literal> connective() {
        if (name_ == "not") {
            return -formula(last_of(1));
        }
        if (name_ == "and" || name_ == "or") {
            // a or b is not (not a and not b).
            const int sign = name_ == "and" ? 1 : -1;
            std::vector<Literal> literals;
            for (size_t i = 0; i < operands_.size(); ++i) {
                literals.push_back(sign * formula(i));
            }
            return sign * meaning_.conjunction(std::move(literals));
        }
        if (name_ == "=>" || name_ == "implies" || name_ == "xor") {
            Literal result = formula(operands_.size() - 1);
            for (size_t i = operands_.size() - 1; i-- > 0;) {
                result = name_ == "xor" ? -equivalence(formula(i), result)
                                        : -meaning_.conjunction({formula(i), -result});
            }
            return result;
        }
        return std::nullopt;
    }

    std::optional<Literal> predicate() {
        static const std::map<std::string_view, Signs> chains{
            {"<", Signs::negative},      {"<=", Signs::not_positive}, {"=", Signs::zero},
            {">=", Signs::not_negative}, {">", Signs::positive},      {"iff", Signs::zero}};
        std::vector<Literal> parts;
        if (const auto chain = chains.find(name_); chain != chains.end()) {
            for (size_t i = 1; i < std::max<size_t>(operands_.size(), 2); ++i) {
                parts.push_back(related(i - 1, i, chain->second));
            }
        } else if (name_ == "distinct") {
            constexpr size_t max_distinct = 2048;
            check_size(operands_.size() <= max_distinct);
            for (size_t i = 1; i < operands_.size(); ++i) {
                for (size_t earlier = 0; earlier < i; ++earlier) {
                    parts.push_back(-related(earlier, i, Signs::zero));
                }
            }
        } else if (name_ == "is_int") {
            const Polynomial& x = number(last_of(1));
            return meaning_.comparison(x - meaning_.integer_quotient(x, Polynomial(1)),
                                       Signs::zero);
        } else {
            return std::nullopt;
        }
        return meaning_.conjunction(std::move(parts));
    }

    Value arithmetic() {
        if (name_ == "+" || name_ == "-") {
            const Sort sort = joint_sort(0, operands_.size());
            return Value::numeric(sort, sum(name_ == "+" ? 1 : -1));
        }
        if (name_ == "*" || name_ == "/" || name_ == "div") {
            Polynomial result = name_ == "div" ? integer(0) : number(0);
            for (size_t i = 1; i < operands_.size(); ++i) {
                result = name_ == "*"   ? meaning_.product(result, number(i))
                         : name_ == "/" ? meaning_.quotient(result, number(i))
                                        : meaning_.integer_quotient(result, integer(i));
            }
            return Value::numeric(name_ == "/" ? Sort::real : joint_sort(0, operands_.size()),
                                  std::move(result));
        }
        if (name_ == "mod" || name_ == "rem") {
            const Polynomial& divisor = integer(last_of(2));
            const Polynomial rest = meaning_.remainder(integer(0), divisor);
            return Value::numeric(Sort::integer, name_ == "mod" ? rest : signed_as(divisor, rest));
        }
        if (name_ == "abs") {
            return Value::numeric(joint_sort(0, 1), signed_as(number(0), number(0)));
        }
        if (name_ == "to_int") {
            return Value::numeric(Sort::integer,
                                  meaning_.integer_quotient(number(last_of(1)), Polynomial(1)));
        }
        if (name_ == "to_real") {
            return Value::numeric(Sort::real, number(last_of(1)));
        }
        if (name_ != "^" && (name_ != "**" || joint_sort(0, 2) != Sort::integer)) {
            term_.expected("an operator of arithmetic");
        }
        return Value::numeric(joint_sort(0, 2), raised(joint_sort(0, 2)));
    }

    /// A long sum is often nested, so its first operand is taken over if nothing else names it.
    Polynomial sum(int sign) {
        if (operands_.size() == 1) {
            return number(0) * Rational(sign);
        }
        if (sign > 0 && number(0).terms().size() < number(1).terms().size()) {
            std::swap(operands_[0], operands_[1]);
        }
        Polynomial result = operand(0).number.use_count() == 1 ? std::move(*operands_[0].number)
                                                               : Polynomial(number(0));
        for (size_t i = 1; i < operands_.size(); ++i) {
            result.add(number(i), sign);
        }
        return result;
    }

    /// The exponent m/n takes the n-th root first. For m < 0, the result is zero where the base is,
    /// and among the integers also where it would be a fraction.
    Polynomial raised(Sort sort) {
        if (!number(1).is_constant()) {
            term_.expected("a rational exponent");
        }
        const Rational exponent = number(1).constant_term();
        check_size(abs(exponent.get_num()) <= max_degree && exponent.get_den() <= max_degree);
        const uint32_t degree = exponent.get_den().get_ui();
        const Polynomial base = degree == 1 ? number(0) : meaning_.root(number(0), degree);
        Polynomial result(1);
        for (size_t bit = mpz_sizeinbase(exponent.get_num_mpz_t(), 2); bit-- > 0;) {
            result = meaning_.product(result, result);
            if ((exponent.get_num().get_ui() >> bit) % 2 == 1) {
                result = meaning_.product(result, base);
            }
        }
        if (sgn(exponent) >= 0) {
            return result;
        }
        if (sort == Sort::integer) {
            return chosen(meaning_.product(base, base) - Polynomial(1), Signs::zero, result, {});
        }
        return chosen(base, Signs::zero, {}, meaning_.quotient(Polynomial(1), result));
    }

    /// The value, or its negative where `tested` is negative.
    Polynomial signed_as(const Polynomial& tested, const Polynomial& value) {
        return chosen(tested, Signs::not_negative, value, value * Rational(-1));
    }

    Polynomial chosen(const Polynomial& tested, Signs signs, const Polynomial& then,
                      const Polynomial& otherwise) {
        return *meaning_
                    .choice(meaning_.comparison(tested, signs), Value::numeric(Sort::real, then),
                            Value::numeric(Sort::real, otherwise))
                    .number;
    }

    Literal related(size_t left, size_t right, Signs signs) {
        if (signs == Signs::zero && operand(left).sort == Sort::boolean) {
            return equivalence(formula(left), formula(right));
        }
        const Sort sort =
            signs == Signs::zero ? std::max(operand(left).sort, Sort::real) : Sort::real;
        return meaning_.comparison(*as_sort(sort, operand(left), term_).number -
                                       *as_sort(sort, operand(right), term_).number,
                                   signs);
    }

    Literal equivalence(Literal a, Literal b) {
        return meaning_.choice(a, Value::formula(b), Value::formula(-b)).literal;
    }

    // The operands, each with a check of its presence and its sort.

    const Value& operand(size_t position) const {
        if (position >= operands_.size()) {
            term_.expected("more operands");
        }
        return operands_[position];
    }
    size_t last_of(size_t count) const { return term_.sized(count + 1).items.size() - 2; }
    Literal formula(size_t position) const {
        return as_sort(Sort::boolean, operand(position), term_).literal;
    }
    const Polynomial& number(size_t position) const {
        return *as_sort(Sort::real, operand(position), term_).number;
    }
    const Polynomial& integer(size_t position) const {
        return *as_sort(Sort::integer, operand(position), term_).number;
    }
    /// The widest among the operands from `first` on. There are `count` in all.
    Sort joint_sort(size_t first, size_t count) const {
        Sort widest = operand(first).sort;
        for (size_t i = first; i <= last_of(count); ++i) {
            widest = std::max(widest, operands_[i].sort);
        }
        return widest;
    }

    const Sexpr& term_;
    std::string_view name_;
    std::vector<Value> operands_;
    Meaning& meaning_;
};

}  // namespace

Value apply_operator(const Sexpr& term, std::vector<Value> operands, Meaning& meaning) {
    return Application(term, std::move(operands), meaning).value();
}

Value as_sort(Sort sort, Value value, const Sexpr& term) {
    if (value.sort != sort && (value.sort != Sort::integer || sort != Sort::real)) {
        constexpr std::array names{"Bool", "Int", "Real", "of a declared sort"};
        term.expected(std::string("terms that are ") + names.at(static_cast<size_t>(sort)));
    }
    value.sort = sort;
    return value;
}

}  // namespace checker
