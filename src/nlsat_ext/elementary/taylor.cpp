#include "nlsat_ext/elementary/taylor.h"

#include <cmath>
#include <numbers>

#include "nlsat_ext/elementary/enclosure.h"

// T(n) is the Taylor polynomial of degree n at the centre, and t the distance from there.

namespace nlsat_ext {
namespace {

constexpr size_t max_error_bits = 2048;
/// Beyond this, only the bounds at zero say anything about an exponential.
constexpr int64_t max_exp_centre = 1 << 12;

/// The sum of derivative(k) t^k / k!, up to the degree.
template <typename Derivative>
Expression series(const Expression& t, uint32_t degree, Derivative derivative) {
    Expression total = derivative(degree);
    for (uint32_t k = degree; k > 0; --k) {
        total = total * t * Rational(1, k) + derivative(k - 1);
    }
    return total;
}

Expression exp_series(const Expression& t, uint32_t degree) {
    return series(t, degree, [](uint32_t) { return Expression(1); });
}

Expression last_term(const Expression& t, uint32_t degree) {
    return series(t, degree, [&](uint32_t k) { return Expression(k == degree ? 1 : 0); });
}

/// A variable whose value is not that of its function.
struct Miss {
    Elementary function;
    NumVar argument;
    NumVar value;
    /// The truth minus the model's value, roughly.
    Rational error{};

    Rational size() const { return error * error.sign(); }
};

class BoundSearch {
public:
    BoundSearch(const LooseModel& model, uint32_t max_degree, Budget& budget)
        : model_(model), max_degree_(max_degree), budget_(budget) {}

    std::vector<Disjunction> run() && {
        if (model_.links.pi) {
            measure({Elementary::pi, *model_.links.pi, *model_.links.pi});
        }
        for (const Link& link : model_.links.list) {
            if (link.is_angle()) {
                measure({Elementary::sin, link.argument, link.value});
                measure({Elementary::cos, link.argument, link.cosine});
            } else if (const Algebraic& a = model_.point[link.argument];
                       a > Rational(2) || a < Rational(-2)) {
                bound_growth(link, a > Rational(0) ? 1 : -1);
            } else {
                measure({Elementary::exp, link.argument, link.value});
            }
        }
        std::ranges::stable_sort(misses_, std::greater(), &Miss::size);
        for (const Miss& miss : misses_) {
            if (miss.size() * 16 >= misses_.front().size()) {
                bound(miss);
            }
        }
        return std::move(found_);
    }

private:
    bool keep_if_broken(Disjunction lemma, const Point& point) {
        const bool is_broken = fails_at(lemma, point, budget_) &&
                               (&point == &model_.point || fails_at(lemma, model_.point, budget_));
        if (is_broken) {
            found_.push_back(std::move(lemma));
        }
        return is_broken;
    }

    void measure(Miss miss) {
        const Algebraic& argument = model_.point[miss.argument];
        for (size_t bits = 64; bits <= max_error_bits && model_.is_mentioned[miss.value];
             bits *= 4) {
            const Outward arithmetic(bits + argument.scaled_floor(0).bits(), budget_);
            const Enclosure error =
                arithmetic.sum(arithmetic.image(miss.function, arithmetic.around(argument)),
                               -arithmetic.around(model_.point[miss.value]));
            miss.error = error.middle();
            if (miss.size() > (error.upper - error.lower) * 8) {
                misses_.push_back(miss);
                return;
            }
        }
    }

    /// No local bound shows that the exponential outgrows each polynomial. For positive t, it is
    /// above each T(n).
    void bound_growth(const Link& link, int side) {
        const Expression t = Expression::of(link.argument) * side;
        const Expression e = Expression::of(link.value);
        for (uint32_t degree = 2; degree <= 2 * max_degree_; ++degree) {
            const Expression below = exp_series(t, degree);
            if (keep_if_broken(implication({t > 0}, side > 0 ? e > below : e * below < 1),
                               model_.point)) {
                break;
            }
        }
        if (abs(model_.point[link.argument].scaled_floor(0)) <= max_exp_centre) {
            measure({Elementary::exp, link.argument, link.value});
        }
    }

    /// A bound that only just cuts off the model would gain little, so it must reach halfway to the
    /// truth.
    void bound(const Miss& miss) {
        const Outward arithmetic(max_error_bits, budget_);
        Point halfway = model_.point;
        halfway.set(miss.value, arithmetic.around(halfway[miss.value]).lower + miss.error / 2);
        for (uint32_t degree = 2; degree <= max_degree_ && miss.function != Elementary::pi;
             ++degree) {
            if (const std::optional<Disjunction> lemma = exact_bound(miss, degree);
                lemma && keep_if_broken(*lemma, halfway)) {
                return;
            }
        }
        const Algebraic& argument = model_.point[miss.argument];
        for (size_t places = 0; places <= max_error_bits; places += 1 + places / 4) {
            const Rational centre =
                Rational::dyadic((argument.scaled_floor(places + 1) + 1) >> 1, places);
            if (keep_if_broken(local_bound(miss, centre, 12 + 4 * places), halfway)) {
                return;
            }
        }
    }

