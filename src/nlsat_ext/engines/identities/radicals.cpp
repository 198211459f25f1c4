#include "nlsat_ext/engines/identities/radicals.h"

#include "nlsat_ext/engines/identities/equations.h"

namespace nlsat_ext {
namespace {

class Radical {
public:
    Radical(Pivot pivot, Case& known)
        : pivot_(std::move(pivot)), known_(known), argument_(known.argument()) {}

    RadicalStep step() {
        const Polynomial leading = pivot_.leading_coefficient();
        leading_ = known_.sign_of(leading);
        if (!leading_ || !leading_.is_strict()) {
            return ask(leading, Relation::not_equal);
        }
        Statements with_root = known_.active();
        std::erase_if(with_root, [&](const Statement& statement) {
            return statement == pivot_.equation || statement.poly().degree(pivot_.var) == 0;
        });
        for (const Statement& statement : with_root) {
            if (statement.poly().degree(pivot_.var) > 1) {
                reduce_by(pivot_, known_);
                return {true};
            }
        }
        for (const Statement& statement : with_root) {
            if (statement.poly()->size() > 1 || statement.poly().total_degree() > 1) {
                return square(statement);
            }
        }
        // All that is left to say of the root is that it exists.
        const Statement sign = known_.plain_sign_of(*root_);
        const Statement of_square =
            argument_.sum(sign ? Statements{sign} : Statements(), {{1, {{root_, 2}}}});
        known_.replace(pivot_.equation, {remainder_of(of_square, pivot_, leading_, argument_)});
        std::ranges::for_each(with_root,
                              [&](const Statement& statement) { known_.retire(statement); });
        return {true};
    }

private:
    static RadicalStep ask(Polynomial polynomial, Relation relation) {
        return {false, Comparison{std::move(polynomial), relation}};
    }

    /// Of the statement F = P + Q u and its conjugate C = P - Q u, the product has no u.
    RadicalStep square(const Statement& statement) {
        const std::vector<Poly> parts =
            argument_.polys().coefficients(statement.poly(), pivot_.var);
        if (!statement.is_inequality()) {
            const Poly conjugate = argument_.intern(*parts[0] * 2 - *statement.poly());
            const Statement product =
                argument_.sum({statement}, {{1, {{statement.poly(), 1}, {conjugate, 1}}}});
            known_.replace(statement, {product ? remainder_of(product, pivot_, leading_, argument_)
                                               : Statement()});
            return {true};
        }
        const Statement root = known_.plain_sign_of(*root_);
        if (!root || !root.is_inequality()) {
            return ask(*root_, Relation::greater);
        }
        const Statement slope = known_.sign_of(*parts[1]);
        const Statement offset = known_.sign_of(*parts[0]);
        const Relation slope_signs = signs_by(slope, *parts[1]);
        const Relation radical = signs_of_product(slope_signs, root.says_of(*root_));
        const ByIdentity::Summand whole{1, {{statement.poly(), 1}}};
        if (!holds(radical, 1)) {
            // P = F - Q u and C = F - 2 Q u have the sign of F.
            const auto less = [&](int times) {
                return argument_.sum({statement, slope, root},
                                     {whole, {-times, {{parts[1], 1}, {root_, 1}}}});
            };
            return replace(statement, less(1), less(2));
        }
        if (!holds(signs_by(offset, *parts[0]), 1)) {
            // So do Q u = F - P and -C = F - 2 P.
            if (parts[0]->is_zero()) {
                return ask(*root_, Relation::not_equal);
            }
            const auto less = [&](int times) {
                return argument_.sum({statement, offset}, {whole, {-times, {{parts[0], 1}}}});
            };
            return replace(statement, less(1), less(2));
        }
        if (holds(radical, -1)) {
            return ask(*parts[1], Relation::greater);
        }
        if (holds(signs_by(offset, *parts[0]), -1)) {
            return ask(*parts[0], Relation::greater);
        }
        // Neither part is negative, so it says next to nothing.
        known_.retire(statement);
        return {true};
    }

    RadicalStep replace(const Statement& statement, const Statement& larger_part,
                        const Statement& conjugate) {
        const Statement product = argument_.sum(
            {statement, conjugate}, {{1, {{statement.poly(), 1}, {conjugate.poly(), 1}}}});
        known_.replace(statement,
                       {larger_part, remainder_of(product, pivot_, leading_, argument_)});
        return {true};
    }

    Pivot pivot_;
    Case& known_;
    Argument& argument_;
    Poly root_ = argument_.intern(Polynomial::variable(pivot_.var));
    Statement leading_;
};

// A variable with a known sign is most likely meant as a root. One that no other equation has is
// the outermost.
std::optional<Pivot> best_radical(const Case& known) {
    Argument& argument = known.argument();
    const Statements statements = known.active();
    std::optional<Pivot> best;
    std::tuple<bool, bool, size_t> least_cost;
    for (const Statement& equation : statements) {
        for (const NumVar var : equation.poly().variables()) {
            if (!equation.is_equation() || equation.poly().degree(var) != 2 ||
                argument.is_integer(var) ||
                !argument.polys().coefficients(equation.poly(), var)[1]->is_zero()) {
                continue;
            }
            size_t terms = 0;
            for (const Statement& other : statements) {
                if (other != equation && other.poly().degree(var) > 0) {
                    terms += other.poly()->size() * other.poly()->size();
                }
            }
            const std::tuple cost(!known.plain_sign_of(Polynomial::variable(var)),
                                  is_in_another_equation({equation, var}, statements), terms);
            if (terms <= 16 * argument.tuning().max_rewritten_terms &&
                (!best || cost < least_cost)) {
                best = {equation, var};
                least_cost = cost;
            }
        }
    }
    return best;
}

}  // namespace

RadicalStep eliminate_radical(Case& known) {
    const std::optional<Pivot> best = best_radical(known);
    return best ? Radical(*best, known).step() : RadicalStep();
}

bool has_radical(const Case& known) {
    const std::optional<Pivot> best = best_radical(known);
    return best && known.plain_sign_of(Polynomial::variable(best->var));
}

}  // namespace nlsat_ext
