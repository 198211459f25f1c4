#include "nlsat_ext/engines/linearise/product_lemmas.h"

#include <map>

namespace nlsat_ext {
namespace {

using Product = Abstraction::Product;

Polynomial variable(NumVar var) {
    return Polynomial::variable(var);
}

/// The terms p, q and p * q.
struct SignRule {
    Polynomial first;
    Polynomial second;
    Polynomial product;

    /// A weak rule has weak inequalities throughout, and so covers a factor that is zero.
    void add(bool is_strict, std::initializer_list<Product> used, Abstraction& abstraction) const {
        const auto has_sign = [&](const Polynomial& term, int sign) {
            return abstraction.linear().constraint(
                term, relation_of(sign) | (is_strict ? Relation::never : Relation::equal));
        };
        for (const int left : {1, -1}) {
            for (const int right : {1, -1}) {
                abstraction.add_lemma({~has_sign(first, left), ~has_sign(second, right),
                                       has_sign(product, left * right)},
                                      used);
            }
        }
    }
};

/// (x - a)(y - b) = xy - bx - ay + ab
SignRule tangent_rule(const Product& product, const Rational& a, const Rational& b) {
    const Polynomial plane = variable(product.var) * (a.denominator() * b.denominator()) -
                             variable(product.left) * (a.denominator() * b.numerator()) -
                             variable(product.right) * (a.numerator() * b.denominator()) +
                             Polynomial(a.numerator() * b.numerator());
    return {difference_from(product.left, a), difference_from(product.right, b), plane};
}

class Refiner {
public:
    Refiner(const Point& point, Abstraction& abstraction)
        : point_(point), abstraction_(abstraction) {}

    bool is_wrong(const Product& product) const { return error(product).sign() != 0; }

    bool add_sign_lemmas(const Product& product) {
        if (value(product.var).sign() == value(product.left).sign() * value(product.right).sign()) {
            return false;
        }
        add_both(tangent_rule(product, 0, 0), {product});
        return true;
    }

    /// For products with a common factor x: x(y - z) = xy - xz. Neighbours in y are enough.
    void add_monotonicity_lemmas(NumVar common, std::vector<Product> products) {
        const auto other = [&](const Product& product) {
            return product.left == common ? product.right : product.left;
        };
        std::stable_sort(products.begin(), products.end(), [&](const Product& a, const Product& b) {
            return value(other(a)) < value(other(b));
        });
        for (size_t i = 1; i < products.size(); ++i) {
            const Product& low = products[i - 1];
            const Product& high = products[i];
            const int expected =
                value(common).sign() * (value(other(high)) - value(other(low))).sign();
            if ((value(high.var) - value(low.var)).sign() != expected) {
                add_both({variable(common), variable(other(high)) - variable(other(low)),
                          variable(high.var) - variable(low.var)},
                         {low, high});
                return;
            }
        }
    }

    /// The plane touches at the simplest point nearby from which it still excludes this one.
    void add_tangent_lemmas(const Product& product) {
        const Rational excess = error(product);
        const Rational& x = value(product.left);
        const Rational& y = value(product.right);
        for (size_t bits = 0;; bits += 1 + bits) {
            const Rational a = rounded(product.left, bits, false);
            const Rational b = rounded(product.right, bits, excess.sign() > 0);
            if ((excess + (x - a) * (y - b)).sign() == excess.sign()) {
                tangent_rule(product, a, b).add(false, {product}, abstraction_);
                return;
            }
        }
    }

private:
    const Rational& value(NumVar var) const { return point_[var].rational(); }
    Rational error(const Product& product) const {
        return value(product.var) - value(product.left) * value(product.right);
    }

    Rational rounded(NumVar var, size_t bits, bool upward) const {
        const Rational floor = Rational::dyadic(point_[var].scaled_floor(bits), bits);
        return upward && floor != value(var) ? floor + Rational::dyadic(1, bits) : floor;
    }

    void add_both(const SignRule& rule, std::initializer_list<Product> used) {
        rule.add(true, used, abstraction_);
        rule.add(false, used, abstraction_);
    }

    const Point& point_;
    Abstraction& abstraction_;
};

}  // namespace

void add_case_lemmas(const Product& product, std::span<const Rational> values,
                     Abstraction& abstraction) {
    Problem& linear = abstraction.linear();
    for (const Rational& value : values) {
        const Polynomial difference = variable(product.var) * value.denominator() -
                                      variable(product.right) * value.numerator();
        abstraction.add_lemma({~linear.bound(product.left, Relation::equal, value),
                               linear.constraint(difference, Relation::equal)},
                              {product});
    }
}

bool refine(std::span<const size_t> products, const Point& point, Abstraction& abstraction) {
    Refiner refiner(point, abstraction);
    std::vector<Product> wrong;
    std::map<NumVar, std::vector<Product>> by_factor;
    bool has_sign_lemma = false;
    for (const size_t position : products) {
        const Product product = abstraction.products()[position];
        by_factor[product.left].push_back(product);
        if (product.right != product.left) {
            by_factor[product.right].push_back(product);
        }
        if (refiner.is_wrong(product)) {
            wrong.push_back(product);
            has_sign_lemma = refiner.add_sign_lemmas(product) || has_sign_lemma;
        }
    }
    // There are only so many sign lemmas, and they bring in no constant.
    if (has_sign_lemma) {
        return true;
    }
    for (auto& [common, sharing] : by_factor) {
        refiner.add_monotonicity_lemmas(common, std::move(sharing));
    }
    for (const Product& product : wrong) {
        refiner.add_tangent_lemmas(product);
    }
    return !wrong.empty();
}

}  // namespace nlsat_ext
