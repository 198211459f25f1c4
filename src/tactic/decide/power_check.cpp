#include "tactic/decide/power_check.h"

#include "ast/rewriter/th_rewriter.h"
#include "tactic/evaluate/arithmetic.h"
#include "tactic/numerals/numbers.h"
#include "tactic/numerals/numerals.h"

// The lemmas among integers are of the kinds that Frohn and Giesl use (SwInE, 2024).

namespace clause_nlsat {
namespace {

using nlsat_ext::Integer;
using nlsat_ext::Rational;

/// Of a power of a variable in a lemma, and of a power of a number.
constexpr int64_t max_lemma_degree = 64;
constexpr int64_t max_lemma_exponent = 1 << 14;
constexpr int64_t max_binomial_degree = 8;

Written to_the(const Written& base, const Integer& exponent) {
    return exponent.is_zero() ? base.number(1) : base.under(OP_POWER, to_z3(exponent));
}

}  // namespace

bool PowerCheck::accept_or_refine(nlsat_ext::Model& model) {
    lemmas_.clear();
    last_exponents_.resize(translation_.powers().size());
    const auto valued = [&](expr* term) {
        return Valued{{term, translation_.manager()}, translation_.value_of(term, model)};
    };
    std::vector<Raised> integers;
    for (size_t position = 0; position < last_exponents_.size(); ++position) {
        app* term = translation_.powers()[position];
        const Raised raised{valued(term->get_arg(0)), valued(term->get_arg(1)), valued(term)};
        if (arith_util(translation_.manager()).is_real(term)) {
            const nlsat_ext::Algebraic& exponent = raised.exponent.value;
            fix_real(raised, std::exchange(last_exponents_[position], exponent) == exponent);
        } else if (raised.exponent.integer() >= 0) {
            integers.push_back(raised);
        }
    }
    for (const Raised& first : integers) {
        for (const Raised& second : integers) {
            relate(first, second);
            for (const Raised& total : integers) {
                add_up(first, second, total);
            }
        }
    }
    const bool has_relations = !lemmas_.empty();
    for (const Raised& raised : integers) {
        if (const int excess = has_relations ? 0 : excess_of(raised).value_or(-1); excess != 0) {
            bound(raised, excess);
        }
    }
    for (const Written& lemma : lemmas_) {
        translation_.add_lemma(lemma.term());
    }
    return std::exchange(lemmas_, {}).empty();
}

/// The sign of the model's value less the true one. Nothing if that is too large to compute.
std::optional<int> PowerCheck::excess_of(const Raised& raised) {
    const Integer& exponent = raised.exponent.integer();
    if (abs(raised.base.integer()) <= 1) {
        // The definition has settled it.
        return 0;
    }
    if (exponent > max_lemma_exponent) {
        return std::nullopt;
    }
    nlsat_ext::Calculator calculator(budget_);
    return calculator.sign(calculator.difference(
        raised.power.value.rational(), calculator.power(raised.base.value.rational(), exponent)));
}

void PowerCheck::relate(const Raised& lower, const Raised& upper) {
    budget_.spend(20);
    const auto& [x1, y1, p1] = lower;
    const auto& [x2, y2, p2] = upper;
    const Integer step = y2.integer() - y1.integer();
    if (step < 0 || &lower == &upper) {
        return;
    }
    const Written ascend = (y1.term >= 0) & (y1.term <= y2.term);
    if (x1.integer() >= 1 && x1.value <= x2.value && p1.value > p2.value) {
        lemmas_.push_back(
            (ascend & (x1.term >= 1) & (x1.term <= x2.term)).implies(p1.term <= p2.term));
    } else if (x1.integer() >= 0 && x1.value < x2.value && y1.integer() > 0 &&
               p1.value >= p2.value) {
        lemmas_.push_back((ascend & (y1.term > 0) & (x1.term >= 0) & (x1.term < x2.term))
                              .implies(p1.term < p2.term));
    } else if (x1.value == x2.value) {
        const Written same = ascend & x1.term.equals(x2.term);
        if (step > 0 && x1.integer() >= 1 && x1.integer() * p1.integer() > p2.integer()) {
            lemmas_.push_back((same & (y1.term < y2.term) & (x1.term >= 1))
                                  .implies(x1.term * p1.term <= p2.term));
        } else if (step > 0 && p1.integer() > 0 && !(p2.integer() % p1.integer()).is_zero()) {
            lemmas_.push_back((same & (p1.term > 0)).implies((p2.term % p1.term).equals(0)));
        } else if (step <= max_lemma_degree &&
                   pow(x1.integer(), step.small_value()) * p1.integer() != p2.integer()) {
            lemmas_.push_back((same & y2.term.equals(y1.term + to_z3(step)))
                                  .implies(p2.term.equals(to_the(x1.term, step) * p1.term)));
        }
    }
}

void PowerCheck::add_up(const Raised& first, const Raised& second, const Raised& total) {
    budget_.spend(8);
    const auto& [x1, y1, p1] = first;
    const auto& [x2, y2, p2] = second;
    const auto& [x, y, p] = total;
    if (&first > &second || p1.integer() * p2.integer() == p.integer()) {
        return;
    }
    const Written is_product =
        ((y1.term >= 0) & (y2.term >= 0)).implies(p.term.equals(p1.term * p2.term));
    if (x1.value == x.value && x2.value == x.value && y1.integer() + y2.integer() == y.integer()) {
        lemmas_.push_back(
            (x1.term.equals(x.term) & x2.term.equals(x.term) & y.term.equals(y1.term + y2.term))
                .implies(is_product));
    } else if (y1.value == y.value && y2.value == y.value &&
               x1.integer() * x2.integer() == x.integer()) {
        lemmas_.push_back(
            (y1.term.equals(y.term) & y2.term.equals(y.term) & x.term.equals(x1.term * x2.term))
                .implies(is_product));
    }
}

void PowerCheck::bound(const Raised& raised, int excess) {
    const auto& [x, y, p] = raised;
    if (excess < 0 && x.integer() > 1) {
        // The first terms of the binomial theorem for (1 + (x - 1))^y outgrow any polynomial.
        Written term = x.term.number(1);
        Written sum = term;
        Integer term_value = 1;
        Integer sum_value = 1;
        Integer factorial = 1;
        for (int k = 1; k <= max_binomial_degree && sum_value <= factorial * p.integer(); ++k) {
            term = term * (y.term - (k - 1)) * (x.term - 1);
            term_value *= (y.integer() - (k - 1)) * (x.integer() - 1);
            sum = sum * k + term;
            sum_value = sum_value * k + term_value;
            factorial *= k;
        }
        if (sum_value > factorial * p.integer()) {
            lemmas_.push_back(
                ((x.term >= 1) & (y.term >= 0)).implies(p.term * to_z3(factorial) >= sum));
        }
    }
    const bool keeps_base = y.integer() <= max_lemma_degree;
    const Written base = keeps_base ? x.term : x.term.number(to_z3(x.integer()));
    const Integer k = std::min(y.integer(), Integer(max_lemma_exponent));
    const Written value = to_the(base, k);
    const Written is_same = x.term.equals(base);
    if (k < y.integer() && (x.integer() < 0 || p.integer().bits() > max_lemma_exponent)) {
        throw nlsat_ext::GiveUp("incomplete: a power is too large to compute with");
    }
    lemmas_.push_back((is_same & y.term.equals(to_z3(k))).implies(p.term.equals(value)));
    const Written rises = is_same & (x.term >= 1);
    lemmas_.push_back((rises & (y.term >= to_z3(k))).implies(p.term >= value));
    lemmas_.push_back((rises & (y.term <= to_z3(k))).implies(p.term <= value));
    if (arith_util(translation_.manager()).is_numeral(x.term.term())) {
        lemmas_.push_back(
            (y.term >= to_z3(k))
                .implies((p.term % to_z3(pow(x.integer(), k.small_value()))).equals(0)));
    }
}

/// At one exponent, a power is a polynomial, a quotient or a root.
void PowerCheck::fix_real(const Raised& raised, bool has_stayed) {
    const auto& [x, y, p] = raised;
    const bool is_plain = y.value.is_rational() && y.value.rational().bits() <= 9;
    // Where exp and log define it, the search would dodge a lemma for each exponent that it tries.
    if (x.value >= Rational(0) && !(is_plain && y.value.is_integer() && has_stayed)) {
        return;
    }
    ast_manager& manager = translation_.manager();
    Numerals numerals(manager, budget_);
    nlsat_ext::Calculator& calculator = numerals.calculator();
    const nlsat_ext::Quantity exponent = calculator.input(y.value);
    const Written fixed = y.term.beside(numerals.write(exponent, y.term.term()->get_sort()));
    const std::optional<Value> truth = arithmetic_value(
        to_app(p.term.term()), std::array{calculator.input(x.value), exponent}, calculator);
    const nlsat_ext::Quantity value = truth ? std::get<nlsat_ext::Quantity>(*truth) : Rational(0);
    if (calculator.sign(calculator.difference(value, calculator.input(p.value))) == 0) {
        return;
    }
    expr_ref plain = x.term.under(OP_POWER, fixed).term();
    th_rewriter rewriter(manager);
    rewriter(plain);
    lemmas_.push_back(truth ? y.term.equals(fixed).implies(p.term.equals(p.term.beside(plain)))
                            : (y.term.equals(fixed) & (x.term < 0)).implies(p.term.equals(0)));
}

}  // namespace clause_nlsat
