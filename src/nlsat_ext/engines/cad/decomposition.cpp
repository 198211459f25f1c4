#include "nlsat_ext/engines/cad/decomposition.h"

#include <algorithm>
#include <deque>

#include "nlsat_ext/algebraic/simple_value.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
namespace {

size_t dimension_of(const std::vector<NumVar>& order) {
    return order.empty() ? 0 : *std::max_element(order.begin(), order.end()) + 1;
}

/// Such a polynomial vanishes to the first order wherever it vanishes.
bool has_constant_derivative(const Poly& poly) {
    return std::any_of(poly.variables().begin(), poly.variables().end(),
                       [&](NumVar var) { return poly->derivative(var).is_constant(); });
}

}  // namespace

void Decomposition::build(const CadInput& input, PolyCache& polys, Statistics& statistics,
                          const std::function<void(Decomposition&)>& work) {
    const auto succeeds = [&](Operator kind, bool uses_equations) {
        try {
            Decomposition decomposition(input, kind, uses_equations, polys, statistics);
            work(decomposition);
            return true;
        } catch (const NotWellOriented&) {
            ++statistics.cad_fallbacks;
            return false;
        }
    };
    ensure((!input.equations.empty() && succeeds(Operator::mccallum, true)) ||
               succeeds(Operator::mccallum, false) || succeeds(Operator::collins, false),
           "the complete projection failed");
}

Decomposition::Decomposition(const CadInput& input, Operator kind, bool uses_equations,
                             PolyCache& polys, Statistics& statistics)
    : polys_(polys), statistics_(statistics), sample_(dimension_of(input.order), polys.budget()) {
    Projection projection(kind, polys, input.order);
    for (const Poly& poly : input.polys) {
        projection.keep_sign(poly);
    }
    const std::map<NumVar, Equation> equations =
        uses_equations ? input.equations : decltype(equations)();
    for (const auto& [var, equation] : equations) {
        levels_[var].equation.emplace();
        for (const Poly& factor : equation) {
            projection.keep_sign(factor);
        }
    }
    while (std::optional<Projection::Level> next = projection.next_level()) {
        Level& level = levels_[next->var];
        static_cast<Projection::Level&>(level) = std::move(*next);
        for (const Poly& member : level.equation ? level.polys : std::vector<Poly>()) {
            const Equation& equation = equations.at(level.var);
            if (std::any_of(equation.begin(), equation.end(),
                            [&](const Poly& factor) { return polys.divides(member, factor); })) {
                level.equation->push_back(member);
            }
        }
        if (level.var != input.order.front()) {
            project(level, projection);
        }
    }
}

/// On the roots of an equation the others need only their resultants with it to keep their signs,
/// and their discriminants too to keep their orders (McCallum 1999 and 2001).
void Decomposition::project(const Level& level, Projection& projection) {
    const std::vector<Poly>& walls = level.equation ? *level.equation : level.polys;
    for (const Poly& poly : level.needs_orders() ? level.polys : walls) {
        projection.keep_roots(poly, level.var);
    }
    for (auto wall = walls.begin(); wall != walls.end(); ++wall) {
        for (const Poly& other : level.polys) {
            polys_.budget().spend(4 + walls.size() / 8);
            if (std::find(walls.begin(), wall, other) == wall) {
                projection.keep_apart(*wall, other, level.var);
            }
        }
    }
}

bool Decomposition::any_cell(NumVar var, const std::function<bool()>& visit) {
    for (const Cell& cell : stack(var)) {
        ++statistics_.cad_cells;
        polys_.budget().spend(30);
        sample_.push(var, cell.value);
        dimension_ += cell.is_section ? 0 : 1;
        const bool is_found = visit();
        dimension_ -= cell.is_section ? 0 : 1;
        sample_.pop();
        if (is_found) {
            return true;
        }
    }
    return false;
}

std::vector<Decomposition::Cell> Decomposition::stack(NumVar var) {
    sample_.forget();
    const Level& level = levels_[var];
    const std::vector<Poly> delineating = delineating_polys(level);
    const bool has_equation =
        level.equation &&
        std::none_of(level.equation->begin(), level.equation->end(), [&](const Poly& factor) {
            return is_nullified(factor, var, polys_, sample_);
        });
    if (level.equation && !has_equation && dimension_ > 0) {
        throw NotWellOriented();
    }
    has_used_equations_ = has_used_equations_ || has_equation;

    const std::vector<Algebraic> roots =
        roots_of(has_equation ? *level.equation : delineating, var);
    std::vector<Cell> cells;
    for (size_t above = 0; !has_equation && above <= roots.size(); ++above) {
        std::vector<Cut> ends;
        if (above > 0) {
            ends.push_back({roots[above - 1], Side::above});
        }
        if (above < roots.size()) {
            ends.push_back({roots[above], Side::below});
        }
        cells.push_back({simple_value(IntervalSet(above == 0, std::move(ends))), false});
    }
    for (const Algebraic& root : roots) {
        cells.push_back({root, true});
    }
    const auto cost = [](const Cell& cell) {
        const Algebraic& value = cell.value;
        return std::tuple(!value.is_integer(), value.degree_bound(),
                          value.is_rational() ? value.rational().bits() : 0);
    };
    std::stable_sort(cells.begin(), cells.end(),
                     [&](const Cell& a, const Cell& b) { return cost(a) < cost(b); });
    return cells;
}

std::vector<Algebraic> Decomposition::roots_of(const std::vector<Poly>& factors, NumVar var) {
    std::vector<Algebraic> roots;
    for (const Poly& factor : factors) {
        const std::vector<Algebraic>& own = sample_.roots(factor, var).roots;
        polys_.budget().spend(10 + 20 * own.size());
        roots.insert(roots.end(), own.begin(), own.end());
    }
    sort_without_repeats(roots);
    return roots;
}

/// The polynomials whose roots cut the stack. McCallum's operator says nothing about the order of a
/// nullified polynomial. Above a point, that changes only at the roots of a derivative.
std::vector<Poly> Decomposition::delineating_polys(const Level& level) {
    std::vector<Poly> found = level.polys;
    for (const Poly& poly : level.polys) {
        const auto is_multiple = [&](const Poly& factor) { return polys_.divides(poly, factor); };
        if (!level.needs_orders() || !is_nullified(poly, level.var, polys_, sample_) ||
            has_constant_derivative(poly) ||
            std::none_of(level.ordered.begin(), level.ordered.end(), is_multiple)) {
            continue;
        }
        if (dimension_ > 0) {
            throw NotWellOriented();
        }
        found.push_back(first_living_derivative(poly, level.var));
    }
    return found;
}

/// A partial derivative of the lowest order that is not nullified.
Poly Decomposition::first_living_derivative(const Poly& poly, NumVar var) {
    for (std::deque<Poly> pending{poly};; pending.pop_front()) {
        const Poly& next = pending.front();
        if (!is_nullified(next, var, polys_, sample_)) {
            return next;
        }
        for (const NumVar other : next.variables()) {
            polys_.budget().spend(next->copy_ticks() + pending.size());
            const Poly derivative = polys_.intern(next->derivative(other));
            if (other != var &&
                std::find(pending.begin(), pending.end(), derivative) == pending.end()) {
                pending.push_back(derivative);
            }
        }
    }
}

}  // namespace nlsat_ext
