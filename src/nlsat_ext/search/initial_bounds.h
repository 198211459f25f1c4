#pragma once

#include "nlsat_ext/bounds/box.h"
#include "nlsat_ext/search/propagator.h"

namespace nlsat_ext {

/// The bounds that hold before any decision. Atoms that they settle need no projection later.
class InitialBounds {
public:
    InitialBounds(const Context& context, Propagator& propagator);

    /// Whether there are new facts, and the search has done enough work to pay for another look.
    bool is_due() const;
    /// Requires level 0, fully propagated. Implies the literals that hold within the bounds.
    /// Returns the origin of the contradiction, if the facts have one.
    std::optional<Origin> update();

private:
    Origin refute(std::vector<Literal> facts);
    void imply(Literal literal);
    Origin conclude(std::vector<Literal> clause);

    Context context_;
    Propagator& propagator_;
    Trail& trail_;
    Box box_;
    size_t known_facts_ = SIZE_MAX;
    Ticks next_update_ = 0;
};

}  // namespace nlsat_ext
