#include "nlsat_ext/engines/linearise/repair.h"

#include <numeric>

#include "nlsat_ext/support/profile.h"

namespace nlsat_ext {
namespace {

/// No monomial has two free variables, or a free one twice.
std::vector<bool> choose_fixed(const Problem& problem, std::vector<bool> fixed, Random& random,
                               Budget& budget) {
    std::vector<std::vector<Monomial>> products(problem.numeric_count());
    for (BoolVar atom = 0; atom < problem.atoms().size(); ++atom) {
        const Poly& poly = problem.atoms()[atom].poly;
        for (size_t term = 0; poly && term < poly->size(); ++term) {
            budget.spend(1 + 2 * poly->monomial(term).size());
            for (const Power& power : poly->monomial(term)) {
                fixed[power.var] = fixed[power.var] || power.exponent > 1;
                products[power.var].push_back(poly->monomial(term));
            }
        }
    }
    std::vector<NumVar> order(problem.numeric_count());
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);
    for (const NumVar var : order) {
        for (size_t i = 0; !fixed[var] && i < products[var].size(); ++i) {
            for (const Power& power : products[var][i]) {
                fixed[power.var] = power.var != var;
            }
        }
    }
    return fixed;
}

Polynomial with_values(const Polynomial& polynomial, const std::vector<bool>& fixed,
                       const Point& point, Budget& budget) {
    std::vector<std::pair<Rational, Monomial>> terms;
    Integer denominator = 1;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        auto& [coefficient, rest] = terms.emplace_back(polynomial.coefficient(term), Monomial());
        for (const Power& power : polynomial.monomial(term)) {
            rest = fixed[power.var] ? rest : Monomial(&power, 1);
            for (uint32_t i = 0; fixed[power.var] && i < power.exponent; ++i) {
                budget.spend(8 * product_ticks(coefficient.bits(), coefficient.bits()));
                coefficient = coefficient * point[power.var].rational();
            }
        }
        denominator = lcm(denominator, coefficient.denominator());
    }
    TermSum sum;
    for (const auto& [coefficient, rest] : terms) {
        sum.add((coefficient * denominator).numerator(), rest);
    }
    return std::move(sum).total(budget);
}

}  // namespace

std::optional<Model> repair(const Problem& problem, const Model& near_model,
                            const std::vector<bool>& fix_first, Ticks ticks, Random& random,
                            const Context& context) {
    const Activity activity(context.budget, "repair");
    const std::vector<bool> fixed = choose_fixed(problem, fix_first, random, context.budget);
    Transformed transformed = Transformed::with_variables_of(problem);
    Problem& linear = transformed.problem();
    std::vector<Literal> images;
    for (BoolVar var = 0; var < problem.atoms().size(); ++var) {
        const Atom& atom = problem.atoms()[var];
        context.budget.spend(32);
        if (!atom.poly) {
            images.emplace_back(var);
        } else if (atom.is_root()) {
            // Its variable has a degree above 1, and so is fixed.
            const Literal literal(var);
            images.push_back(linear.constant(
                satisfies(near_model, {&literal, 1}, problem.atoms(), context.budget)));
        } else {
            images.push_back(linear.constraint(
                with_values(*atom.poly, fixed, near_model.numbers, context.budget), atom.relation));
        }
    }
    for (std::vector<Literal> clause : problem.clauses()) {
        for (Literal& literal : clause) {
            literal = literal.with_image(images[literal.var()]);
        }
        linear.add_clause(std::move(clause));
        if (!linear.clauses().empty() && linear.clauses().back().empty()) {
            return std::nullopt;
        }
    }
    std::optional<Answer> answer =
        context.backend->linear_solver(linear, Tracking::guesses, context.budget)->check(ticks);
    if (!answer || answer->status != Status::sat) {
        return std::nullopt;
    }
    for (NumVar var = 0; var < problem.numeric_count(); ++var) {
        if (fixed[var]) {
            transformed.fix(var, near_model.numbers[var]);
        }
    }
    return transformed.restore(std::move(answer->model), context.budget);
}

}  // namespace nlsat_ext
