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

struct Tabulation {
    /// Of all free functions.
    std::vector<FunctionTable> tables;
    /// The applications that differ in value from the first one with equal arguments, each after
    /// that first one.
    std::vector<std::pair<app*, app*>> clashes;
};

Tabulation tabulate(const nlsat_ext::Model& model, Translation& translation);

}  // namespace clause_nlsat
