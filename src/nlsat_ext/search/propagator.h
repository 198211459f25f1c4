#pragma once

#include <optional>
#include <span>
#include <vector>

#include "nlsat_ext/procedure/procedure.h"
#include "nlsat_ext/search/atom_evaluator.h"
#include "nlsat_ext/search/clause_sets.h"
#include "nlsat_ext/search/clause_store.h"
#include "nlsat_ext/search/literal_sets.h"
#include "nlsat_ext/search/univariate_clauses.h"

namespace nlsat_ext {

/// A false clause, or else a true literal that leaves `var` no value.
struct Conflict {
    Clause* clause = nullptr;
    Literal literal;
    NumVar var = no_var;
};

/// The trail and the structures that follow it, kept in step.
class Propagator {
public:
    /// Starts with no clause. The image gets the atoms of lemmas.
    Propagator(ProblemImage& image, Sample& sample, const Context& context, Order order);

    /// Makes room for all variables of the image.
    void grow();

    const ProblemImage& image() const { return image_; }
    AtomTable& atoms() { return atoms_; }
    Trail& trail() { return trail_; }
    SearchTrace& trace() { return trace_; }
    ClauseStore& clauses() { return clauses_; }
    AtomEvaluator& evaluator() { return evaluator_; }
    const LiteralSets& literal_sets() const { return literal_sets_; }
    UnivariateClauses& univariate() { return univariate_; }
    ClauseSets& clause_sets() { return clause_sets_; }
    ChangedVariables& changed() { return changed_; }

    /// The values of an unassigned variable that its literals and its univariate clauses allow.
    IntervalSet clause_level_set(NumVar var) {
        return literal_sets_.feasible(var).intersect(clause_sets_.feasible(var));
    }

    /// Makes atoms of `atoms()` take part in propagation. New ones are evaluated if possible.
    void watch_atoms(std::span<const Literal> literals);
    /// See `ClauseStore::add`. The atoms are watched already.
    Clause& add_clause(std::vector<Literal> literals, bool is_lemma, Origin origin);

    /// At level 0, for a literal that is watched. Returns the origin of the contradiction if the
    /// literal is false.
    std::optional<Origin> add_fact(Literal literal, const Origin& origin);
    /// The literal for `var ~ value`, which is watched.
    Literal bound_literal(NumVar var, Relation relation, const Rational& value);

    /// The value is in the variable's literal-level set.
    void decide(NumVar var, Algebraic value);
    /// Draws all consequences of what was put on the trail. `stage_var` is the variable of the
    /// stage in progress, if any.
    std::optional<Conflict> propagate(NumVar stage_var = no_var);
    /// See `Trail::backtrack`.
    std::span<const AnyVar> backtrack(Level level);

    /// At level 0: deletes idle lemmas, and the atoms that only they had.
    void reduce();

    /// After `propagate` has found no conflict: throws `std::logic_error` unless every structure
    /// agrees with the trail.
    void check_invariants() const;

private:
    std::optional<Conflict> apply_literals(NumVar var);
    void grow_booleans();

    Budget& budget_;
    Statistics& statistics_;
    /// False for `order=vsids`, the paper's variant without clause-level propagation: an empty
    /// feasible set is found only at its variable's stage.
    bool watches_all_sets_;
    const ProblemImage& image_;
    AtomTable& atoms_;
    Trail trail_;
    SearchTrace trace_;
    ChangedVariables changed_;
    ClauseStore clauses_;
    AtomEvaluator evaluator_;
    LiteralSets literal_sets_;
    UnivariateClauses univariate_;
    ClauseSets clause_sets_;
    /// True literals that may restrict a variable. They wait for the cheaper Boolean propagation.
    std::vector<Literal> waiting_;
};

}  // namespace nlsat_ext
