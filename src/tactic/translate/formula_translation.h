#pragma once

#include <map>
#include <unordered_set>

#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/qe/eliminator.h"
#include "tactic/terms/term_translation.h"

namespace clause_nlsat {

/// The reason for giving up on a term that quantifier elimination cannot read.
class OutsideRealArithmetic : public nlsat_ext::GiveUp {
public:
    explicit OutsideRealArithmetic(const std::string& what)
        : GiveUp("incomplete: " + what + " is outside real arithmetic") {}
};

/// A simplified formula with quantifiers, as the engine sees it, and the way back.
///
/// A Boolean is a numeric variable that is positive for true. A *parameter* is a constant, or any
/// other term without a bound variable that is not a polynomial.
class FormulaTranslation {
public:
    /// Throws `OutsideRealArithmetic`.
    FormulaTranslation(expr* source, ast_manager& manager, nlsat_ext::Budget& budget);

    nlsat_ext::PolyCache& polys() { return polys_; }
    /// The free variables, with the terms that they stand for.
    const std::map<nlsat_ext::NumVar, expr*>& parameters() const { return parameters_; }

    /// An equivalent formula without quantifiers.
    nlsat_ext::Formula eliminate(nlsat_ext::Eliminator& eliminator) const;
    /// With the parameters at their values, which are 1 and 0 for a Boolean.
    bool holds_at(const nlsat_ext::Point& point, nlsat_ext::Eliminator& eliminator) const;
    /// Whether a bound variable may be divided by zero. The next two then differ from what they
    /// say: the first may be stronger, and the second weaker.
    bool may_divide_by_zero() const { return undefined_ != nlsat_ext::no_var; }
    nlsat_ext::Formula formula() const { return assuming_division(false, formula_); }
    /// The negation, in which the variables for terms such as `ite` are existential too.
    nlsat_ext::Formula denial();
    /// A formula of the parameters without quantifiers, in plain SMT-LIB.
    expr_ref to_z3(const nlsat_ext::Formula& formula) const;
    size_t dimension() const { return problem_.numeric_count(); }

private:
    nlsat_ext::Formula translate(expr* formula, bool sign);
    nlsat_ext::Formula translate_connective(app* formula, bool sign);
    nlsat_ext::Formula translate_quantifier(quantifier* formula, bool sign);
    nlsat_ext::Formula translate_comparison(app* formula, nlsat_ext::Relation relation);
    nlsat_ext::Formula translate_boolean(expr* formula, bool sign);
    nlsat_ext::Formula with_definition(nlsat_ext::NumVar var, const nlsat_ext::Formula& atom);
    nlsat_ext::Formula definition_of(app* term, const nlsat_ext::Formula& atom);
    nlsat_ext::NumVar variable_for(expr* term);
    void note_leaf(nlsat_ext::NumVar var, expr* term);
    bool varies(expr* term);
    nlsat_ext::Formula assuming_division(bool holds, const nlsat_ext::Formula& formula) const;

    ast_manager& manager_;
    arith_util arithmetic_;
    nlsat_ext::Budget& budget_;
    /// Only its variables and its store are used.
    nlsat_ext::Problem problem_;
    mutable nlsat_ext::PolyCache polys_;
    /// It never has a scope.
    UndoLog undo_;
    Sharing sharing_{undo_};
    Definitions definitions_;
    TermTranslator terms_;
    expr_ref_vector pinned_;

    std::unordered_set<expr*> bound_;
    std::unordered_map<expr*, bool> varies_;
    std::map<nlsat_ext::NumVar, expr*> parameters_;
    /// By formula, sign, and the term whose definition is being translated.
    std::map<std::tuple<expr*, bool, expr*>, nlsat_ext::Formula> known_;
    expr* defined_term_ = nullptr;
    size_t depth_ = 0;
    /// Stands for every atom that has a division of a bound variable by zero.
    nlsat_ext::NumVar undefined_ = nlsat_ext::no_var;
    nlsat_ext::Formula formula_;
};

}  // namespace clause_nlsat
