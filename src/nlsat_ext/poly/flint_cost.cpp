#include "nlsat_ext/poly/flint_cost.h"

namespace nlsat_ext {
namespace {

struct Shape {
    double terms;
    double variables;
    /// The highest in any one variable.
    double degree;
    double words;
};

Shape shape_of(const Polynomial& polynomial) {
    uint32_t degree = 0;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        for (const Power& power : polynomial.monomial(term)) {
            degree = std::max(degree, power.exponent);
        }
    }
    const size_t words = polynomial.coefficient_bits() / 64 + 1;
    return {static_cast<double>(polynomial.size()),
            static_cast<double>(polynomial.variables().size()), static_cast<double>(degree),
            static_cast<double>(words)};
}

Shape shape_of(const Univariate& polynomial) {
    const double degree = polynomial.degree();
    const size_t words = polynomial.coefficient_bits() / 64 + 1;
    return {degree + 1, 1, degree, static_cast<double>(words)};
}

Ticks rounded(double ticks) {
    return static_cast<Ticks>(std::min(ticks, 1e15));
}

/// An image for each word of the coefficients, and for each power of each further variable.
double gcd_cost(const Shape& shape) {
    const double images = shape.words * (1 + (shape.variables - 1) * shape.degree);
    const double image_cost = shape.degree * std::min(shape.degree, 1000.0) / 8 +
                              shape.terms * (shape.variables + shape.words / 32);
    return 32 + std::max(images, 1.0) * image_cost;
}

/// Lattice reduction grows with a high power of the degree, and the choice of a main variable with
/// one of their number, even for a few terms. In several variables, FLINT also tries products of
/// the factors of an image, which is far slower.
double factor_cost(const Shape& shape) {
    const double lattice =
        shape.degree * shape.degree * shape.degree * shape.degree / (shape.variables > 1 ? 2 : 64);
    const double lifting = 4 * shape.degree * shape.degree * shape.words;
    const double variables_squared = shape.variables * shape.variables;
    return 500 + 2 * gcd_cost(shape) + lattice + lifting +
           variables_squared * variables_squared / 2;
}

}  // namespace

Ticks flint_gcd_ticks(const Polynomial& polynomial) {
    return rounded(gcd_cost(shape_of(polynomial)));
}

Ticks flint_gcd_ticks(const Univariate& polynomial) {
    return rounded(gcd_cost(shape_of(polynomial)));
}

Ticks flint_factor_ticks(const Polynomial& polynomial) {
    return rounded(factor_cost(shape_of(polynomial)));
}

Ticks flint_factor_ticks(const Univariate& polynomial) {
    return rounded(factor_cost(shape_of(polynomial)));
}

}  // namespace nlsat_ext
