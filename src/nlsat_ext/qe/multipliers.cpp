#include "nlsat_ext/qe/multipliers.h"

#include "nlsat_ext/cones/powers.h"
#include "nlsat_ext/logic/atoms.h"
#include "nlsat_ext/logic/substitution.h"

namespace nlsat_ext {
namespace {

/// Beyond these, the condition is no easier than the formula.
constexpr size_t max_cases = 64;
constexpr size_t max_summands = 2000;

struct OutOfReach {};

/// Conjunctions of atoms without disequations, of which one holds just if the formula does.
std::vector<Formula> cases_of(const Formula& formula) {
    if (formula.is_atom()) {
        return formula.relation() == Relation::not_equal
                   ? std::vector{Formula::atom(formula.poly(), Relation::less),
                                 Formula::atom(formula.poly(), Relation::greater)}
                   : std::vector{formula};
    }
    const bool is_conjunction = formula.kind() == Formula::Kind::conjunction;
    std::vector<Formula> cases(is_conjunction ? 1 : 0, Formula::constant(true));
    for (const Formula& part : formula.parts()) {
        const std::vector<Formula> earlier =
            is_conjunction ? std::exchange(cases, {}) : std::vector{Formula::constant(true)};
        for (const Formula& own : cases_of(part)) {
            for (const Formula& other : earlier) {
                cases.push_back(other & own);
            }
        }
        std::erase(cases, Formula::constant(false));
        if (cases.size() > max_cases) {
            throw OutOfReach();
        }
    }
    return cases;
}

/// The condition that some summands add up to zero for all values of the bound variables, although
/// the atoms make each at least zero, and one positive.
class Contradiction {
public:
    Contradiction(std::span<const NumVar> bound, MultiplierShape shape, size_t& dimension,
                  PolyCache& polys)
        : bound_(bound),
          shape_(shape),
          dimension_(dimension),
          polys_(polys),
          budget_(polys.budget()) {}

    /// Each atom has a bound variable.
    Formula among(const std::vector<Formula>& atoms) && {
        for (const Formula& atom : atoms) {
            degree_ = std::max(degree_, bound_degree(*atom.poly()) + shape_.extra_degree);
        }
        std::ranges::for_each(atoms, [&](const Formula& atom) { add_atom(atom); });
        add_products({Polynomial(1), true}, 0);
        for (const Polynomial& coefficient :
             coefficients_of(std::move(sum_).total(budget_)).second) {
            require(coefficient, Relation::equal);
        }
        is_positive_.push_back(
            plain_comparison(std::move(strict_factors_).total(budget_), Relation::greater, polys_));
        return conjunction_of(conditions_) & disjunction_of(is_positive_);
    }

private:
    struct Premise {
        Polynomial polynomial;
        bool is_strict;
    };

    bool is_bound(NumVar var) const { return std::ranges::binary_search(bound_, var); }

    uint32_t bound_degree(const Polynomial& polynomial) const {
        uint32_t most = 0;
        for (size_t term = 0; term < polynomial.size(); ++term) {
            uint32_t degree = 0;
            for (const auto& [var, exponent] : polynomial.monomial(term)) {
                degree += is_bound(var) ? exponent : 0;
            }
            most = std::max(most, degree);
        }
        return most;
    }

    /// Monomials in the bound variables, and their coefficients.
    std::pair<MonomialNumbers, std::vector<Polynomial>> coefficients_of(
        const Polynomial& polynomial) {
        MonomialNumbers monomials;
        std::vector<TermSum> sums;
        for (size_t term = 0; term < polynomial.size(); ++term) {
            budget_.spend(16);
            std::array<Powers, 2> parts;
            for (const Power& power : polynomial.monomial(term)) {
                parts[is_bound(power.var) ? 1 : 0].push_back(power);
            }
            const uint32_t number = monomials.number(parts[1]);
            sums.resize(monomials.size());
            sums[number].add(polynomial.coefficient(term), parts[0]);
        }
        std::vector<Polynomial> coefficients;
        for (TermSum& sum : sums) {
            coefficients.push_back(std::move(sum).total(budget_));
        }
        return {std::move(monomials), std::move(coefficients)};
    }

    Polynomial unknown() {
        if (++unknowns_ > max_summands) {
            throw OutOfReach();
        }
        return Polynomial::variable(dimension_++);
    }

    /// Factoring such long sums would take most of the time, and find nothing.
    void require(const Polynomial& polynomial, Relation relation) {
        conditions_.push_back(plain_comparison(polynomial, relation, polys_));
    }

    void add_summand(const Polynomial& factor, const Polynomial& other) {
        sum_.add(multiply(factor, other, budget_), 1);
    }

    std::vector<Powers> monomials_up_to(uint32_t degree) {
        if (count_monomials(static_cast<double>(bound_.size() + 1), degree) > max_summands) {
            throw OutOfReach();
        }
        return monomials_in(bound_, 0, degree, budget_);
    }

    void add_atom(const Formula& atom) {
        const Polynomial& polynomial = *atom.poly();
        const bool is_template = !std::ranges::includes(bound_, atom.variables());
        if (atom.is_equation() && !(is_template && shape_.is_linear)) {
            for (const Powers& monomial : monomials_up_to(degree_ - bound_degree(polynomial))) {
                add_summand(unknown() * as_polynomial(monomial), polynomial);
            }
            return;
        }
        for (const int sign : {-1, 1}) {
            if (!holds(atom.relation(), -sign)) {
                Premise premise{polynomial * sign, !holds(atom.relation(), 0)};
                is_template&& shape_.is_linear ? add_switched(premise)
                                               : premises_.push_back(std::move(premise));
            }
        }
    }

