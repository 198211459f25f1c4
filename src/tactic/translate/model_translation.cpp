#include "tactic/translate/model_translation.h"

#include <map>

#include "ast/arith_decl_plugin.h"
#include "ast/rewriter/expr_safe_replace.h"
#include "tactic/evaluate/evaluator.h"
#include "tactic/evaluate/interpretation.h"
#include "tactic/terms/fragment.h"
#include "tactic/translate/port_query.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Algebraic;

class ModelBuilder {
public:
    ModelBuilder(ast_manager& manager, Numerals& numerals, nlsat_ext::Budget& budget)
        : manager_(manager),
          arithmetic_(manager),
          numerals_(numerals),
          budget_(budget),
          model_(alloc(model, manager)),
          pinned_(manager) {}

    void add_variable(app* term, const Algebraic& value) {
        expr* written = value_like(term, value);
        if (is_uninterp_const(term)) {
            model_->register_decl(term->get_decl(), written);
            return;
        }
        func_decl* complex = to_app(term->get_arg(0))->get_decl();
        expr* zero = arithmetic_.mk_real(0);
        expr* known = model_->get_const_interp(complex);
        const auto part = [&](unsigned position, bool is_given) {
            return is_given ? written
                            : (known == nullptr ? zero : to_app(known)->get_arg(position));
        };
        const bool is_real = arithmetic_.is_real_part(term);
        model_->register_decl(complex, arithmetic_.mk_complex(part(0, is_real), part(1, !is_real)));
    }

    void add_function(const FunctionTable& table) {
        if (table.rows.empty()) {
            return;
        }
        const func_decl_ref function =
            function_in_model(table.rows.begin()->second.term, arithmetic_);
        auto* interpretation = alloc(func_interp, manager_, function->get_arity());
        model_->register_decl(function, interpretation);
        for (const auto& [arguments, row] : table.rows) {
            std::vector<expr*> written;
            for (unsigned i = 0; i < arguments.size(); ++i) {
                written.push_back(value_like(row.term->get_arg(i), arguments[i]));
            }
            expr* value = value_like(row.term, row.value);
            interpretation->insert_new_entry(written.data(), value);
            interpretation->set_else(value);
        }
    }

    /// Takes over the symbols of the foreign theories, with our values for the stand-ins.
    void add_foreign_symbols(const PortQuery::Solution& solution, const Translation& translation) {
        const model& source = *solution.values;
        expr_safe_replace renaming(manager_);
        expr_mark is_renamed;
        const auto rename = [&](expr* term, const Algebraic& value) {
            renaming.insert(term, value_like(term, value));
            is_renamed.mark(term);
        };
        for (const auto& [term, value] : solution.stand_ins) {
            rename(term, value);
        }
        for (unsigned i = 0; i < source.get_num_uninterpreted_sorts(); ++i) {
            sort* type = source.get_uninterpreted_sort(i);
            for (expr* element : source.get_universe(type)) {
                if (!is_renamed.is_marked(element)) {
                    rename(element, unused_element(type));
                }
            }
        }
        const auto renamed = [&](expr* term) {
            budget_.spend(32);
            expr_ref result(term, manager_);
            renaming(result);
            pinned_.push_back(result);
            return pinned_.back();
        };
        for (unsigned i = 0; i < source.get_num_constants(); ++i) {
            const app_ref constant(manager_.mk_const(source.get_constant(i)), manager_);
            if (!is_scalar_or_formula(constant, arithmetic_) && !translation.is_hidden(constant)) {
                model_->register_decl(constant->get_decl(),
                                      renamed(source.get_const_interp(constant->get_decl())));
            }
        }
        for (unsigned i = 0; i < source.get_num_functions(); ++i) {
            func_decl* function = source.get_function(i);
            if (function->get_family_id() != arith_family_id) {
                model_->register_decl(function, mapped(*source.get_func_interp(function), renamed));
            }
        }
    }

    model_ref finish() {
        for (const auto& [id, universe] : universes_) {
            std::vector<expr*> members;
            for (const auto& [number, member] : universe) {
                members.push_back(member);
            }
            model_->register_usort(members.front()->get_sort(), members.size(), members.data());
        }
        return model_;
    }

private:
    /// The value in the sort of the term.
    expr* value_like(expr* term, const Algebraic& value) {
        budget_.spend(32);
        pinned_.push_back(value_in(term->get_sort(), value));
        return pinned_.back();
    }

    Algebraic unused_element(sort* type) {
        const std::map<Algebraic, expr*>& universe = universes_[type->get_id()];
        auto number = static_cast<int64_t>(universe.size());
        while (universe.contains(nlsat_ext::Rational(number))) {
            ++number;
        }
        return nlsat_ext::Rational(number);
    }

