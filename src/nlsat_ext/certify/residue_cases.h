#pragma once

#include "nlsat_ext/certify/proof.h"
#include "nlsat_ext/problem/transformed.h"
#include "nlsat_ext/problem/windows.h"

namespace nlsat_ext {

/// Reasons modulo a small number m, with steps that a certificate can state. It makes a problem of
/// plain Booleans: the clauses with their atoms unread, the m cases "x mod m = a" of each integer,
/// and a lemma for each choice of cases under which a literal's polynomial has a residue that it
/// cannot.
///
/// The origins of the clauses that it is given are labelled with their steps.
class ResidueCases {
public:
    ResidueCases(const Problem& problem, const Windows& windows, uint32_t modulus, TermGraph& terms,
                 Proof& proof, Budget& budget);

    const Transformed& skeleton() const { return skeleton_; }
    /// The step for a label of the skeleton's clauses. A lemma is proved only now, as few are used.
    StepId step_for(Label label);

private:
    struct Lemma {
        Literal literal;
        /// The steps of the unit clauses that bound its polynomial.
        Labels window;
        std::vector<std::pair<NumVar, uint32_t>> residues;
    };

    void add_lemmas(Literal literal, const Windows& windows);
    /// By residue, or nothing if the values are too many to look at.
    std::optional<std::vector<bool>> residues_in(const IntervalSet& values) const;
    const std::vector<Literal>& cases_of(NumVar var);
    void add_clause(const std::vector<Literal>& clause, Label label);
    std::vector<Literal> clause_of(const Lemma& lemma);

    uint32_t modulus_;
    TermGraph& terms_;
    Proof& proof_;
    Budget& budget_;
    Transformed skeleton_;
    std::map<BoolVar, Literal> images_;
    std::map<NumVar, std::vector<Literal>> cases_;
    std::vector<Lemma> lemmas_;
};

}  // namespace nlsat_ext
