#include "nlsat_ext/elementary/realisation.h"

#include <cmath>
#include <numbers>

#include "nlsat_ext/algebraic/sign_at.h"
#include "nlsat_ext/elementary/functions.h"
#include "nlsat_ext/elementary/newton.h"
#include "nlsat_ext/elementary/solving_order.h"
#include "nlsat_ext/poly/term_by_term.h"

namespace nlsat_ext {
namespace {

/// A step has no real solution.
struct Unsolvable {};

/// Values that take the place of those of the start, one after another.
class Assignment {
public:
    Assignment(const Demands& demands, const Point& start, SymbolicCalculator& calculator)
        : demands_(demands),
          start_(start),
          calculator_(calculator),
          values_(start.dimension()),
          is_demanded_(demands.is_pinned) {
        for (const NumVar var : variables_of(demands.atoms)) {
            is_demanded_[var] = true;
        }
        for (NumVar var = 0; var < start.dimension(); ++var) {
            if (demands.is_pinned[var]) {
                value(var);
            }
        }
        if (const std::optional<NumVar> pi = demands.links.pi) {
            if (demands.is_pinned[*pi]) {
                throw Unsolvable();
            }
            values_[*pi] = pi_times(1, calculator);
        }
    }

    void set(NumVar var, Quantity number) { values_[var] = std::move(number); }
    bool has(NumVar var) const { return values_[var].has_value(); }

    /// One that has none yet keeps that of the start.
    const Quantity& value(NumVar var) {
        return values_[var] ? *values_[var] : values_[var].emplace(calculator_.input(start_[var]));
    }

    Quantity value(const Polynomial& polynomial) {
        return value_term_by_term(
            polynomial, calculator_,
            [](const Integer& number) { return Quantity(Rational(number)); },
            [&](NumVar var) { return value(var); });
    }

    void follow(std::span<const Solving> steps) {
        for (const auto& [tie, var] : steps) {
            if (!tie) {
                value(var);
            } else if (const Link* link = std::get_if<Link>(&*tie)) {
                if (var == link->argument) {
                    set(var, link->is_angle() ? angle_for(*link) : logarithm_for(*link));
                }
                apply(*link);
            } else {
                solve(std::get<Poly>(*tie), var);
            }
        }
    }

    /// Outputs that have a value keep it.
    void apply(const Link& link) {
        const std::vector<Quantity> images = images_under(link);
        for (size_t i = 0; i < images.size(); ++i) {
            if (const NumVar var = link.outputs()[i]; !has(var)) {
                set(var, images[i]);
            }
        }
    }

    /// All values, if they meet the demands.
    std::optional<std::vector<Quantity>> verified() {
        for (const Formula& atom : demands_.atoms) {
            if (!holds(atom.relation(), calculator_.sign(value(*atom.poly())))) {
                return std::nullopt;
            }
        }
        for (const Link& link : demands_.links.list) {
            const std::vector<Quantity> images = images_under(link);
            for (size_t i = 0; i < images.size(); ++i) {
                if (calculator_.sign(calculator_.difference(value(link.outputs()[i]), images[i])) !=
                    0) {
                    return std::nullopt;
                }
            }
        }
        std::vector<Quantity> all;
        for (NumVar var = 0; var < values_.size(); ++var) {
            all.push_back(value(var));
        }
        return all;
    }

private:
    double roughly(const Quantity& number) {
        return to_double(calculator_.enclosure(number, 30).middle());
    }

    Quantity nearest_to_start(NumVar var, const std::vector<Quantity>& candidates) {
        return std::ranges::min(candidates, {}, [&](const Quantity& candidate) {
            return std::abs(roughly(candidate) - start_.approximation(var));
        });
    }

    std::vector<Quantity> images_under(const Link& link) {
        if (!link.is_angle()) {
            return {exp_of(value(link.argument), calculator_)};
        }
        const auto [cosine, sine] = point_at(value(link.argument), calculator_);
        return {sine, cosine};
    }

    Quantity logarithm_for(const Link& link) {
        return calculator_.sign(value(link.value)) > 0 ? log_of(value(link.value), calculator_)
                                                       : throw Unsolvable();
    }

