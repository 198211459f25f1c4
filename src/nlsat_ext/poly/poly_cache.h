#pragma once

#include <unordered_map>
#include <vector>

#include "nlsat_ext/poly/factor.h"
#include "nlsat_ext/poly/poly_store.h"
#include "nlsat_ext/support/budget.h"
#include "nlsat_ext/support/hash.h"

namespace nlsat_ext {

using PolyFactors = FactorsOf<Poly>;

/// The costly operations of projection, on interned polynomials, each computed once.
/// References to results stay valid until `trim`.
class PolyCache {
public:
    /// See `nlsat_ext::PseudoRemainder`.
    struct Remainder {
        Poly remainder;
        uint32_t power;
    };

    PolyCache(PolyStore& store, Budget& budget) : store_(store), budget_(budget) {}

    /// Sees each resultant that is not cached. A discriminant is one with the derivative.
    using Observer = std::function<void(const Polynomial&, const Polynomial&, NumVar)>;
    void observe(Observer observer) { observer_ = std::move(observer); }

    PolyStore& store() { return store_; }
    Budget& budget() { return budget_; }
    Poly intern(Polynomial polynomial) { return store_.intern(std::move(polynomial)); }

    const PolyFactors& factors(const Poly& poly);
    const std::vector<Poly>& coefficients(const Poly& poly, NumVar var);
    const Poly& discriminant(const Poly& poly, NumVar var);
    /// Up to its sign.
    const Poly& resultant(const Poly& a, const Poly& b, NumVar var);
    const std::vector<Poly>& subdiscriminants(const Poly& poly, NumVar var);
    /// The principal subresultant coefficients, each up to its sign.
    const std::vector<Poly>& principal_subresultants(const Poly& a, const Poly& b, NumVar var);
    const Remainder& pseudo_remainder(const Poly& dividend, const Poly& divisor, NumVar var);

    /// The member is of a coprime basis that the factors of `poly` went into.
    bool divides(const Poly& member, const Poly& poly);
    /// Splits distinct factors until no two have one in common. Irreducible ones need no work.
    std::vector<Poly> coprime_basis(std::vector<Poly> pending);

    /// Forgets everything once the results take about `max_bytes`.
    void trim(size_t max_bytes = size_t{256} << 20);

private:
    struct PairInVar {
        Poly first;
        Poly second;
        NumVar var;

        bool operator==(const PairInVar& other) const = default;
        size_t hash() const { return mix_hash(first.hash() + var, second.serial()); }
    };

    template <typename Key, typename Value>
    using Table = std::unordered_map<Key, Value, MemberHash>;

    /// The greatest common divisor of two factors, or a null handle if it is constant.
    Poly common_factor(const Poly& a, const Poly& b);
    Poly keep(Polynomial polynomial);
    std::vector<Poly> keep(std::vector<Polynomial> polynomials);

    PolyStore& store_;
    Budget& budget_;
    Observer observer_;
    size_t bytes_ = 0;
    Table<Poly, PolyFactors> factors_;
    Table<PolyInVar, std::vector<Poly>> coefficients_;
    Table<PolyInVar, Poly> discriminants_;
    Table<PairInVar, Poly> resultants_;
    Table<PolyInVar, std::vector<Poly>> subdiscriminants_;
    Table<PairInVar, std::vector<Poly>> subresultants_;
    Table<PairInVar, Remainder> remainders_;
    Table<PairInVar, Poly> gcds_;
};

}  // namespace nlsat_ext
