#pragma once

#include "nlsat_ext/engines/lazy/theory.h"
#include "nlsat_ext/logic/atoms.h"
#include "support/generator.h"
#include "support/solver_run.h"

namespace nlsat_ext::test {

/// Owns what formulas in x, y, z and w refer to.
struct FormulaRun : SolverRun {
    using SolverRun::SolverRun;

    /// Reads a comparison.
    Formula atom(std::string_view text);
    /// Conjunctions and disjunctions in turn, of sparse polynomials of this degree.
    Formula random_formula(Generator& generator, size_t dimension, uint32_t degree, size_t atoms);
    /// Checks the model of a `sat`.
    Verdict check(const Theory& theory, const std::vector<std::string>& comparisons);

    PolyStore store;
    PolyCache polys{store, budget};
    std::vector<Domain> domains = std::vector(4, Domain::real);
};

inline Formula some(NumVar var, const Formula& body) {
    return Formula::quantified(Formula::Kind::exists, var, body);
}

inline Formula every(NumVar var, const Formula& body) {
    return Formula::quantified(Formula::Kind::forall, var, body);
}

}  // namespace nlsat_ext::test
