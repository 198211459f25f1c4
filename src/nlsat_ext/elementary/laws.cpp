#include "nlsat_ext/elementary/laws.h"

#include <cmath>

#include "nlsat_ext/elementary/enclosure.h"

namespace nlsat_ext {
namespace {

constexpr int max_related_multiple = 6;

/// Only proposes a law, whose premise is then tested exactly.
bool seem_equal(double a, double b) {
    return std::abs(a - b) <= 1e-9 * (1 + std::abs(a));
}

Phase phase_of(const Link& angle) {
    return {Expression::of(angle.cosine), Expression::of(angle.value)};
}

/// An angle as a term, roughly as a number, and on the circle.
struct Angle {
    Expression term;
    double place;
    Phase phase;
};

class LawSearch {
public:
    LawSearch(const LooseModel& model, Budget& budget) : model_(model), budget_(budget) {
        for (const Link& link : model.links.list) {
            (link.is_angle() ? angles_ : exponentials_).push_back(link);
        }
        for (std::vector<Link>* links : {&angles_, &exponentials_}) {
            std::ranges::stable_sort(*links, {},
                                     [&](const Link& link) { return model.point[link.argument]; });
        }
    }

    std::vector<Disjunction> basics() && {
        if (model_.links.pi) {
            offer({}, pi() > Rational(333, 106));
            offer({}, pi() < Rational(22, 7));
        }
        for (const Link& link : exponentials_) {
            const Expression a = Expression::of(link.argument);
            const Expression e = Expression::of(link.value);
            offer({}, e > 0);
            offer({a.equals(0)}, e.equals(1));
            offer({a.differs(0)}, e > a + 1);
            offer({a < 0}, e < 1);
        }
        for (const Link& link : angles_) {
            const auto [c, s] = phase_of(link);
            for (const Expression& coordinate : {c, -c, s, -s}) {
                offer({}, coordinate <= 1);
            }
            offer({}, (c * c + s * s).equals(1));
            near_quarter(link, 0);
        }
        return std::move(found_);
    }

    std::vector<Disjunction> relations() && {
        for (size_t i = 1; i < exponentials_.size(); ++i) {
            order_exponentials(exponentials_[i - 1], exponentials_[i]);
        }
        for (size_t i = 0; i < angles_.size(); ++i) {
            const Integer quarter = nearest_quarter(model_.point[angles_[i].argument], budget_);
            near_quarter(angles_[i], quarter);
            special_angles(angles_[i], quarter);
            if (i > 0) {
                order_angles(angles_[i - 1], angles_[i], quarter);
            }
            match(angles_[i], {0, 0, {1, 0}});
            for (const Link& other : std::span(angles_).first(i)) {
                for (const int sign : {1, -1}) {
                    const auto [c, s] = phase_of(other);
                    const Angle image{Expression::of(other.argument) * sign,
                                      sign * place_of(other),
                                      {c, s * sign}};
                    match(angles_[i], image);
                    if (share_a_coordinate(angles_[i], other)) {
                        tell_apart(angles_[i], image, quarter);
                    }
                }
            }
        }
        add_up(exponentials_);
        multiply_exponentials();
        add_up(angles_);
        return std::move(found_);
    }

private:
    Expression pi() const { return Expression::of(*model_.links.pi); }
    Expression quarters(const Integer& count) const { return pi() * Rational(count, 2); }
    double place_of(const Link& link) const { return model_.point.approximation(link.argument); }

    void insist(std::vector<Comparison> premises, Comparison conclusion) {
        Disjunction lemma = implication(std::move(premises), std::move(conclusion));
        if (fails_at(lemma, model_.point, budget_)) {
            found_.push_back(std::move(lemma));
        }
    }

    void offer(std::vector<Comparison> premises, Comparison conclusion) {
        if (is_about_the_problem(conclusion, model_)) {
            insist(std::move(premises), std::move(conclusion));
        }
    }

    void near_quarter(const Link& link, const Integer& quarter) {
        const Expression t = Expression::of(link.argument) - quarters(quarter);
        const auto [c, s] = phase_of(link).turned(-quarter);
        offer({t.equals(0)}, s.equals(0));
        offer({t.equals(0)}, c.equals(1));
        for (const int side : {-1, 1}) {
            offer({t * side > 0}, s * side < t * side);
            offer({t * side > 0, t * side < pi()}, s * side > 0);
            offer({t * side > 0, t * side < quarters(4)}, c < 1);
        }
        offer({t > quarters(-1), t < quarters(1)}, c > 0);
    }

