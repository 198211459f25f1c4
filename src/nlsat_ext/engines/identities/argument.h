#pragma once

#include "nlsat_ext/engines/identities/signs.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/problem/problem.h"
#include "nlsat_ext/support/options.h"

namespace nlsat_ext {

/// Makes statements, by natural deduction: an assumption that leads to a contradiction is
/// *discharged*, which proves its opposite. Every method of this engine gets its statements here.
/// `Transcript` checks each written identity that a refutation needs, so a fault in a method that
/// writes them can lose a refutation, but not make one.
class Argument {
public:
    Argument(const Problem& problem, const Options& options, Budget& budget)
        : problem_(problem), options_(options), polys_(problem.store(), budget) {}

    PolyCache& polys() { return polys_; }
    Budget& budget() { return polys_.budget(); }
    const Tuning& tuning() const { return options_.tuning; }
    Poly intern(Polynomial polynomial) { return polys_.intern(std::move(polynomial)); }
    bool is_integer(NumVar var) const { return problem_.is_integer(var); }
    bool is_integral(const Poly& poly) const { return problem_.are_integers(poly.variables()); }
    FormBound bound_of(const Polynomial& polynomial, Relation relation) {
        return {polynomial, relation, polys_.store(), budget()};
    }

    Statement assume(Comparison claim);
    Statement assume(Literal literal);
    /// The opposite of the assumption.
    Statement discharge(const Statement& assumption, Statement contradiction);
    /// The literal, or without one a contradiction. The statements deny the others of the problem's
    /// clause.
    Statement propagate(size_t clause, std::optional<Literal> implied, Statements denials);

    /// The summands add up to zero, which the premises' signs rule out.
    Statement contradiction(Statements premises, Summands summands);
    /// The same, where exact arithmetic has shown that there are such summands. Writing them out
    /// takes far longer, so that is done only for a certificate, or to check the invariants.
    Statement contradiction(Statements premises, const std::function<Summands()>& summands);
    /// The two leave their common form no value.
    Statement clash(const Statement& a, const Statement& b);

    /// The claim, whose opposite contradicts the premises by these summands.
    Statement conclude(Comparison claim, Statements premises, Summands summands);
    /// What the premises say of the sum. Null if nothing.
    Statement sum(Statements premises, Summands summands);
    /// A claim about the statement's form, which it implies.
    Statement weakened(const Statement& statement, Comparison claim);
    /// What the two say together. Their polynomials are multiples of each other.
    Statement both(const Statement& a, const Statement& b);
    /// See `tightened_for_integers`. It leaves a statement with a real variable as it is.
    Statement tightened(const Statement& statement);

private:
    Constraint oriented(Comparison claim);
    Statement make(Constraint claim, Literal literal, Statement::Reason reason,
                   Statements premises);
    Statement make(Literal literal, Statement::Reason reason, Statements premises);
    Statement absurd(Statement::Reason reason, Statements premises);
    Statement by_order(Comparison claim, Statements premises);

    const Problem& problem_;
    const Options& options_;
    PolyCache polys_;
    uint64_t statements_ = 0;
};

}  // namespace nlsat_ext
