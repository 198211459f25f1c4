#pragma once

#include "tactic/decide/refiner.h"
#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// The engine sees a long `distinct` as a Boolean. This adds the disequations that a model breaks,
/// or if the model denies it wrongly, that some two arguments are equal.
class DistinctCheck : public Refiner {
public:
    DistinctCheck(Translation& translation, nlsat_ext::Budget& budget)
        : translation_(translation), budget_(budget) {}

    bool accept_or_refine(nlsat_ext::Model& model) override;

private:
    /// Each argument that equals an earlier one, after the first of those.
    std::vector<std::pair<expr*, expr*>> repeats_in(app* formula, const nlsat_ext::Model& model);

    Translation& translation_;
    nlsat_ext::Budget& budget_;
};

}  // namespace clause_nlsat
