#pragma once

#include "model/model.h"
#include "tactic/numerals/numerals.h"
#include "tactic/translate/function_tables.h"

namespace clause_nlsat {

/// The model of the assertions, for a model of the problem that all refiners accept. It leaves out
/// the numbers and Booleans that have the same value in `earlier`.
model_ref translate_model(const nlsat_ext::Model& source, Translation& translation,
                          Numerals& numerals, nlsat_ext::Budget& budget,
                          const nlsat_ext::Model& earlier = {});

/// The same without the symbols of foreign theories, and with our own constants, such as witnesses,
/// which the user's model lacks.
model_ref arithmetic_model(const nlsat_ext::Model& source, Translation& translation,
                           Numerals& numerals, nlsat_ext::Budget& budget);

/// The other way: the value of each variable's term, where it has one. If the model satisfies the
/// assertions, the result satisfies nearly all of the problem.
nlsat_ext::Model values_in(model& source, const Translation& translation, Numerals& numerals,
                           nlsat_ext::Budget& budget);

}  // namespace clause_nlsat
