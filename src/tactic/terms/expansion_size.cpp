#include "tactic/terms/expansion_size.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <valarray>

namespace clause_nlsat {
namespace {

size_t saturated(double count) {
    return static_cast<size_t>(std::min(count, 1e18));
}

/// The logarithm of 2^a + 2^b.
double logarithm_of_sum(double a, double b) {
    return std::max(a, b) + std::log2(1 + std::exp2(-std::abs(a - b)));
}

/// The lattice points of a simplex: the binomial coefficient of edge + dimension over dimension.
double simplex_points(double dimension, double edge) {
    double count = 1;
    for (size_t i = 1; i <= saturated(dimension); ++i) {
        count *= 1 + edge / static_cast<double>(i);
    }
    return count;
}

using Point = std::valarray<double>;

/// The exponents of the first few variables, in terms from all over the polynomial.
std::vector<Point> sampled_exponents(const nlsat_ext::Polynomial& polynomial) {
    constexpr size_t max_variables = 16;
    constexpr size_t max_points = 16'384;
    const std::vector<nlsat_ext::NumVar> variables = polynomial.variables();
    std::vector<Point> points;
    for (size_t term = 0; term < polynomial.size(); term += 1 + polynomial.size() / max_points) {
        Point& point = points.emplace_back(std::min(variables.size(), max_variables));
        for (size_t i = 0; i < point.size(); ++i) {
            point[i] = exponent_of(variables[i], polynomial.monomial(term));
        }
    }
    return points;
}

double length(const Point& point) {
    return std::sqrt((point * point).sum());
}

/// Those of a large simplex whose corners are among the points, one for each dimension of their
/// hull. It is Gram and Schmidt's method, taking the farthest point each time.
std::vector<double> inscribed_heights(std::vector<Point> points) {
    const Point origin = points.front();
    for (Point& point : points) {
        point -= origin;
    }
    std::vector<double> heights;
    while (true) {
        const Point farthest = *std::ranges::max_element(points, {}, length);
        const double height = length(farthest);
        if (height < 1e-3) {
            return heights;
        }
        heights.push_back(height);
        for (Point& point : points) {
            point -= (point * farthest).sum() / (height * height) * farthest;
        }
    }
}

}  // namespace

ExpansionSize::ExpansionSize(const nlsat_ext::Polynomial& polynomial)
    : terms_(static_cast<double>(polynomial.size())) {
    for (size_t term = 0; term < polynomial.size(); ++term) {
        int64_t exponent = 0;
        const double mantissa = polynomial.coefficient(term).split(exponent);
        const double bits = std::log2(std::abs(mantissa)) + static_cast<double>(exponent);
        bits_ = term == 0 ? bits : logarithm_of_sum(bits_, bits);
        for (const nlsat_ext::Power& power : polynomial.monomial(term)) {
            first_ = std::min(first_, power.var);
            last_ = std::max(last_, power.var);
            if (power.exponent > degree_) {
                steepest_ = power.var;
                degree_ = power.exponent;
            }
        }
    }
    if (terms_ > 1) {
        fit_simplex(inscribed_heights(sampled_exponents(polynomial)));
    }
}

void ExpansionSize::add(const ExpansionSize& other) {
    if (other.degree_ > degree_) {
        steepest_ = other.steepest_;
        degree_ = other.degree_;
    }
    if (other.terms_ > terms_) {
        terms_ = other.terms_;
        dimension_ = other.dimension_;
        edge_ = other.edge_;
    }
    bits_ = logarithm_of_sum(bits_, other.bits_);
    cover_variables(other);
}

void ExpansionSize::multiply(const ExpansionSize& other) {
    if (other.steepest_ == steepest_) {
        degree_ += other.degree_;
    } else if (other.degree_ > degree_) {
        steepest_ = other.steepest_;
        degree_ = other.degree_;
    }
    if (other.dimension_ == dimension_) {
        edge_ += other.edge_;
    } else if (other.terms_ > terms_) {
        dimension_ = other.dimension_;
        edge_ = other.edge_;
    }
    const bool shares_no_variable = last_ < other.first_ || other.last_ < first_;
    terms_ = shares_no_variable
                 ? terms_ * other.terms_
                 : std::max({terms_, other.terms_, simplex_points(dimension_, edge_)});
    bits_ += other.bits_;
    cover_variables(other);
}

void ExpansionSize::raise(double exponent) {
    degree_ *= exponent;
    bits_ *= exponent;
    edge_ *= exponent;
    terms_ = std::max(terms_, simplex_points(dimension_, edge_));
}

void ExpansionSize::check() const {
    nlsat_ext::check_degree(saturated(degree_));
    nlsat_ext::check_bits(saturated(bits_));
    nlsat_ext::check_size(saturated(terms_), saturated(terms_ * bits_ / 8));
}

/// The hull of n lattice points in d dimensions holds at least n - d unit simplices. It holds the
/// inscribed simplex too, but that counts only as far as there are terms to fill it.
void ExpansionSize::fit_simplex(const std::vector<double>& heights) {
    constexpr double growth = 1.01;
    dimension_ = static_cast<double>(std::max<size_t>(heights.size(), 1));
    edge_ = std::pow(terms_ - dimension_, 1 / dimension_);
    const double volume = std::reduce(heights.begin(), heights.end(), 1.0, std::multiplies());
    const double inscribed_edge = std::pow(volume, 1 / dimension_);
    while (edge_ * growth <= inscribed_edge &&
           simplex_points(dimension_, edge_ * growth) <= terms_) {
        edge_ *= growth;
    }
}

void ExpansionSize::cover_variables(const ExpansionSize& other) {
    first_ = std::min(first_, other.first_);
    last_ = std::max(last_, other.last_);
}

}  // namespace clause_nlsat