    /// Each other multiple of pi/6 or pi/4 is one of these, from some multiple of pi/2.
    void special_angles(const Link& link, const Integer& quarter) {
        const Expression t = Expression::of(link.argument) - quarters(quarter);
        const auto [c, s] = phase_of(link).turned(-quarter);
        for (const auto& [parts, square] :
             {std::pair(6, Rational(1, 4)), std::pair(4, Rational(1, 2))}) {
            for (const int side : {-1, 1}) {
                for (const Relation order : {Relation::less, Relation::equal, Relation::greater}) {
                    const std::vector premises{t * side >= 0, t * side <= quarters(1),
                                               (t * side * parts).against(order, pi())};
                    offer(premises, (s * s).against(order, square));
                    offer(premises, (1 - c * c).against(order, square));
                }
            }
        }
    }

    void order_exponentials(const Link& lower, const Link& upper) {
        const Expression gap = Expression::of(upper.argument) - Expression::of(lower.argument);
        const Expression low = Expression::of(lower.value);
        const Expression high = Expression::of(upper.value);
        const size_t known = found_.size();
        offer({gap.equals(0)}, low.equals(high));
        offer({gap > 0}, low < high);
        if (found_.size() == known) {
            // The graph lies above its tangents.
            offer({gap.differs(0)}, high > low * (1 + gap));
            offer({gap.differs(0)}, low > high * (1 - gap));
        }
    }

    void order_angles(const Link& lower, const Link& upper, const Integer& quarter) {
        const Expression a = Expression::of(lower.argument);
        const Expression b = Expression::of(upper.argument);
        for (const Integer& middle : {quarter - 1, quarter, quarter + 1}) {
            offer({quarters(middle - 1) <= a, a < b, b <= quarters(middle + 1)},
                  phase_of(lower).turned(-middle).sine < phase_of(upper).turned(-middle).sine);
        }
        for (int turn = 0; turn < 4; ++turn) {
            offer({a < b},
                  phase_of(upper).turned(turn).sine - phase_of(lower).turned(turn).sine < b - a);
        }
    }

    double quarters_between(const Link& link, const Angle& other) const {
        return (place_of(link) - other.place) * 2 / model_.point.approximation(*model_.links.pi);
    }

    /// Up to its sign.
    bool share_a_coordinate(const Link& first, const Link& second) const {
        const auto size = [&](NumVar var) { return std::abs(model_.point.approximation(var)); };
        return std::ranges::any_of(first.outputs(), [&](NumVar own) {
            return std::ranges::any_of(second.outputs(), [&](NumVar other) {
                return model_.is_mentioned[own] && model_.is_mentioned[other] &&
                       seem_equal(size(own), size(other));
            });
        });
    }

    /// Where a coordinate is monotonic, it tells the angle. The other angle is turned to be near.
    void tell_apart(const Link& link, const Angle& other, const Integer& quarter) {
        const double count = std::round(quarters_between(link, other));
        if (!std::isfinite(count) || found_.size() > 4 * angles_.size()) {
            return;
        }
        const Integer turns = Rational::from_double(count).numerator();
        const Expression a = Expression::of(link.argument);
        const Expression b = other.term + quarters(turns);
        for (const Integer& middle : {quarter - 1, quarter, quarter + 1}) {
            const Expression lowest = quarters(middle - 1);
            const Expression highest = quarters(middle + 1);
            offer({a.differs(b), lowest <= a, a <= highest, lowest <= b, b <= highest},
                  phase_of(link).turned(-middle).sine.differs(
                      other.phase.turned(turns - middle).sine));
        }
    }

    /// For an angle that is a multiple of pi/2 away from another. If the count is an integer
    /// variable's, one law serves for all periods.
    void match(const Link& link, const Angle& angle) {
        budget_.spend(20);
        const auto& [other, place, phase] = angle;
        const double count = quarters_between(link, angle);
        if (!seem_equal(count, std::round(count))) {
            return;
        }
        const Integer turns = Rational::from_double(std::round(count)).numerator();
        const Expression gap = Expression::of(link.argument) - other;
        const size_t known = found_.size();
        for (NumVar var = 0; var < model_.domains.size() && found_.size() == known; ++var) {
            budget_.spend(1);
            if (model_.domains[var] != Domain::integer || model_.point[var] == Rational(0)) {
                continue;
            }
            const Rational& whole = model_.point[var].rational();
            for (const int halves : {4, -4, 2, -2, 8, -8}) {
                const Integer rest = turns - whole.numerator() * halves;
                const Comparison premise =
                    gap.equals(pi() * Expression::of(var) * (halves / 2) + quarters(rest));
                if (abs(rest) <= 2 && halves % 4 == 0) {
                    equate(premise, link, phase.turned(rest));
                } else if (abs(rest) <= 1) {
                    // It is that point of the circle, or the opposite one.
                    const auto [c, s] = phase.turned(rest);
                    offer({premise}, (phase_of(link).sine * phase_of(link).sine).equals(s * s));
                    offer({premise}, (phase_of(link).cosine * phase_of(link).cosine).equals(c * c));
                }
            }
        }
        equate(gap.equals(quarters(turns)), link, phase.turned(turns));
    }

