#include "nlsat_ext/engines/subtropical/subtropical.h"

#include <cmath>

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/algebraic/sign_at.h"
#include "nlsat_ext/engines/subtropical/dominance.h"
#include "nlsat_ext/intervals/confinement.h"
#include "nlsat_ext/procedure/repeated_attempts.h"

namespace nlsat_ext {
namespace {

/// The largest power of two in a point.
constexpr int64_t max_exponent = 4096;

class Subtropical : public RepeatedAttempts {
public:
    Subtropical(const Problem& problem, const Context& context)
        : RepeatedAttempts(context),
          problem_(problem),
          budget_(context.budget),
          random_(context.options.seed) {}

private:
    /// What one attempt aims for.
    struct Choice {
        std::vector<int> signs;
        std::vector<SignGoal> goals;
        const Polynomial* equation = nullptr;
        Model model;
    };

    std::optional<Answer> attempt(Ticks) override {
        if (++attempts_ > tuning().max_subtropical_attempts) {
            return Answer::unknown("incomplete: the subtropical method found no model");
        }
        if (confinements_.empty()) {
            confinements_ = confinements(problem_, budget_);
        }
        std::optional<Choice> choice = choose();
        if (choice && find_point(*choice) && satisfies(choice->model, problem_, budget_)) {
            return Answer::sat(std::move(choice->model));
        }
        return std::nullopt;
    }

    std::optional<Choice> choose() {
        Choice choice{{}, {}, nullptr, Model::all_zero(problem_)};
        for (const Confinement& confinement : confinements_) {
            budget_.spend(32);
            const Relation allowed = confinement.signs();
            const int wanted = random_.below(2) == 0 ? 1 : -1;
            choice.signs.push_back(
                holds(allowed, wanted) ? wanted : (holds(allowed, -wanted) ? -wanted : 0));
        }
        std::vector<bool> is_chosen(2 * problem_.atoms().size());
        for (std::vector<Literal> clause : problem_.clauses()) {
            budget_.spend(4 * clause.size());
            random_.shuffle(clause);
            if (std::none_of(clause.begin(), clause.end(),
                             [&](Literal literal) { return is_chosen[literal.index()]; })) {
                const auto taken = std::find_if(clause.begin(), clause.end(), [&](Literal literal) {
                    return !is_chosen[(~literal).index()] && aim_for(literal, choice);
                });
                if (taken == clause.end()) {
                    return std::nullopt;
                }
                is_chosen[taken->index()] = true;
            }
        }
        return choice;
    }

    bool aim_for(Literal literal, Choice& choice) {
        if (!problem_.atoms().is_atom(literal.var())) {
            choice.model.booleans[literal.var()] = !literal.is_negated();
            return true;
        }
        const Atom& atom = problem_.atoms()[literal.var()];
        const Relation relation = atom.relation_in(literal);
        if (atom.is_root() || (relation == Relation::equal && choice.equation != nullptr)) {
            return false;
        }
        if (relation == Relation::equal) {
            choice.equation = &*atom.poly;
        } else if (relation != Relation::not_equal) {
            choice.goals.push_back({&*atom.poly, holds(relation, 1) ? 1 : -1});
        }
        return true;
    }

    bool find_point(Choice& choice) {
        if (choice.equation == nullptr) {
            std::optional<Point> point = point_for(choice.goals, choice.signs);
            choice.model.numbers = point.value_or(Point());
            return point.has_value();
        }
        // The sign with fewer terms is the likelier to fail, so it goes first.
        int balance = 0;
        for (size_t term = 0; term < choice.equation->size(); ++term) {
            balance += choice.equation->coefficient(term).sign();
        }
        choice.goals.push_back({choice.equation, balance > 0 ? -1 : 1});
        std::optional<Point> start = point_for(choice.goals, choice.signs);
        if (!start) {
            return false;
        }
        choice.goals.back().sign *= -1;
        const std::optional<Point> end = point_for(choice.goals, choice.signs);
        choice.model.numbers = std::move(*start);
        return end && move_to_root(*choice.equation, choice.model.numbers, *end);
    }

    /// Goes ever further along a dominant direction. The first points only approximate it, and have
    /// short numbers.
    std::optional<Point> point_for(const std::vector<SignGoal>& goals,
                                   const std::vector<int>& signs) {
        const auto direction =
            dominant_direction(goals, signs, tuning().max_subtropical_steps, random_, budget_);
        if (!direction) {
            return std::nullopt;
        }
        int64_t longest = 1;
        for (const int64_t component : *direction) {
            longest = std::max(longest, std::abs(component));
        }
        for (int64_t reach = 1; reach <= max_exponent; reach *= 2) {
            Point point(signs.size());
            for (NumVar var = 0; var < signs.size(); ++var) {
                budget_.spend(16);
                const int64_t exponent = std::llround(
                    static_cast<double>((*direction)[var] * reach) / static_cast<double>(longest));
                point.set(var, exponent >= 0 || problem_.is_integer(var)
                                   ? Rational(Integer(signs[var]) << std::max<int64_t>(exponent, 0))
                                   : Rational::dyadic(signs[var], -exponent));
            }
            if (std::all_of(goals.begin(), goals.end(), [&](const SignGoal& goal) {
                    return sign_of(*goal.polynomial, point) == goal.sign;
                })) {
                return point;
            }
        }
        return std::nullopt;
    }

    /// Changes one coordinate after another until the sign does, so that only one is irrational.
    bool move_to_root(const Polynomial& equation, Point& point, const Point& end) {
        const int first_sign = sign_of(equation, point);
        for (NumVar var = 0; var < point.dimension(); ++var) {
            const Algebraic before = point[var];
            point.set(var, end[var]);
            if (sign_of(equation, point) == first_sign) {
                continue;
            }
            for (const Algebraic& root : roots_at(equation, var, point, budget_).roots) {
                if (std::min(before, end[var]) <= root && root <= std::max(before, end[var])) {
                    point.set(var, root);
                    return true;
                }
            }
        }
        return false;
    }

    int sign_of(const Polynomial& polynomial, const Point& point) {
        budget_.spend(polynomial.size());
        return sign_at(polynomial, point, budget_);
    }

    const Problem& problem_;
    Budget& budget_;
    Random random_;
    std::vector<Confinement> confinements_;
    uint32_t attempts_ = 0;
};

}  // namespace

std::unique_ptr<Procedure> make_subtropical(const Problem& problem, const Context& context) {
    return std::make_unique<Subtropical>(problem, context);
}

}  // namespace nlsat_ext
