#include "nlsat_ext/elementary/solving_order.h"

#include <algorithm>

namespace nlsat_ext {
namespace {

/// By a formula: the degree is at most two, or there is just one power of the variable.
bool is_solvable_for(NumVar var, const Poly& equation) {
    const std::vector<Polynomial> coefficients = equation->coefficients_in(var);
    return coefficients.size() <= 3 || std::all_of(coefficients.begin() + 1, coefficients.end() - 1,
                                                   std::mem_fn(&Polynomial::is_zero));
}

class OrderSearch {
public:
    OrderSearch(std::vector<Tie> ties, std::vector<bool> is_known, Preference preference,
                Budget& budget)
        : open_(std::move(ties)),
          is_known_(std::move(is_known)),
          inverts_(preference == Preference::inverting),
          budget_(budget) {}

    SolvingOrder run() && {
        SolvingOrder order;
        propagate(order.first);
        while (const std::optional<Solving> step = peel()) {
            order.last.push_back(*step);
        }
        std::ranges::reverse(order.last);
        order.knot = open_;
        while (!open_.empty()) {
            const NumVar var = variable_to_keep();
            is_known_[var] = true;
            order.through_knot.push_back({std::nullopt, var});
            propagate(order.through_knot);
        }
        return order;
    }

private:
    std::vector<NumVar> unknowns_in(const Tie& tie) {
        std::vector<NumVar> variables = variables_in(tie);
        budget_.spend(8 + variables.size());
        std::erase_if(variables, [&](NumVar var) { return is_known_[var]; });
        return variables;
    }

    /// A root comes only when nothing else is left, since it hides what may cancel.
    void propagate(std::vector<Solving>& steps) {
        while (follow_ties(1, steps) || follow_ties(max_degree, steps)) {
        }
    }

    /// Returns whether it has dropped any. If one has no unknown, the end shows whether it holds.
    bool follow_ties(uint32_t highest_degree, std::vector<Solving>& steps) {
        return std::erase_if(open_, [&](const Tie& tie) {
                   const std::vector<NumVar> unknowns = unknowns_in(tie);
                   if (const Link* link = std::get_if<Link>(&tie)) {
                       if (unknowns.size() > link->outputs().size()) {
                           return false;
                       }
                       steps.push_back(
                           {tie, is_known_[link->argument] ? link->value : link->argument});
                   } else if (!unknowns.empty()) {
                       if (unknowns.size() > 1 ||
                           std::get<Poly>(tie).degree(unknowns[0]) > highest_degree) {
                           return false;
                       }
                       steps.push_back({tie, unknowns[0]});
                   }
                   std::ranges::for_each(unknowns, [&](NumVar var) { is_known_[var] = true; });
                   return true;
               }) > 0;
    }

    /// Takes out a tie that can be solved last.
    std::optional<Solving> peel() {
        std::vector<size_t> occurrences(is_known_.size());
        for (const Tie& tie : open_) {
            std::ranges::for_each(unknowns_in(tie), [&](NumVar var) { ++occurrences[var]; });
        }
        const auto is_own = [&](NumVar var) { return occurrences[var] == 1; };
        std::optional<std::tuple<uint32_t, size_t, NumVar>> best;
        const auto consider = [&](uint32_t cost, size_t position, NumVar var) {
            best = std::min(best.value_or(std::tuple(UINT32_MAX, 0, 0)), {cost, position, var});
        };
        constexpr uint32_t against_preference = 100;
        for (size_t position = 0; position < open_.size(); ++position) {
            if (const Link* link = std::get_if<Link>(&open_[position])) {
                if (std::ranges::all_of(link->outputs(), is_own)) {
                    consider(inverts_ ? against_preference : 0, position, link->value);
                }
                if (is_own(link->argument)) {
                    consider(inverts_ ? 0 : against_preference, position, link->argument);
                }
                continue;
            }
            const Poly& equation = std::get<Poly>(open_[position]);
            for (const NumVar var : equation.variables()) {
                if (is_own(var) && is_solvable_for(var, equation)) {
                    consider(equation.degree(var), position, var);
                }
            }
        }
        if (!best) {
            return std::nullopt;
        }
        const auto [cost, position, var] = *best;
        const Solving step{open_[position], var};
        open_.erase(open_.begin() + static_cast<ptrdiff_t>(position));
        return step;
    }

    NumVar variable_to_keep() {
        std::vector<bool> is_output(is_known_.size());
        std::vector<bool> is_in_equation(is_known_.size());
        std::vector<NumVar> candidates;
        for (const Tie& tie : open_) {
            const Link* link = std::get_if<Link>(&tie);
            for (const NumVar var : unknowns_in(tie)) {
                candidates.push_back(var);
                is_output[var] = is_output[var] || (link != nullptr && var != link->argument);
                is_in_equation[var] = is_in_equation[var] || link == nullptr;
            }
        }
        // The user's constants have the lowest numbers, more often than not.
        return std::ranges::min(candidates, {}, [&](NumVar var) {
            return std::tuple(is_output[var] != inverts_, !is_in_equation[var], var);
        });
    }

    std::vector<Tie> open_;
    std::vector<bool> is_known_;
    bool inverts_;
    Budget& budget_;
};

}  // namespace

std::vector<NumVar> variables_in(const Tie& tie) {
    if (const Poly* equation = std::get_if<Poly>(&tie)) {
        return equation->variables();
    }
    std::vector<NumVar> variables = std::get<Link>(tie).outputs();
    variables.push_back(std::get<Link>(tie).argument);
    return variables;
}

SolvingOrder solving_order(std::vector<Tie> ties, std::vector<bool> is_known, Preference preference,
                           Budget& budget) {
    return OrderSearch(std::move(ties), std::move(is_known), preference, budget).run();
}

}  // namespace nlsat_ext
