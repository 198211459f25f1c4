#pragma once

#include "nlsat_ext/algebraic/sample.h"
#include "nlsat_ext/procedure/procedure.h"
#include "nlsat_ext/support/random.h"

namespace nlsat_ext {

/// Local search over exact rational points. A move changes one variable to the cell of its
/// clause-level feasible sets that satisfies the most weight, and clauses that stay false gain
/// weight.
///
/// After an exception it is fit only to be destroyed.
class CellWalk {
public:
    /// The problem has no empty clause.
    CellWalk(const Problem& problem, const Context& context, Random& random);

    /// Returns whether the point is now a model.
    bool step();
    Model model() const { return {sample_.point(), truth_}; }
    /// The point that left the fewest clauses false.
    const Hints& best() const { return best_; }

private:
    struct Move {
        int64_t gain = INT64_MIN;
        /// A flip if there is no variable.
        BoolVar flipped = 0;
        NumVar var = no_var;
        std::optional<Algebraic> value{};
    };

    Move best_move(size_t clause);
    Move flip(BoolVar var);
    Move jump(NumVar var, size_t wanted_clause);
    IntervalSet feasible_set(size_t clause, NumVar var);
    void assign(NumVar var, Algebraic value);
    void evaluate(BoolVar atom);
    void set_truth(BoolVar var, bool truth);
    void note_progress();
    bool is_true(Literal literal) const { return truth_[literal.var()] != literal.is_negated(); }

    const Problem& problem_;
    Context context_;
    Random& random_;
    /// No variable is assigned: it holds the last values, and caches the roots over them.
    Sample sample_;
    std::vector<bool> truth_;
    /// By numeric variable.
    std::vector<std::vector<BoolVar>> atoms_of_;
    std::vector<std::vector<size_t>> clauses_of_;
    std::vector<uint64_t> last_moved_;
    /// By literal.
    std::vector<std::vector<size_t>> occurrences_;
    /// By clause.
    std::vector<uint32_t> true_counts_;
    std::vector<int64_t> weights_;
    /// It may list a clause twice, or one that has become true.
    std::vector<size_t> false_clauses_;
    uint64_t steps_ = 0;
    size_t fewest_false_ = SIZE_MAX;
    Hints best_;
};

}  // namespace nlsat_ext
