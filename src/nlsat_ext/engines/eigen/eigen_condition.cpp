#include "nlsat_ext/engines/eigen/eigen_condition.h"

#include <cassert>

namespace nlsat_ext {
namespace {

/// An equation of several variables gives a row for each degree.
constexpr uint32_t max_cloned_degree = 32;

/// A vector, and what a linear map makes of it.
struct Mapping {
    Polynomial vector;
    Polynomial image;
    Positions premises;
};

/// A linear map on the span of some polynomials, in echelon form.
class PartialMap {
public:
    explicit PartialMap(Budget& budget) : budget_(budget) {}

    /// Cancels leading terms by known mappings, so that a vector in the span becomes zero. Returns
    /// the factor that this has scaled it by.
    Integer reduce(Mapping& mapping) const {
        Integer scale = 1;
        for (const Mapping& row : rows_) {
            budget_.spend(2);
            if (mapping.vector.is_zero() ||
                std::is_neq(compare(mapping.vector.monomial(0), row.vector.monomial(0)))) {
                continue;
            }
            const Rational ratio(mapping.vector.coefficient(0), row.vector.coefficient(0));
            check_bits(mapping.vector.coefficient_bits() + ratio.bits());
            for (const auto part : {&Mapping::vector, &Mapping::image}) {
                budget_.spend(4 * ((mapping.*part).copy_ticks() + (row.*part).copy_ticks()) *
                              sum_ticks(16 * ratio.bits()));
                mapping.*part = mapping.*part * ratio.denominator() - row.*part * ratio.numerator();
            }
            mapping.premises = joined(mapping.premises, row.premises);
            scale *= ratio.denominator();
        }
        return scale;
    }

    /// The mapping is reduced by the rows.
    void insert(Mapping mapping) {
        assert(!mapping.vector.is_zero());
        const auto place = std::find_if(rows_.begin(), rows_.end(), [&](const Mapping& row) {
            return std::is_lt(compare(row.vector.monomial(0), mapping.vector.monomial(0)));
        });
        rows_.insert(place, std::move(mapping));
    }

    bool spans(const Polynomial& vector) const {
        budget_.spend(vector.copy_ticks());
        Mapping mapping{vector, {}, {}};
        reduce(mapping);
        return mapping.vector.is_zero();
    }

private:
    Budget& budget_;
    /// By decreasing leading monomial.
    std::vector<Mapping> rows_;
};

/// `var` times the vector is the image.
struct EigenRow : Mapping {
    size_t source;
    /// The equation is this power of `var` times the vector, plus terms of lower degree.
    uint32_t power;
};

/// Horner's rule makes an equation linear in `var`: each partial sum is an entry of the vector,
/// with a clone of `var` inside, and all rows but the last only say that the clone equals `var`.
void add_rows(const DerivedEquation& equation, size_t source, NumVar var, PolyCache& polys,
              std::vector<EigenRow>& rows) {
    const std::vector<Poly>& coefficients = polys.coefficients(equation.poly, var);
    Polynomial partial = *coefficients.back();
    for (uint32_t power = coefficients.size() - 1; power > 1; --power) {
        polys.budget().spend(4 * partial.copy_ticks());
        const Polynomial shifted = Polynomial::variable(var) * partial;
        rows.push_back({{partial, shifted, {}}, source, power});
        partial = shifted + *coefficients[power - 1];
    }
    polys.budget().spend(10 + equation.poly->copy_ticks());
    rows.push_back({{partial, -*coefficients[0], equation.premises}, source, 1});
}

/// Drops rows until the image of each is in the span of the vectors.
PartialMap greatest_fixpoint(std::vector<EigenRow>& rows, Budget& budget) {
    while (true) {
        PartialMap map(budget);
        for (const EigenRow& row : rows) {
            Mapping reduced = static_cast<const Mapping&>(row);
            map.reduce(reduced);
            if (!reduced.vector.is_zero()) {
                map.insert(std::move(reduced));
            }
        }
        if (std::erase_if(rows, [&](const EigenRow& row) { return !map.spans(row.image); }) == 0) {
            return map;
        }
    }
}

/// Krylov's method. Each image is the polynomial in `var` that takes the start to its vector.
Mapping annihilator(const Polynomial& start, const PartialMap& times_var, NumVar var,
                    Budget& budget) {
    PartialMap reached(budget);
    Mapping current{start, Polynomial(1), {}};
    while (!current.vector.is_zero()) {
        Mapping step{current.vector, {}, current.premises};
        const Integer scale = times_var.reduce(step);
        ensure(step.vector.is_zero(), "a vector has left an invariant space");
        Mapping next{-step.image, Polynomial::variable(var) * current.image * scale, step.premises};
        reached.insert(std::exchange(current, std::move(next)));
        reached.reduce(current);
    }
    return current;
}

}  // namespace

std::optional<EigenCondition> eigen_condition(std::span<const DerivedEquation> equations,
                                              NumVar var, PolyCache& polys) {
    std::vector<EigenRow> rows;
    polys.budget().spend(equations.size());
    for (size_t source = 0; source < equations.size(); ++source) {
        const auto& [poly, premises] = equations[source];
        if (poly.variables() == std::vector{var}) {
            // The rows would give its companion matrix.
            return EigenCondition{var, *poly, Polynomial(1), source, {}, premises};
        }
    }
    for (size_t source = 0; source < equations.size(); ++source) {
        const uint32_t degree = equations[source].poly.degree(var);
        if (degree > 0 && degree <= max_cloned_degree) {
            add_rows(equations[source], source, var, polys, rows);
        }
    }
    const auto size = [](const EigenRow& row) {
        return std::pair(row.vector.total_degree(), row.vector.size());
    };
    std::stable_sort(rows.begin(), rows.end(),
                     [&](const EigenRow& a, const EigenRow& b) { return size(a) < size(b); });
    const PartialMap times_var = greatest_fixpoint(rows, polys.budget());
    if (rows.empty()) {
        return std::nullopt;
    }
    const EigenRow& start = rows.front();
    Mapping found = annihilator(start.vector, times_var, var, polys.budget());
    found.image.make_primitive(polys.budget());
    return EigenCondition{var,
                          std::move(found.image),
                          start.vector,
                          start.source,
                          equations[start.source].poly->reductum(var, start.power - 1),
                          std::move(found.premises)};
}

}  // namespace nlsat_ext