    /// One coordinate gives two angles a period, and the other tells them apart if it matters.
    Quantity angle_for(const Link& link) {
        const auto rank = [&](NumVar var) {
            return std::tuple(has(var), is_demanded_[var], start_[var].is_rational());
        };
        const bool is_by_sine = rank(link.value) > rank(link.cosine);
        const Quantity given = value(is_by_sine ? link.value : link.cosine);
        if (calculator_.sign(calculator_.difference(calculator_.power(given, 2), Rational(1))) >
            0) {
            throw Unsolvable();
        }
        const NumVar other = is_by_sine ? link.cosine : link.value;
        const int side = has(other)
                             ? calculator_.sign(value(other))
                             : (is_demanded_[other] ? start_[other] > Rational(0) ? 1 : -1 : 0);
        std::vector<Quantity> candidates;
        for (const int sign : {1, -1}) {
            if (side == -sign) {
                continue;
            }
            const Quantity angle =
                calculator_.sum(calculator_.product(Rational(is_by_sine ? -sign : sign),
                                                    acos_of(given, calculator_)),
                                pi_times({is_by_sine ? 1 : 0, 2}, calculator_));
            const double periods = std::round(
                (start_.approximation(link.argument) - roughly(angle)) / (2 * std::numbers::pi));
            candidates.push_back(calculator_.sum(
                angle, pi_times(Rational::from_double(std::isfinite(periods) ? periods : 0) * 2,
                                calculator_)));
        }
        return nearest_to_start(link.argument, candidates);
    }

    void solve(const Poly& equation, NumVar var) {
        std::vector<Quantity> parts;
        for (const Polynomial& coefficient : equation->coefficients_in(var)) {
            parts.push_back(value(coefficient));
        }
        value(var);
        if (calculator_.cancels(value(*equation))) {
            return;
        }
        if (calculator_.sign(parts.back()) == 0) {
            throw Unsolvable();
        }
        const auto degree = static_cast<int64_t>(parts.size() - 1);
        const Quantity divisor = calculator_.product(Rational(-1), parts.back());
        // The equation is taken for (var - centre)^degree = power.
        Quantity centre = Rational(0);
        Quantity power = calculator_.quotient(parts.front(), divisor);
        if (degree == 2) {
            centre = calculator_.product(Rational(1, 2), calculator_.quotient(parts[1], divisor));
            power = calculator_.sum(power, calculator_.power(centre, 2));
        }
        if (degree % 2 == 0 && calculator_.sign(power) < 0) {
            throw Unsolvable();
        }
        const Quantity root = degree == 1 ? power : calculator_.root(power, degree);
        set(var, degree % 2 == 1 ? root
                                 : nearest_to_start(var, {calculator_.sum(centre, root),
                                                          calculator_.difference(centre, root)}));
    }

