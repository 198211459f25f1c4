#include "nlsat_ext/elementary/newton.h"

#include <cmath>

#include "nlsat_ext/cones/dense.h"
#include "nlsat_ext/elementary/estimation.h"

namespace nlsat_ext {
namespace {

constexpr size_t working_bits = 160;
/// A root's range reaches this many binary places below its size. The steps go on until they are
/// much shorter.
constexpr int range_places = 60;
constexpr int converged_places = 100;
/// After so many steps, each must be at most half as long as the last.
constexpr int free_newton_steps = 6;
constexpr int max_newton_steps = 24;

/// The equations at the middles of the ranges, in the unknowns that they depend on most.
struct FirstOrder {
    Whereabouts centre;
    std::vector<Enclosure> residuals{};
    std::vector<NumVar> moving{};
    /// Of the Jacobian matrix.
    DenseMatrix inverse{};
};

std::optional<FirstOrder> first_order_of(std::span<const Polynomial> equations, Alphabet alphabet,
                                         const Whereabouts& ranges, std::vector<NumVar> candidates,
                                         Budget& budget) {
    FirstOrder result{ranges};
    for (auto& [var, range] : result.centre) {
        range = Enclosure::point(range.middle());
    }
    Estimation at_centre(alphabet, result.centre, working_bits, budget);
    DenseMatrix slopes;
    for (const Polynomial& equation : equations) {
        result.residuals.push_back(at_centre.value(equation));
        std::vector<double>& row = slopes.emplace_back();
        for (const NumVar var : candidates) {
            row.push_back(to_double(at_centre.slope(equation, var).middle()));
        }
    }
    budget.spend(equations.size() * equations.size() * candidates.size() / 4);
    const std::vector<size_t> columns = independent_columns(slopes);
    if (columns.size() < equations.size()) {
        return std::nullopt;
    }
    DenseMatrix square(equations.size());
    for (const size_t column : columns) {
        result.moving.push_back(candidates[column]);
        for (size_t row = 0; row < square.size(); ++row) {
            square[row].push_back(slopes[row][column]);
        }
    }
    std::optional<DenseMatrix> inverse = approximate_inverse(square);
    if (!inverse) {
        return std::nullopt;
    }
    result.inverse = std::move(*inverse);
    return result;
}

std::vector<NumVar> unknowns_in(const Whereabouts& ranges) {
    std::vector<NumVar> unknowns;
    for (const auto& [var, range] : ranges) {
        unknowns.push_back(var);
    }
    return unknowns;
}

Enclosure weighted_sum(std::span<const double> weights, std::span<const Enclosure> parts,
                       const Outward& arithmetic) {
    Enclosure total;
    for (size_t i = 0; i < parts.size(); ++i) {
        const Enclosure weight = Enclosure::point(Rational::from_double(weights[i]));
        total = arithmetic.sum(total, arithmetic.product(weight, parts[i]));
    }
    return total;
}

Rational scale_of(const Rational& value) {
    return Rational(1) + value * value.sign();
}

}  // namespace

std::optional<Whereabouts> approach_root(std::span<const Polynomial> equations, Alphabet alphabet,
                                         Whereabouts start, Budget& budget) {
    const Outward arithmetic(working_bits, budget);
    std::vector<NumVar> moving = unknowns_in(start);
    double last_longest = 0;
    for (int count = 0; count < max_newton_steps && !moving.empty() && !equations.empty();
         ++count) {
        std::optional<FirstOrder> linear =
            first_order_of(equations, alphabet, start, moving, budget);
        if (!linear) {
            break;
        }
        moving = linear->moving;
        start = linear->centre;
        double longest = 0;
        for (size_t i = 0; i < moving.size(); ++i) {
            const Rational step =
                weighted_sum(linear->inverse[i], linear->residuals, arithmetic).middle();
            Enclosure& place = start.at(moving[i]);
            longest = std::max(longest, std::abs(to_double(step / scale_of(place.lower))));
            place = Enclosure::point(rounded(place.lower - step, working_bits, Toward::down));
        }
        if (count >= free_newton_steps && longest > last_longest / 2) {
            break;
        }
        last_longest = longest;
        if (longest < std::ldexp(1.0, -converged_places)) {
            for (const NumVar var : moving) {
                const Rational root = start.at(var).lower;
                const Rational radius = scale_of(root) * Rational::dyadic(1, range_places);
                start.at(var) = {root - radius, root + radius};
            }
            return start;
        }
    }
    return std::nullopt;
}

/// With the centre c and any matrix Y, x - Y f(x) maps the box B into
///     c - Y f(c) + (I - Y J(B)) (B - c).
/// If that lies in the interior of B, then Y is regular and the map has a fixed point.
bool has_root_within(std::span<const Polynomial> equations, Alphabet alphabet,
                     const Whereabouts& ranges, Budget& budget) {
    if (equations.empty() || ranges.empty()) {
        return equations.empty();
    }
    const std::optional<FirstOrder> linear =
        first_order_of(equations, alphabet, ranges, unknowns_in(ranges), budget);
    if (!linear) {
        return false;
    }
    const auto& [centre, residuals, moving, inverse] = *linear;
    Whereabouts box = centre;
    for (const NumVar var : moving) {
        box.at(var) = ranges.at(var);
    }
    Estimation over_box(alphabet, box, working_bits, budget);
    std::vector<std::vector<Enclosure>> columns;
    for (const NumVar var : moving) {
        std::vector<Enclosure>& column = columns.emplace_back();
        for (const Polynomial& equation : equations) {
            column.push_back(over_box.slope(equation, var));
        }
    }
    const Outward arithmetic(working_bits, budget);
    for (size_t i = 0; i < moving.size(); ++i) {
        Enclosure image =
            arithmetic.sum(centre.at(moving[i]), -weighted_sum(inverse[i], residuals, arithmetic));
        for (size_t j = 0; j < moving.size(); ++j) {
            const Enclosure contraction =
                arithmetic.sum(Enclosure::point(i == j ? 1 : 0),
                               -weighted_sum(inverse[i], columns[j], arithmetic));
            const Enclosure offset = arithmetic.sum(box.at(moving[j]), -centre.at(moving[j]));
            image = arithmetic.sum(image, arithmetic.product(contraction, offset));
        }
        if (image.lower <= box.at(moving[i]).lower || image.upper >= box.at(moving[i]).upper) {
            return false;
        }
    }
    return true;
}

}  // namespace nlsat_ext
