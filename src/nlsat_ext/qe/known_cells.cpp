#include "nlsat_ext/qe/known_cells.h"

#include <algorithm>

namespace nlsat_ext {

void KnownCells::add(const LocalTruth& local) {
    Cell cell{local};
    for (Projection rest = local.reason; const auto level = rest.next_level();) {
        const std::optional<Slice> slice = slice_of(*level, false, rest, polys_, sample_);
        if (!slice) {
            return;
        }
        const NumVar var = level->var;
        const auto& [equation, reductum, lower, upper] = *slice;
        if (equation) {
            const size_t root = locate(equation, reductum, var, sample_).below;
            cell.bounds.push_back({equation, var, Relation::equal, root});
        }
        if (lower) {
            cell.bounds.push_back({lower->poly, var, Relation::greater, lower->below - 1});
        }
        if (upper) {
            cell.bounds.push_back({upper->poly, var, Relation::less, upper->below});
        }
    }
    std::ranges::reverse(cell.bounds);
    cells_.push_back(std::move(cell));
}

const LocalTruth* KnownCells::find() {
    for (auto cell = cells_.rbegin(); cell != cells_.rend(); ++cell) {
        if (std::ranges::all_of(cell->bounds, [&](const Bound& bound) { return meets(bound); })) {
            return &cell->local;
        }
    }
    return nullptr;
}

bool KnownCells::meets(const Bound& bound) {
    polys_.budget().spend(4);
    const Algebraic& root = sample_.roots(bound.poly, bound.var).roots.at(bound.root);
    const std::strong_ordering order = sample_.point()[bound.var] <=> root;
    return holds(bound.relation, std::is_eq(order) ? 0 : std::is_lt(order) ? -1 : 1);
}

}  // namespace nlsat_ext
