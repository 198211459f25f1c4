#include "nlsat_ext/engines/identities/equations.h"

#include <cmath>

#include "nlsat_ext/cones/powers.h"
#include "nlsat_ext/poly/subresultant.h"

namespace nlsat_ext {
namespace {

/// The terms of a power of a polynomial, if nothing cancels: no more than the choices among its
/// terms, or than the monomials of that degree.
double terms_of_power(const Poly& base, uint32_t exponent) {
    return std::min(count_monomials(std::max<size_t>(base->size(), 1), exponent),
                    count_monomials(base.variables().size() + 1, base.total_degree() * exponent));
}

/// An integer is only replaced by what is evidently one, since cancelling a divisor needs that.
bool keeps_integers(const Pivot& pivot, const Polynomial& leading, const Argument& argument) {
    return !argument.is_integer(pivot.var) ||
           (argument.is_integral(pivot.equation.poly()) && leading.is_unit());
}

}  // namespace

bool is_in_another_equation(const Pivot& pivot, const Statements& statements) {
    return std::ranges::any_of(statements, [&](const Statement& other) {
        return other.is_equation() && other != pivot.equation && other.poly().degree(pivot.var) > 0;
    });
}

bool is_definition(const Pivot& pivot, const Case& known) {
    return pivot.equation.poly().total_degree() == 1 ||
           !is_in_another_equation(pivot, known.active());
}

std::optional<double> growth_by(const Pivot& pivot, const Statements& statements,
                                Argument& argument) {
    const Poly& equation = pivot.equation.poly();
    const std::vector<Poly>& sides = argument.polys().coefficients(equation, pivot.var);
    const uint32_t degree = std::max(sides[0].total_degree(), sides[1].total_degree());
    double growth = 0;
    for (const Statement& statement : statements) {
        const uint32_t highest = statement.poly().degree(pivot.var);
        if (statement == pivot.equation || highest == 0) {
            continue;
        }
        const std::vector<Poly>& parts = argument.polys().coefficients(statement.poly(), pivot.var);
        double terms = 0;
        uint32_t new_degree = 0;
        for (uint32_t exponent = 0; exponent <= highest; ++exponent) {
            argument.budget().spend(16);
            if (!parts[exponent]->is_zero()) {
                terms += static_cast<double>(parts[exponent]->size()) *
                         terms_of_power(sides[0], exponent) *
                         terms_of_power(sides[1], highest - exponent);
                new_degree =
                    std::max(new_degree, parts[exponent].total_degree() +
                                             sides[0].total_degree() * exponent +
                                             sides[1].total_degree() * (highest - exponent));
            }
        }
        const auto variables =
            static_cast<double>(joint_variables(*equation, *statement.poly()).size());
        terms = std::min(terms, count_monomials(variables, new_degree));
        if (terms > static_cast<double>(std::max<uint64_t>(argument.tuning().max_rewritten_terms,
                                                           statement.poly()->size())) ||
            (degree > 1 && new_degree > argument.tuning().max_rewritten_degree)) {
            return std::nullopt;
        }
        growth += terms - static_cast<double>(statement.poly()->size());
    }
    return growth;
}

// With c for the leading coefficient, c^k * p = quotient * equation + rest.
Statement remainder_of(const Statement& statement, const Pivot& pivot, const Statement& leading,
                       Argument& argument) {
    Budget& budget = argument.budget();
    const Poly& equation = pivot.equation.poly();
    const Poly coefficient = argument.intern(pivot.leading_coefficient());
    auto [rest, power] = pseudo_remainder(*statement.poly(), *equation, pivot.var, budget);
    if (power % 2 == 1 && statement.is_inequality() && !leading.is_inequality()) {
        rest = multiply(rest, *coefficient, budget);
        ++power;
    }
    const Relation relation =
        power == 0 ? statement.relation()
                   : signs_of_product(statement.relation(),
                                      signs_of_power(leading.says_of(*coefficient), power));
    ByIdentity division =
        pseudo_division(statement.poly(), equation, pivot.var, argument.intern(rest), power,
                        argument.polys().store(), budget);
    return argument.conclude({std::move(rest), relation}, {statement, pivot.equation, leading},
                             std::move(division.summands));
}

void reduce_by(const Pivot& pivot, Case& known) {
    const Statement leading = known.sign_of(pivot.leading_coefficient());
    assert(leading && leading.is_strict());
    const uint32_t degree = pivot.equation.poly().degree(pivot.var);
    for (const Statement& statement : known.active()) {
        if (statement != pivot.equation && statement.poly().degree(pivot.var) >= degree) {
            known.replace(statement, {remainder_of(statement, pivot, leading, known.argument())});
        }
    }
    if (degree == 1) {
        known.retire(pivot.equation);
    }
}

void subtract_multiples(const Statements& equations, std::span<const Polynomial> cofactors,
                        Statements& premises, Summands& summands, Argument& argument) {
    assert(cofactors.size() >= equations.size());
    for (size_t i = 0; i < equations.size(); ++i) {
        if (!cofactors[i].is_zero()) {
            premises.push_back(equations[i]);
            summands.push_back(
                {-1, {{equations[i].poly(), 1}, {argument.intern(cofactors[i]), 1}}});
        }
    }
}

bool shorten(const Statement& statement, Case& known) {
    Argument& argument = known.argument();
    for (const Statement& equation : known.active()) {
        if (!equation.is_equation() || equation == statement) {
            continue;
        }
        for (const NumVar var : equation.poly().variables()) {
            const uint32_t degree = equation.poly().degree(var);
            const uint32_t own = statement.poly().degree(var);
            argument.budget().spend(2);
            // A long division rarely ends in something short.
            if (degree < 2 || own < degree || own >= 3 * degree) {
                continue;
            }
            const Poly leading = argument.polys().coefficients(equation.poly(), var).back();
            if (leading->is_constant() &&
                argument.polys()
                        .pseudo_remainder(statement.poly(), equation.poly(), var)
                        .remainder->size() < statement.poly()->size()) {
                known.replace(statement, {remainder_of(statement, {equation, var},
                                                       known.sign_of(*leading), argument)});
                return true;
            }
        }
    }
    return false;
}

// A variable that no other equation has is a definition that nothing depends on. Taking those first
// goes from the goal backward, and clears denominators before it touches their variables.
std::optional<Pivot> best_linear_pivot(const Case& known) {
    Argument& argument = known.argument();
    const Statements statements = known.active();
    std::optional<Pivot> best;
    std::tuple<bool, bool, bool, double> least_cost;
    for (const Statement& equation : statements) {
        if (!equation.is_equation()) {
            continue;
        }
        for (const NumVar var : equation.poly().variables()) {
            if (equation.poly().degree(var) != 1) {
                continue;
            }
            argument.budget().spend(statements.size());
            const Pivot pivot{equation, var};
            const Poly leading = argument.polys().coefficients(equation.poly(), var).back();
            const bool is_shared = is_in_another_equation(pivot, statements);
            const bool is_nonlinear = equation.poly().total_degree() > 1;
            if (!keeps_integers(pivot, *leading, argument) ||
                (best && std::tuple(false, is_nonlinear, is_shared, -HUGE_VAL) > least_cost)) {
                continue;
            }
            const std::optional<double> size = growth_by(pivot, statements, argument);
            if (!size) {
                continue;
            }
            const bool may_vanish =
                !leading->is_constant() && holds(signs_by(known.sign_of(*leading), *leading), 0);
            if (const std::tuple cost(may_vanish, is_nonlinear, is_shared, *size);
                !best || cost < least_cost) {
                best = pivot;
                least_cost = cost;
            }
        }
    }
    return best;
}

}  // namespace nlsat_ext
