#pragma once

#include <optional>
#include <span>
#include <vector>

#include "nlsat_ext/algebraic/sample.h"
#include "nlsat_ext/problem/atom_table.h"
#include "nlsat_ext/search/clause.h"

namespace nlsat_ext {

/// The number of decisions, Boolean and numeric, in force.
using Level = uint32_t;

/// Why a literal is true.
struct Reason {
    enum class Kind : uint8_t {
        decision,
        /// Unit propagation by `clause`, which is null at level 0.
        clause,
        /// The first `restrictions` literals that restrict `var`. Explained only on demand.
        feasible_set,
        /// All its numeric variables have values.
        evaluation,
    };

    Kind kind = Kind::decision;
    NumVar var = no_var;
    uint32_t restrictions = 0;
    Clause* clause = nullptr;
};

/// The one stack of Boolean and numeric decisions, with all that follows from them.
///
/// An evaluated literal belongs to the level of its latest variable, even if its atom was made
/// later. It counts as coming right after that variable's decision, and is undone with it.
/// A lemma's literal may likewise stand above its level; backtracking then implies it again.
class Trail {
public:
    /// Takes over a sample in which no variable is assigned, and leaves it so.
    explicit Trail(Sample& sample) : sample_(sample), frames_(1) {}
    Trail(const Trail&) = delete;
    Trail& operator=(const Trail&) = delete;
    ~Trail();

    /// Makes room for so many Boolean variables, and for the sample's numeric ones.
    void grow(size_t count);

    size_t boolean_count() const { return records_.size(); }
    Level level() const { return level_; }
    Sample& sample() { return sample_; }
    const Sample& sample() const { return sample_; }

    bool is_true(Literal literal) const { return truth_[literal.index()] != 0; }
    bool is_false(Literal literal) const { return is_true(~literal); }
    bool is_assigned(BoolVar var) const { return is_true(Literal(var)) || is_false(Literal(var)); }

    bool is_assigned(AnyVar variable) const {
        return variable.is_numeric() ? sample_.is_assigned(variable.number())
                                     : is_assigned(variable.number());
    }

    /// Of an assigned variable.
    Level level_of(BoolVar var) const { return records_[var].level; }
    Level level_of(AnyVar variable) const;
    const Reason& reason(BoolVar var) const { return records_[var].reason; }
    /// Increases along the trail. The evaluated literals of a level share its lowest rank.
    uint64_t rank(BoolVar var) const { return uint64_t{level_of(var)} << 32 | records_[var].place; }
    /// The literal of `var` that was true last, or the negative one.
    Literal saved_phase(BoolVar var) const { return Literal(var, !records_[var].value); }
    void set_phase(BoolVar var, bool value) { records_[var].value = value; }
    /// The variable decided at a level above 0.
    AnyVar decision_at(Level level) const { return frames_[level].decision; }

    /// Whether a level above 0 began with a forced value.
    bool is_forced(Level level) const { return frames_[level].forced; }

    /// Of those that were decided or implied.
    size_t literal_count() const { return literals_.size(); }
    /// Those that were decided or implied while the trail had this level or a higher one.
    std::span<const Literal> literals_from(Level level) const {
        return std::span(literals_).subspan(frames_[level].first_literal);
    }
    /// The literals that are true at level 0.
    std::vector<Literal> facts() const;

    /// The only unassigned variable of an atom, if the atom constrains it, or else `no_var`.
    /// A root atom constrains only its root variable: in any other order it is a plain Boolean.
    NumVar free_variable(const Atom& atom) const;

    void decide(Literal literal);
    /// A forced value is the only one that the true literals allow.
    void decide(NumVar var, Algebraic value, bool forced = false);
    void imply(Literal literal, const Reason& reason);
    /// Implies a literal that follows at `level` already. It stays true until that level is undone.
    void imply_since(Level level, Literal literal, const Reason& reason);
    /// Records the value of an atom whose latest variable is `latest`.
    void evaluate(Literal literal, NumVar latest);

    bool is_propagated() const { return queue_head_ == queue_.size(); }
    /// The next true literal whose consequences are still to be drawn.
    std::optional<Literal> next_unpropagated();

    /// Undoes all above `level`. Returns the variables that lost their values, but for evaluated
    /// atoms. The result is valid until the next call.
    std::span<const AnyVar> backtrack(Level level);

    /// Throws `std::logic_error` unless levels, reasons and truth values fit together.
    void check_invariants() const;

private:
    struct Record {
        Level level = 0;
        uint32_t place = 0;
        Reason reason;
        bool value = false;
    };

    struct Frame {
        AnyVar decision = AnyVar::boolean(0);
        bool forced = false;
        size_t first_literal = 0;
        std::vector<Literal> evaluated;
    };

    void open_level(AnyVar decision, bool forced);
    void set(Literal literal, const Record& record);

    Sample& sample_;
    std::vector<uint8_t> truth_;
    std::vector<Record> records_;
    std::vector<Level> numeric_levels_;
    /// Decided and implied literals, in order.
    std::vector<Literal> literals_;
    /// Frames above `level_` are kept for their storage.
    std::vector<Frame> frames_;
    Level level_ = 0;
    std::vector<Literal> queue_;
    size_t queue_head_ = 0;
    std::vector<AnyVar> undone_;
    std::vector<Literal> still_implied_;
};

}  // namespace nlsat_ext
