#pragma once

#include <algorithm>
#include <map>
#include <memory>
#include <vector>

#include "nlsat_ext/poly/poly_store.h"
#include "nlsat_ext/problem/atom_table.h"
#include "nlsat_ext/problem/origin.h"
#include "nlsat_ext/problem/written_form.h"

namespace nlsat_ext {

enum class Domain : uint8_t { real, integer };

/// How many of each a problem has. Each kind is numbered from 0.
struct ProblemSize {
    size_t numerics = 0;
    size_t booleans = 0;
    size_t clauses = 0;
};

/// All that was added to a problem since a `push`.
struct Scope {
    ProblemSize start;
    /// No other scope of the problem ever has the same.
    uint64_t serial;
};

/// A conjunction of clauses over Boolean variables, sign atoms, and root atoms of one variable.
class Problem {
public:
    Problem();
    Problem(Problem&&) = default;
    /// Assignment would free the store before the atoms that point into it.
    Problem& operator=(Problem&&) = delete;

    /// The same variables and atoms, so that literals and models carry over.
    Problem without_clauses() const;
    /// The same with the clauses and the written forms, in no scope.
    Problem copy() const;

    /// In a model, a variable of the integer domain has an integer value.
    NumVar add_numeric(Domain domain = Domain::real);
    Literal add_boolean() { return Literal(atoms_.add_boolean()); }
    Literal constant(bool value) const { return value ? truth_ : ~truth_; }
    /// The literal for `polynomial ~ 0`.
    Literal constraint(Polynomial polynomial, Relation relation);
    /// The literal for `var ~ value`.
    Literal bound(NumVar var, Relation relation, const Rational& value);
    /// The same with a root atom, if the value is irrational.
    Literal bound(NumVar var, Relation relation, const Algebraic& value, Budget& budget);
    /// Notes another way to write the literal of an atom. The first one stays.
    void add_written_form(Literal literal, WrittenForm form);
    /// The literal for an atom that comes from another problem.
    Literal adopt(Polynomial polynomial, const Atom& atom, NumVar root_var);
    /// Repeated and constant literals are dropped, and so is a clause that always holds. A clause
    /// with an empty origin is taken for granted in an unsat core.
    void add_clause(std::vector<Literal> literals, Origin origin = {});
    /// Adds a clause for each gap of the set. A set without cuts needs no variable.
    void confine(NumVar var, const IntervalSet& allowed, Budget& budget, const Origin& origin = {});

    void push() { scopes_.push_back({size(), pushes_++}); }
    /// Takes back the clauses, atoms and variables of so many scopes. Their numbers will be reused.
    void pop(size_t count);
    std::span<const Scope> scopes() const { return scopes_; }
    ProblemSize size() const { return {domains_.size(), atoms_.size(), clauses_.size()}; }

    size_t numeric_count() const { return domains_.size(); }
    std::span<const Domain> domains() const { return domains_; }
    Domain domain(NumVar var) const { return domains_[var]; }
    bool is_integer(NumVar var) const { return domain(var) == Domain::integer; }
    bool are_integers(std::span<const NumVar> variables) const {
        return std::all_of(variables.begin(), variables.end(),
                           [&](NumVar var) { return is_integer(var); });
    }
    bool has_integers() const {
        return std::count(domains_.begin(), domains_.end(), Domain::integer) > 0;
    }
    const AtomTable& atoms() const { return atoms_; }
    const std::vector<std::vector<Literal>>& clauses() const { return clauses_; }
    /// Whether it is a disjunction of disequations, as is made to exclude a model.
    bool is_blocking(std::span<const Literal> clause) const;
    const Origin& origin(size_t clause) const { return origins_[clause]; }
    const std::map<BoolVar, WrittenForm>& written_forms() const { return written_forms_; }
    /// Procedures intern their own polynomials here, which does not change the problem.
    PolyStore& store() const { return *store_; }

private:
    /// The literal for "the variable is on the given side of the cut".
    Literal beyond(NumVar var, const Cut& cut, Side side, Budget& budget);

    std::shared_ptr<PolyStore> store_;
    AtomTable atoms_;
    std::vector<std::vector<Literal>> clauses_;
    /// Parallel to `clauses_`.
    std::vector<Origin> origins_;
    std::vector<Domain> domains_;
    std::map<BoolVar, WrittenForm> written_forms_;
    std::vector<Scope> scopes_;
    uint64_t pushes_ = 0;
    /// Stands for `true` while clauses are built, and occurs in none.
    Literal truth_;
};

}  // namespace nlsat_ext
