#pragma once

#include "support/generator.h"

namespace nlsat_ext::test {

struct ProblemShape {
    size_t reals;
    size_t booleans;
    size_t atoms;
    size_t clauses;
};

/// Random clauses of up to three literals. If `planted` is given, it gets a model of them all.
Problem random_problem(Generator& generator, const ProblemShape& shape, Model* planted = nullptr);

/// The same clauses, each with its position as its label.
Problem labelled(const Problem& source);

/// The clauses with these labels, of a problem from `labelled`.
Problem part_with(const Labels& core, const Problem& source);

/// `count` reals that are pairwise at least 1 apart and lie strictly between 0 and count - 1.
/// Unsatisfiable, and every order of the reals has to be refuted.
Problem crowded_line(NumVar count);

}  // namespace nlsat_ext::test
