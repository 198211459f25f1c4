#pragma once

#include <optional>
#include <string>
#include <vector>

#include "nlsat_ext/problem/comparison.h"
#include "nlsat_ext/problem/model.h"

namespace nlsat_ext {

enum class Status { sat, unsat, unknown };

/// A branching lemma of Kremer, Corzilius and Ábrahám. It excludes a model with a fractional
/// integer.
struct Branching {
    /// One of them holds at each integer solution of the premises. The first is preferred.
    std::vector<Comparison> cases;
    /// False if one holds at every integer point, so that premises only say where the split is of
    /// use.
    bool needs_premises = false;
    /// Whether to split before the rest of the problem is looked at.
    bool is_urgent = false;
};

struct Answer {
    Status status = Status::unknown;
    /// For `sat`.
    Model model;
    /// For `unsat`: labels whose clauses, with the unlabelled ones, are unsatisfiable.
    Labels core;
    /// For `unknown`.
    std::string reason;
    /// Only from a check of conjuncts, with a model over the reals. The core lists its premises.
    std::optional<Branching> branching{};

    static Answer sat(Model model) { return {Status::sat, std::move(model), {}, {}}; }
    static Answer unsat(Labels core) { return {Status::unsat, Model(), std::move(core), {}}; }
    static Answer unknown(std::string why) {
        return {Status::unknown, Model(), {}, std::move(why)};
    }
};

}  // namespace nlsat_ext