    void add_up(const std::vector<Link>& links) {
        const auto at = [&](double place, auto visit) {
            budget_.spend(8);
            auto link = std::partition_point(links.begin(), links.end(), [&](const Link& each) {
                return place_of(each) < place && !seem_equal(place, place_of(each));
            });
            for (; link != links.end() && seem_equal(place, place_of(*link)); ++link) {
                visit(*link);
            }
        };
        for (size_t i = 0; i < links.size(); ++i) {
            for (size_t j = 0; j <= i && found_.size() < 4 * links.size(); ++j) {
                const std::vector parts{links[i], links[j]};
                at(place_of(links[i]) + place_of(links[j]),
                   [&](const Link& total) { add_theorem(parts, &total); });
                if (!links[i].is_angle() && seem_equal(place_of(links[i]), -place_of(links[j]))) {
                    add_theorem(parts, nullptr);
                }
            }
            for (int times = 3; times <= max_related_multiple && place_of(links[i]) != 0; ++times) {
                at(times * place_of(links[i]),
                   [&](const Link& total) { add_theorem(std::vector(times, links[i]), &total); });
            }
        }
    }

    /// The converse of the addition theorem, as for logarithms.
    void multiply_exponentials() {
        const auto size = [&](const Link& link) { return model_.point.approximation(link.value); };
        const size_t limit = found_.size() + 4 * exponentials_.size();
        for (size_t i = 0; i < exponentials_.size(); ++i) {
            for (size_t j = 0; j <= i && found_.size() < limit; ++j) {
                const Link& first = exponentials_[i];
                const Link& second = exponentials_[j];
                const Expression sum =
                    Expression::of(first.argument) + Expression::of(second.argument);
                const Expression product =
                    Expression::of(first.value) * Expression::of(second.value);
                budget_.spend(40 + exponentials_.size());
                if (seem_equal(size(first) * size(second), 1)) {
                    insist({product.equals(1)}, sum.equals(0));
                }
                for (const Link& total : exponentials_) {
                    if (seem_equal(size(first) * size(second) / size(total), 1)) {
                        insist({product.equals(Expression::of(total.value))},
                               sum.equals(Expression::of(total.argument)));
                    }
                }
            }
        }
    }

    /// Without a total, the parts are exponentials whose arguments cancel.
    void add_theorem(const std::vector<Link>& parts, const Link* total) {
        Expression sum = 0;
        Phase product{1, 0};
        for (const Link& part : parts) {
            sum = sum + Expression::of(part.argument);
            product =
                product * (part.is_angle() ? phase_of(part) : Phase{Expression::of(part.value), 0});
        }
        if (total == nullptr) {
            insist({sum.equals(0)}, product.cosine.equals(1));
            return;
        }
        const Comparison premise = sum.equals(Expression::of(total->argument));
        if (total->is_angle()) {
            equate(premise, *total, product);
        } else {
            insist({premise}, product.cosine.equals(Expression::of(total->value)));
        }
    }

    /// This is how a coordinate that no clause has comes to be mentioned.
    void equate(const Comparison& premise, const Link& angle, const Phase& equal) {
        for (const auto& [own, other] :
             {std::pair(angle.value, equal.sine), std::pair(angle.cosine, equal.cosine)}) {
            if (model_.is_mentioned[own]) {
                insist({premise}, Expression::of(own).equals(other));
            }
        }
    }

    const LooseModel& model_;
    Budget& budget_;
    /// Both by their arguments.
    std::vector<Link> angles_;
    std::vector<Link> exponentials_;
    std::vector<Disjunction> found_;
};

}  // namespace

std::vector<Disjunction> broken_basics(const LooseModel& model, Budget& budget) {
    return LawSearch(model, budget).basics();
}

std::vector<Disjunction> broken_relations(const LooseModel& model, Budget& budget) {
    return LawSearch(model, budget).relations();
}

Integer nearest_quarter(const Algebraic& angle, Budget& budget) {
    const Outward arithmetic(64 + angle.scaled_floor(0).bits(), budget);
    const Rational count =
        arithmetic.around(angle).lower * 2 / arithmetic.image(Elementary::pi, {}).lower +
        Rational(1, 2);
    return floor_quotient(count.numerator(), count.denominator());
}

bool is_about_the_problem(const Comparison& claim, const LooseModel& model) {
    return std::ranges::all_of(claim.polynomial.variables(),
                               [&](NumVar var) { return model.is_mentioned[var]; });
}

}  // namespace nlsat_ext
