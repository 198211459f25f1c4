#include "tactic/decide/quantifier_check.h"

#include "ast/ast_util.h"

namespace clause_nlsat {

using nlsat_ext::Literal;
using nlsat_ext::Model;

bool QuantifierCheck::accept_or_refine(Model& model) {
    const std::vector<NamedFormula> claims = claims_relied_on(model);
    return std::all_of(claims.begin(), claims.end(), [&](const NamedFormula& claim) {
        quantifier* formula = to_quantifier(claim.formula);
        return model.booleans[claim.var] == is_exists(formula)
                   ? !translation_.require_witness(formula)
                   : confirm_or_refine_universal(formula, model);
    });
}

/// The model stays one whatever the truth about the other quantified formulas.
std::vector<NamedFormula> QuantifierCheck::claims_relied_on(const Model& model) const {
    const nlsat_ext::Problem& problem = translation_.problem();
    std::vector<NamedFormula> claims = translation_.booleans();
    std::erase_if(claims, [](const NamedFormula& each) {
        return !is_forall(each.formula) && !is_exists(each.formula);
    });
    // The table of a function may read a formula that no clause has.
    if (claims.empty() || !translation_.applications().empty()) {
        return claims;
    }
    std::vector<bool> is_in_doubt(problem.atoms().size());
    for (const NamedFormula& claim : claims) {
        is_in_doubt[claim.var] = true;
    }
    std::vector<bool> is_relied_on(problem.atoms().size());
    const auto rely_on = [&](Literal literal) {
        is_relied_on[literal.var()] = true;
        is_in_doubt[literal.var()] = false;
    };
    for (std::vector<Literal> clause : problem.clauses()) {
        context_.budget.spend(4 * clause.size());
        const auto doubted = std::partition(clause.begin(), clause.end(), [&](Literal literal) {
            return !is_in_doubt[literal.var()];
        });
        if (doubted != clause.end() &&
            !satisfies(model, {clause.begin(), doubted}, problem.atoms(), context_.budget)) {
            rely_on(*std::find_if(doubted, clause.end(), [&](Literal literal) {
                return model.booleans[literal.var()] != literal.is_negated();
            }));
        }
    }
    std::erase_if(claims, [&](const NamedFormula& claim) { return !is_relied_on[claim.var]; });
    return claims;
}

bool QuantifierCheck::confirm_or_refine_universal(quantifier* formula, const Model& model) {
    ast_manager& manager = translation_.manager();
    const expr_ref claimed(
        is_forall(formula) ? static_cast<expr*>(formula) : manager.mk_not(formula), manager);
    Universal& universal = universals_[formula];
    if (!universal.translation) {
        translation_.undo_log().erase_on_pop(universals_, formula);
        universal.translation =
            std::make_unique<FormulaTranslation>(claimed, manager, context_.budget);
        bool has_grown = false;
        for (const auto& [var, term] : universal.translation->parameters()) {
            has_grown = translation_.introduce(term) || has_grown;
        }
        if (has_grown) {
            return false;
        }
    }
    FormulaTranslation& own = *universal.translation;
    nlsat_ext::Eliminator eliminator(context_, own.polys());
    if (own.holds_at(parameter_values(own, model), eliminator)) {
        return true;
    }
    nlsat_ext::ensure(!universal.is_eliminated, "a formula differs from its elimination");
    translation_.undo_log().restore_on_pop(universal.is_eliminated);
    universal.is_eliminated = true;
    ++context_.statistics.eliminated_quantifiers;
    const expr_ref equivalent = own.to_z3(own.eliminate(eliminator));
    const expr_ref denied(mk_not(manager, claimed), manager);
    translation_.add_lemma({manager.mk_or(denied, equivalent), manager});
    return false;
}

nlsat_ext::Point QuantifierCheck::parameter_values(const FormulaTranslation& own,
                                                   const Model& model) {
    nlsat_ext::Point point(own.dimension());
    for (const auto& [var, term] : own.parameters()) {
        point.set(var, translation_.value_of(term, model));
    }
    return point;
}

}  // namespace clause_nlsat
