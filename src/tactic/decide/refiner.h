#pragma once

#include "nlsat_ext/problem/model.h"

namespace clause_nlsat {

/// Stands for something that the engine does not see, such as functions or quantifiers.
class Refiner {
public:
    virtual ~Refiner() = default;

    /// Whether a model of the translated problem is right about it. If not, this has added to the
    /// translation, so that the model is one no more. It throws `nlsat_ext::GiveUp` if it can
    /// neither accept the model nor exclude it.
    ///
    /// It may change the model's values, to where the next check had best start.
    virtual bool accept_or_refine(nlsat_ext::Model& model) = 0;
};

}  // namespace clause_nlsat
