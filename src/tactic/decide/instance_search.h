#pragma once

#include "tactic/decide/decide_goal.h"
#include "tactic/preprocess/preprocessing.h"

namespace clause_nlsat {

/// Looks for witnesses and counterexamples of quantified formulas in a model, by solving for the
/// bound variables while all else keeps its value. The evaluator checks an instance. That there is
/// none is an `unsat`, and is trusted like any other.
class InstanceSearch {
public:
    InstanceSearch(model& values, Preprocessing& preprocessing, Numerals& numerals, const Job& job);
    InstanceSearch(const InstanceSearch&) = delete;
    InstanceSearch& operator=(const InstanceSearch&) = delete;
    /// Takes the instances' constants out of the model again.
    ~InstanceSearch();

    /// See `Evaluator::InstanceFinder`.
    expr_ref find(quantifier* formula);
    /// The constants of all instances so far.
    const app_ref_vector& witnesses() const { return witnesses_; }

private:
    model& model_;
    Preprocessing& preprocessing_;
    Numerals& numerals_;
    const Job& job_;
    /// The user's choice of an engine, and the audit, are for the user's own problem.
    Settings settings_;
    app_ref_vector witnesses_;
};

}  // namespace clause_nlsat
