#pragma once

#include <map>

#include "nlsat_ext/engines/bitblast/definitions.h"
#include "nlsat_ext/engines/bitblast/word.h"

namespace nlsat_ext {

inline constexpr const char* needs_sat_solver = "incomplete: bit-blasting needs a SAT solver";

/// A problem's clauses in a SAT solver, with a word for each variable. A subclass says what the
/// words and the atoms mean. If the budget interrupts a check, the object is of no more use.
class Encoding {
public:
    Encoding(const Problem& problem, const Context& context);
    virtual ~Encoding() = default;

    /// Encodes the problem at the first call. Gives `unknown` after about this many ticks.
    Status check(Ticks ticks);
    /// After `sat`.
    Model model() const;
    /// After `unsat`: all clauses, unless it was found by `sharp_refutation`.
    Origin refutation() const;
    /// For a new object: a refutation that rests only on the clauses that it needs, if there is one
    /// within the ticks.
    std::optional<Origin> sharp_refutation(Ticks ticks);
    /// False while the clauses are being encoded.
    bool is_whole() const { return is_whole_; }

protected:
    const Problem& problem() const { return problem_; }
    Budget& budget() { return context_.budget; }
    Circuit& circuit() { return circuit_; }
    /// For what the encoding takes for granted.
    void rely_on(const Origin& origin) { granted_.push_back(origin); }
    const Word& word_of(Monomial monomial);
    WordSum sum_of(const Polynomial& polynomial);

private:
    /// `value` is null for a variable without a definition.
    virtual Word variable(NumVar var, const Polynomial* value) = 0;
    virtual Word product(const Word& a, const Word& b) = 0;
    virtual Literal truth_of(const Atom& atom) = 0;

    void encode();

    const Problem& problem_;
    Context context_;
    std::unique_ptr<SatSolver> solver_;
    Circuit circuit_;
    bool is_whole_ = false;
    std::vector<std::optional<Definition>> definitions_;
    std::vector<Origin> granted_;
    std::map<std::vector<Power>, Word> words_;
    /// By the problem's Boolean variables.
    std::vector<std::optional<Literal>> images_;
    bool has_selectors_ = false;
    /// An assumption for each clause with an origin.
    std::vector<std::pair<Literal, Origin>> selectors_;
};

}  // namespace nlsat_ext
