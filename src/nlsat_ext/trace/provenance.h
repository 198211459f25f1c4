#pragma once

#include <span>
#include <vector>

#include "nlsat_ext/problem/problem.h"

namespace nlsat_ext {

/// Stands for the labelled clauses that a fact was derived from.
enum class Origin : uint32_t { none = 0 };

/// Records derivations as a graph, so that a step costs the same however large its core is.
/// Without labels it records nothing.
class Provenance {
public:
    bool is_empty() const { return steps_.empty(); }

    Origin assume(const Labels& labels);
    /// Adds a premise to the derivation in progress.
    void use(Origin premise);
    /// Ends the derivation in progress. One that was interrupted only adds premises to the next.
    Origin conclude();

    Labels labels(Origin origin) const;

private:
    /// Lists labels if it is an assumption, and else earlier origins.
    struct Step {
        size_t end;
        bool is_assumption;
    };

    Origin add_step(std::span<const uint32_t> items, bool is_assumption);

    /// The step of an origin n is at n - 1.
    std::vector<Step> steps_;
    std::vector<uint32_t> items_;
    std::vector<uint32_t> premises_;
};

}  // namespace nlsat_ext
