#include "nlsat_ext/engines/subtropical/dominance.h"

namespace nlsat_ext {
namespace {

using Direction = std::vector<int64_t>;

/// Steps on the few terms that were in the way, between two passes over all.
constexpr size_t cheap_steps = 64;

int64_t height(Monomial monomial, const Direction& direction) {
    int64_t sum = 0;
    for (const auto& [var, exponent] : monomial) {
        sum += direction[var] * exponent;
    }
    return sum;
}

Monomial highest(const std::vector<Monomial>& monomials, const Direction& direction,
                 Budget& budget) {
    Monomial best;
    int64_t best_height = INT64_MIN;
    for (const Monomial monomial : monomials) {
        budget.spend(1 + monomial.size() / 8);
        if (const int64_t own = height(monomial, direction); own > best_height) {
            best = monomial;
            best_height = own;
        }
    }
    return best;
}

/// The terms of one polynomial, by whether they have the wanted sign.
struct Contest {
    std::vector<Monomial> helpers;
    std::vector<Monomial> rivals;
    /// The helper that is to win, and the rivals that have been above it.
    Monomial champion;
    std::vector<Monomial> known_rivals;

    Contest(const SignGoal& goal, std::span<const int> signs, Budget& budget) {
        const Polynomial& polynomial = *goal.polynomial;
        budget.spend(polynomial.copy_ticks() / 2);
        for (size_t term = 0; term < polynomial.size(); ++term) {
            int sign = polynomial.coefficient(term).sign() * goal.sign;
            for (const auto& [var, exponent] : polynomial.monomial(term)) {
                sign *= exponent % 2 == 1 ? signs[var] : signs[var] * signs[var];
            }
            if (sign != 0) {
                (sign > 0 ? helpers : rivals).push_back(polynomial.monomial(term));
            }
        }
    }

    /// Turns the direction towards the champion if the rival is not below it.
    bool beats(Monomial rival, Direction& direction) const {
        if (height(champion, direction) > height(rival, direction)) {
            return true;
        }
        for (const auto& [var, exponent] : champion) {
            direction[var] += exponent;
        }
        for (const auto& [var, exponent] : rival) {
            direction[var] -= exponent;
        }
        return false;
    }
};

}  // namespace

std::optional<Direction> dominant_direction(std::span<const SignGoal> goals,
                                            std::span<const int> signs, size_t max_steps,
                                            Random& random, Budget& budget) {
    Direction direction(signs.size());
    budget.spend(signs.size());
    for (int64_t& component : direction) {
        component = static_cast<int64_t>(random.below(33)) - 16;
    }
    std::vector<Contest> contests;
    for (const SignGoal& goal : goals) {
        contests.emplace_back(goal, signs, budget);
        if (contests.back().helpers.empty()) {
            return std::nullopt;
        }
    }
    std::erase_if(contests, [](const Contest& contest) { return contest.rivals.empty(); });
    for (size_t step = 0; step < max_steps; ++step) {
        bool all_won = true;
        for (Contest& contest : contests) {
            const Monomial rival = highest(contest.rivals, direction, budget);
            contest.champion = highest(contest.helpers, direction, budget);
            if (!contest.beats(rival, direction)) {
                all_won = false;
                contest.known_rivals.push_back(rival);
            }
        }
        if (all_won) {
            return direction;
        }
        for (size_t cheap = 0; cheap < cheap_steps && !std::exchange(all_won, true); ++cheap) {
            for (const Contest& contest : contests) {
                if (!contest.known_rivals.empty() &&
                    !contest.beats(highest(contest.known_rivals, direction, budget), direction)) {
                    all_won = false;
                }
            }
        }
    }
    return std::nullopt;
}

}  // namespace nlsat_ext
