#pragma once

#include <vector>

#include "nlsat_ext/search/brancher.h"
#include "nlsat_ext/search/explainer.h"

namespace nlsat_ext {

/// A clause that the problem implies, and that the trail falsifies.
struct Lemma {
    /// The latest first. Empty if the problem is unsatisfiable.
    std::vector<Literal> literals;
    /// The lowest level at which the lemma is unit, or univariate in `split_var`.
    Level backjump = 0;
    /// For a semantic split: the numeric variable whose value falsifies two or more of the
    /// literals.
    NumVar split_var = no_var;
    Origin origin;
    /// The conflict clause, if the lemma is just that.
    Clause* known = nullptr;
};

/// The decisions that some literals of the trail rest on.
struct Blame {
    /// Each is true.
    std::vector<Literal> literals;
    std::vector<NumVar> variables;
    Origin origin;
};

/// Resolves a conflict until one literal of the top level is left, or only evaluated ones are.
class ConflictAnalysis {
public:
    ConflictAnalysis(Propagator& propagator, Explainer& explainer, Brancher& brancher,
                     const Tuning& tuning);

    Lemma analyse(const Conflict& conflict);
    /// Resolves the false literals of a clause until only decided and evaluated ones are left.
    Blame blame(std::span<const Literal> clause, const Origin& origin);

private:
    enum class Mark : uint8_t { none, seen, implied, needed };

    void add(std::span<const Literal> clause);
    void add(Clause& clause);
    void add(const TheoryLemma& lemma);
    void end_analysis();
    void use_premises_of_redundant(Literal literal);
    void resolve(Literal literal);
    Literal pop_latest();
    bool is_redundant(Literal literal, unsigned depth);
    void set_mark(BoolVar var, Mark mark);
    Level backjump_level(const Lemma& lemma) const;

    Propagator& propagator_;
    Trail& trail_;
    SearchTrace& trace_;
    const Tuning& tuning_;
    Explainer& explainer_;
    Brancher& brancher_;
    /// The resolvent, as a heap of (rank on the trail, literal).
    std::vector<std::pair<uint64_t, Literal>> open_;
    std::vector<Mark> marks_;
    std::vector<BoolVar> marked_;
};

}  // namespace nlsat_ext