    /// With the multiplier 0 or 1.
    void add_switched(const Premise& premise) {
        const auto [monomials, coefficients] = coefficients_of(premise.polynomial);
        const Formula is_used = plain_comparison(unknown(), Relation::greater, polys_);
        for (size_t i = 0; i < coefficients.size(); ++i) {
            const Polynomial share = unknown();
            add_summand(share, as_polynomial(monomials[i]));
            conditions_.push_back(
                ~is_used | plain_comparison(share - coefficients[i], Relation::equal, polys_));
            conditions_.push_back(is_used | plain_comparison(share, Relation::equal, polys_));
        }
        if (premise.is_strict) {
            is_positive_.push_back(is_used);
        }
    }

    /// The product, and all that it makes with the premises from this position on.
    void add_products(const Premise& product, size_t first) {
        const uint32_t room = degree_ - bound_degree(product.polynomial);
        const Polynomial factor = add_weighted(product.polynomial);
        if (product.is_strict) {
            strict_factors_.add(factor, 1);
        }
        if (room >= 2) {
            add_squares(product.polynomial, monomials_up_to(room / 2));
        }
        for (size_t position = first; position < premises_.size(); ++position) {
            const auto& [polynomial, is_strict] = premises_[position];
            if (bound_degree(polynomial) <= room) {
                add_products({multiply(product.polynomial, polynomial, budget_),
                              product.is_strict && is_strict},
                             position);
            }
        }
    }

    /// Returns its factor.
    Polynomial add_weighted(const Polynomial& summand) {
        Polynomial factor = unknown();
        require(factor, Relation::greater_equal);
        add_summand(factor, summand);
        return factor;
    }

    /// The fixed squares give the sums with a diagonally dominant matrix, and a triangle of unknown
    /// coefficients gives all.
    void add_squares(const Polynomial& product, const std::vector<Powers>& monomials) {
        const auto times_square = [&](const Polynomial& base) {
            return multiply(product, pow(base, 2, budget_), budget_);
        };
        for (size_t i = 0; i < monomials.size(); ++i) {
            const Polynomial last = as_polynomial(monomials[i]);
            Polynomial row;
            for (const Powers& earlier : std::span(monomials).first(i + 1)) {
                const Polynomial other = as_polynomial(earlier);
                if (!shape_.is_linear) {
                    row = row + unknown() * other;
                    continue;
                }
                add_weighted(times_square(last + other));
                if (other != last) {
                    add_weighted(times_square(last - other));
                }
            }
            sum_.add(times_square(row), 1);
        }
    }

    std::span<const NumVar> bound_;
    MultiplierShape shape_;
    size_t& dimension_;
    PolyCache& polys_;
    Budget& budget_;
    uint32_t degree_ = 0;
    size_t unknowns_ = 0;
    /// Each is at least zero.
    std::vector<Premise> premises_;
    TermSum sum_;
    TermSum strict_factors_;
    std::vector<Formula> conditions_;
    /// One of these must hold.
    std::vector<Formula> is_positive_;
};

class Strengthening {
public:
    Strengthening(MultiplierShape shape, size_t& dimension, PolyCache& polys)
        : shape_(shape), dimension_(dimension), polys_(polys) {}

    Formula of(const Formula& formula) {
        if (!formula.has_quantifier()) {
            return formula;
        }
        if (!formula.is_quantifier()) {
            return with_each_part(formula, [&](const Formula& part) { return of(part); });
        }
        auto [bound, body] = block_of(formula);
        if (formula.kind() == Formula::Kind::exists) {
            return of(body);
        }
        if (body.has_quantifier()) {
            throw OutOfReach();
        }
        std::ranges::sort(bound);
        return excluding(~body, bound);
    }

private:
    /// That no values of the bound variables satisfy the formula.
    Formula excluding(const Formula& formula, std::span<const NumVar> bound) {
        std::vector<Formula> conditions;
        for (const Formula& conjunction : cases_of(formula)) {
            const std::optional<Formula> solved = with_an_equation_solved(conjunction, bound);
            conditions.push_back(solved ? excluding(*solved, bound)
                                        : excluding_case(conjunction, bound));
        }
        return conjunction_of(conditions);
    }

    std::optional<Formula> with_an_equation_solved(const Formula& conjunction,
                                                   std::span<const NumVar> bound) {
        for (const Formula& atom : conjuncts_of(conjunction)) {
            for (const NumVar var : atom.is_equation() ? bound : std::span<const NumVar>()) {
                if (atom.poly().degree(var) == 1 &&
                    polys_.coefficients(atom.poly(), var).back()->is_constant()) {
                    return substituted(conjunction, var, {atom.poly()}, polys_);
                }
            }
        }
        return std::nullopt;
    }

    Formula excluding_case(const Formula& conjunction, std::span<const NumVar> bound) {
        std::vector<NumVar> present;
        std::ranges::set_intersection(bound, conjunction.variables(), std::back_inserter(present));
        std::vector<Formula> ways;
        std::vector<Formula> atoms;
        for (const Formula& atom : conjuncts_of(conjunction)) {
            const bool is_bound =
                std::ranges::any_of(present, [&](NumVar var) { return atom.mentions(var); });
            is_bound ? atoms.push_back(atom) : ways.push_back(~atom);
        }
        if (!atoms.empty()) {
            ways.push_back(Contradiction(present, shape_, dimension_, polys_).among(atoms));
        }
        return disjunction_of(ways);
    }

    MultiplierShape shape_;
    size_t& dimension_;
    PolyCache& polys_;
};

}  // namespace

std::optional<Formula> sufficient_condition(const Formula& formula, MultiplierShape shape,
                                            size_t& dimension, PolyCache& polys) {
    try {
        return Strengthening(shape, dimension, polys).of(formula);
    } catch (const OutOfReach&) {
        return std::nullopt;
    }
}

}  // namespace nlsat_ext
