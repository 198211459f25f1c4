#include "nlsat_ext/engines/cad/cad.h"

#include <algorithm>
#include <cassert>

#include "nlsat_ext/engines/cad/decomposition.h"
#include "nlsat_ext/engines/lazy/lazy_procedure.h"
#include "nlsat_ext/logic/evaluation.h"
#include "nlsat_ext/search/static_order.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
namespace {

class CellSearch {
public:
    CellSearch(std::span<const Formula> conjuncts, std::span<const NumVar> order,
               Decomposition& decomposition, const TheoryContext& context)
        : conjuncts_(conjuncts), order_(order), decomposition_(decomposition), context_(context) {}

    Verdict run() {
        Positions open = all_positions(conjuncts_);
        std::stable_sort(open.begin(), open.end(), [&](Position a, Position b) {
            return conjuncts_[a].weight() < conjuncts_[b].weight();
        });
        if (satisfy(open)) {
            return Verdict::sat(std::move(found_));
        }
        for (Position position = 0; position < conjuncts_.size(); ++position) {
            if (decomposition_.has_used_equations() && implies_equation(conjuncts_[position])) {
                core_.push_back(position);
            }
        }
        sort_without_repeats(core_);
        return Verdict::unsat(std::move(core_));
    }

private:
    /// `open` has the conjuncts that are not true on the cell below the current one.
    bool satisfy(Positions open) {
        Sample& sample = decomposition_.sample();
        // A leaf that the core covers already needs no more.
        std::stable_partition(open.begin(), open.end(), [&](Position position) {
            return std::find(core_.begin(), core_.end(), position) != core_.end();
        });
        Positions left;
        for (const Position position : open) {
            const std::optional<bool> truth =
                known_truth(conjuncts_[position], sample, context_.polys);
            if (truth == false) {
                core_.push_back(position);
                sort_without_repeats(core_);
                return false;
            }
            if (!truth) {
                left.push_back(position);
            }
        }
        if (!left.empty()) {
            return decomposition_.any_cell(order_[sample.depth()], [&] { return satisfy(left); });
        }
        found_ = Point::all_zero(context_.domains.size());
        for (const NumVar var : sample.order()) {
            found_.set(var, sample.point()[var]);
        }
        return true;
    }

    std::span<const Formula> conjuncts_;
    std::span<const NumVar> order_;
    Decomposition& decomposition_;
    const TheoryContext& context_;
    Positions core_;
    Point found_;
};

/// Each cell with an integer has one as its sample, and those are lifted first. So the integer
/// values before the first fractional one lead to no integer solution.
void exclude_path(std::span<const NumVar> integers, Positions premises, Verdict& verdict) {
    verdict.core = std::move(premises);
    verdict.branching = {.cases = {}, .needs_premises = true};
    for (auto var = integers.rbegin(); var != integers.rend(); ++var) {
        const Integer value = verdict.point[*var].scaled_floor(0);
        verdict.branching->cases.push_back(
            {difference_from(*var, value + 1), Relation::greater_equal});
        verdict.branching->cases.push_back(
            {difference_from(*var, value - 1), Relation::less_equal});
    }
}

void add_branching(std::span<const NumVar> order, Positions premises, const TheoryContext& context,
                   Verdict& verdict) {
    assert(std::ranges::is_partitioned(
        order, [&](NumVar var) { return context.domains[var] == Domain::integer; }));
    const auto is_culprit = [&](NumVar var) { return is_fractional(var, verdict.point, context); };
    const auto first = std::find_if(order.begin(), order.end(), is_culprit);
    const IntBranch method = context.host.options.int_branch;
    if (first == order.end() || method == IntBranch::none) {
        return;
    }
    if (method == IntBranch::path) {
        exclude_path({order.begin(), first}, std::move(premises), verdict);
    } else {
        branch_on(method == IntBranch::first
                      ? *first
                      : *std::find_if(order.rbegin(), order.rend(), is_culprit),
                  std::move(premises), verdict);
    }
}

}  // namespace

Verdict check_by_cad(std::span<const Formula> conjuncts, const TheoryContext& context) {
    std::vector<Poly> polys;
    // Only these give equations, so only these need to be in the core for their sake.
    std::vector<Formula> with_equations;
    for (const Formula& conjunct : conjuncts) {
        const std::vector<Poly> own = polys_of(conjunct);
        polys.insert(polys.end(), own.begin(), own.end());
        if (implies_equation(conjunct)) {
            with_equations.push_back(conjunct);
        }
    }
    const std::vector<NumVar> variables = variables_of(conjuncts);
    CadInput input{
        static_order(variables, polys, Ranking::brown, context.host.options.seed), polys, {}};
    std::stable_partition(input.order.begin(), input.order.end(),
                          [&](NumVar var) { return context.domains[var] == Domain::integer; });
    input.equations =
        equational_constraints(exists(input.order, conjunction_of(with_equations)), context.polys);
    Verdict verdict;
    Decomposition::build(input, context.polys, context.host.statistics, [&](Decomposition& cells) {
        verdict = CellSearch(conjuncts, input.order, cells, context).run();
    });
    if (verdict.status == Status::sat) {
        add_branching(input.order, all_positions(conjuncts), context, verdict);
    }
    return verdict;
}

std::unique_ptr<Procedure> make_cad(const Problem& problem, const Context& context) {
    return make_lazy_procedure(problem, context, check_by_cad);
}

}  // namespace nlsat_ext
