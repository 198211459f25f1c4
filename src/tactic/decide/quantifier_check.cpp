#include "tactic/decide/quantifier_check.h"

#include "ast/ast_util.h"

namespace clause_nlsat {

using nlsat_ext::Literal;
using nlsat_ext::Model;

bool QuantifierCheck::accept_or_refine(Model& model) {
    std::vector<quantifier*> universals;
    bool has_grown = false;
    std::exception_ptr unreadable;
    for (const auto& [formula, var] : claims_relied_on(model)) {
        quantifier* claim = to_quantifier(formula);
        if (model.booleans[var] == is_exists(claim)) {
            has_grown = translation_.require_witness(claim) || has_grown;
            continue;
        }
        try {
            has_grown = prepare_universal(claim) || has_grown;
            universals.push_back(claim);
        } catch (const OutsideRealArithmetic&) {
            // The other claims may still refute the problem.
            unreadable = std::current_exception();
        }
    }
    if (has_grown) {
        return false;
    }
    // An elimination is costly, and an earlier one may make it needless. So a round makes only as
    // many as all before it together, which keeps the rounds few.
    const size_t earlier = eliminations_;
    for (quantifier* claim : universals) {
        if (eliminations_ <= 2 * earlier) {
            confirm_or_eliminate(claim, model);
        }
    }
    if (eliminations_ == earlier && unreadable) {
        std::rethrow_exception(unreadable);
    }
    return eliminations_ == earlier;
}

/// The model stays one whatever the truth about the other quantified formulas.
std::vector<NamedFormula> QuantifierCheck::claims_relied_on(const Model& model) const {
    const nlsat_ext::Problem& problem = translation_.problem();
    std::vector<NamedFormula> claims = translation_.booleans();
    std::erase_if(claims, [](const NamedFormula& each) {
        return !is_forall(each.formula) && !is_exists(each.formula);
    });
    // The table of a function, or an array, may read a formula that no clause has.
    if (claims.empty() || !translation_.applications().empty() || !translation_.ports().empty()) {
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
    std::ranges::for_each(question_.assumptions, rely_on);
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

expr_ref QuantifierCheck::claim_about(quantifier* formula) const {
    ast_manager& manager = translation_.manager();
    return {is_forall(formula) ? static_cast<expr*>(formula) : manager.mk_not(formula), manager};
}

bool QuantifierCheck::prepare_universal(quantifier* formula) {
    if (universals_.contains(formula)) {
        return false;
    }
    auto own = std::make_unique<FormulaTranslation>(claim_about(formula), translation_.manager(),
                                                    context_.budget);
    bool has_grown = false;
    for (const auto& [var, term] : own->parameters()) {
        has_grown = translation_.introduce(term) || has_grown;
    }
    translation_.undo_log().erase_on_pop(universals_, formula);
    universals_[formula].translation = std::move(own);
    return has_grown;
}

void QuantifierCheck::confirm_or_eliminate(quantifier* formula, const Model& model) {
    Universal& universal = universals_.at(formula);
    FormulaTranslation& own = *universal.translation;
    std::vector<nlsat_ext::Algebraic> values;
    nlsat_ext::Point point(own.dimension());
    for (const auto& [var, term] : own.parameters()) {
        point.set(var, values.emplace_back(translation_.value_of(term, model)));
    }
    if (universal.confirmed_at == values) {
        return;
    }
    nlsat_ext::Eliminator eliminator(context_, own.polys());
    if (own.holds_at(point, eliminator)) {
        universal.confirmed_at = std::move(values);
        return;
    }
    nlsat_ext::ensure(!universal.is_eliminated, "a formula differs from its elimination");
    translation_.undo_log().restore_on_pop(universal.is_eliminated);
    universal.is_eliminated = true;
    ++eliminations_;
    ++context_.statistics.eliminated_quantifiers;
    ast_manager& manager = translation_.manager();
    const expr_ref equivalent = own.to_z3(own.eliminate(eliminator));
    const expr_ref denied(mk_not(manager, claim_about(formula)), manager);
    translation_.add_lemma({manager.mk_or(denied, equivalent), manager});
}

}  // namespace clause_nlsat
