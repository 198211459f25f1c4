#pragma once

#include "model/model.h"
#include "tactic/numerals/numerals.h"
#include "tactic/translate/function_tables.h"

namespace clause_nlsat {

/// The model of the goal. Requires a translation with nothing unsupported.
model_ref translate_model(const nlsat_ext::Model& source, std::span<const FunctionTable> tables,
                          const Translation& translation, Numerals& numerals,
                          nlsat_ext::Budget& budget);

}  // namespace clause_nlsat
