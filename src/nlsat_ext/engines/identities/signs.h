#pragma once

// What this engine's refutations rest on: the rules `identity` and `split` of docs/certificates.md,
// with signs for ranges.

#include "nlsat_ext/engines/identities/statement.h"
#include "nlsat_ext/poly/rational.h"

namespace nlsat_ext {

using Summands = std::vector<ByIdentity::Summand>;

/// The signs that a sum, a product or a power can have.
Relation signs_of_sum(Relation a, Relation b);
Relation signs_of_product(Relation a, Relation b);
Relation signs_of_power(Relation base, uint32_t exponent);
/// By what the premises say of the bases. Each premise is about a multiple of a base.
Relation signs_of_sum(const Summands& summands, const Statements& premises, PolyStore& store,
                      Budget& budget);

Polynomial expanded(const Summands& summands, Budget& budget);

/// `form ~ value`, for a primitive polynomial without a constant term.
struct FormBound {
    /// `polynomial ~ 0`, where that is not constant.
    FormBound(const Polynomial& polynomial, Relation own, PolyStore& store, Budget& budget);

    /// Whether some real satisfies both. They have the same form.
    bool meets(const FormBound& other) const;
    bool implies(FormBound other) const {
        other.relation = negation(other.relation);
        return !meets(other);
    }

    Poly form;
    Relation relation;
    Rational value;
};

}  // namespace nlsat_ext
