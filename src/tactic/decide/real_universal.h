#pragma once

#include <memory>

#include "nlsat_ext/procedure/procedure.h"
#include "nlsat_ext/support/credit.h"
#include "tactic/decide/universal.h"
#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// What the real claims of one problem share.
struct RealWork {
    explicit RealWork(const nlsat_ext::Context& context);
    RealWork(const RealWork&) = delete;
    RealWork& operator=(const RealWork&) = delete;

    const nlsat_ext::Context& host;
    /// For the checks within games.
    nlsat_ext::Options options;
    nlsat_ext::Statistics unreported;
    nlsat_ext::Context inner;
    nlsat_ext::Credit eliminations;
    nlsat_ext::Credit regions;
};

/// A claim in real arithmetic. Against a model that fails it, the best objection is its equivalent
/// without quantifiers. Where that takes too long, it is the instance at a counterexample, and the
/// region in which that counterexample persists. Throws `OutsideRealArithmetic`.
std::unique_ptr<Universal> make_real_universal(expr* claim, Translation& translation,
                                               RealWork& work);

}  // namespace clause_nlsat
