#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "model/model.h"
#include "tactic/decide/job.h"
#include "tactic/numerals/numerals.h"
#include "tactic/preprocess/preprocessing.h"
#include "tactic/terms/undo_log.h"

namespace clause_nlsat {

/// The user's model across checks, with the final check at the cost of what has changed.
///
/// A formula that was true stays true until a constant below it gets another value, or anything
/// changes that is more than a constant. So only those formulas are evaluated again. Like the final
/// check itself, this reads the formulas as the user wrote them, and knows nothing of the engine.
class CheckedModel {
public:
    explicit CheckedModel(ast_manager& manager);

    /// The formula must be true from now until the scope is popped.
    void require(expr* formula);
    /// The formula may be assumed. Its symbols stay in the model until the scope is popped.
    void mention(expr* formula);
    void push() { undo_.push(); }
    void pop(size_t count);

    /// Takes the values of these constants, and these functions and universes in place of all.
    void update(const model& changes);
    /// The elements of uninterpreted sorts are numbered anew in each model, so with those no old
    /// value can stay. Returns whether it has dropped them all.
    bool clear_if_it_has_elements();
    /// See `confirm_model`.
    void confirm(std::span<expr* const> assumptions, Preprocessing& preprocessing,
                 Numerals& numerals, const Job& job);

    model_ref copy() const { return model_->copy(); }

private:
    struct Node {
        std::vector<expr*> parents;
        /// How often it is asserted.
        unsigned requirements = 0;
        /// Then so are all its parents.
        bool is_doubted = false;
    };

    Node make_node(expr* term);
    bool depends_on_constants_alone(expr* term) const;
    void doubt(expr* term);

    ast_manager& manager_;
    arith_util arithmetic_;
    model_ref model_;
    UndoLog undo_;
    expr_ref_vector pinned_;
    std::unordered_map<expr*, Node> nodes_;
    /// The terms whose values can change although no constant does.
    std::vector<expr*> unsteady_;
    std::vector<expr*> doubted_;
};

}  // namespace clause_nlsat