    /// Each T(n) is on the side that its next term points away from.
    std::optional<Disjunction> exact_bound(const Miss& miss, uint32_t degree) {
        const Algebraic& argument = model_.point[miss.argument];
        const Expression value = Expression::of(miss.value);
        if (miss.function == Elementary::exp) {
            const Expression t = Expression::of(miss.argument);
            const Expression near = exp_series(t, degree);
            if (argument < Rational(0)) {
                return implication({t < 0}, degree % 2 == 1 ? value > near : value < near);
            }
            return miss.error.sign() > 0
                       ? implication({t > 0}, value > near)
                       : implication({t > 0, t <= 1}, value < near + last_term(t, degree));
        }
        Integer quarter = nearest_quarter(argument, budget_);
        const double offset = argument.approximate() - to_double(quarter) * std::numbers::pi / 2;
        if (!(std::abs(offset) < 0.125)) {
            // Elsewhere the second variable, pi, costs more than exactness is worth.
            quarter = 0;
        }
        const Expression t =
            Expression::of(miss.argument) - Expression::of(*model_.links.pi) * Rational(quarter, 2);
        const auto derivative = [&](uint32_t k) {
            const uint64_t place =
                (quarter + k + (miss.function == Elementary::cos ? 1 : 0)).modulo(4);
            return place % 2 == 0 ? 0 : (place == 1 ? 1 : -1);
        };
        if (derivative(degree) == 0) {
            return std::nullopt;
        }
        const Expression gap = series(t, degree, derivative) - value;
        if (degree % 2 == 0) {
            return implication({t.differs(0)}, gap * derivative(degree) > 0);
        }
        const int side = fails_at({t > 0}, model_.point, budget_) ? -1 : 1;
        return implication({t * side > 0}, gap * (derivative(degree) * side) > 0);
    }

    Disjunction local_bound(const Miss& miss, const Rational& centre, size_t bits) {
        const Outward arithmetic(bits + centre.bits(), budget_);
        const auto short_value = [&](Elementary function) {
            const auto [lower, upper] = arithmetic.image(function, Enclosure::point(centre));
            return Enclosure{rounded(lower, bits, Toward::down), rounded(upper, bits, Toward::up)};
        };
        const bool is_too_low = miss.error.sign() > 0;
        const Expression value = Expression::of(miss.value);
        const Expression t = Expression::of(miss.argument) - centre;
        // A higher degree saves rounds, but is costly once the search has to solve equations.
        const uint32_t degree =
            model_.point[miss.argument].is_rational() && model_.point[miss.value].is_rational() ? 4
                                                                                                : 2;
        if (miss.function == Elementary::pi) {
            const auto [lower, upper] = short_value(Elementary::pi);
            return {is_too_low ? value > lower : value < upper};
        }
        if (miss.function == Elementary::exp) {
            const auto [lower, upper] = short_value(Elementary::exp);
            return is_too_low
                       ? Disjunction{value >= exp_series(t, degree - 1) * lower}
                       : implication(
                             {t <= 1},
                             value <= (exp_series(t, degree) + last_term(t, degree)) * upper);
        }
        // Each derivative is within 2^(3 - bits) of its stand-in, and the powers of t that those
        // errors have add up to less than 3 (1 + t^n). Lagrange's remainder is at most t^n / n!.
        const Phase at_centre{short_value(Elementary::cos).lower,
                              short_value(Elementary::sin).lower};
        const Expression near = series(t, degree - 1, [&](uint32_t k) {
            return at_centre.turned(k + (miss.function == Elementary::cos ? 1 : 0)).sine;
        });
        const Rational slack = Rational::dyadic(3, bits - 3);
        Expression power = 1;
        for (uint32_t k = 0; k < degree; ++k) {
            power = power * t;
        }
        const Expression margin = last_term(t, degree) + (1 + power) * slack;
        return {is_too_low ? value >= near - margin : value <= near + margin};
    }

    const LooseModel& model_;
    uint32_t max_degree_;
    Budget& budget_;
    std::vector<Miss> misses_;
    std::vector<Disjunction> found_;
};

}  // namespace

std::vector<Disjunction> broken_bounds(const LooseModel& model, uint32_t max_degree,
                                       Budget& budget) {
    return BoundSearch(model, max_degree, budget).run();
}

}  // namespace nlsat_ext
