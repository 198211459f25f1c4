#pragma once

#include <array>
#include <functional>
#include <map>
#include <unordered_map>

#include "model/model.h"
#include "model/model_evaluator.h"
#include "tactic/evaluate/value.h"
#include "tactic/numerals/numerals.h"

namespace clause_nlsat {

/// The exact values of Z3's terms in a model, as they are written. It is what every `sat` rests on,
/// so it uses nothing of the preprocessing or of the translation to clauses.
///
/// It does not recurse on the depth of a term. An operator of another theory, such as `bvadd`,
/// means what Z3's evaluator makes of it at the values of its arguments.
class Evaluator {
public:
    /// For a quantified formula without free variables: an instance of its body that is a witness
    /// for `exists` or a counterexample to `forall`, or null if there is none. It may add constants
    /// to the model, and throws `nlsat_ext::GiveUp` if it cannot tell.
    using InstanceFinder = std::function<expr_ref(quantifier*)>;

    /// Without a finder, a quantified formula is undecided.
    Evaluator(model& values, Numerals& numerals, nlsat_ext::Budget& budget,
              InstanceFinder find_instance = nullptr);

    /// The term must outlive this object. The model may gain symbols between calls, but those that
    /// were read must not change.
    const Value& value_of(expr* root);
    /// Lets later calls try again.
    void forget_undecided();
    /// The value as a model shows it. That may be a term such as `(sin 1.0)`, also for an operator
    /// without an exact value. Throws `nlsat_ext::GiveUp` for any other obstacle.
    expr* written_value_of(expr* term);

private:
    /// A term has a value, or the same as another term.
    using Outcome = std::variant<Value, expr*>;
    using Key = std::variant<bool, nlsat_ext::Algebraic, unsigned>;
    using Table = std::map<std::vector<Key>, expr*>;

    /// A term that waits for a value.
    struct Frame {
        expr* term;
        unsigned known_arguments = 0;
        expr* equal_term = nullptr;
    };

    expr* next_operand(Frame& frame);
    bool has_our_sort(expr* term) const;
    bool is_native(expr* term) const;
    Outcome outcome_of(expr* term);
    Outcome outcome_of_quantifier(quantifier* formula);
    Outcome outcome_of_native(app* term);
    bool has_decisive_argument(app* term) const;
    expr* prevailing_argument(app* term);
    Outcome outcome_of_connective(app* term);
    Outcome outcome_of_arithmetic(app* term);
    Outcome outcome_of_foreign(expr* term);
    Outcome outcome_of_recursion(app* term, expr* body);
    Outcome outcome_by_z3(expr* term, const Undecided& obstacle);
    expr* folded_by_z3(expr* term, bool compares_irrationals);
    std::optional<std::vector<expr*>> written_arguments(app* term);
    expr* instance(expr* pattern, std::span<expr* const> arguments, bool is_first_highest);
    Value value_by_equal_term(const Frame& frame);
    bool are_equal(expr* first, expr* second);
    bool are_distinct(std::span<expr* const> terms);
    expr* look_up(func_decl* function, app* term);
    expr* row_for(func_decl* function, const func_interp& rows, std::span<expr* const> arguments);
    std::vector<Key> keys_of(std::span<expr* const> arguments);

    model& model_;
    ast_manager& manager_;
    arith_util arithmetic_;
    Numerals& numerals_;
    nlsat_ext::Budget& budget_;
    InstanceFinder find_instance_;
    /// By whether it computes with irrational numbers, which can take it minutes.
    std::array<std::optional<model_evaluator>, 2> z3s_evaluators_;
    size_t unfoldings_ = 0;
    expr_ref_vector pinned_;
    std::unordered_map<expr*, Value> values_;
    std::unordered_map<func_decl*, Table> tables_;
};

}  // namespace clause_nlsat
