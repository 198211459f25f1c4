#pragma once

#include <string>

#include "nlsat_ext/problem/model.h"

namespace clause_nlsat {

/// Stands for something that the engine does not see, such as functions or quantifiers.
class Refiner {
public:
    virtual ~Refiner() = default;

    virtual void begin_check() {}
    /// Whether a model of the translated problem is right about it. If not, this has added to the
    /// translation, so that the model is one no more. It throws `nlsat_ext::GiveUp` if it can
    /// neither accept the model nor exclude it.
    ///
    /// It may change the model's values, to where the next check had best start.
    virtual bool accept_or_refine(nlsat_ext::Model& model) = 0;
    /// After it has refused a model: if its lemmas need not come to an end, the reason for
    /// `unknown` once they have had their time.
    virtual std::string reason_to_stop() const { return {}; }
};

}  // namespace clause_nlsat
