#include "nlsat_ext/problem/atom.h"

#include <array>

namespace nlsat_ext {
namespace {

IntervalSet where_holds(Relation relation, std::span<const Algebraic> roots,
                        std::span<const int8_t> signs) {
    const bool at_roots = holds(relation, 0);
    std::vector<Cut> cuts;
    cuts.reserve(2 * roots.size());
    for (size_t i = 0; i < roots.size(); ++i) {
        if (holds(relation, signs[i]) != at_roots) {
            cuts.push_back({roots[i], Side::below});
        }
        if (holds(relation, signs[i + 1]) != at_roots) {
            cuts.push_back({roots[i], Side::above});
        }
    }
    return {holds(relation, signs.front()), std::move(cuts)};
}

}  // namespace

IntervalSet where_holds(Relation relation, const SignTable& table) {
    return where_holds(relation, table.roots, table.signs);
}

Relation signs_on(const IntervalSet& values, const SignTable& table) {
    Relation found = Relation::never;
    for (const Relation sign : {Relation::less, Relation::equal, Relation::greater}) {
        found = values.intersects(where_holds(sign, table)) ? found | sign : found;
    }
    return found;
}

IntervalSet feasible_set(const Atom& atom, const SignTable& table) {
    if (!atom.is_root()) {
        return where_holds(atom.relation, table);
    }
    if (atom.root_index > table.roots.size()) {
        return {};
    }
    constexpr std::array<int8_t, 2> signs_of_difference{-1, 1};
    return where_holds(atom.relation, {&table.roots[atom.root_index - 1], 1}, signs_of_difference);
}

}  // namespace nlsat_ext
