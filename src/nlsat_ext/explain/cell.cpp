#include "nlsat_ext/explain/cell.h"

#include <algorithm>
#include <tuple>

#include "nlsat_ext/explain/projection.h"

namespace nlsat_ext {
namespace {

/// A delineable polynomial, and where the sample lies among its roots.
struct Wall {
    Poly poly;
    const SignTable* table;
    /// The number of roots below the sample.
    size_t below;

    bool has_root_below() const { return below > 0; }
    bool has_root_above() const { return below < table->roots.size(); }
    const Algebraic& root_below() const { return table->roots[below - 1]; }
    const Algebraic& root_above() const { return table->roots[below]; }
};

class CellBuilder {
public:
    CellBuilder(const Workspace& workspace, Conditions& conditions)
        : polys_(workspace.polys),
          sample_(workspace.sample),
          conditions_(conditions),
          projection_(polys_, sample_) {}

    void build(const Core& core) {
        project_core(core);
        while (std::optional<Projection::Level> level = projection_.next_level()) {
            if (const Poly equation = find_section(*level)) {
                build_section(equation, *level);
            } else {
                build_sector(*level);
            }
        }
    }

private:
    void project_core(const Core& core) {
        const Constraint* equation = core.root_polys.empty() ? core.simplest_equation() : nullptr;
        std::vector<Poly> factors;
        for (const Poly& poly : core.root_polys) {
            collect_factors(poly, core.var, factors);
        }
        for (const Constraint& constraint : core.constraints) {
            if (&constraint != equation) {
                collect_factors(constraint.poly, core.var, factors);
            }
        }
        if (equation == nullptr) {
            keep_root_order(factors, core.var);
            return;
        }
        // Only the signs at the equation's roots matter.
        std::vector<Poly> equation_factors;
        collect_factors(equation->poly, core.var, equation_factors);
        for (const Poly& factor : equation_factors) {
            const Poly reductum = projection_.keep_roots(factor, core.var);
            if (!factors.empty() && !sample_.roots(factor, core.var).roots.empty()) {
                for (const Poly& other : factors) {
                    projection_.keep_apart(reductum, other, core.var);
                }
            }
        }
    }

    void collect_factors(const Poly& poly, Var var, std::vector<Poly>& found) {
        for (const auto& factor : polys_.factors(poly).factors) {
            if (factor.base.degree(var) == 0) {
                projection_.keep_sign(factor.base);
            } else if (std::find(found.begin(), found.end(), factor.base) == found.end()) {
                found.push_back(factor.base);
            }
        }
    }

    /// The order of all roots stays the same if that of each two neighbours does.
    void keep_root_order(const std::vector<Poly>& factors, Var var) {
        std::vector<std::pair<Algebraic, Poly>> roots;
        for (const Poly& factor : factors) {
            const Poly reductum = projection_.keep_roots(factor, var);
            if (factors.size() > 1) {
                for (const Algebraic& root : sample_.roots(factor, var).roots) {
                    roots.emplace_back(root, reductum);
                }
            }
        }
        std::stable_sort(roots.begin(), roots.end(),
                         [](const auto& a, const auto& b) { return a.first < b.first; });
        for (size_t i = 1; i < roots.size(); ++i) {
            projection_.keep_apart(roots[i - 1].second, roots[i].second, var);
        }
    }

    static auto cost(const Poly& poly, Var var) {
        return std::tuple(poly.degree(var), poly.total_degree(), poly->size());
    }

    bool is_nullified(const Poly& poly, Var var) {
        const std::vector<Poly>& coefficients = polys_.coefficients(poly, var);
        return std::all_of(coefficients.rbegin(), coefficients.rend(),
                           [&](const Poly& coefficient) { return sample_.sign(coefficient) == 0; });
    }

