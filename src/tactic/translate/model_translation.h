#pragma once

#include "model/model.h"
#include "tactic/translate/function_tables.h"

namespace clause_nlsat {

/// A model, with the engine's own form of the irrational values of its constants.
struct ExactModel {
    model_ref values;
    std::unordered_map<func_decl*, nlsat_ext::Algebraic> irrationals;
};

expr* numeral_of(const nlsat_ext::Algebraic& value, bool is_int, arith_util& arithmetic,
                 nlsat_ext::Budget& budget);

/// The model of the goal. Requires a translation with nothing unsupported.
ExactModel translate_model(const nlsat_ext::Model& source, std::span<const FunctionTable> tables,
                           const Translation& translation, nlsat_ext::Budget& budget);

}  // namespace clause_nlsat
