#include "nlsat_ext/engines/identities/image_bounds.h"

#include <array>
#include <cmath>

#include "nlsat_ext/engines/identities/combinations.h"
#include "nlsat_ext/engines/identities/subdivision.h"

namespace nlsat_ext {
namespace {

/// By the number of inputs: the steps along each side of the box.
constexpr auto grid_steps = std::to_array<int64_t>({1, 32, 8, 4, 4, 2, 2, 1, 1});

template <typename Number, typename Convert>
Number value_of(const Polynomial& polynomial, std::span<const NumVar> variables,
                const std::vector<Number>& point, Convert convert) {
    Number sum = 0;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        Number product = convert(polynomial.coefficient(term));
        for (const auto& [var, exponent] : polynomial.monomial(term)) {
            for (uint32_t i = 0; i < exponent; ++i) {
                product = product * point[position_of(var, variables)];
            }
        }
        sum = sum + product;
    }
    return sum;
}

class ImageBounds {
public:
    ImageBounds(const Pivot& definition, const Case& known)
        : definition_(definition),
          argument_(known.argument()),
          sides_(definition.equation.poly()->coefficients_in(definition.var)),
          leading_(known.sign_of(sides_[1])),
          inputs_(definition.equation.poly().variables()),
          box_(argument_) {
        std::erase(inputs_, definition.var);
        for (const NumVar var : inputs_) {
            for (const Side side : {Side::below, Side::above}) {
                if (const Statement bound = known.bound_on(var, side);
                    bound && bound.is_inequality()) {
                    box_.add(bound);
                    ends_.push_back(argument_.bound_of(*bound.poly(), bound.relation()).value);
                }
            }
        }
    }

    Statements bounds() {
        if (!leading_ || !leading_.is_strict() || ends_.size() < 2 * inputs_.size() ||
            inputs_.size() >= grid_steps.size()) {
            return {};
        }
        const std::optional<std::pair<Rational, Rational>> seen = extremes();
        if (!seen) {
            return {};
        }
        const Rational width = seen->second - seen->first;
        return {bound_beyond(seen->first, width, -1), bound_beyond(seen->second, width, 1)};
    }

private:
    /// The least and the greatest value on the grid, as far as floating point tells.
    std::optional<std::pair<Rational, Rational>> extremes() const {
        const int64_t steps = grid_steps[inputs_.size()];
        std::vector<std::vector<Rational>> axes(inputs_.size());
        size_t points = 1;
        for (size_t i = 0; i < inputs_.size(); ++i, points *= steps + 1) {
            for (int64_t step = 0; step <= steps; ++step) {
                axes[i].push_back(ends_[2 * i] +
                                  (ends_[2 * i + 1] - ends_[2 * i]) * Rational(step, steps));
            }
        }
        const auto parts_at = [&](size_t number, auto convert) {
            std::vector<decltype(convert(Rational()))> point;
            for (size_t i = 0; i < inputs_.size(); ++i, number /= steps + 1) {
                point.push_back(convert(axes[i][number % (steps + 1)]));
            }
            return std::pair(value_of(sides_[0], inputs_, point, convert),
                             value_of(sides_[1], inputs_, point, convert));
        };
        const Poly& equation = definition_.equation.poly();
        argument_.budget().spend((points + 32) * equation->size() * equation.total_degree());
        std::vector<std::pair<double, size_t>> values;
        for (size_t number = 0; number < points; ++number) {
            const auto [offset, slope] =
                parts_at(number, [](const Rational& each) { return to_double(each); });
            if (!std::isfinite(offset / slope)) {
                return std::nullopt;
            }
            values.emplace_back(-offset / slope, number);
        }
        std::vector<Rational> exact;
        for (const auto& [value, number] : {std::ranges::min(values), std::ranges::max(values)}) {
            const auto [offset, slope] =
                parts_at(number, [](const Rational& each) { return each; });
            if (slope.sign() == 0) {
                return std::nullopt;
            }
            exact.push_back(offset / slope * -1);
        }
        return std::minmax(exact[0], exact[1]);
    }

    /// It tries ever wider margins, and the simplest number within each.
    Statement bound_beyond(const Rational& seen, const Rational& width, int direction) {
        std::optional<Rational> last;
        for (const size_t shift : {20, 7, 4, 1}) {
            const Rational far = seen + width * Rational::dyadic(direction, shift);
            const Rational bound = simplest_from(std::min(seen, far), std::max(seen, far));
            if (std::exchange(last, bound) == bound) {
                continue;
            }
            const Statement beyond =
                argument_.assume({difference_from(definition_.var, bound), relation_of(direction)});
            if (const Statement failure = refute(beyond)) {
                return argument_.discharge(beyond, failure);
            }
        }
        return {};
    }

    Statement refute(const Statement& beyond) {
        Case known = box_;
        const Statement on_inputs = remainder_of(beyond, definition_, leading_, argument_);
        known.add(on_inputs);
        if (known.contradiction()) {
            return known.contradiction();
        }
        const std::unique_ptr<Method> method =
            on_inputs.poly().total_degree() > 1 ? by_subdivision(known) : by_products(known);
        Method::Outcome outcome;
        argument_.budget().within(argument_.tuning().max_image_ticks, [&] {
            while (method && !outcome) {
                outcome = method->step();
            }
        });
        return outcome.value_or(Statement());
    }

    const Pivot& definition_;
    Argument& argument_;
    /// The equation's coefficients.
    std::vector<Polynomial> sides_;
    Statement leading_;
    std::vector<NumVar> inputs_;
    Case box_;
    /// The lower and the upper one of each input.
    std::vector<Rational> ends_;
};

}  // namespace

Statements image_bounds(const Pivot& definition, const Case& known) {
    return ImageBounds(definition, known).bounds();
}

}  // namespace nlsat_ext
