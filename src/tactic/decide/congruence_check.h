#pragma once

#include "tactic/decide/refiner.h"
#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// The engine sees each application of a free function as a variable. This adds the congruences
/// that a model breaks: equal arguments, equal values.
class CongruenceCheck : public Refiner {
public:
    explicit CongruenceCheck(Translation& translation) : translation_(translation) {}

    bool accept_or_refine(nlsat_ext::Model& model) override;

private:
    Translation& translation_;
};

}  // namespace clause_nlsat
