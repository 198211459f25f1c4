#include "nlsat_ext/qe/model_projection.h"

#include "nlsat_ext/explain/cell.h"
#include "nlsat_ext/logic/atoms.h"
#include "nlsat_ext/logic/evaluation.h"
#include "nlsat_ext/logic/substitution.h"
#include "nlsat_ext/search/static_order.h"

namespace nlsat_ext {
namespace {

class ModelProjection {
public:
    ModelProjection(std::vector<Formula> atoms, std::span<const NumVar> kept, const Point& point,
                    PolyCache& polys)
        : atoms_(std::move(atoms)),
          is_kept_(point.dimension()),
          polys_(polys),
          budget_(polys.budget()),
          sample_(point.dimension(), budget_) {
        for (const NumVar var : kept) {
            is_kept_[var] = true;
        }
        for (const NumVar var : variables_of(atoms_)) {
            sample_.remember(var, point[var]);
        }
    }

    Formula project(uint32_t max_degree) && {
        drop_unlinked();
        for (Plan plan = next_plan(max_degree); plan.is_complete; plan = next_plan(max_degree)) {
            follow(plan, max_degree);
        }
        drop_unlinked();
        const std::vector<Formula> rest = take_atoms(
            [&](const Formula& atom) { return !to_eliminate(atom.variables()).empty(); });
        return conjunction_of(atoms_) & shadow_of(conjunction_of(rest));
    }

private:
    bool is_true(const Formula& formula) {
        return truth_by_signs(formula, [&](const Poly& poly) { return sample_.sign(poly); });
    }

    void add(const Formula& formula) {
        add_implicant(
            formula, [&](const Formula& part) { return is_true(part); }, atoms_);
    }

    template <typename Predicate>
    std::vector<Formula> take_atoms(Predicate is_taken) {
        budget_.spend(atoms_.size());
        const auto taken =
            std::stable_partition(atoms_.begin(), atoms_.end(), std::not_fn(is_taken));
        std::vector<Formula> result(taken, atoms_.end());
        atoms_.erase(taken, atoms_.end());
        return result;
    }

    std::vector<NumVar> to_eliminate(std::vector<NumVar> variables) const {
        std::erase_if(variables, [&](NumVar var) { return is_kept_[var]; });
        return variables;
    }

    /// What no chain of atoms links to a kept variable can stay at its values.
    void drop_unlinked() {
        std::vector<bool> is_reached = is_kept_;
        const auto is_linked = [&](const Formula& atom) {
            return std::ranges::any_of(atom.variables(),
                                       [&](NumVar var) { return is_reached[var]; });
        };
        std::vector<Formula> linked;
        for (auto next = take_atoms(is_linked); !next.empty(); next = take_atoms(is_linked)) {
            for (const NumVar var : variables_of(next)) {
                is_reached[var] = true;
            }
            linked.insert(linked.end(), next.begin(), next.end());
        }
        atoms_ = std::move(linked);
    }

    /// Comparing all variables at each step would take cubic time on a long chain of equations. So
    /// those of the simplest equation come first.
    Plan next_plan(uint32_t max_degree) {
        budget_.spend(atoms_.size());
        const Formula* simplest = nullptr;
        for (const Formula& atom : atoms_) {
            if (atom.is_equation() && (simplest == nullptr || atom.weight() < simplest->weight()) &&
                !to_eliminate(atom.variables()).empty()) {
                simplest = &atom;
            }
        }
        if (simplest != nullptr) {
            const Plan plan = best_plan(atoms_, to_eliminate(simplest->variables()), 1, polys_);
            if (plan.equation) {
                return plan;
            }
        }
        return best_plan(atoms_, to_eliminate(variables_of(atoms_)), max_degree, polys_);
    }

    /// Of the cases that full virtual substitution would make, it takes one that holds at the
    /// point.
    void follow(const Plan& plan, uint32_t max_degree) {
        const std::optional<Formula> equation =
            plan.equation ? std::optional(atoms_[*plan.equation]) : std::nullopt;
        const Formula own = conjunction_of(
            take_atoms([&](const Formula& atom) { return atom.mentions(plan.var); }));
        std::vector<Candidate> candidates =
            entry_points(equation.value_or(own), plan.var, plan.start, max_degree, polys_).list;
        if (!equation) {
            candidates.insert(candidates.begin(), Candidate{.poly = {}, .offset = plan.start});
        }
        for (const Candidate& candidate : candidates) {
            if (const std::optional<Formula> result = true_case(own, plan.var, candidate)) {
                add(*result);
                return;
            }
        }
        // Only an equation that is zero for all values of the variable has no root that fits.
        ensure(equation.has_value(), "no test candidate fits a model");
        const Formula is_nullified = nullification(equation->poly(), plan.var, polys_);
        ensure(is_true(is_nullified), "no root of an equation fits its model");
        add(is_nullified);
        for (const Formula& atom : conjuncts_of(own)) {
            if (atom.poly() != equation->poly()) {
                add(atom);
            }
        }
    }

    std::optional<Formula> true_case(const Formula& conjunction, NumVar var,
                                     const Candidate& candidate) {
        std::vector<Formula> parts{candidate.guard};
        for (const Formula& atom : conjuncts_of(conjunction)) {
            if (!is_true(parts.back())) {
                return std::nullopt;
            }
            parts.push_back(substituted(atom, var, candidate, polys_));
        }
        return is_true(parts.back()) ? std::optional(conjunction_of(parts)) : std::nullopt;
    }

    Formula shadow_of(const Formula& conjunction) {
        const std::vector<Poly> polys = polys_of(conjunction);
        std::vector<NumVar> order = static_order(conjunction.variables(), polys, Ranking::brown, 0);
        const size_t kept = std::stable_partition(order.begin(), order.end(),
                                                  [&](NumVar var) { return is_kept_[var]; }) -
                            order.begin();
        for (const NumVar var : order) {
            sample_.push(var, sample_.point()[var]);
        }
        AtomTable table;
        Statistics unreported;
        const Workspace workspace{table, polys_, sample_, unreported};
        Conditions conditions(workspace);
        require_shadow(polys, kept, workspace, conditions);
        std::vector<Formula> walls;
        for (const Literal literal : std::move(conditions).literals()) {
            walls.push_back(formula_of(literal, table, polys_, sample_));
        }
        return conjunction_of(walls);
    }

    std::vector<Formula> atoms_;
    std::vector<bool> is_kept_;
    PolyCache& polys_;
    Budget& budget_;
    Sample sample_;
};

}  // namespace

Formula project_model(std::vector<Formula> atoms, std::span<const NumVar> kept, const Point& point,
                      uint32_t max_degree, PolyCache& polys) {
    Formula region = ModelProjection(std::move(atoms), kept, point, polys).project(max_degree);
    ensure(truth_at(region, point, polys.budget()), "a region lacks its model");
    return region;
}

}  // namespace nlsat_ext
