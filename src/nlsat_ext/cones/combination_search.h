#pragma once

#include <memory>
#include <optional>

#include "nlsat_ext/cones/blocks.h"

namespace nlsat_ext {

/// Looks for a vanishing sum over some blocks, in short steps.
class CombinationSearch {
public:
    virtual ~CombinationSearch() = default;

    /// Returns nothing if it needs another.
    virtual std::optional<VanishingSum> step() = 0;
};

/// For blocks with the basis 1, by exact linear programming. Some product in the result is strict.
std::unique_ptr<CombinationSearch> search_products(const Hypotheses& hypotheses,
                                                   std::vector<GramBlock> blocks, uint32_t degree,
                                                   Budget& budget);

/// By semidefinite programming in floating point, whose solution is then made exact.
std::unique_ptr<CombinationSearch> search_squares(const Hypotheses& hypotheses,
                                                  std::vector<GramBlock> blocks, uint32_t degree,
                                                  Budget& budget);

}  // namespace nlsat_ext
