#include "tactic/terms/expansion_size.h"

#include <algorithm>
#include <cmath>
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

/// That of the hull of the exponents of the first few variables, by Gram and Schmidt's method.
size_t affine_dimension(const nlsat_ext::Polynomial& polynomial) {
    constexpr size_t max_variables = 16;
    std::vector<nlsat_ext::Var> variables = polynomial.variables();
    variables.resize(std::min(variables.size(), max_variables));
    const auto exponents_of = [&](size_t term) {
        std::valarray<double> exponents(variables.size());
        for (size_t i = 0; i < variables.size(); ++i) {
            exponents[i] = exponent_of(variables[i], polynomial.monomial(term));
        }
        return exponents;
    };
    const std::valarray<double> origin = exponents_of(0);
    std::vector<std::valarray<double>> basis;
    for (size_t term = 1; term < polynomial.size() && basis.size() < variables.size(); ++term) {
        std::valarray<double> rest = exponents_of(term) - origin;
        for (const std::valarray<double>& direction : basis) {
            rest -= (rest * direction).sum() * direction;
        }
        if (const double length = std::sqrt((rest * rest).sum()); length > 1e-3) {
            basis.emplace_back(rest / length);
        }
    }
    return basis.size();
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
        // The hull of n lattice points in d dimensions holds at least n - d unit simplices.
        dimension_ = static_cast<double>(std::max<size_t>(affine_dimension(polynomial), 1));
        edge_ = std::pow(terms_ - dimension_, 1 / dimension_);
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
    terms_ = shares_no_variable ? terms_ * other.terms_
                                : std::max({terms_, other.terms_, simplex_terms()});
    bits_ += other.bits_;
    cover_variables(other);
}

void ExpansionSize::raise(double exponent) {
    degree_ *= exponent;
    bits_ *= exponent;
    edge_ *= exponent;
    terms_ = std::max(terms_, simplex_terms());
}

void ExpansionSize::check() const {
    nlsat_ext::check_degree(saturated(degree_));
    nlsat_ext::check_bits(saturated(bits_));
    nlsat_ext::check_size(saturated(terms_), saturated(terms_ * bits_ / 8));
}

/// The binomial coefficient of edge + dimension over dimension.
double ExpansionSize::simplex_terms() const {
    double count = 1;
    for (size_t i = 1; i <= saturated(dimension_); ++i) {
        count *= 1 + edge_ / static_cast<double>(i);
    }
    return count;
}

void ExpansionSize::cover_variables(const ExpansionSize& other) {
    first_ = std::min(first_, other.first_);
    last_ = std::max(last_, other.last_);
}

}  // namespace clause_nlsat
