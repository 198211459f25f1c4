#include "tactic/decide/quantifier_check.h"

#include "ast/ast_util.h"
#include "tactic/decide/integer_universal.h"
#include "tactic/translate/formula_translation.h"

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
    // Beside a claim that we cannot read, it is of no use to confirm the others, and Z3's SMT core
    // is the likelier to refute them.
    const nlsat_ext::Tuning& tuning = job_.settings.options.tuning;
    const nlsat_ext::Ticks limit =
        unreadable ? tuning.max_ticks_beside_axioms : tuning.max_core_ticks;
    // A lemma can be costly, and an earlier one may make it needless. So a round refutes only as
    // many claims as all before it together, which keeps the rounds few.
    const size_t earlier = refuted_claims_;
    // They wait, since the model has no values for what they bring in.
    expr_ref_vector lemmas(translation_.manager());
    for (quantifier* claim : universals) {
        try {
            if (refuted_claims_ <= 2 * earlier) {
                confirm_or_refute(claim, model, limit, lemmas);
            }
        } catch (const OutsideRealArithmetic&) {
            unreadable = unreadable ? unreadable : std::current_exception();
        }
    }
    for (expr* lemma : lemmas) {
        translation_.add_lemma({lemma, lemmas.m()});
    }
    if (refuted_claims_ == earlier && unreadable) {
        std::rethrow_exception(unreadable);
    }
    return refuted_claims_ == earlier;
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
        job_.budget.spend(4 * clause.size());
        const auto doubted = std::partition(clause.begin(), clause.end(), [&](Literal literal) {
            return !is_in_doubt[literal.var()];
        });
        if (doubted != clause.end() &&
            !satisfies(model, {clause.begin(), doubted}, problem.atoms(), job_.budget)) {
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
    Prepared own;
    try {
        own.universal = make_real_universal(claim_about(formula), translation_, real_work_);
    } catch (const OutsideRealArithmetic&) {
        if (!is_arithmetic(formula, translation_.manager())) {
            throw;
        }
        own = {make_integer_universal(formula, translation_, job_), std::current_exception()};
    }
    bool has_grown = false;
    for (expr* term : own.universal->parameters()) {
        has_grown = translation_.introduce(term) || has_grown;
    }
    translation_.undo_log().erase_on_pop(universals_, formula);
    universals_[formula] = std::move(own);
    return has_grown;
}

void QuantifierCheck::confirm_or_refute(quantifier* formula, const Model& model,
                                        nlsat_ext::Ticks limit, expr_ref_vector& lemmas) {
    ast_manager& manager = translation_.manager();
    const Prepared& prepared = universals_.at(formula);
    expr_ref_vector consequences(manager);
    const auto find_consequences = [&] {
        consequences.append(prepared.universal->objections_to(model));
    };
    if (!prepared.obstacle) {
        find_consequences();
    } else if (!job_.until_spent(limit, find_consequences)) {
        std::rethrow_exception(prepared.obstacle);
    }
    for (expr* consequence : consequences) {
        lemmas.push_back(manager.mk_or(mk_not(manager, claim_about(formula)), consequence));
    }
    refuted_claims_ += consequences.empty() ? 0 : 1;
}

}  // namespace clause_nlsat
