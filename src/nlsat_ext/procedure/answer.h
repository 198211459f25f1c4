#pragma once

#include <set>
#include <string>
#include <utility>
#include <vector>

#include "nlsat_ext/problem/model.h"

namespace nlsat_ext {

enum class Status { sat, unsat, unknown };

inline constexpr const char* max_conflicts_reason = "max. conflicts reached";

/// What a check takes for granted, beside the clauses of the problem.
struct Question {
    std::vector<Literal> assumptions{};
    /// For distinct variables, each within its domain.
    std::vector<std::pair<NumVar, Algebraic>> fixed_values{};
    /// If not, a search that repairs its last model spares the copy of it, and gives an empty one.
    bool wants_model = true;

    bool is_empty() const { return assumptions.empty() && fixed_values.empty(); }
};

struct Answer {
    Status status = Status::unknown;
    /// For `sat`.
    Model model{};
    /// For `unsat`: the clauses that the refutation needs.
    Origin origin{};
    /// For `unsat`: the part of the question that it needs.
    Question needed{};
    /// For `unknown`.
    std::string reason{};

    static Answer sat(Model model) { return {.status = Status::sat, .model = std::move(model)}; }
    static Answer unsat(Origin origin) {
        return {.status = Status::unsat, .origin = std::move(origin)};
    }
    static Answer unknown(std::string why) { return {.reason = std::move(why)}; }

    /// Labels whose clauses are unsatisfiable, with the unlabelled ones and what is `needed`.
    Labels core() const { return origin.labels(); }
    /// Where the needed assumptions stand among those that were asked, each at its first place.
    std::vector<size_t> positions_needed_in(std::span<const Literal> asked) const {
        std::set<Literal> missing(needed.assumptions.begin(), needed.assumptions.end());
        std::vector<size_t> positions;
        for (size_t position = 0; position < asked.size(); ++position) {
            if (missing.erase(asked[position]) > 0) {
                positions.push_back(position);
            }
        }
        return positions;
    }
};

}  // namespace nlsat_ext
