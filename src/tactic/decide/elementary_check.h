#pragma once

#include "model/model.h"
#include "nlsat_ext/elementary/branch_and_prune.h"
#include "nlsat_ext/elementary/realisation.h"
#include "nlsat_ext/procedure/answer.h"
#include "nlsat_ext/support/credit.h"
#include "tactic/decide/job.h"
#include "tactic/decide/refiner.h"
#include "tactic/numerals/numerals.h"
#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// Holds a model to exp, sin, cos and pi. Its own values for those are hardly ever the true ones,
/// so this accepts it if exact values nearby satisfy the same literals. It is the last of the
/// refiners.
class ElementaryCheck : public Refiner {
public:
    /// The question is that of the check in progress.
    ElementaryCheck(Translation& translation, const nlsat_ext::Question& question, const Job& job);

    void begin_check() override;
    bool accept_or_refine(nlsat_ext::Model& model) override;
    std::string reason_to_stop() const override;

    /// Branch and prune works on the literals of a model that was refused, for half of all time.
    bool wants_turn() const { return pruning_ && 2 * pruning_ticks_ <= job_.spent(); }
    /// Its own or the solver's, so that neither keeps the other waiting.
    nlsat_ext::Ticks longest_turn() const;
    /// Returns that model if it is now accepted after all. Otherwise it may have added a lemma.
    std::optional<nlsat_ext::Model> take_turn(nlsat_ext::Ticks ticks);
    /// Puts the exact values into the translation of the model that it has accepted. Returns
    /// whether there are any.
    bool correct(model& values, Numerals& numerals) const;

private:
    struct Pruning {
        nlsat_ext::Model model;
        nlsat_ext::Demands demands;
        std::unique_ptr<nlsat_ext::BranchAndPrune> search;
        /// Of the translation's Booleans.
        size_t boolean_count;
        nlsat_ext::Ticks spent = 0;
    };

    bool is_realised(const nlsat_ext::Demands& demands, const nlsat_ext::Point& start);
    void keep(const std::vector<nlsat_ext::Quantity>& values, const nlsat_ext::Demands& demands);
    bool may_approximate() const;
    void add_lemmas(const nlsat_ext::Point& point);

    Translation& translation_;
    const nlsat_ext::Question& question_;
    const Job& job_;

    /// They have written the exact values, and know their unknowns.
    std::optional<Numerals> numerals_;
    /// Each constant, and its value. Null drops a symbol that the model does not need.
    std::vector<std::pair<func_decl*, expr*>> exact_values_;

    // These belong to the check in progress.
    uint32_t rounds_ = 0;
    /// When a solution without exact terms was found, although the user wants none.
    std::optional<uint32_t> implicit_round_;
    std::optional<nlsat_ext::Credit> newton_credit_;
    std::optional<Pruning> pruning_;
    nlsat_ext::Ticks pruning_ticks_ = 0;
};

}  // namespace clause_nlsat