    /// The simplest polynomial that has the sample as an isolated root, or a null handle.
    Poly find_section(const Projection::Level& level) {
        Poly simplest;
        for (const Poly& poly : level.polys) {
            if ((!simplest || cost(poly, level.var) < cost(simplest, level.var)) &&
                sample_.sign(poly) == 0 && !is_nullified(poly, level.var)) {
                simplest = poly;
            }
        }
        return simplest;
    }

    void build_section(const Poly& equation, const Projection::Level& level) {
        const Poly reductum = projection_.keep_roots(equation, level.var);
        for (const Poly& other : level.polys) {
            if (other != equation) {
                projection_.keep_apart(reductum, other, level.var);
            }
        }
        if (reductum.degree(level.var) == 1) {
            conditions_.require(reductum, Relation::equal);
        } else {
            describe(locate(equation, reductum, level.var), Relation::equal, level.var);
        }
    }

    /// A root that stays beyond the nearest one on its side stays outside the cell. The two walls
    /// are kept apart as well, so that the cell is connected.
    void build_sector(const Projection::Level& level) {
        const Var var = level.var;
        std::vector<Wall> walls;
        for (const Poly& poly : level.polys) {
            const Poly reductum = projection_.keep_roots(poly, var);
            if (reductum.degree(var) > 0) {
                walls.push_back(locate(poly, reductum, var));
            }
        }
        std::stable_sort(walls.begin(), walls.end(), [&](const Wall& a, const Wall& b) {
            return cost(a.poly, var) < cost(b.poly, var);
        });
        const Wall* lower = nullptr;
        const Wall* upper = nullptr;
        for (const Wall& wall : walls) {
            if (wall.has_root_below() &&
                (lower == nullptr || wall.root_below() > lower->root_below())) {
                lower = &wall;
            }
            if (wall.has_root_above() &&
                (upper == nullptr || wall.root_above() < upper->root_above())) {
                upper = &wall;
            }
        }
        for (const Wall& wall : walls) {
            if (lower != nullptr && (wall.has_root_below() || &wall == upper)) {
                projection_.keep_apart(lower->poly, wall.poly, var);
            }
            if (upper != nullptr && wall.has_root_above()) {
                projection_.keep_apart(upper->poly, wall.poly, var);
            }
        }
        if (lower != nullptr) {
            describe(*lower, Relation::greater, var);
        }
        if (upper != nullptr) {
            describe(*upper, Relation::less, var);
        }
    }

    Wall locate(const Poly& poly, const Poly& reductum, Var var) {
        const SignTable& table = sample_.roots(poly, var);
        const auto next =
            std::lower_bound(table.roots.begin(), table.roots.end(), sample_.point()[var]);
        return {reductum, &table, static_cast<size_t>(next - table.roots.begin())};
    }

    /// Puts `var` in the given relation to the nearest root. Plain signs are used where they single
    /// out the sample's place among the roots, as they mean the same in every variable order.
    void describe(const Wall& wall, Relation relation, Var var) {
        const SignTable& table = *wall.table;
        const int sign = relation == Relation::equal ? 0 : table.signs[wall.below];
        const size_t places_with_sign =
            sign == 0 ? table.roots.size()
                      : std::count(table.signs.begin(), table.signs.end(), sign);
        if (places_with_sign > 1 && wall.poly.degree(var) > 2) {
            const size_t index = relation == Relation::greater ? wall.below : wall.below + 1;
            conditions_.require_root(var, relation, wall.poly, index);
            return;
        }
        conditions_.require(wall.poly, relation_of(sign));
        if (places_with_sign > 1) {
            // Thom's lemma: the derivative tells the two sides of a parabola apart.
            const Poly derivative = polys_.intern(wall.poly->derivative(var));
            conditions_.require(derivative, relation_of(sample_.sign(derivative)));
        }
    }

    PolyCache& polys_;
    Sample& sample_;
    Conditions& conditions_;
    Projection projection_;
};

}  // namespace

void explain_by_cell(const Core& core, const Workspace& workspace, Conditions& conditions) {
    CellBuilder(workspace, conditions).build(core);
}

}  // namespace nlsat_ext
