#pragma once

#include <map>

#include "nlsat_ext/engines/identities/equations.h"

namespace nlsat_ext {

/// A case whose equations define one variable after another, as when a system's steps are unrolled.
class Chain {
public:
    explicit Chain(const Case& known);

    /// The most nonlinear definitions that each depend on the one before.
    size_t length() const;
    /// Null for an input.
    const Pivot* definition_of(NumVar var) const;
    /// The statements that mention a defined variable, and are no definitions.
    const Statements& goals() const { return goals_; }
    /// With the bounds that have been carried.
    const Case& known() const { return known_; }

    /// Gives the next variable its bounds. Returns false if all have had their turn.
    bool carry_bounds();

    /// These statements, with the definitions of up to so many steps before them substituted. Of
    /// the earlier steps there are only the bounds and the lemmas. Nothing if it would be too
    /// large.
    std::optional<Case> window(const Statements& statements, size_t depth,
                               const Statements& lemmas = {}) const;

private:
    bool substitute(const Pivot& definition, Case& part) const;

    Case known_;
    /// From the last.
    std::vector<Pivot> definitions_;
    Statements goals_;
    Statements about_inputs_;
    size_t carried_ = 0;
};

}  // namespace nlsat_ext
