#pragma once

#include <array>
#include <functional>
#include <optional>
#include <vector>

#include "nlsat_ext/algebraic/sample.h"
#include "nlsat_ext/intervals/range.h"
#include "nlsat_ext/problem/problem.h"

namespace nlsat_ext {

/// A range for each numeric variable, narrowed by interval propagation from assumed literals. It
/// remembers which of them each range rests on.
class Box {
public:
    /// The sample serves only as a cache for the roots of univariate atoms. Without domains, all
    /// variables are real.
    Box(const AtomTable& atoms, Sample& sample, Budget& budget,
        std::span<const Domain> domains = {});

    /// Sees each end that a literal moves, before it is rounded for an integer.
    using Observer = std::function<void(Literal, NumVar, Side, End)>;
    void observe(Observer observer) { observer_ = std::move(observer); }
    /// If so, each narrowing only takes away a slab on which the literal's range shows it false.
    void set_derivable(bool is_derivable) { is_derivable_ = is_derivable; }

    /// Makes room for the variables of these domains, which take the place of the earlier ones.
    void grow(std::span<const Domain> domains) {
        domains_ = domains;
        variables_.resize(domains.size());
    }
    /// Forgets all assumptions, in time proportional to their size.
    void clear();
    /// The literal is of an atom.
    void assume(Literal literal);
    /// Starts a variable of an assumption from this range, which then rests on nothing.
    void start_from(NumVar var, const Range& range) { variables_[var].range = range; }
    /// Revises each assumption at most this often. Returns false if they contradict each other.
    bool propagate(uint32_t max_revisions);
    /// After `propagate` has failed: assumptions that contradict each other.
    std::vector<Literal> contradiction() { return assumptions_behind({last_step()}); }
    /// The one that failed last.
    Literal culprit() const { return steps_.back().literal; }

    const Range& range(NumVar var) const { return variables_[var].range; }
    /// The value that an atom has throughout the box, if its range shows that.
    std::optional<bool> truth(BoolVar atom);
    /// The assumptions behind the ranges of an atom's variables.
    std::vector<Literal> support(BoolVar atom);
    /// Those behind one end of a range.
    std::vector<Literal> support(NumVar var, Side side) {
        return assumptions_behind({step_of(var, side)});
    }
    /// Whether a constraint of several variables set that end.
    bool is_derived(NumVar var, Side side) const {
        const StepNumber step = step_of(var, side);
        return step != 0 && atoms_[steps_[step].literal.var()].poly.variables().size() > 1;
    }

private:
    using StepNumber = uint32_t;

    struct VariableState {
        Range range;
        /// The steps that set the lower and the upper end, or 0.
        std::array<StepNumber, 2> steps{};
        /// The positions of the assumptions in which it occurs.
        std::vector<uint32_t> occurrences;
    };

    struct Assumption {
        Literal literal;
        uint32_t revisions = 0;
        bool is_queued = true;
    };

    /// A revision that narrowed a range. Its premises are in `premises_`, up to `premises_end`.
    struct Step {
        Literal literal;
        size_t premises_end = 0;
        bool is_marked = false;
    };

    bool revise(Literal literal);
    bool revise_univariate(Literal literal, const Atom& atom);
    bool revise_sum(const Polynomial& polynomial, Relation relation);
    bool revise_term(const Integer& coefficient, Monomial monomial, const Range& allowed);
    /// Returns false if nothing is left.
    bool narrow(NumVar var, const Range& unrounded);
    void report(NumVar var, Side side, End end);
    bool is_integer(NumVar var) const {
        return !domains_.empty() && domains_[var] == Domain::integer;
    }
    Range term_range(const Polynomial& polynomial, size_t term);
    StepNumber step_of(NumVar var, Side side) const {
        return variables_[var].steps[side == Side::below ? 0 : 1];
    }
    StepNumber last_step() const { return steps_.size() - 1; }
    std::vector<Literal> assumptions_behind(std::vector<StepNumber> reached);

    const AtomTable& atoms_;
    Sample& sample_;
    Budget& budget_;
    std::span<const Domain> domains_;
    std::vector<VariableState> variables_;
    std::vector<NumVar> used_;
    std::vector<Assumption> assumptions_;
    std::vector<uint32_t> queue_;
    /// The first is a placeholder, and the last belongs to the revision in progress.
    std::vector<Step> steps_{Step()};
    std::vector<StepNumber> premises_;
    bool has_narrowed_ = false;
    bool is_derivable_ = false;
    Observer observer_;
    // Scratch space of a revision.
    std::vector<Range> terms_;
    std::vector<Range> later_terms_;
    std::vector<Range> later_factors_;
};

}  // namespace nlsat_ext
