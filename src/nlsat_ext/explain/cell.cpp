#include "nlsat_ext/explain/cell.h"

#include <algorithm>
#include <map>
#include <memory>

#include "nlsat_ext/explain/slice.h"

// Why the cell excludes only what it should. The theorems are those at the top of projection.cpp.
//
// The truth of the clash's literals at a value of its variable depends only on where that value
// lies among the roots of their polynomials. So the clash leaves the variable no value over any
// connected set on which those polynomials are delineable and their roots keep their order.
// `project_clash` asks the projection for that. From then on the invariant is:
//
//     The conditions so far, with any connected cell around the sample on which the polynomials
//     left in the projection keep their signs (and their orders, where a level says so), contradict
//     the clash.
//
// Each round takes the polynomials of the latest variable out of the projection, and confines that
// variable to a slice. When no polynomial is left, the conditions alone contradict the clash.
//
// This is the levelwise construction of Nalbach, Ábrahám, Specht, Brown, Davenport and England,
// 2024.

namespace nlsat_ext {
namespace {

/// What the inference of a cell needs to know of its construction.
class CellRecord {
public:
    void add_polys(const std::vector<Poly>& polys) {
        polys_.insert(polys_.end(), polys.begin(), polys.end());
    }
    void add_wall(NumVar var, Constraint wall) { walls_[var].push_back(std::move(wall)); }
    void add_hypothesis(Constraint hypothesis) { hypotheses_.push_back(std::move(hypothesis)); }

    /// A variable of the polynomials that has no wall still gets a level, for its value.
    Inference inference(const Clash& clash, const Sample& sample) && {
        std::map<uint32_t, NumVar> by_position;
        for (const Poly& poly : polys_) {
            for (const NumVar var : poly.variables()) {
                if (var != clash.var) {
                    by_position[sample.position(var)] = var;
                }
            }
        }
        ByCell cell{clash.var, std::move(polys_)};
        for (const auto& [position, var] : by_position) {
            cell.levels.push_back({var, sample.point()[var], walls_[var]});
        }
        hypotheses_.insert(hypotheses_.end(), clash.constraints.begin(), clash.constraints.end());
        return {std::move(hypotheses_), std::move(cell)};
    }

private:
    std::vector<Poly> polys_;
    std::map<NumVar, std::vector<Constraint>> walls_;
    std::vector<Constraint> hypotheses_;
};

class CellBuilder {
public:
    CellBuilder(const CellMethod& method, const Workspace& workspace, Conditions& conditions)
        : method_(method),
          polys_(workspace.polys),
          sample_(workspace.sample),
          conditions_(conditions),
          projection_(method.projection, polys_, sample_),
          record_(workspace.derivation != nullptr ? std::make_unique<CellRecord>() : nullptr) {}

    bool build(const Clash& clash) {
        project_clash(clash);
        if (!build_levels()) {
            return false;
        }
        conditions_.infer([&] { return std::move(*record_).inference(clash, sample_); });
        return true;
    }

    bool build_shadow(std::span<const Poly> polys, size_t kept) {
        shadow_dimension_ = kept;
        for (const Poly& poly : polys) {
            projection_.keep_sign(poly);
        }
        return build_levels();
    }

private:
    bool build_levels() {
        while (std::optional<Projection::Level> level = projection_.next_level()) {
            const std::optional<Slice> slice =
                slice_of(*level, method_.approximate, projection_, polys_, sample_);
            if (!slice) {
                return false;
            }
            if (record_) {
                record_->add_polys(level->polys);
            }
            const size_t known = derived_walls_.size();
            if (is_described(level->var)) {
                describe(*slice, level->var);
            }
            if (derived_walls_.size() > known) {
                // Their derivatives must keep their signs too, which may bring the walls nearer.
                projection_.put_back(*level);
            }
        }
        return true;
    }

    /// Over each point of the levels below it, a level has some value. So a shadow leaves out the
    /// walls of the later levels.
    bool is_described(NumVar var) const {
        return !shadow_dimension_ || sample_.position(var) < *shadow_dimension_;
    }

    void require_sign(const Poly& poly, int sign) {
        conditions_.require(poly, relation_of(sign));
        if (record_) {
            record_->add_hypothesis({poly, relation_of(sign)});
        }
    }

    void project_clash(const Clash& clash) {
        std::vector<Poly> factors;
        for (const Poly& poly : clash.root_polys) {
            collect_factors(poly, clash.var, factors);
        }
        for (const Constraint& constraint : clash.constraints) {
            collect_factors(constraint.poly, clash.var, factors);
        }
        factors = projection_.basis_in(clash.var, std::move(factors));
        if (record_) {
            record_->add_polys(factors);
        }
        const Constraint* equation = clash.root_polys.empty() ? clash.simplest_equation() : nullptr;
        if (equation == nullptr) {
            keep_root_order(factors, clash.var);
            return;
        }
        // Only the signs at the equation's roots matter, and (C2) or (M2) gives those without
        // making the other polynomials delineable.
        for (const Poly& factor : factors) {
            if (polys_.divides(factor, equation->poly)) {
                keep_signs_on_roots(factor, factors, clash.var);
            }
        }
    }

