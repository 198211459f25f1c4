#include "nlsat_ext/algebraic/sparse_roots.h"

#include <algorithm>

namespace nlsat_ext {
namespace {

/// The sums of the positive and of the negative terms. Both increase on the positive axis.
class MonotoneParts {
public:
    struct Values {
        Integer gains;
        Integer losses;
    };

    explicit MonotoneParts(const std::vector<Integer>& coefficients)
        : gains_(terms_with_sign(coefficients, 1)), losses_(terms_with_sign(coefficients, -1)) {}

    /// Both are scaled by the same positive number, which depends only on `scale`.
    Values at(const Integer& numerator, size_t scale, Budget& budget) const {
        const auto value = [&](const Univariate& part) {
            const uint32_t degree = std::max(gains_.degree(), losses_.degree());
            return part.scaled_value_at(numerator, scale, budget)
                   << scale * (degree - part.degree());
        };
        return {value(gains_), value(losses_)};
    }

    static bool keeps_sign(const Values& left, const Values& right) {
        return left.gains > right.losses || left.losses > right.gains;
    }

private:
    static Univariate terms_with_sign(std::vector<Integer> coefficients, int sign) {
        for (Integer& coefficient : coefficients) {
            coefficient = coefficient.sign() == sign ? abs(coefficient) : 0;
        }
        return Univariate(std::move(coefficients));
    }

    Univariate gains_;
    Univariate losses_;
};

std::vector<Integer> derivative(const Univariate& polynomial) {
    std::vector<Integer> coefficients;
    for (uint32_t power = 1; power <= polynomial.degree(); ++power) {
        coefficients.push_back(polynomial[power] * power);
    }
    return coefficients;
}

}  // namespace

bool is_sparse(const Univariate& polynomial) {
    constexpr size_t min_mean_gap = 16;
    const std::vector<Integer>& coefficients = polynomial.coefficients();
    const size_t terms =
        coefficients.size() - std::count(coefficients.begin(), coefficients.end(), 0);
    return terms * min_mean_gap <= coefficients.size();
}

std::vector<Dyadic> isolate_sparse(const Univariate& polynomial, int64_t exponent, Budget& budget) {
    const MonotoneParts value(polynomial.coefficients());
    const MonotoneParts slope(derivative(polynomial));
    std::vector<Dyadic> isolated;
    for (std::vector<Dyadic> pending{{0, exponent}}; !pending.empty();) {
        const Dyadic interval = std::move(pending.back());
        pending.pop_back();
        const auto at_ends = [&](const MonotoneParts& parts) {
            return std::pair(parts.at(interval.lower(), interval.scale(), budget),
                             parts.at(interval.upper(), interval.scale(), budget));
        };
        const auto [left, right] = at_ends(value);
        if (MonotoneParts::keeps_sign(left, right)) {
            continue;
        }
        if (!std::apply(MonotoneParts::keeps_sign, at_ends(slope))) {
            pending.push_back({interval.index * 2, interval.exponent - 1});
            pending.push_back({interval.index * 2 + 1, interval.exponent - 1});
        } else if ((left.gains - left.losses).sign() * (right.gains - right.losses).sign() < 0) {
            isolated.push_back(interval);
        }
    }
    return isolated;
}

}  // namespace nlsat_ext