    const Demands& demands_;
    const Point& start_;
    SymbolicCalculator& calculator_;
    std::vector<std::optional<Quantity>> values_;
    /// Whether an atom has it, or it is pinned.
    std::vector<bool> is_demanded_;
};

/// With `keeps_tight`, a weak inequality that is an equation at the start stays one.
std::vector<Tie> ties_of(const Demands& demands, const Point& start, bool keeps_tight,
                         Budget& budget) {
    std::vector<Tie> ties(demands.links.list.begin(), demands.links.list.end());
    for (const Formula& atom : demands.atoms) {
        if (atom.is_equation() || (keeps_tight && holds(atom.relation(), 0) &&
                                   sign_at(*atom.poly(), start, budget) == 0)) {
            ties.emplace_back(atom.poly());
        }
    }
    return ties;
}

SolvingOrder order_for(std::vector<Tie> ties, const Demands& demands, Preference preference,
                       Budget& budget) {
    std::vector<bool> is_known = demands.is_pinned;
    if (demands.links.pi) {
        is_known[*demands.links.pi] = true;
    }
    return solving_order(std::move(ties), std::move(is_known), preference, budget);
}

/// A failure of one attempt, or a limit that it meets, leaves the others their chance.
template <typename Attempt>
std::optional<std::vector<Quantity>> unless_it_fails(Attempt attempt) {
    try {
        return attempt();
    } catch (const Unsolvable&) {
        return std::nullopt;
    } catch (const TooWide&) {
        return std::nullopt;
    } catch (const GiveUp&) {
        return std::nullopt;
    }
}

/// Gives the knot's variables the values of `choose`, and those of their functions.
template <typename Choose>
void cut_knot(std::span<const Tie> knot, Assignment& assignment, Choose choose) {
    std::vector<Link> links;
    std::set<NumVar> inputs;
    for (const Tie& tie : knot) {
        const std::vector<NumVar> variables = variables_in(tie);
        inputs.insert(variables.begin(), variables.end());
        if (const Link* link = std::get_if<Link>(&tie)) {
            links.push_back(*link);
        }
    }
    for (const Link& link : links) {
        std::ranges::for_each(link.outputs(), [&](NumVar var) { inputs.erase(var); });
    }
    for (const NumVar var : inputs) {
        if (!assignment.has(var)) {
            assignment.set(var, choose(var));
        }
    }
    while (std::erase_if(links, [&](const Link& link) {
               return assignment.has(link.argument) && (assignment.apply(link), true);
           }) > 0) {
    }
}

}  // namespace

std::optional<std::vector<Quantity>> exact_solution(const Demands& demands, const Point& start,
                                                    SymbolicCalculator& calculator) {
    Budget& budget = calculator.budget();
    size_t tie_count = SIZE_MAX;
    for (const bool keeps_tight : {false, true}) {
        const std::vector<Tie> ties = ties_of(demands, start, keeps_tight, budget);
        if (std::exchange(tie_count, ties.size()) == ties.size()) {
            break;
        }
        for (const Preference preference : {Preference::applying, Preference::inverting}) {
            const SolvingOrder order = order_for(ties, demands, preference, budget);
            auto values = unless_it_fails([&] {
                Assignment assignment(demands, start, calculator);
                for (const auto* steps : {&order.first, &order.through_knot, &order.last}) {
                    assignment.follow(*steps);
                }
                return assignment.verified();
            });
            if (values) {
                return values;
            }
        }
    }
    return std::nullopt;
}

std::optional<std::vector<Quantity>> implicit_solution(const Demands& demands, const Point& start,
                                                       SymbolicCalculator& calculator) {
    Budget& budget = calculator.budget();
    const SolvingOrder order =
        order_for(ties_of(demands, start, false, budget), demands, Preference::applying, budget);
    return unless_it_fails([&]() -> std::optional<std::vector<Quantity>> {
        // In a first run all the knot's variables are unknown, and Newton's method picks some.
        SymbolicCalculator scratch(budget);
        Assignment trial(demands, start, scratch);
        trial.follow(order.first);
        std::map<NumVar, NumVar> unknown_for;
        cut_knot(order.knot, trial, [&](NumVar var) {
            Quantity unknown = scratch.unknown(Outward(200, budget).around(start[var]));
            unknown_for[var] = scratch.unknowns().rbegin()->first;
            return unknown;
        });
        std::vector<Polynomial> equations;
        for (const Tie& tie : order.knot) {
            if (const Poly* equation = std::get_if<Poly>(&tie)) {
                const Quantity value = trial.value(**equation);
                if (!scratch.cancels(value)) {
                    equations.push_back(Calculator::as_quotient(value).numerator);
                }
            }
        }
        const std::optional<Whereabouts> root =
            approach_root(equations, scratch.alphabet(), scratch.unknowns(), budget);
        if (!root) {
            return std::nullopt;
        }
        Assignment assignment(demands, start, calculator);
        assignment.follow(order.first);
        cut_knot(order.knot, assignment, [&](NumVar var) {
            const Enclosure& range = root->at(unknown_for.at(var));
            return range.lower < range.upper ? calculator.unknown(range)
                                             : calculator.input(start[var]);
        });
        assignment.follow(order.last);
        auto values = assignment.verified();
        return values && calculator.proves_assumptions() ? values : std::nullopt;
    });
}

}  // namespace nlsat_ext