    /// A delineable polynomial without a root at the sample has none over the cell.
    void keep_signs_on_roots(const Poly& factor, const std::vector<Poly>& others, NumVar var) {
        projection_.keep_roots(factor, var);
        if (others.size() > 1 && !sample_.roots(factor, var).roots.empty()) {
            for (const Poly& other : others) {
                projection_.keep_apart(factor, other, var);
            }
        }
    }

    void collect_factors(const Poly& poly, NumVar var, std::vector<Poly>& found) {
        for (const auto& factor : polys_.factors(poly).factors) {
            if (factor.base.degree(var) == 0) {
                projection_.keep_sign(factor.base);
            } else if (std::find(found.begin(), found.end(), factor.base) == found.end()) {
                found.push_back(factor.base);
            }
        }
    }

    /// The order of all roots stays the same if that of each two neighbours does.
    void keep_root_order(const std::vector<Poly>& factors, NumVar var) {
        std::vector<std::pair<Algebraic, Poly>> roots;
        for (const Poly& factor : factors) {
            projection_.keep_roots(factor, var);
            if (factors.size() > 1) {
                for (const Algebraic& root : sample_.roots(factor, var).roots) {
                    roots.emplace_back(root, factor);
                }
            }
        }
        std::stable_sort(roots.begin(), roots.end(),
                         [](const auto& a, const auto& b) { return a.first < b.first; });
        for (size_t i = 1; i < roots.size(); ++i) {
            projection_.keep_apart(roots[i - 1].second, roots[i].second, var);
        }
    }

    void describe(const Slice& slice, NumVar var) {
        const auto& [equation, reductum, lower, upper] = slice;
        if (equation && reductum.degree(var) == 1) {
            if (record_) {
                record_->add_wall(var, {equation, Relation::equal});
            }
            require_sign(reductum, 0);
        } else if (equation) {
            describe(locate(equation, reductum, var, sample_), Relation::equal, var);
        }
        if (lower) {
            describe(*lower, Relation::greater, var);
        }
        if (upper) {
            describe(*upper, Relation::less, var);
        }
    }

    /// Puts `var` in the given relation to the nearest root. Plain signs are used where they single
    /// out the sample's place among the roots, as they mean the same in every variable order.
    void describe(const Wall& wall, Relation relation, NumVar var) {
        if (record_) {
            record_->add_wall(var, {wall.poly, relation});
        }
        if (wall.is_substitute) {
            conditions_.note_rational_wall();
        }
        const SignTable& table = *wall.table;
        const int sign = relation == Relation::equal ? 0 : table.signs[wall.below];
        const size_t places_with_sign =
            sign == 0 ? table.roots.size()
                      : std::count(table.signs.begin(), table.signs.end(), sign);
        if (places_with_sign > 1 && wall.reductum.degree(var) > 2) {
            if (shadow_dimension_ && wall.reductum.variables().size() > 1) {
                describe_by_derivatives(wall.reductum, var);
                return;
            }
            const size_t index = relation == Relation::greater ? wall.below : wall.below + 1;
            conditions_.require_root(var, relation, wall.reductum, index);
            return;
        }
        require_sign(wall.reductum, sign);
        if (places_with_sign > 1) {
            // Thom's lemma: the derivative tells the two sides of a parabola apart.
            const Poly derivative = polys_.intern(wall.reductum->derivative(var));
            require_sign(derivative, sample_.sign(derivative));
        }
    }

    /// By Thom's lemma, the signs of a polynomial and of all its derivatives allow one interval. If
    /// they are those of the cell throughout, that interval is on the cell's side of each root.
    void describe_by_derivatives(const Poly& wall, NumVar var) {
        const bool are_signs_kept = std::ranges::count(derived_walls_, wall) > 0;
        if (!are_signs_kept) {
            derived_walls_.push_back(wall);
        }
        for (Poly poly = wall; poly.degree(var) > 0; poly = polys_.intern(poly->derivative(var))) {
            if (are_signs_kept) {
                require_sign(poly, sample_.sign(poly));
            } else if (poly != wall) {
                projection_.keep_sign(poly);
            }
        }
    }

    CellMethod method_;
    PolyCache& polys_;
    Sample& sample_;
    Conditions& conditions_;
    Projection projection_;
    /// Null unless a derivation is wanted.
    std::unique_ptr<CellRecord> record_;
    // For a shadow.
    std::optional<size_t> shadow_dimension_;
    std::vector<Poly> derived_walls_;
};

}  // namespace

bool explain_by_cell(const Clash& clash, const CellMethod& method, const Workspace& workspace,
                     Conditions& conditions) {
    const size_t known = conditions.size();
    const bool built = CellBuilder(method, workspace, conditions).build(clash);
    if (!built) {
        conditions.truncate(known);
    }
    return built;
}

void require_shadow(std::span<const Poly> polys, size_t kept, const Workspace& workspace,
                    Conditions& conditions) {
    const size_t known = conditions.size();
    for (const Operator projection : {Operator::mccallum, Operator::collins}) {
        conditions.truncate(known);
        if (CellBuilder({projection}, workspace, conditions).build_shadow(polys, kept)) {
            return;
        }
    }
}

}  // namespace nlsat_ext
