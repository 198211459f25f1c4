#include "tactic/terms/term_translation.h"

#include <cassert>

#include "tactic/numerals/numbers.h"
#include "tactic/terms/bottom_up.h"
#include "tactic/terms/expansion_size.h"
#include "tactic/terms/operators.h"

namespace clause_nlsat {

using nlsat_ext::Polynomial;

namespace {

/// An expansion that takes longer is estimated before it goes on.
constexpr nlsat_ext::Ticks max_unforeseen_ticks = 1'000'000;

/// Throws if the exponent passes the degree limit.
uint32_t exponent_in(expr* power, const arith_util& arithmetic) {
    rational exponent;
    arithmetic.is_numeral(to_app(power)->get_arg(1), exponent);
    assert(exponent.is_int() && exponent.is_pos());
    nlsat_ext::check_degree(exponent.is_unsigned() ? exponent.get_unsigned() : SIZE_MAX);
    return exponent.get_unsigned();
}

}  // namespace

TermTranslator::TermTranslator(nlsat_ext::Problem& problem, ast_manager& manager,
                               Definitions& definitions, UndoLog& undo, nlsat_ext::Budget& budget)
    : arithmetic_(manager),
      problem_(problem),
      definitions_(definitions),
      undo_(undo),
      budget_(budget),
      variables_(manager),
      pinned_(manager) {}

Polynomial TermTranslator::scaled_difference(expr* left, expr* right) {
    const Fraction& a = expand(left);
    return nlsat_ext::scaled_difference(a, expand(right), budget_);
}

std::optional<nlsat_ext::WrittenForm> TermTranslator::written_difference(expr* left, expr* right) {
    assert(expanded_.contains(left) && expanded_.contains(right));
    // Each atom has its own copy of its subterms, so sharing must not make them too many.
    constexpr unsigned max_depth = 200;
    constexpr size_t max_subterms = 1000;
    if ((!has_inner_sum(left) && !has_inner_sum(right)) ||
        std::max(get_depth(left), get_depth(right)) > max_depth) {
        return std::nullopt;
    }
    nlsat_ext::WrittenForm form;
    Table written;
    const auto parts = [&](expr* term) {
        return form.subterms.size() < max_subterms ? polynomial_operands(term, arithmetic_)
                                                   : std::span<expr* const>();
    };
    const auto write = [&](expr* term) {
        if (parts(term).empty()) {
            return expanded_.at(term);
        }
        Fraction value = combine(to_app(term), written);
        if (value.numerator.size() > 1 && term != left && term != right) {
            const auto name = static_cast<nlsat_ext::NumVar>(nlsat_ext::WrittenForm::first_subterm +
                                                             form.subterms.size());
            form.subterms.push_back(std::exchange(value.numerator, Polynomial::variable(name)));
        }
        return value;
    };
    const Fraction& a = compute_bottom_up(left, written, parts, write);
    form.comparison.polynomial =
        nlsat_ext::scaled_difference(a, compute_bottom_up(right, written, parts, write), budget_);
    return form;
}

/// Simplification has made sums and products flat, so a sum below the top is inside a product.
bool TermTranslator::has_inner_sum(expr* term) const {
    std::vector<expr*> pending{term};
    for (size_t next = 0; next < pending.size() && next < 10'000; ++next) {
        for (expr* operand : polynomial_operands(pending[next], arithmetic_)) {
            if (arithmetic_.is_add(operand)) {
                return true;
            }
            if (get_depth(operand) > 2) {
                pending.push_back(operand);
            }
        }
    }
    return false;
}

const TermTranslator::Fraction& TermTranslator::expand(expr* root) {
    if (const auto known = expanded_.find(root); known != expanded_.end()) {
        return known->second;
    }
    if (!budget_.within(max_unforeseen_ticks, [&] { expand_blindly(root); })) {
        check_expansion(root);
    }
    return expand_blindly(root);
}

/// What is expanded already is the start of the estimate.
void TermTranslator::check_expansion(expr* root) {
    std::unordered_map<expr*, ExpansionSize> sizes;
    const auto parts = [&](expr* term) {
        return expanded_.contains(term) ? std::span<expr* const>() : operands(term);
    };
    compute_bottom_up(root, sizes, parts, [&](expr* term) {
        budget_.spend(16);
        const std::span<expr* const> below = parts(term);
        if (below.empty()) {
            const Polynomial& known = expand_blindly(term).numerator;
            budget_.spend(8 * known.copy_ticks());
            return ExpansionSize(known);
        }
        ExpansionSize size = sizes.at(below.front());
        for (expr* other : below.subspan(1)) {
            arithmetic_.is_mul(term) ? size.multiply(sizes.at(other)) : size.add(sizes.at(other));
        }
        if (arithmetic_.is_power(term)) {
            size.raise(exponent_in(term, arithmetic_));
        }
        size.check();
        return size;
    });
}

const TermTranslator::Fraction& TermTranslator::expand_blindly(expr* root) {
    const auto parts = [&](expr* term) { return operands(term); };
    return compute_bottom_up(root, expanded_, parts, [&](expr* term) {
        budget_.spend(16);
        undo_.erase_on_pop(expanded_, term);
        if (!polynomial_operands(term, arithmetic_).empty()) {
            return combine(to_app(term), expanded_);
        }
        return operands(term).empty() ? leaf(term) : expanded_.at(operands(term).front());
    });
}

/// A term that has a replacement has that as its one operand.
std::span<expr* const> TermTranslator::operands(expr* term) {
    const expr_ref replacement = definitions_.replacement(term);
    if (!replacement) {
        return polynomial_operands(term, arithmetic_);
    }
    undo_.truncate_on_pop(pinned_);
    undo_.erase_on_pop(replacements_, term);
    pinned_.push_back(replacement);
    return {&(replacements_[term] = replacement), 1};
}

TermTranslator::Fraction TermTranslator::leaf(expr* term) {
    rational value;
    if (arithmetic_.is_numeral(term, value)) {
        return {Polynomial(from_z3(numerator(value))), from_z3(denominator(value))};
    }
    undo_.truncate_on_pop(variables_);
    variables_.push_back(term);
    return {Polynomial::variable(problem_.add_numeric(
        arithmetic_.is_int(term) ? nlsat_ext::Domain::integer : nlsat_ext::Domain::real))};
}

TermTranslator::Fraction TermTranslator::combine(app* term, const Table& parts) {
    if (arithmetic_.is_add(term) || arithmetic_.is_sub(term)) {
        return sum(term, parts);
    }
    Fraction result = parts.at(term->get_arg(0));
    if (arithmetic_.is_power(term)) {
        return power(result, exponent_in(term, arithmetic_), budget_);
    }
    if (arithmetic_.is_uminus(term)) {
        result.numerator *= -1;
    }
    for (unsigned i = 1; i < term->get_num_args(); ++i) {
        result = product(result, parts.at(term->get_arg(i)), budget_);
    }
    return result;
}

TermTranslator::Fraction TermTranslator::sum(app* term, const Table& parts) {
    std::vector<const Fraction*> summands;
    for (expr* part : *term) {
        summands.push_back(&parts.at(part));
    }
    return nlsat_ext::sum(summands, arithmetic_.is_sub(term) ? -1 : 1, budget_);
}

}  // namespace clause_nlsat
