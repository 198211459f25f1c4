#include "nlsat_ext/explain/minimal_clash.h"

#include <algorithm>

#include "nlsat_ext/algebraic/cover.h"

namespace nlsat_ext {

std::vector<Literal> minimal_clash(const Restriction& culprit, std::vector<Restriction> candidates,
                                   NumVar var, const AtomTable& atoms) {
    const auto cost = [&](const Restriction& restriction) {
        const Atom& atom = atoms[restriction.literal.var()];
        return std::pair(atom.poly.degree(var), atom.poly.total_degree());
    };
    std::stable_sort(candidates.begin(), candidates.end(),
                     [&](const Restriction& a, const Restriction& b) { return cost(a) < cost(b); });
    std::vector<IntervalSet> allowed;
    allowed.reserve(candidates.size());
    for (Restriction& candidate : candidates) {
        allowed.push_back(std::move(candidate.allowed));
    }
    std::vector<Literal> clash{culprit.literal};
    for (const size_t position : justify_gap(culprit.allowed, allowed)) {
        clash.push_back(candidates[position].literal);
    }
    return clash;
}

}  // namespace nlsat_ext
