#include "nlsat_ext/explain/slice.h"

#include <algorithm>
#include <tuple>

#include "nlsat_ext/algebraic/simple_value.h"

// The theorems are those at the top of projection.cpp.

namespace nlsat_ext {
namespace {

class Slicer {
public:
    Slicer(bool approximate, Projection& projection, PolyCache& polys, Sample& sample)
        : approximate_(approximate), projection_(projection), polys_(polys), sample_(sample) {}

    Slice slice(const Projection::Level& level) {
        const Poly equation = find_section(level);
        return equation ? section(equation, level) : sector(level);
    }

private:
    static auto cost(const Poly& poly, NumVar var) {
        return std::tuple(poly.degree(var), poly.total_degree(), poly->size());
    }

    /// The simplest polynomial that has the sample as an isolated root, or a null handle.
    Poly find_section(const Projection::Level& level) {
        Poly simplest;
        for (const Poly& poly : level.polys) {
            if ((!simplest || cost(poly, level.var) < cost(simplest, level.var)) &&
                sample_.sign(poly) == 0 && !is_nullified(poly, level.var, polys_, sample_)) {
                simplest = poly;
            }
        }
        return simplest;
    }

    /// The section is a root of `equation`, on which the others keep their signs by (C2) or (M2).
    /// One that is zero there keeps its order only if it is delineable itself, by (M1).
    Slice section(const Poly& equation, const Projection::Level& level) {
        const Poly reductum = projection_.keep_roots(equation, level.var);
        for (const Poly& other : level.polys) {
            if (other != equation) {
                projection_.keep_apart(equation, other, level.var);
                if (level.needs_orders() && sample_.sign(other) == 0) {
                    projection_.keep_roots(other, level.var);
                }
            }
        }
        return {equation, reductum};
    }

    /// A root that stays beyond the nearest one on its side stays outside the cell. The two walls
    /// are kept apart as well, so that the cell is connected.
    Slice sector(const Projection::Level& level) {
        const NumVar var = level.var;
        std::vector<Wall> walls;
        for (const Poly& poly : level.polys) {
            const Poly reductum = projection_.keep_roots(poly, var);
            if (reductum.degree(var) > 0) {
                walls.push_back(locate(poly, reductum, var, sample_));
            }
        }
        std::stable_sort(walls.begin(), walls.end(), [&](const Wall& a, const Wall& b) {
            return cost(a.reductum, var) < cost(b.reductum, var);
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
        std::optional<Wall> rational_lower;
        std::optional<Wall> rational_upper;
        if (lower != nullptr && is_costly(*lower, walls, var)) {
            lower = &rational_lower.emplace(rational_wall(lower->root_below(), var));
        }
        if (upper != nullptr && is_costly(*upper, walls, var)) {
            upper = &rational_upper.emplace(rational_wall(upper->root_above(), var));
        }
        if (lower != nullptr && upper != nullptr) {
            projection_.keep_apart(lower->poly, upper->poly, var);
        }
        for (const Wall& wall : walls) {
            if (lower != nullptr && wall.has_root_below()) {
                projection_.keep_apart(lower->poly, wall.poly, var);
            }
            if (upper != nullptr && wall.has_root_above()) {
                projection_.keep_apart(upper->poly, wall.poly, var);
            }
        }
        const auto copy = [](const Wall* wall) {
            return wall != nullptr ? std::optional(*wall) : std::nullopt;
        };
        return {.lower = copy(lower), .upper = copy(upper)};
    }

    /// A resultant with a wall of high degree is large, and one with a rational bound is a mere
    /// substitution.
    bool is_costly(const Wall& wall, const std::vector<Wall>& walls, NumVar var) const {
        return approximate_ && walls.size() > 1 && wall.poly.variables().size() > 1 &&
               wall.poly.degree(var) >= 2;
    }

    /// Any wall between the sample and the nearest root is sound: the cell only gets smaller. This
    /// one is simple, and not too far from the root.
    Wall rational_wall(const Algebraic& root, NumVar var) {
        const Algebraic& value = sample_.point()[var];
        const auto between = [&](const Algebraic& from) {
            return from < root ? simple_between(from, root) : simple_between(root, from);
        };
        Rational bound = between(value);
        for (int closer = 0; closer < 2; ++closer) {
            bound = between(bound);
        }
        const Poly line = polys_.intern(difference_from(var, bound));
        Wall wall = locate(line, line, var, sample_);
        wall.is_substitute = true;
        return wall;
    }

    bool approximate_;
    Projection& projection_;
    PolyCache& polys_;
    Sample& sample_;
};

}  // namespace

Wall locate(const Poly& poly, const Poly& reductum, NumVar var, Sample& sample) {
    const SignTable& table = sample.roots(poly, var);
    const auto next = std::lower_bound(table.roots.begin(), table.roots.end(), sample.point()[var]);
    return {poly, reductum, &table, static_cast<size_t>(next - table.roots.begin())};
}

std::optional<Slice> slice_of(const Projection::Level& level, bool approximate,
                              Projection& projection, PolyCache& polys, Sample& sample) {
    // (M1) says nothing about the order of a nullified polynomial.
    if (level.needs_orders() && std::ranges::any_of(level.polys, [&](const Poly& poly) {
            return is_nullified(poly, level.var, polys, sample);
        })) {
        return std::nullopt;
    }
    return Slicer(approximate, projection, polys, sample).slice(level);
}

}  // namespace nlsat_ext
