#include "tactic/translate/eliminated_values.h"

#include "nlsat_ext/algebraic/roots_at.h"
#include "tactic/terms/numbers.h"
#include "tactic/terms/term_translation.h"

namespace clause_nlsat {
namespace {

/// Nothing unless the term is a polynomial in constants, of which one is irrational.
std::optional<nlsat_ext::Algebraic> irrational_polynomial_value(expr* term, const ExactModel& model,
                                                                nlsat_ext::Budget& budget) {
    ast_manager& manager = model.values->get_manager();
    const arith_util arithmetic(manager);
    nlsat_ext::Problem problem;
    const Sharing sharing;
    Definitions definitions(manager, sharing);
    TermTranslator terms(problem, manager, definitions, budget);
    const TermTranslator::Fraction& fraction = terms.expand(term);

    nlsat_ext::Point point(problem.real_count());
    bool has_irrational = false;
    for (nlsat_ext::Var var = 0; var < point.dimension(); ++var) {
        expr* leaf = terms.variables().get(var);
        if (!is_uninterp_const(leaf)) {
            return std::nullopt;
        }
        func_decl* constant = to_app(leaf)->get_decl();
        if (!model.values->has_interpretation(constant)) {
            model.values->register_decl(constant, manager.get_some_value(constant->get_range()));
        }
        rational number;
        if (arithmetic.is_numeral(model.values->get_const_interp(constant), number)) {
            point.set(var, fraction_from_z3(number));
        } else if (const auto known = model.irrationals.find(constant);
                   known != model.irrationals.end()) {
            point.set(var, known->second);
            has_irrational = true;
        } else {
            return std::nullopt;
        }
    }
    return has_irrational
               ? std::optional(value_at(fraction.numerator, fraction.denominator, point, budget))
               : std::nullopt;
}

}  // namespace

void add_eliminated_values(const generic_model_converter& step, ExactModel& model,
                           nlsat_ext::Budget& budget) {
    ast_manager& manager = model.values->get_manager();
    arith_util arithmetic(manager);
    const auto& entries = step.entries();
    // Z3 gets its entries in runs, so that its evaluator's cache is of use.
    unsigned end = entries.size();
    const auto hand_to_z3 = [&](unsigned begin) {
        generic_model_converter run(manager, "clause-nlsat");
        for (unsigned i = begin; i < end; ++i) {
            entries[i].m_def ? run.add(entries[i].m_f, entries[i].m_def) : run.hide(entries[i].m_f);
            model.irrationals.erase(entries[i].m_f);
        }
        run(model.values);
        end = begin;
    };
    for (unsigned i = entries.size(); i-- > 0 && !model.irrationals.empty();) {
        const generic_model_converter::entry& entry = entries[i];
        if (!entry.m_def || entry.m_f->get_arity() > 0 || !arithmetic.is_real(entry.m_def)) {
            continue;
        }
        hand_to_z3(i + 1);
        if (const auto value = irrational_polynomial_value(entry.m_def, model, budget)) {
            model.values->register_decl(entry.m_f, numeral_of(*value, false, arithmetic, budget));
            model.irrationals.insert_or_assign(entry.m_f, *value);
            end = i;
        }
    }
    hand_to_z3(0);
}

}  // namespace clause_nlsat