    expr* value_in(sort* type, const Algebraic& value) {
        if (manager_.is_bool(type)) {
            return manager_.mk_bool_val(value.rational().sign() != 0);
        }
        if (manager_.is_uninterp(type)) {
            std::map<Algebraic, expr*>& universe = universes_[type->get_id()];
            expr*& member = universe[value];
            return member != nullptr ? member
                                     : member = manager_.mk_model_value(universe.size() - 1, type);
        }
        return numerals_.write(numerals_.calculator().input(value), type);
    }

    ast_manager& manager_;
    arith_util arithmetic_;
    Numerals& numerals_;
    nlsat_ext::Budget& budget_;
    model_ref model_;
    expr_ref_vector pinned_;
    /// By the id of an uninterpreted sort: the member that each number stands for.
    std::map<unsigned, std::map<Algebraic, expr*>> universes_;
};

/// Adds the user's variables, but not those with the same value in `earlier`, and the functions.
void add_shown_symbols(ModelBuilder& builder, const nlsat_ext::Model& source,
                       Translation& translation, const nlsat_ext::Model& earlier) {
    const arith_util arithmetic(translation.manager());
    const auto is_shown = [&](expr* term) {
        return meaning_of(term, arithmetic) == Meaning::variable && !translation.is_hidden(term);
    };
    for (const auto& [formula, var] : translation.booleans()) {
        const bool is_known =
            var < earlier.booleans.size() && earlier.booleans[var] == source.booleans[var];
        if (!is_known && is_shown(formula)) {
            builder.add_variable(to_app(formula),
                                 nlsat_ext::Rational(source.booleans[var] ? 1 : 0));
        }
    }
    for (nlsat_ext::NumVar var = 0; var < translation.numerics().size(); ++var) {
        expr* term = translation.numerics().get(var);
        // An element and a part of a complex number are written together with others.
        const bool is_known = var < earlier.numbers.dimension() &&
                              earlier.numbers[var] == source.numbers[var] &&
                              is_uninterp_const(term) && arithmetic.is_int_real(term);
        if (!is_known && is_shown(term)) {
            builder.add_variable(to_app(term), source.numbers[var]);
        }
    }
    for (const FunctionTable& table : tabulate(source, translation).tables) {
        builder.add_function(table);
    }
}

}  // namespace

model_ref translate_model(const nlsat_ext::Model& source, Translation& translation,
                          Numerals& numerals, nlsat_ext::Budget& budget,
                          const nlsat_ext::Model& earlier) {
    ModelBuilder builder(translation.manager(), numerals, budget);
    add_shown_symbols(builder, source, translation, earlier);
    if (PortQuery::applies_to(translation)) {
        PortQuery query(translation, source, budget);
        nlsat_ext::ensure(!query.next_lemma(), "a model breaks a lemma of a foreign theory");
        builder.add_foreign_symbols(query.solution(), translation);
    }
    return builder.finish();
}

model_ref arithmetic_model(const nlsat_ext::Model& source, Translation& translation,
                           Numerals& numerals, nlsat_ext::Budget& budget) {
    ModelBuilder builder(translation.manager(), numerals, budget);
    add_shown_symbols(builder, source, translation, {});
    for (const auto& [formula, var] : translation.booleans()) {
        if (translation.is_hidden(formula)) {
            builder.add_variable(to_app(formula),
                                 nlsat_ext::Rational(source.booleans[var] ? 1 : 0));
        }
    }
    const arith_util arithmetic(translation.manager());
    for (nlsat_ext::NumVar var = 0; var < translation.numerics().size(); ++var) {
        expr* term = translation.numerics().get(var);
        if (translation.is_hidden(term) && arithmetic.is_int_real(term)) {
            builder.add_variable(to_app(term), source.numbers[var]);
        }
    }
    return builder.finish();
}

nlsat_ext::Model values_in(model& source, const Translation& translation, Numerals& numerals,
                           nlsat_ext::Budget& budget) {
    Evaluator evaluator(source, numerals, budget);
    nlsat_ext::Model values = nlsat_ext::Model::all_zero(translation.problem());
    std::unordered_map<expr*, int64_t> element_numbers;
    for (nlsat_ext::NumVar var = 0; var < translation.numerics().size(); ++var) {
        const Value& value = evaluator.value_of(translation.numerics().get(var));
        if (const auto* number = std::get_if<nlsat_ext::Quantity>(&value)) {
            values.numbers.set(var, numerals.approximation(*number));
        } else if (const auto* element = std::get_if<Element>(&value)) {
            const auto entry = element_numbers.try_emplace(element->term, element_numbers.size());
            values.numbers.set(var, nlsat_ext::Rational(entry.first->second));
        }
    }
    for (const auto* named : {&translation.booleans(), &translation.auxiliaries()}) {
        for (const auto& [formula, var] : *named) {
            values.booleans[var] = has_truth(evaluator.value_of(formula), true);
        }
    }
    return values;
}

}  // namespace clause_nlsat
