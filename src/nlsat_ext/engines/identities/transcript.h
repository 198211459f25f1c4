#pragma once

#include <unordered_map>

#include "nlsat_ext/engines/identities/statement.h"
#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// Checks the identities behind a refutation in exact arithmetic, and records its steps in the
/// trace. A statement becomes the clause "it holds, or one of its assumptions does not".
class Transcript {
public:
    Transcript(const Problem& problem, const Context& context)
        : problem_(problem), context_(context), language_(problem.without_clauses()) {}

    /// The contradiction rests on no assumption.
    Origin record(const Statement& contradiction);

private:
    using Node = Statement::Node;

    Origin record_step(const Node& node);
    Origin record_lemma(const Node& node);
    Witness checked_witness(const Node& node) const;
    Literal literal_of(const Node& node);
    /// Nothing for a clause that has `true`.
    Origin record(Rule rule, std::vector<Literal> clause, std::vector<Origin> premises,
                  std::span<const Inference> derivation = {});

    const Problem& problem_;
    Context context_;
    /// It has the atoms of all statements.
    Problem language_;
    std::unordered_map<const Node*, Origin> origins_;
};

}  // namespace nlsat_ext
