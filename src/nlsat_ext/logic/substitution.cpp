#include "nlsat_ext/logic/substitution.h"

#include "nlsat_ext/logic/atoms.h"

namespace nlsat_ext {
namespace {

class CandidateSubstitution {
public:
    CandidateSubstitution(NumVar var, const Candidate& candidate, PolyCache& polys)
        : var_(var), candidate_(candidate), polys_(polys), budget_(polys.budget()) {}

    Formula into_atom(const Formula& atom) {
        const Relation relation = atom.relation();
        if (candidate_.offset == 0) {
            return at_root(atom.poly(), relation);
        }
        // Beside a root and far out, only a nullified polynomial is zero.
        if (holds(relation, 1) == holds(relation, -1)) {
            const Formula is_zero = nullification(atom.poly(), var_, polys_);
            return holds(relation, 0) ? is_zero : ~is_zero;
        }
        return candidate_.poly ? beside_root(atom.poly(), relation)
                               : at_infinity(atom.poly(), relation);
    }

private:
    Formula compare(Polynomial polynomial, Relation relation) {
        return factored_comparison(std::move(polynomial), relation, polys_);
    }

    /// The first coefficient that is not zero decides.
    Formula at_infinity(const Poly& poly, Relation relation) {
        const std::vector<Poly>& coefficients = polys_.coefficients(poly, var_);
        Formula result = compare(*coefficients[0], relation);
        for (size_t power = 1; power < coefficients.size(); ++power) {
            const Relation wanted =
                scaled(relation & Relation::not_equal, power % 2 == 1 ? candidate_.offset : 1);
            result = compare(*coefficients[power], wanted) |
                     (compare(*coefficients[power], Relation::equal) & result);
        }
        return result;
    }

    /// The first derivative that is not zero decides.
    Formula beside_root(const Poly& poly, Relation relation) {
        // Each derivative is a level of the result.
        check_formula_size(0, poly.degree(var_));
        budget_.spend(poly->copy_ticks());
        if (poly.degree(var_) == 0) {
            return compare(*poly, relation);
        }
        const Formula rest =
            beside_root(polys_.intern(poly->derivative(var_)), scaled(relation, candidate_.offset));
        if (rest.is_constant()) {
            const Relation sides = relation & Relation::not_equal;
            return at_root(poly, rest.is(true) ? sides | Relation::equal : sides);
        }
        return at_root(poly, relation & Relation::not_equal) |
               (at_root(poly, Relation::equal) & rest);
    }

    Formula at_root(const Poly& poly, Relation relation) {
        if (poly.degree(var_) == 0) {
            return compare(*poly, relation);
        }
        const std::vector<Poly>& own = polys_.coefficients(candidate_.poly, var_);
        const auto [remainder, power] = polys_.pseudo_remainder(poly, candidate_.poly, var_);
        // The guard says that the leading coefficient is not zero, so only its sign can matter.
        const bool sign_matters = holds(relation, 1) != holds(relation, -1);
        const auto times_leading = [&](const Polynomial& polynomial, uint32_t exponent) {
            return sign_matters && exponent % 2 == 1 ? multiply(polynomial, *own.back(), budget_)
                                                     : polynomial;
        };
        if (remainder.degree(var_) == 0) {
            return compare(times_leading(*remainder, power), relation);
        }
        // With the root (-B + slope sqrt(D)) / 2A, the remainder times 2A is a + b sqrt(D).
        const std::vector<Poly>& linear = polys_.coefficients(remainder, var_);
        const Polynomial a = multiply(*own[2], *linear[0], budget_) * Integer(2) -
                             multiply(*own[1], *linear[1], budget_);
        const Polynomial b = *linear[1] * Integer(candidate_.slope);
        const Polynomial norm =
            multiply(a, a, budget_) -
            multiply(multiply(b, b, budget_), *polys_.discriminant(candidate_.poly, var_), budget_);
        return with_square_root(times_leading(a, power + 1), times_leading(b, power + 1), norm,
                                relation);
    }

    /// `a + b sqrt(D) ~ 0`, where D is not negative and `norm` has the sign of a^2 - b^2 D.
    Formula with_square_root(const Polynomial& a, const Polynomial& b, const Polynomial& norm,
                             Relation relation) {
        if (holds(relation, 1)) {
            return ~with_square_root(a, b, norm, negation(relation));
        }
        if (relation == Relation::equal) {
            return compare(norm, Relation::equal) &
                   compare(multiply(a, b, budget_), Relation::less_equal);
        }
        const Formula is_a_below = compare(a, relation);
        const Formula is_b_below = compare(b, Relation::less_equal);
        const Formula b_outweighs = compare(norm, relation);
        return (is_a_below & compare(norm, scaled(relation, -1))) |
               (is_b_below & (relation == Relation::less ? is_a_below | b_outweighs : b_outweighs));
    }

    NumVar var_;
    const Candidate& candidate_;
    PolyCache& polys_;
    Budget& budget_;
};

}  // namespace

Formula substituted(const Formula& formula, NumVar var, const Candidate& candidate,
                    PolyCache& polys) {
    CandidateSubstitution substitution(var, candidate, polys);
    return replace_atoms(formula, var,
                         [&](const Formula& atom) { return substitution.into_atom(atom); });
}

Formula at_values(Formula formula, const Point& point, PolyCache& polys) {
    for (const NumVar var : std::vector(formula.variables())) {
        if (point.has(var)) {
            const Formula at_value = comparison_with(var, Relation::equal, point[var], polys);
            formula = point[var].is_rational() ? substituted(formula, var, {at_value.poly()}, polys)
                                               : formula & at_value;
        }
    }
    return formula;
}

}  // namespace nlsat_ext
