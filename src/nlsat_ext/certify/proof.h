#pragma once

#include <unordered_map>

#include "nlsat_ext/certify/term_graph.h"

namespace nlsat_ext {

/// The position of a step in its proof.
using StepId = uint32_t;

/// A clause, with the step that proves it or a part of it.
struct ProvedClause {
    std::vector<Literal> literals;
    StepId step;
};

/// Clauses over the language of a `TermGraph`, each with the reason that a certificate gives for
/// it. A step may be left without a use.
class Proof {
public:
    /// An assertion, or a given clause of a definition.
    struct Given {};
    /// Two applications of a function are equal if their arguments are.
    struct Congruence {
        TermGraph::Term first;
        TermGraph::Term second;
    };
    /// Unit propagation over these, in some order, refutes the negation of the clause.
    struct Resolution {
        std::vector<StepId> premises;
    };
    using Reason = std::variant<Given, Congruence, Resolution, Witness>;

    struct Step {
        /// Sorted, without repeats, and without the constant `false`.
        std::vector<Literal> clause;
        Reason reason;
    };

    Proof(Problem& language, Budget& budget) : language_(language), budget_(budget) {}

    Problem& language() { return language_; }
    const Step& operator[](StepId step) const { return steps_[step]; }

    /// A clause that has a step keeps it.
    ProvedClause add(std::vector<Literal> clause, Reason reason);
    ProvedClause resolve(std::vector<Literal> clause, std::vector<StepId> premises) {
        return add(std::move(clause), Resolution{std::move(premises)});
    }
    /// The clause denies the hypotheses, and has the further literals too.
    StepId infer(const Inference& inference, std::vector<Literal> further = {});

    /// The steps that this one needs, each after its premises. Each resolution among them is left
    /// with just the premises that it uses, in the order in which they propagate.
    std::vector<StepId> trim(StepId last);

private:
    void order_premises(const std::vector<Literal>& clause, std::vector<StepId>& premises);

    Problem& language_;
    Budget& budget_;
    std::vector<Step> steps_;
    /// By the hash of the clause.
    std::unordered_multimap<size_t, StepId> known_;
    /// Scratch space, by the index of a literal.
    std::vector<bool> is_false_;
    std::vector<bool> is_used_;
};

}  // namespace nlsat_ext
