#pragma once

#include <array>
#include <optional>
#include <string>
#include <unordered_set>

#include "nlsat_ext/problem/model.h"
#include "tactic/goal.h"
#include "tactic/terms/term_translation.h"
#include "tactic/translate/clausifier.h"
#include "tactic/translate/remainders.h"

namespace clause_nlsat {

/// A goal as the engine sees it. Every model of the goal is one of the problem. A model of the
/// problem is one of the goal if nothing is `unsupported`, it breaks no congruence, and it is
/// right about each quantified formula that it relies on.
///
/// The label of a clause is the position of its assertion, if that has a dependency.
class Translation {
public:
    struct Boolean {
        expr* formula;
        nlsat_ext::BoolVar var;
    };

    /// Requires a simplified goal, which must not change while this object lives.
    Translation(const goal& source, nlsat_ext::Budget& budget);

    ast_manager& manager() const { return manager_; }
    const nlsat_ext::Problem& problem() const { return problem_; }
    /// The term that each numeric variable stands for.
    const expr_ref_vector& numerics() const { return terms_.variables(); }
    /// The plain Boolean variables that are not auxiliary.
    const std::vector<Boolean>& booleans() const { return booleans_; }
    /// The applications of each free function. Their arguments are translated too.
    const std::vector<std::vector<app*>>& applications() const { return applications_; }
    /// The first term that the engine cannot read, or null.
    expr* unsupported() const { return unsupported_; }

    /// The value of a translated term. For a formula it is 1 or 0.
    nlsat_ext::Algebraic value_of(expr* term, const nlsat_ext::Model& model);
    /// Whether the constant stands for a bound variable.
    bool is_witness(expr* term) const { return witnesses_.contains(term); }

    void add_congruence(app* first, app* second);
    /// Adds a formula that holds in every model of the goal.
    void add_lemma(const expr_ref& formula);
    /// Gives a term or a formula a value in later models. Returns whether the problem grew.
    bool introduce(expr* term);
    /// Makes a model name a witness if it takes `exists` for true, or a counterexample if it takes
    /// `forall` for false. Returns false if models do so already.
    bool require_witness(quantifier* formula);

private:
    void add_assertion(expr* formula, const nlsat_ext::Labels& labels);
    void add_fact(const expr_ref& formula);
    void add_term(expr* term);
    expr* with_witnesses(quantifier* formula);
    void define_new_terms();
    void add_application(app* term);
    void add_affordable_congruences();
    std::vector<Division> divisions();
    nlsat_ext::Literal atom(expr* formula, bool sign);
    nlsat_ext::Literal comparison(app* formula, nlsat_ext::Relation relation);
    nlsat_ext::Polynomial difference(app* comparison);

    ast_manager& manager_;
    arith_util arithmetic_;
    nlsat_ext::Budget& budget_;
    nlsat_ext::Problem problem_;
    Sharing sharing_;
    Definitions definitions_;
    TermTranslator terms_;
    Clausifier clausifier_;

    std::vector<Boolean> booleans_;
    /// By sign.
    std::unordered_map<expr*, std::array<std::optional<nlsat_ext::Literal>, 2>> atoms_;
    /// Keeps alive what the clausifier was given.
    expr_ref_vector facts_;
    std::unordered_set<expr*> known_facts_;
    /// How many of the numeric and Boolean variables have their definitions.
    size_t defined_numerics_ = 0;
    size_t defined_booleans_ = 0;
    std::vector<std::vector<app*>> applications_;
    std::unordered_map<func_decl*, size_t> function_positions_;
    /// The quantified formulas that need a witness, and how many of them have one.
    std::vector<quantifier*> existentials_;
    std::unordered_set<expr*> known_existentials_;
    size_t witnessed_ = 0;
    std::unordered_set<expr*> witnesses_;
    expr* unsupported_ = nullptr;
};

}  // namespace clause_nlsat
