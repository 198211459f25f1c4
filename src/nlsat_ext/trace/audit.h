#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "nlsat_ext/problem/problem.h"

namespace nlsat_ext {

/// Turns a problem and its theory lemmas into standalone SMT-LIB scripts, for another solver to
/// confirm. docs/trust.md describes the format.
class Audit {
public:
    /// The first line of an audit file.
    static constexpr std::string_view header = "; clause-nlsat audit, format 1\n";

    /// `write` gets one whole record at a time, from any thread.
    Audit(std::function<void(const std::string&)> write, Budget budget)
        : write_(std::move(write)), budget_(std::move(budget)) {}

    /// Writes to the same place, for a thread with a budget of its own.
    Audit(const Audit& other, Budget budget) : Audit(other.write_, std::move(budget)) {}

    /// `names` says what the first numeric variables stand for.
    void record_problem(const Problem& problem, std::span<const std::string> names = {});
    /// Records that the clause holds for all values in the domains. Without those, all are real.
    void record_lemma(std::span<const Literal> clause, const AtomTable& atoms,
                      std::span<const Domain> domains = {});
    /// Records that no such values satisfy all the clauses.
    void record_contradiction(std::span<const std::vector<Literal>> clauses, const AtomTable& atoms,
                              std::span<const Domain> domains = {});
    /// Records that the problem is unsatisfiable, as one lemma.
    void record_refutation(const Problem& problem);
    /// Records that the clauses `premises` imply the clause `conclusion`.
    void record_implication(std::vector<std::vector<Literal>> premises,
                            std::span<const Literal> conclusion, const Problem& problem);

private:
    std::function<void(const std::string&)> write_;
    Budget budget_;
};

}  // namespace nlsat_ext
