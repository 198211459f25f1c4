#include "tactic/certificate/script_terms.h"

#include <array>
#include <numeric>

#include "tactic/terms/bottom_up.h"
#include "tactic/terms/operators.h"

namespace clause_nlsat {

using nlsat_ext::Literal;
using nlsat_ext::Relation;

namespace {

/// Its magnitude.
uint32_t as_degree(const nlsat_ext::Integer& value) {
    nlsat_ext::check_degree(value.is_small() ? std::abs(value.small_value()) : SIZE_MAX);
    return std::abs(value.small_value());
}

}  // namespace

void require_certifiable(expr* term, const arith_util& arithmetic) {
    if (!is_app(term)) {
        throw nlsat_ext::GiveUp("certificates do not cover quantifiers");
    }
    constexpr std::array<decl_kind, 10> basic{OP_TRUE, OP_FALSE, OP_EQ,  OP_DISTINCT, OP_ITE,
                                              OP_AND,  OP_OR,    OP_XOR, OP_NOT,      OP_IMPLIES};
    constexpr std::array<decl_kind, 19> numeric{OP_NUM,     OP_IRRATIONAL_ALGEBRAIC_NUM,
                                                OP_LE,      OP_GE,
                                                OP_LT,      OP_GT,
                                                OP_ADD,     OP_SUB,
                                                OP_UMINUS,  OP_MUL,
                                                OP_DIV,     OP_IDIV,
                                                OP_REM,     OP_MOD,
                                                OP_TO_REAL, OP_TO_INT,
                                                OP_IS_INT,  OP_ABS,
                                                OP_POWER};
    const family_id family = to_app(term)->get_family_id();
    const decl_kind kind = to_app(term)->get_decl_kind();
    const bool is_known = family == null_family_id ||
                          (family == basic_family_id && std::ranges::count(basic, kind) > 0) ||
                          (family == arith_family_id && std::ranges::count(numeric, kind) > 0);
    if (!arithmetic.get_manager().is_bool(term) && !is_scalar(term->get_sort(), arithmetic)) {
        throw nlsat_ext::GiveUp("certificates do not cover the sort " +
                                term->get_sort()->get_name().str());
    }
    if (!is_known) {
        throw nlsat_ext::GiveUp("certificates do not cover '" + name_of(term) + "'");
    }
}

std::string symbol_text(const func_decl* symbol) {
    const std::string name = symbol->get_name().str();
    if (name.find('|') != std::string::npos || name.ends_with('\\')) {
        throw nlsat_ext::GiveUp("SMT-LIB cannot write the symbol " + name);
    }
    return "|" + name + "|";
}

Literal ScriptTerms::literal_for(expr* formula) {
    const auto operands = [&](expr* term) {
        require_certifiable(term, arithmetic_);
        return arguments_of(term);
    };
    return std::get<Literal>(compute_bottom_up(formula, read_, operands, [&](expr* term) {
        budget_.spend(16);
        return read(to_app(term));
    }));
}

ScriptTerms::Term ScriptTerms::read(app* term) {
    if (term->get_family_id() != null_family_id) {
        return term->get_family_id() == basic_family_id ? read_basic(term) : read_arithmetic(term);
    }
    std::vector<Term> arguments;
    for (expr* argument : *term) {
        arguments.push_back(read_.at(argument));
    }
    std::optional<nlsat_ext::Domain> domain;
    if (!arithmetic_.get_manager().is_bool(term)) {
        domain = arithmetic_.is_int(term) ? nlsat_ext::Domain::integer : nlsat_ext::Domain::real;
    }
    return graph_.application(symbol_text(term->get_decl()), std::move(arguments), domain);
}

ScriptTerms::Term ScriptTerms::read_basic(app* term) {
    const decl_kind kind = term->get_decl_kind();
    const unsigned count = term->get_num_args();
    if (kind == OP_EQ && count == 2 && comparison_of(term, arithmetic_)) {
        return read_comparison(term, Relation::equal);
    }
    if (kind == OP_NOT || kind == OP_ITE) {
        return kind == OP_NOT ? ~formula(term, 0)
                              : graph_.choice(formula(term, 0), operand(term, 1), operand(term, 2));
    }
    if (kind == OP_XOR) {
        Literal result = formula(term, count - 1);
        for (unsigned i = count - 1; i-- > 0;) {
            result = ~graph_.equality(operand(term, i), result);
        }
        return result;
    }
    // The others are conjunctions, or the negations of such.
    std::vector<Literal> parts;
    for (unsigned i = 0; i < count; ++i) {
        if (kind == OP_DISTINCT) {
            for (unsigned earlier = 0; earlier < i; ++earlier) {
                parts.push_back(~graph_.equality(operand(term, earlier), operand(term, i)));
            }
        } else if (kind != OP_EQ) {
            const bool is_negated = kind == OP_OR || (kind == OP_IMPLIES && i + 1 == count);
            parts.push_back(is_negated ? ~formula(term, i) : formula(term, i));
        } else if (i > 0) {
            parts.push_back(graph_.equality(operand(term, i - 1), operand(term, i)));
        }
    }
    const Literal whole = graph_.conjunction(std::move(parts));
    return kind == OP_OR || kind == OP_IMPLIES || kind == OP_FALSE ? ~whole : whole;
}

ScriptTerms::Term ScriptTerms::read_arithmetic(app* term) {
    if (term->get_num_args() == 0) {
        return graph_.number(numerals_.calculator().value(numerals_.read(term)));
    }
    const Fraction& first = number(term, 0);
    if (const std::optional<Relation> relation = comparison_of(term, arithmetic_)) {
        return read_comparison(term, *relation);
    }
    if (is_polynomial_operation(term)) {
        note_written_form(term);
        return combined(
            term, [&](unsigned position) -> const Fraction& { return number(term, position); });
    }
    const auto floor = [&] { return graph_.euclidean_division(first, Fraction::of(1)); };
    switch (term->get_decl_kind()) {
        case OP_DIV:
            return graph_.quotient(first, number(term, 1));
        case OP_IDIV:
            return graph_.euclidean_division(first, number(term, 1)).first;
        case OP_MOD:
            return graph_.euclidean_division(first, number(term, 1)).second;
        case OP_REM:
            return signed_as(number(term, 1),
                             graph_.euclidean_division(first, number(term, 1)).second);
        case OP_TO_INT:
            return floor().first;
        case OP_IS_INT:
            return graph_.comparison(floor().second, Relation::equal);
        case OP_ABS:
            return signed_as(first, first);
        default:
            return read_power(term);
    }
}

Literal ScriptTerms::read_comparison(app* term, Relation relation) {
    const Literal literal = graph_.comparison(number(term, 0), relation, number(term, 1));
    if (written_.contains(term->get_arg(0)) || written_.contains(term->get_arg(1))) {
        graph_.add_written_form(literal,
                                graph_.comparison(written(term, 0), relation, written(term, 1)));
    }
    return literal;
}

bool ScriptTerms::is_polynomial_operation(app* term) const {
    if (arithmetic_.is_power(term)) {
        const Fraction& exponent = number(term, 1);
        return exponent.numerator.is_constant() && exponent.value().is_integer() &&
               exponent.value().sign() >= 0;
    }
    return arithmetic_.is_add(term) || arithmetic_.is_sub(term) || arithmetic_.is_uminus(term) ||
           arithmetic_.is_mul(term) || arithmetic_.is_to_real(term);
}

ScriptTerms::Fraction ScriptTerms::combined(app* term,
                                            const std::function<const Fraction&(unsigned)>& part) {
    std::vector<const Fraction*> all;
    for (unsigned i = 0; i < term->get_num_args(); ++i) {
        all.push_back(&part(i));
    }
    switch (term->get_decl_kind()) {
        case OP_UMINUS:
            return {-part(0).numerator, part(0).denominator};
        case OP_POWER:
            return power(part(0), as_degree(number(term, 1).value().numerator()), budget_);
        case OP_MUL:
            return std::accumulate(
                all.begin() + 1, all.end(), part(0),
                [&](const Fraction& a, const Fraction* b) { return product(a, *b, budget_); });
        default:
            return sum(all, arithmetic_.is_sub(term) ? -1 : 1, budget_);
    }
}

/// A sum gets an abbreviation where it is multiplied by more than a number.
void ScriptTerms::note_written_form(app* term) {
    const auto varies = [&](expr* each) {
        return !std::get<Fraction>(read_.at(each)).numerator.is_constant();
    };
    const bool multiplies = arithmetic_.is_power(term) ||
                            (arithmetic_.is_mul(term) && std::ranges::count_if(*term, varies) > 1);
    std::map<unsigned, Fraction> abbreviations;
    for (unsigned i = 0; multiplies && i < term->get_num_args(); ++i) {
        if (written(term, i).numerator.size() > 1) {
            abbreviations[i] = graph_.abbreviation(written(term, i));
        }
    }
    if (!abbreviations.empty() ||
        std::ranges::any_of(*term, [&](expr* each) { return written_.contains(each); })) {
        written_[term] = combined(term, [&](unsigned position) -> const Fraction& {
            return abbreviations.contains(position) ? abbreviations.at(position)
                                                    : written(term, position);
        });
    }
}

const ScriptTerms::Fraction& ScriptTerms::written(app* term, unsigned position) const {
    const auto own = written_.find(term->get_arg(position));
    return own != written_.end() ? own->second : number(term, position);
}

/// docs/compatibility.md says what each exponent means.
ScriptTerms::Fraction ScriptTerms::read_power(app* term) {
    nlsat_ext::ensure(arithmetic_.is_power(term), "an operator has no meaning in a certificate");
    if (!number(term, 1).numerator.is_constant()) {
        throw nlsat_ext::GiveUp("certificates do not cover variable exponents");
    }
    const nlsat_ext::Rational exponent = number(term, 1).value();
    const Fraction base = exponent.is_integer()
                              ? number(term, 0)
                              : graph_.root(number(term, 0), as_degree(exponent.denominator()));
    Fraction raised = power(base, as_degree(exponent.numerator()), budget_);
    if (exponent.sign() >= 0) {
        return raised;
    }
    const Fraction one = Fraction::of(1);
    return std::get<Fraction>(
        arithmetic_.is_int(term)
            ? graph_.choice(graph_.equality(power(base, 2, budget_), one), raised, Fraction())
            : graph_.choice(graph_.equality(base, Fraction()), Fraction(),
                            graph_.quotient(one, raised)));
}

ScriptTerms::Fraction ScriptTerms::signed_as(const Fraction& tested, const Fraction& value) {
    return std::get<Fraction>(graph_.choice(graph_.comparison(tested, Relation::greater_equal),
                                            value, Fraction{-value.numerator, value.denominator}));
}

}  // namespace clause_nlsat
