#include "nlsat_ext/logic/simplification.h"

#include <algorithm>

#include "nlsat_ext/logic/atoms.h"
#include "nlsat_ext/problem/shifted_form.h"

namespace nlsat_ext {
namespace {

class DeepSimplifier {
public:
    explicit DeepSimplifier(PolyCache& polys) : polys_(polys) {}

    Formula simplify(const Formula& formula) {
        polys_.budget().spend(30);
        if (formula.is_atom()) {
            return simplify_atom(formula);
        }
        if (!formula.is_quantifier()) {
            return simplify_junction(formula);
        }
        // What is known may be about an outer variable of the same number.
        return formula.with_parts({DeepSimplifier(polys_).simplify(formula.body())});
    }

private:
    const ShiftedForm& shifted(const Poly& poly) {
        return shifts_.try_emplace(poly, poly, polys_.store(), polys_.budget()).first->second;
    }

    Relation possible_signs(const Poly& poly) {
        const ShiftedForm& form = shifted(poly);
        const auto known = values_.find(form.varying);
        return known == values_.end() ? Relation::always : signs_on(known->second, form.signs);
    }

    void assume(const Poly& poly, Relation relation) {
        const ShiftedForm& form = shifted(poly);
        IntervalSet& values = values_.try_emplace(form.varying, IntervalSet::all()).first->second;
        undo_.emplace_back(form.varying, values);
        values = values.intersect(where_holds(relation, form.signs));
    }

    void retract_to(size_t count) {
        for (; undo_.size() > count; undo_.pop_back()) {
            values_[undo_.back().first] = undo_.back().second;
        }
    }

    Formula simplify_atom(const Formula& atom) {
        const Relation possible = possible_signs(atom.poly());
        const Relation left = possible & atom.relation();
        if (left == possible || left == Relation::never) {
            return Formula::constant(left == possible);
        }
        if (left == Relation::equal || (possible & negation(left)) == Relation::equal) {
            // An equation helps elimination more than a bound does.
            const Relation sharper = left == Relation::equal ? left : Relation::not_equal;
            if (sharper != atom.relation()) {
                return simplify(factored_comparison(*atom.poly(), sharper, polys_));
            }
        }
        if (const std::optional<Formula> shorter = without_known_factor(atom)) {
            return simplify(*shorter);
        }
        const std::optional<Formula> shorter = without_known_variable(atom);
        return shorter ? simplify(*shorter) : atom;
    }

    std::optional<Formula> without_known_factor(const Formula& atom) {
        const auto& factors = polys_.factors(atom.poly()).factors;
        for (size_t i = 0; factors.size() > 1 && i < factors.size(); ++i) {
            const Relation possible = possible_signs(factors[i].base);
            if (possible == Relation::equal) {
                return Formula::constant(holds(atom.relation(), 0));
            }
            if (possible == Relation::less || possible == Relation::greater) {
                return factored_comparison(
                    exact_quotient(*atom.poly(), *factors[i].base, polys_.budget()),
                    scaled(atom.relation(), possible == Relation::less ? -1 : 1), polys_);
            }
        }
        return std::nullopt;
    }

    std::optional<Formula> without_known_variable(const Formula& atom) {
        for (const NumVar var : atom.variables()) {
            const auto known = values_.find(polys_.intern(Polynomial::variable(var)));
            if (known != values_.end() && known->second.is_single_point()) {
                const Poly equation =
                    polys_.intern(difference_from(var, known->second[0].lower->value.rational()));
                return factored_comparison(
                    *polys_.pseudo_remainder(atom.poly(), equation, var).remainder, atom.relation(),
                    polys_);
            }
        }
        return std::nullopt;
    }

    /// A part matters only where the others are true in a conjunction, or false in a disjunction.
    std::vector<Formula> simplify_in_turn(std::vector<Formula> parts, bool is_conjunction) {
        const size_t outer = undo_.size();
        for (Formula& part : parts) {
            part = simplify(part);
            if (part.is(!is_conjunction)) {
                parts = {Formula::constant(!is_conjunction)};
                break;
            }
            if (part.is_atom()) {
                assume(part.poly(), is_conjunction ? part.relation() : negation(part.relation()));
            }
        }
        retract_to(outer);
        return parts;
    }

    Formula simplify_junction(Formula formula) {
        constexpr int max_rounds = 4;
        const bool is_conjunction = formula.kind() == Formula::Kind::conjunction;
        const auto is_atom = [](const Formula& part) { return part.is_atom(); };
        for (int round = 0;; ++round) {
            // The atoms go backward first, so that each is read under each other.
            std::vector<Formula> parts = formula.parts();
            const auto compounds = std::find_if_not(parts.begin(), parts.end(), is_atom);
            std::vector<Formula> next = simplify_in_turn(
                {std::make_reverse_iterator(compounds), parts.rend()}, is_conjunction);
            std::reverse(next.begin(), next.end());
            const size_t known_atoms = next.size();
            next.insert(next.end(), compounds, parts.end());
            const Formula result =
                formula.with_parts(simplify_in_turn(std::move(next), is_conjunction));
            const size_t atoms =
                std::count_if(result.parts().begin(), result.parts().end(), is_atom);
            if (result.kind() != formula.kind() || atoms <= known_atoms || round == max_rounds) {
                return result;
            }
            formula = result;
        }
    }

    PolyCache& polys_;
    std::unordered_map<Poly, ShiftedForm, MemberHash> shifts_;
    /// What the surrounding atoms allow for a polynomial without a constant term.
    std::unordered_map<Poly, IntervalSet, MemberHash> values_;
    std::vector<std::pair<Poly, IntervalSet>> undo_;
};

}  // namespace

Formula simplified(const Formula& formula, PolyCache& polys) {
    return DeepSimplifier(polys).simplify(formula);
}

}  // namespace nlsat_ext
