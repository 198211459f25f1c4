#pragma once

#include <map>
#include <vector>

#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// The values that a model of the problem gives to one free function.
struct FunctionTable {
    struct Row {
        /// The first application with these arguments.
        app* term;
        nlsat_ext::Algebraic value;
    };

    /// By the values of the arguments. A division has rows only for the divisor zero.
    std::map<std::vector<nlsat_ext::Algebraic>, Row> rows;
};

/// The tables of all free functions. If applications with equal arguments differ in value, it adds
/// their congruences to the translation and returns nothing.
std::optional<std::vector<FunctionTable>> tabulate_or_refine(const nlsat_ext::Model& model,
                                                             Translation& translation);

}  // namespace clause_nlsat
