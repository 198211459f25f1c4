#pragma once

#include <array>
#include <optional>
#include <set>
#include <unordered_set>

#include "nlsat_ext/elementary/links.h"
#include "nlsat_ext/elementary/notation.h"
#include "nlsat_ext/problem/model.h"
#include "tactic/goal.h"
#include "tactic/terms/term_translation.h"
#include "tactic/translate/applications.h"
#include "tactic/translate/clausifier.h"
#include "tactic/translate/foreign_terms.h"

namespace clause_nlsat {

/// Assertions as the engine sees them. Every model of theirs is one of the problem. A model of the
/// problem is one of theirs if nothing is `unsupported`, it breaks no congruence, and it is right
/// about each `distinct`, power, link, foreign term and quantified formula that it relies on.
///
/// After an exception from a member that adds to it, it is fit only to be destroyed.
class Translation {
public:
    Translation(ast_manager& manager, const nlsat_ext::Tuning& tuning, nlsat_ext::Budget& budget);

    /// Adds the assertions of a simplified goal. The label of a clause is the position of its
    /// assertion, if that has a dependency.
    void add(const goal& source);
    /// A literal that is true exactly if a simplified formula is.
    nlsat_ext::Literal literal_for(expr* formula);
    /// The polynomial that equals a simplified term.
    nlsat_ext::Fraction polynomial_for(expr* term);
    void push();
    void pop(size_t count);
    /// For tables that depend on what was translated.
    UndoLog& undo_log() { return undo_; }

    ast_manager& manager() const { return manager_; }
    const nlsat_ext::Problem& problem() const { return problem_; }
    /// The term that each numeric variable stands for.
    const expr_ref_vector& numerics() const { return terms_.variables(); }
    /// The plain Boolean variables that are not auxiliary.
    const std::vector<NamedFormula>& booleans() const { return booleans_; }
    const std::vector<NamedFormula>& auxiliaries() const { return clausifier_.named_formulas(); }
    /// The applications of each free function. Their arguments are translated too.
    const std::vector<std::vector<app*>>& applications() const {
        return applications_.by_function();
    }
    /// Each `distinct` that is a plain Boolean. Its arguments are translated too.
    const std::vector<NamedFormula>& distincts() const { return distincts_; }
    /// See `ForeignTerms`. All are translated.
    const std::vector<expr*>& ports() const { return foreign_terms_.ports(); }
    /// Those whose exponent is no number. Their arguments are translated too.
    const std::vector<app*>& powers() const { return powers_; }
    const nlsat_ext::Links& links() const { return links_; }
    /// Each says that a function such as `log` is applied within its domain.
    const std::vector<nlsat_ext::Literal>& domains() const { return domains_; }
    /// What `introduce` was called for.
    const std::vector<expr*>& parameters() const { return parameters_; }
    /// The first term that the engine cannot read, or null.
    expr* unsupported() const { return unsupported_; }

    /// The value of a translated term. For a formula it is 1 or 0.
    nlsat_ext::Algebraic value_of(expr* term, const nlsat_ext::Model& model);
    /// A numeric variable that the value of a translated term depends on.
    std::optional<nlsat_ext::NumVar> some_variable_of(expr* term);
    /// Whether the constant is ours, such as the witness for a bound variable.
    bool is_hidden(expr* term) const { return hidden_.contains(term); }

    expr_ref congruence(app* first, app* second) { return definitions_.congruence(first, second); }
    /// Adds a formula that holds in every model of the goal.
    void add_lemma(const expr_ref& formula);
    /// Both add a *law*: a clause that holds wherever the links do.
    void add_law(const nlsat_ext::Disjunction& law);
    void exclude(const std::set<nlsat_ext::Literal>& clash);
    std::vector<std::vector<nlsat_ext::Literal>> clauses_but_laws() const;
    /// Gives a term or a formula a value in later models. Returns whether the problem grew.
    bool introduce(expr* term);
    /// Makes a model name a witness if it takes `exists` for true, or a counterexample if it takes
    /// `forall` for false. Returns false if models do so already.
    bool require_witness(quantifier* formula);

private:
    void add_assertion(expr* formula, const nlsat_ext::Origin& origin);
    void add_fact(const expr_ref& formula);
    void add_term(expr* term);
    expr* with_witnesses(quantifier* formula);
    app* hidden(app* constant);
    void define_new_terms();
    void add_arguments(app* term);
    void add_foreign_term(app* term);
    void add_link(app* term);
    void add_domain(app* term);
    nlsat_ext::NumVar variable_for(expr* term);
    void add_law(std::vector<nlsat_ext::Literal> clause);
    void note_unsupported(expr* term);
    void complete_definitions(size_t first_numeric);
    void add_affordable_congruences();
    nlsat_ext::Literal atom(expr* formula, bool sign);
    nlsat_ext::Literal comparison(app* formula, nlsat_ext::Relation relation);
    nlsat_ext::Literal comparison_with_root(expr* term, nlsat_ext::Relation relation,
                                            expr* numeral);

    ast_manager& manager_;
    arith_util arithmetic_;
    const nlsat_ext::Tuning& tuning_;
    nlsat_ext::Budget& budget_;
    nlsat_ext::Problem problem_;
    UndoLog undo_;
    Sharing sharing_{undo_};
    Definitions definitions_;
    TermTranslator terms_;
    Clausifier clausifier_;

    std::vector<NamedFormula> booleans_;
    std::vector<NamedFormula> distincts_;
    std::vector<app*> powers_;
    nlsat_ext::Links links_;
    std::vector<nlsat_ext::Literal> domains_;
    /// Their positions among the clauses.
    std::vector<size_t> laws_;
    std::vector<expr*> parameters_;
    /// By sign.
    std::unordered_map<expr*, std::array<std::optional<nlsat_ext::Literal>, 2>> atoms_;
    /// Keeps alive what the clausifier was given.
    expr_ref_vector facts_;
    std::unordered_set<expr*> known_facts_;
    /// How many of the numeric and Boolean variables have their definitions.
    size_t defined_numerics_ = 0;
    size_t defined_booleans_ = 0;
    Applications applications_{undo_};
    ForeignTerms foreign_terms_{manager_, undo_};
    /// The quantified formulas that need a witness, and how many of them have one.
    std::vector<quantifier*> existentials_;
    std::unordered_set<expr*> known_existentials_;
    size_t witnessed_ = 0;
    std::unordered_set<expr*> hidden_;
    /// A constant for each polynomial that needs a variable of its own, and the
    /// polynomials whose equations are still to come.
    std::unordered_map<expr*, app*> names_;
    std::vector<expr*> unnamed_;
    expr* unsupported_ = nullptr;
};

}  // namespace clause_nlsat
