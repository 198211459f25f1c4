#include "nlsat_ext/engines/identities/frame.h"

#include "nlsat_ext/cones/span.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
namespace {

bool is_sign_of_variable(const Statement& statement) {
    return statement.poly()->size() == 1 && statement.poly().total_degree() == 1;
}

bool has_odd_power(NumVar var, const Statement& statement) {
    const Polynomial& polynomial = *statement.poly();
    for (size_t term = 0; term < polynomial.size(); ++term) {
        if (exponent_of(var, polynomial.monomial(term)) % 2 == 1) {
            return true;
        }
    }
    return false;
}

/// The inequalities that may become generators, the longest first: a + b > c says more of a
/// triangle than a > 0. A variable with only even powers gives its square.
Statements candidates(const Case& known, std::span<const NumVar> variables,
                      const Statements& constraints) {
    Statements linear = known.active();
    std::erase_if(linear, [&](const Statement& statement) {
        return !statement.is_inequality() || statement.poly().total_degree() > 1 ||
               !std::ranges::includes(variables, statement.poly().variables());
    });
    std::ranges::stable_sort(linear, std::greater(), [](const Statement& statement) {
        return statement.poly().variables().size();
    });
    for (const NumVar var : variables) {
        const auto needs_itself = [&](const Statement& statement) {
            known.argument().budget().spend(statement.poly()->size());
            return !is_sign_of_variable(statement) && has_odd_power(var, statement);
        };
        if (std::ranges::none_of(constraints, needs_itself) &&
            std::ranges::none_of(linear, needs_itself)) {
            std::erase_if(linear, [&](const Statement& statement) {
                return statement.poly().degree(var) > 0;
            });
            linear.push_back(known.termwise_sign_of(Polynomial::variable(var, 2)));
        }
    }
    return linear;
}

/// An inequality between the variable and zero, which an equation or a retired statement may give.
/// Null if it can have both signs.
Statement side_of_zero(NumVar var, const Case& known) {
    const Polynomial variable = Polynomial::variable(var);
    const Statement sign = known.plain_sign_of(variable);
    if (sign && sign.is_equation()) {
        return known.argument().weakened(sign, {variable, Relation::greater_equal});
    }
    return sign && sign.is_inequality() ? sign : Statement();
}

}  // namespace

GeneratorBlocks Frame::polynomials() const {
    GeneratorBlocks all(blocks);
    for (const Generator& generator : generators) {
        all[generator.block].push_back(generator.value.numerator);
    }
    return all;
}

FramedCase::FramedCase(const Case& known) {
    std::vector<NumVar> variables;
    for (const Statement& statement : known.active()) {
        if (statement.poly().total_degree() > 1 && statement.relation() != Relation::not_equal) {
            constraints.push_back(statement);
            variables = joined(variables, statement.poly().variables());
        }
    }
    Span span(known.argument().budget());
    span.add(Polynomial(1));
    // By the member of the span: the statement, while it is in no block.
    Statements open{known.sign_of(Polynomial(1))};
    for (const Statement& statement : candidates(known, variables, constraints)) {
        Span::Reduction reduction = span.reduce(*statement.poly());
        if (!reduction.rest.is_zero()) {
            span.add(*statement.poly());
            open.push_back(statement);
            continue;
        }
        // It closes a simplex if it is a positive number, less multiples of open generators.
        const auto& weights = reduction.weights;
        if (weights.front().first != 0 || !std::ranges::all_of(weights, [&](const auto& each) {
                return open[each.first] && (each.second.sign() > 0) == (each.first == 0);
            })) {
            constraints.push_back(statement);
            continue;
        }
        for (const auto& [member, weight] : weights) {
            const Statement side =
                member == 0 ? statement : std::exchange(open[member], Statement());
            frame.generators.push_back({side,
                                        {*side.poly() * (member == 0 ? reduction.scale : -weight)},
                                        frame.blocks,
                                        true});
        }
        ++frame.blocks;
    }
    const auto is_confined = [&](NumVar var) {
        return span.reduce(Polynomial::variable(var)).rest.is_zero() ||
               span.reduce(Polynomial::variable(var, 2)).rest.is_zero();
    };
    for (const NumVar var : variables) {
        if (const Statement side = is_confined(var) ? Statement() : side_of_zero(var, known)) {
            span.add(*side.poly());
            open.push_back(side);
        }
    }
    for (const Statement& statement : open) {
        if (statement) {
            frame.generators.push_back(
                {statement, {*statement.poly()}, frame.blocks, statement.is_constant()});
        }
    }
    ++frame.blocks;
    for (const NumVar var : variables) {
        if (!is_confined(var)) {
            unbounded = var;
        }
    }
}

}  // namespace nlsat_ext
