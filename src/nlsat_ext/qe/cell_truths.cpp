#include "nlsat_ext/qe/cell_truths.h"

#include <cassert>

namespace nlsat_ext {

CellTruths::CellTruths(Decomposition& decomposition, std::span<const NumVar> order) {
    for (const NumVar var : order) {
        for (const Poly& factor : decomposition.factors(var)) {
            factors_.push_back({factor, var});
        }
    }
}

void CellTruths::record(Sample& sample, bool truth) {
    std::optional<bool>& known = truths_.try_emplace(places(sample), truth).first->second;
    if (known != truth) {
        known.reset();
    }
}

std::optional<bool> CellTruths::at(Sample& sample) const {
    assert(!truths_.empty());
    const auto known = truths_.find(places(sample));
    return known == truths_.end() ? std::nullopt : known->second;
}

std::vector<size_t> CellTruths::places(Sample& sample) const {
    std::vector<size_t> found;
    for (const auto& [factor, var] : factors_) {
        const std::vector<Algebraic>& roots = sample.roots(factor, var).roots;
        const auto [below, above] =
            std::equal_range(roots.begin(), roots.end(), sample.point()[var]);
        found.push_back((below - roots.begin()) + (above - roots.begin()));
    }
    return found;
}

}  // namespace nlsat_ext
