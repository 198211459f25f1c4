#pragma once

#include "nlsat_ext/procedure/procedure.h"
#include "nlsat_ext/support/random.h"

namespace nlsat_ext {

/// Fixes enough variables at their rational values in `near_model` to make the problem linear, and
/// solves that for at most `ticks`. Those marked in `fix_first` are always fixed; the rest are
/// drawn at random. Returns a model of the problem, or nothing.
std::optional<Model> repair(const Problem& problem, const Model& near_model,
                            const std::vector<bool>& fix_first, Ticks ticks, Random& random,
                            const Context& context);

}  // namespace nlsat_ext
