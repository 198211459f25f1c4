#pragma once

#include "nlsat_ext/engines/eigen/graded_monomials.h"
#include "nlsat_ext/engines/eigen/system.h"

namespace nlsat_ext {

/// Buchberger's algorithm in steps, with the pair criteria of Gebauer and Möller.
class GroebnerBasis {
public:
    struct Term {
        GradedMonomials::Id monomial;
        Integer coefficient;
    };
    /// Terms by decreasing monomial, over a denominator. With 0 for that, only their ratios matter.
    struct Sum {
        std::vector<Term> terms;
        Integer denominator;
    };

    /// Which pair comes next. Either rule can make coefficients explode where the other does not.
    enum class Selection { least_lcm, least_sugar };

    GroebnerBasis(std::span<const DerivedEquation> equations, PolyCache& polys,
                  Selection selection = Selection::least_lcm);

    /// Reduces pairs until one gives a new member, and returns that. Nothing means that the basis
    /// is complete. It is then the reduced one.
    std::optional<DerivedEquation> step();
    /// Until the basis is complete, they may say less than the equations.
    std::vector<DerivedEquation> members() const;

    // These require a complete basis.

    /// Those of the variables of which no power is a leading monomial. Without any, the equations
    /// have finitely many complex solutions.
    std::vector<NumVar> unbounded(std::vector<NumVar> variables) const;
    bool is_standard(GradedMonomials::Id monomial) const { return reducer_of(monomial) == nullptr; }
    Sum normal_form(const Polynomial& polynomial);
    GradedMonomials& monomials() { return monomials_; }

private:
    struct Member {
        Sum sum;
        Positions premises;
        /// The degree that it would have if the equations were homogeneous.
        uint32_t sugar = 0;

        GradedMonomials::Id leading() const { return sum.terms.front().monomial; }
    };
    /// With the same member twice, an equation that has yet to be reduced.
    struct Pair {
        size_t first;
        size_t second;
        GradedMonomials::Id lcm;
        uint32_t sugar;
    };

    Sum sum_of(const Polynomial& polynomial);
    DerivedEquation equation_of(const Member& member) const;
    Member s_polynomial(const Pair& pair);
    const Member* reducer_of(GradedMonomials::Id monomial) const;
    void reduce(Member& member, size_t first_term);
    void cancel(Member& member, size_t term, const Member& reducer);
    void remove_content(Sum& sum);
    void insert(Member member);
    void update_pairs(size_t added);

    Selection selection_;
    PolyCache& polys_;
    Budget& budget_;
    GradedMonomials monomials_;
    std::vector<Member> members_;
    /// The members whose leading monomial no other's divides.
    std::vector<size_t> active_;
    std::vector<Pair> pairs_;
};

}  // namespace nlsat_ext
