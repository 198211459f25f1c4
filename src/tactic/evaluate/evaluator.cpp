#include "tactic/evaluate/evaluator.h"

#include <cassert>
#include <set>

#include "ast/has_free_vars.h"
#include "ast/rewriter/var_subst.h"
#include "tactic/evaluate/arithmetic.h"
#include "tactic/evaluate/elementary.h"
#include "tactic/evaluate/interpretation.h"

namespace clause_nlsat {
namespace {

/// The truth value of this argument that settles a connective, whatever the others are.
std::optional<bool> decisive_truth(app* term, unsigned position, ast_manager& manager) {
    if (manager.is_and(term) || manager.is_or(term)) {
        return manager.is_or(term);
    }
    return manager.is_implies(term) ? std::optional(position + 1 == term->get_num_args())
                                    : std::nullopt;
}

Undecided no_exact_value(expr* term) {
    return {"incomplete: '" + to_app(term)->get_name().str() + "' has no exact value in the model",
            true};
}

}  // namespace

Evaluator::Evaluator(model& values, Numerals& numerals, nlsat_ext::Budget& budget,
                     InstanceFinder find_instance)
    : model_(values),
      manager_(values.get_manager()),
      arithmetic_(manager_),
      numerals_(numerals),
      budget_(budget),
      find_instance_(std::move(find_instance)),
      pinned_(manager_) {}

const Value& Evaluator::value_of(expr* root) {
    std::vector<Frame> pending;
    if (!values_.contains(root)) {
        pending.push_back({root});
    }
    while (!pending.empty()) {
        budget_.spend(4);
        Frame& frame = pending.back();
        if (expr* operand = next_operand(frame)) {
            pending.push_back({operand});
        } else if (frame.equal_term != nullptr) {
            values_.insert_or_assign(frame.term, value_by_equal_term(frame));
            pending.pop_back();
        } else if (Outcome outcome = outcome_of(frame.term); outcome.index() == 0) {
            values_.insert_or_assign(frame.term, std::get<Value>(std::move(outcome)));
            pending.pop_back();
        } else {
            frame.equal_term = std::get<expr*>(outcome);
        }
    }
    return values_.at(root);
}

void Evaluator::forget_undecided() {
    std::erase_if(values_, [](const auto& entry) { return is_undecided(entry.second); });
}

expr* Evaluator::written_value_of(expr* term) {
    const Value& value = value_of(term);
    if (const auto* number = std::get_if<nlsat_ext::Quantity>(&value)) {
        return numerals_.write(*number, term->get_sort());
    }
    if (const auto* element = std::get_if<Element>(&value)) {
        return element->term;
    }
    if (const auto* foreign = std::get_if<Foreign>(&value)) {
        return folded_by_z3(foreign->term, true);
    }
    if (const auto* obstacle = std::get_if<Undecided>(&value)) {
        return obstacle->is_foreign ? folded_by_z3(term, false)
                                    : throw nlsat_ext::GiveUp(obstacle->reason);
    }
    return manager_.mk_bool_val(std::get<bool>(value));
}

/// The next term whose value is needed and not known. Null if there is none.
expr* Evaluator::next_operand(Frame& frame) {
    if (frame.equal_term != nullptr) {
        return values_.contains(frame.equal_term) ? nullptr : frame.equal_term;
    }
    if (!is_app(frame.term)) {
        return nullptr;
    }
    app* term = to_app(frame.term);
    for (unsigned& position = frame.known_arguments; position < term->get_num_args(); ++position) {
        const auto known = values_.find(term->get_arg(position));
        if (known == values_.end()) {
            return term->get_arg(position);
        }
        const std::optional<bool> decisive = decisive_truth(term, position, manager_);
        const bool picks_branch =
            manager_.is_ite(term) && position == 0 && !is_undecided(known->second);
        if (picks_branch || (decisive && has_truth(known->second, *decisive))) {
            break;
        }
    }
    return nullptr;
}

bool Evaluator::has_our_sort(expr* term) const {
    return manager_.is_bool(term) || arithmetic_.is_int_real(term) ||
           manager_.is_uninterp(term->get_sort());
}

/// Whether the operator and the sorts of its arguments and result are ours to compute with.
bool Evaluator::is_native(expr* term) const {
    if (manager_.is_ite(term)) {
        return true;
    }
    if (!is_app(term) || !has_our_sort(term)) {
        return false;
    }
    const family_id family = to_app(term)->get_family_id();
    return (family == null_family_id || family == basic_family_id || family == arith_family_id ||
            family == model_value_family_id) &&
           std::all_of(to_app(term)->begin(), to_app(term)->end(),
                       [&](expr* argument) { return has_our_sort(argument); });
}

Evaluator::Outcome Evaluator::outcome_of(expr* term) {
    try {
        if (is_forall(term) || is_exists(term)) {
            return outcome_of_quantifier(to_quantifier(term));
        }
        if (!is_native(term)) {
            return outcome_of_foreign(term);
        }
        Outcome outcome = outcome_of_native(to_app(term));
        // The parts that have no value may cancel: sin 1 + x > sin 1.
        const Undecided* obstacle = std::get_if<Undecided>(std::get_if<Value>(&outcome));
        if (obstacle != nullptr && obstacle->is_foreign && manager_.is_bool(term) &&
            !has_quantifiers(term)) {
            return outcome_by_z3(term, *obstacle);
        }
        return outcome;
    } catch (const nlsat_ext::GiveUp& limit) {
        return Undecided{limit.what()};
    }
}

Evaluator::Outcome Evaluator::outcome_of_quantifier(quantifier* formula) {
    if (!has_free_vars(formula->get_expr())) {
        return formula->get_expr();
    }
    if (!find_instance_ || numerals_.has_unknowns()) {
        return Undecided{"incomplete: a quantified formula has no value in the model"};
    }
    const expr_ref instance = find_instance_(formula);
    if (!instance) {
        return Value(is_forall(formula));
    }
    pinned_.push_back(instance);
    return instance.get();
}

Evaluator::Outcome Evaluator::outcome_of_native(app* term) {
    // One argument can settle a connective, although another is undecided.
    if (has_decisive_argument(term)) {
        return Value(!manager_.is_and(term));
    }
    for (expr* argument : *term) {
        const Value& value = values_.at(argument);
        if (is_undecided(value)) {
            expr* prevailing = prevailing_argument(term);
            return prevailing != nullptr ? prevailing : Outcome(value);
        }
        if (manager_.is_ite(term)) {
            return term->get_arg(std::get<bool>(value) ? 1 : 2);
        }
    }
    switch (term->get_family_id()) {
        case basic_family_id:
            return outcome_of_connective(term);
        case arith_family_id:
            return outcome_of_arithmetic(term);
        case model_value_family_id:
            return Element{term};
        default:
            if (std::optional<nlsat_ext::Quantity> unknown = numerals_.unknown_named(term)) {
                return Value(std::move(*unknown));
            }
            return term->get_num_args() == 0 ? interpretation_of_constant(term->get_decl(), model_)
                                             : look_up(term->get_decl(), term);
    }
}

bool Evaluator::has_decisive_argument(app* term) const {
    for (unsigned i = 0; i < term->get_num_args(); ++i) {
        const std::optional<bool> decisive = decisive_truth(term, i, manager_);
        if (decisive && has_truth(values_.at(term->get_arg(i)), *decisive)) {
            return true;
        }
    }
    return false;
}

/// An argument that the term equals, whatever its undecided ones are. Null if there is none.
expr* Evaluator::prevailing_argument(app* term) {
    const auto has_value = [&](expr* argument) { return !is_undecided(values_.at(argument)); };
    if (manager_.is_ite(term) && has_our_sort(term)) {
        expr* first = term->get_arg(1);
        expr* second = term->get_arg(2);
        return has_value(first) && has_value(second) && are_equal(first, second) ? first : nullptr;
    }
    if (arithmetic_.is_mul(term)) {
        for (expr* factor : *term) {
            const auto* number = std::get_if<nlsat_ext::Quantity>(&values_.at(factor));
            if (number != nullptr && numerals_.calculator().sign(*number) == 0) {
                return factor;
            }
        }
    }
    return nullptr;
}

Evaluator::Outcome Evaluator::outcome_of_connective(app* term) {
    assert(std::all_of(term->begin(), term->end(), [&](expr* argument) {
        return values_.contains(argument) && !is_undecided(values_.at(argument));
    }));
    assert(!has_decisive_argument(term));
    const auto is_true = [&](expr* argument) { return std::get<bool>(values_.at(argument)); };
    switch (term->get_decl_kind()) {
        case OP_TRUE:
        case OP_AND:
            return Value(true);
        case OP_FALSE:
        case OP_OR:
        case OP_IMPLIES:
            return Value(false);
        case OP_NOT:
            return Value(!is_true(term->get_arg(0)));
        case OP_XOR:
            return Value(std::count_if(term->begin(), term->end(), is_true) % 2 == 1);
        case OP_EQ:
            return Value(std::all_of(term->begin() + 1, term->end(), [&](expr* other) {
                return are_equal(term->get_arg(0), other);
            }));
        case OP_DISTINCT:
            return Value(are_distinct({term->get_args(), term->get_num_args()}));
        default:
            return outcome_by_z3(term, no_exact_value(term));
    }
}

Evaluator::Outcome Evaluator::outcome_of_arithmetic(app* term) {
    if (arithmetic_.is_numeral(term) || arithmetic_.is_irrational_algebraic_numeral(term)) {
        return numerals_.read(term);
    }
    std::vector<nlsat_ext::Quantity> arguments;
    for (expr* argument : *term) {
        arguments.push_back(std::get<nlsat_ext::Quantity>(values_.at(argument)));
    }
    if (is_division(term, arithmetic_) && numerals_.calculator().sign(arguments[1]) == 0) {
        return look_up(function_in_model(term, arithmetic_), term);
    }
    if (std::optional<Value> value = arithmetic_value(term, arguments, numerals_.calculator())) {
        return std::move(*value);
    }
    const auto value = elementary_value(term, arguments, numerals_.calculator());
    if (!value) {
        return outcome_by_z3(term, no_exact_value(term));
    }
    if (const auto* number = std::get_if<nlsat_ext::Quantity>(&*value)) {
        return Value(*number);
    }
    pinned_.push_back(unspecified_value(term, manager_));
    return pinned_.back();
}

Evaluator::Outcome Evaluator::outcome_of_foreign(expr* term) {
    if (!is_app(term)) {
        return Foreign{term};
    }
    if (is_distinct_on_arrays(term, manager_)) {
        pinned_.push_back(pairwise_different(to_app(term), manager_));
        return pinned_.back();
    }
    recfun::util definitions(manager_);
    if (expr* body = recursive_body(to_app(term)->get_decl(), definitions)) {
        return outcome_of_recursion(to_app(term), body);
    }
    const std::optional<std::vector<expr*>> arguments = written_arguments(to_app(term));
    if (!arguments) {
        return has_our_sort(term) ? outcome_by_z3(term, no_exact_value(term))
                                  : Value(no_exact_value(term));
    }
    pinned_.push_back(
        manager_.mk_app(to_app(term)->get_decl(), arguments->size(), arguments->data()));
    expr* at_values = pinned_.back();
    if (!has_our_sort(term)) {
        return Foreign{at_values};
    }
    values_.insert_or_assign(term, no_exact_value(term));
    return folded_by_z3(at_values, true);
}

/// A definition need not end, and one that leads back to the same call gives it no value.
Evaluator::Outcome Evaluator::outcome_of_recursion(app* term, expr* body) {
    constexpr size_t max_unfoldings = 100'000;
    const Undecided obstacle{no_exact_value(term).reason};
    const std::optional<std::vector<expr*>> arguments = written_arguments(term);
    if (!arguments || ++unfoldings_ > max_unfoldings) {
        return obstacle;
    }
    values_.insert_or_assign(term, obstacle);
    return instance(body, *arguments, true);
}

/// The term is undecided meanwhile, and stays so if what Z3 makes of it leads back to it.
Evaluator::Outcome Evaluator::outcome_by_z3(expr* term, const Undecided& obstacle) {
    values_.insert_or_assign(term, obstacle);
    return folded_by_z3(term, false);
}

expr* Evaluator::folded_by_z3(expr* term, bool compares_irrationals) {
    if (numerals_.has_unknowns()) {
        throw nlsat_ext::GiveUp("incomplete: an approximate model cannot have other theories");
    }
    std::optional<model_evaluator>& evaluator = z3s_evaluators_[compares_irrationals ? 1 : 0];
    if (!evaluator) {
        params_ref parameters;
        parameters.set_bool("algebraic_number_evaluator", compares_irrationals);
        evaluator.emplace(model_, parameters).set_model_completion(true);
    }
    budget_.spend(64);
    pinned_.push_back((*evaluator)(term));
    return pinned_.back();
}

/// Nothing if one is undecided.
std::optional<std::vector<expr*>> Evaluator::written_arguments(app* term) {
    std::vector<expr*> arguments;
    for (expr* argument : *term) {
        const Value& value = values_.at(argument);
        if (is_undecided(value)) {
            return std::nullopt;
        }
        const auto* foreign = std::get_if<Foreign>(&value);
        arguments.push_back(foreign != nullptr ? foreign->term : written_value_of(argument));
    }
    return arguments;
}

/// Z3 numbers the variables of a recursive definition downward, and those of a table upward.
expr* Evaluator::instance(expr* pattern, std::span<expr* const> arguments, bool is_first_highest) {
    budget_.spend(256);
    pinned_.push_back(
        var_subst(manager_, is_first_highest)(pattern, arguments.size(), arguments.data()));
    return pinned_.back();
}

Value Evaluator::value_by_equal_term(const Frame& frame) {
    const Value& value = values_.at(frame.equal_term);
    // Any other instance says nothing about the quantified formula.
    const bool is_instance = (is_forall(frame.term) || is_exists(frame.term)) &&
                             frame.equal_term != to_quantifier(frame.term)->get_expr();
    nlsat_ext::ensure(!is_instance || !has_truth(value, is_forall(frame.term)),
                      "a witness for a quantified formula is none");
    return value;
}

bool Evaluator::are_equal(expr* first, expr* second) {
    budget_.spend(4);
    const Value& a = values_.at(first);
    const Value& b = values_.at(second);
    if (const auto* number = std::get_if<nlsat_ext::Quantity>(&a)) {
        nlsat_ext::Calculator& calculator = numerals_.calculator();
        return calculator.sign(calculator.difference(*number, std::get<nlsat_ext::Quantity>(b))) ==
               0;
    }
    return manager_.is_bool(first) ? std::get<bool>(a) == std::get<bool>(b)
                                   : std::get<Element>(a).term == std::get<Element>(b).term;
}

bool Evaluator::are_distinct(std::span<expr* const> terms) {
    // Sorting needs the minimal polynomial of each irrational value, which a few comparisons do
    // not.
    constexpr size_t max_compared_in_pairs = 32;
    if (terms.size() > max_compared_in_pairs) {
        const std::vector<Key> keys = keys_of(terms);
        return std::set(keys.begin(), keys.end()).size() == keys.size();
    }
    for (size_t second = 1; second < terms.size(); ++second) {
        if (std::ranges::any_of(terms.first(second),
                                [&](expr* first) { return are_equal(first, terms[second]); })) {
            return false;
        }
    }
    return true;
}

/// The function's value at the arguments of the term.
expr* Evaluator::look_up(func_decl* function, app* term) {
    const func_interp& interpretation = interpretation_of_function(function, model_);
    if (expr* result =
            row_for(function, interpretation, {term->get_args(), term->get_num_args()})) {
        return result;
    }
    expr* otherwise = interpretation.get_else();
    return is_ground(otherwise) ? otherwise
                                : instance(otherwise, written_arguments(term).value(), false);
}

/// The result in the row with these arguments, or null.
expr* Evaluator::row_for(func_decl* function, const func_interp& rows,
                         std::span<expr* const> arguments) {
    const auto has_symbols = [&](expr* argument) {
        const auto* number = std::get_if<nlsat_ext::Quantity>(&values_.at(argument));
        return number != nullptr && !numerals_.calculator().is_algebraic(*number);
    };
    if (std::ranges::any_of(arguments, has_symbols)) {
        for (const func_entry* row : rows) {
            keys_of({row->get_args(), arguments.size()});
            if (std::equal(arguments.begin(), arguments.end(), row->get_args(),
                           [&](expr* own, expr* other) { return are_equal(own, other); })) {
                return row->get_result();
            }
        }
        return nullptr;
    }
    if (!tables_.contains(function)) {
        Table table;
        for (const func_entry* row : rows) {
            table.try_emplace(keys_of({row->get_args(), arguments.size()}), row->get_result());
        }
        tables_.emplace(function, std::move(table));
    }
    const std::vector<Key> keys = keys_of(arguments);
    const Table& table = tables_.at(function);
    const auto row = table.find(keys);
    return row != table.end() ? row->second : nullptr;
}

std::vector<Evaluator::Key> Evaluator::keys_of(std::span<expr* const> arguments) {
    std::vector<Key> keys;
    for (expr* argument : arguments) {
        const Value& value = value_of(argument);
        nlsat_ext::ensure(!is_undecided(value), "a table has an argument that is no value");
        if (const auto* number = std::get_if<nlsat_ext::Quantity>(&value)) {
            keys.emplace_back(numerals_.calculator().value(*number));
        } else if (const auto* element = std::get_if<Element>(&value)) {
            keys.emplace_back(element->term->get_id());
        } else {
            keys.emplace_back(std::get<bool>(value));
        }
    }
    return keys;
}

}  // namespace clause_nlsat
