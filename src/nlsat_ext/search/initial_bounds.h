#pragma once

#include "nlsat_ext/intervals/box.h"
#include "nlsat_ext/search/deduction.h"
#include "nlsat_ext/search/propagator.h"

namespace nlsat_ext {

/// The bounds that hold before any decision. Atoms that they settle need no projection later.
class InitialBounds {
public:
    InitialBounds(const Context& context, Propagator& propagator);

    bool has_new_facts() const { return trail_.literal_count() != known_facts_; }
    /// Whether there are new facts, and the search has done enough work to pay for another look.
    bool is_due() const;
    /// At level 0: implies the literals that hold within the bounds.
    /// Returns the origin of the contradiction, if the facts have one.
    std::optional<Origin> update();
    /// The bounds of the last update that rest on a constraint of several variables.
    std::vector<DerivedBound> derived_bounds();

private:
    Origin refute(const std::vector<Literal>& facts);
    std::optional<DerivedBound> derived_bound(NumVar var, Side side);
    void imply(Literal literal);
    Origin conclude(std::vector<Literal> facts, std::optional<Literal> consequence);

    Context context_;
    Propagator& propagator_;
    Trail& trail_;
    SearchTrace& trace_;
    Box box_;
    size_t known_facts_ = SIZE_MAX;
    Ticks next_update_ = 0;
};

}  // namespace nlsat_ext
