#pragma once

#include "nlsat_ext/certify/proof.h"
#include "nlsat_ext/problem/transformed.h"

namespace nlsat_ext {

/// Notes the steps of searches on a part of a proof's language, under `Options::derives_lemmas`.
/// Most are never used, so they become steps of the proof only once there is a refutation.
///
/// The origin of each of the part's clauses is a label.
class SearchLog : public TraceListener {
public:
    explicit SearchLog(const Transformed& part) : part_(part), atoms_(part.problem().atoms()) {}

    void on_problem(const Problem&, std::span<const std::string>, Budget&) override {}
    uint64_t on_step(Rule rule, const Claim& claim, std::span<const Origin> premises,
                     Budget& budget) override;

    /// Adds what the refutation rests on, and returns the step with the empty clause.
    StepId add_to(Proof& proof, const Origin& refutation,
                  const std::function<StepId(Label)>& step_for, Budget& budget) const;

private:
    struct Entry {
        Rule rule;
        std::vector<Literal> clause;
        /// The numbers of entries, from 1. For a given clause, its label.
        std::vector<uint32_t> premises;
        Derivation derivation;
    };

    const Transformed& part_;
    /// Each search has atoms of its own, and reuses their numbers.
    AtomTable atoms_;
    std::vector<Entry> entries_;
};

}  // namespace nlsat_ext
