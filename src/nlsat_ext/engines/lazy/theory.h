#pragma once

#include <span>

#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/problem/comparison.h"
#include "nlsat_ext/procedure/procedure.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {

/// The place of a conjunct in its conjunction.
using Position = uint32_t;
/// In increasing order.
using Positions = std::vector<Position>;

/// A branching lemma of Kremer, Corzilius and Ábrahám. It excludes a point with a fractional
/// integer.
struct Branching {
    /// One of them holds at each integer solution of the premises. The first is preferred.
    std::vector<Comparison> cases;
    /// False if one holds at every integer point, so that premises only say where the split is of
    /// use.
    bool needs_premises = false;
    /// Whether to split before the rest of the problem is looked at.
    bool is_urgent = false;
};

/// What a theory says about a conjunction.
struct Verdict {
    Status status = Status::unknown;
    /// For `sat`: a solution over the reals, with a value for every variable.
    Point point{};
    /// For `unsat`: conjuncts that contradict each other. With a branching: its premises.
    Positions core{};
    /// For `unknown`.
    std::string reason{};
    /// A point with a fractional integer should come with one.
    std::optional<Branching> branching{};

    static Verdict sat(Point point) { return {.status = Status::sat, .point = std::move(point)}; }
    static Verdict unsat(Positions core) {
        return {.status = Status::unsat, .core = std::move(core)};
    }
    static Verdict unknown(std::string why) { return {.reason = std::move(why)}; }
};

/// What every check of a conjunction gets beside it.
struct TheoryContext {
    const Context& host;
    PolyCache& polys;
    /// By variable.
    std::span<const Domain> domains;
};

/// Decides whether formulas without quantifiers hold together.
using Theory = std::function<Verdict(std::span<const Formula>, const TheoryContext&)>;

/// A theory that hands what it cannot decide to another, if there is one.
using PartialTheory = Verdict (*)(std::span<const Formula>, const TheoryContext&,
                                  const Theory& fallback);

/// `fallback` may be null.
Theory with_fallback(PartialTheory theory, Theory fallback);

/// The verdict for the union of two cases.
Verdict either_case(const Verdict& first, const Verdict& second);

/// Whether the variable is an integer, and its value is not.
bool is_fractional(NumVar var, const Point& point, const TheoryContext& context);

/// Adds to a `sat` the lemma that the variable is at most the floor of its value, or at least the
/// ceiling.
void branch_on(NumVar var, Positions premises, Verdict& verdict);

/// The positions of all conjuncts.
Positions all_positions(std::span<const Formula> conjuncts);

/// The search, as a theory.
Verdict check_by_search(std::span<const Formula> conjuncts, const TheoryContext& context);

}  // namespace nlsat_ext
