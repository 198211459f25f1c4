#pragma once

#include "nlsat_ext/procedure/procedure.h"
#include "tactic/decide/refiner.h"
#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// The engine sees `(select a i)` and its kin as variables. This has Z3's core judge their values,
/// and adds the lemmas about arrays, datatypes and words that a model breaks.
class ForeignCheck : public Refiner {
public:
    ForeignCheck(Translation& translation, const nlsat_ext::Context& context)
        : translation_(translation), context_(context) {}

    bool accept_or_refine(nlsat_ext::Model& model) override;

private:
    Translation& translation_;
    const nlsat_ext::Context& context_;
};

}  // namespace clause_nlsat
