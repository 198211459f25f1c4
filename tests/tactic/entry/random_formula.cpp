#include "tactic/entry/random_formula.h"

#include <array>

namespace nlsat_ext::test {
namespace {

class FormulaMaker {
public:
    FormulaMaker(z3::context& context, Generator& generator)
        : context_(context), generator_(generator) {}

    z3::expr formula(int depth) {
        if (depth == 0 || generator_.one_in(2)) {
            return atom(depth);
        }
        const std::array parts{formula(depth - 1), formula(depth - 1), formula(depth - 1)};
        return generator_.pick(std::array{parts[0] || parts[1], parts[0] || !parts[1] || parts[2],
                                          !(parts[0] && parts[1]), parts[0] == parts[1],
                                          parts[0] ^ parts[1], z3::implies(parts[0], parts[1]),
                                          z3::ite(parts[0], parts[1], parts[2])});
    }

private:
    z3::expr atom(int depth) {
        if (generator_.one_in(8)) {
            return context_.bool_const(generator_.one_in(2) ? "a" : "b");
        }
        z3::expr_vector sides(context_);
        for (const int side_depth : {depth + 1, 1, 0}) {
            sides.push_back(term(std::min(side_depth, 2)));
        }
        const z3::expr left = sides[0];
        const z3::expr right = sides[1];
        return generator_.pick(std::array{
            left<right, left <= right, left == right, left != right, left >= right, left> right,
            z3::distinct(sides)});
    }

    z3::expr term(int depth) {
        if (depth == 0) {
            return generator_.one_in(3)
                       ? context_.real_val(printed(generator_.rational()).c_str())
                       : context_.real_const(generator_.pick(std::array{"x", "y", "z"}));
        }
        const std::array parts{term(depth - 1), term(depth - 1), term(0)};
        if (generator_.one_in(10)) {
            return z3::ite(formula(0), parts[0], parts[1]);
        }
        if (generator_.one_in(10)) {
            return parts[0] / parts[2];
        }
        return generator_.pick(std::array{parts[0] + parts[1], parts[0] - parts[1], -parts[0],
                                          parts[0] * parts[2], parts[2] * parts[2]});
    }

    z3::context& context_;
    Generator& generator_;
};

}  // namespace

z3::expr_vector random_assertions(z3::context& context, Generator& generator) {
    FormulaMaker maker(context, generator);
    z3::expr_vector assertions(context);
    for (int64_t count = generator.integer(4, 14); count > 0; --count) {
        assertions.push_back(maker.formula(2));
    }
    return assertions;
}

}  // namespace nlsat_ext::test
