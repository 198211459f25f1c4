#include "nlsat_ext/elementary/branch_and_prune.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace nlsat_ext {
namespace {

/// Against the size of its ends, a range this wide is not split.
constexpr double tiny_width = 1e-7;
/// Nor is one that lies beyond this.
constexpr double far_away = 1e12;
constexpr int narrowing_rounds = 4;

double width_of(const Range& range) {
    return range.upper.value - range.lower.value;
}

double middle_of(const Range& range) {
    const auto [lower, upper] = std::pair(range.lower.value, range.upper.value);
    if (std::isfinite(upper - lower)) {
        return std::midpoint(lower, upper);
    }
    if (lower < 0 && upper > 0) {
        return 0;
    }
    return std::clamp(lower >= 0 ? 4 * lower + 1 : 4 * upper - 1, -1e300, 1e300);
}

Range closed_range(double lower, double upper) {
    return {{lower, std::isinf(lower)}, {upper, std::isinf(upper)}};
}

/// A short number near the middle.
Rational sample_of(const Range& range) {
    const double middle = middle_of(range);
    const double reach = std::isfinite(width_of(range)) ? width_of(range) / 8 : 0;
    return simplest_from(Rational::from_double(middle - reach),
                         Rational::from_double(middle + reach));
}

}  // namespace

BranchAndPrune::BranchAndPrune(std::set<Literal> literals, Links links, const Problem& problem,
                               Budget& budget)
    : literals_(std::move(literals)),
      links_(std::move(links)),
      budget_(budget),
      domains_(problem.domains().begin(), problem.domains().end()),
      roots_(domains_.size(), budget),
      box_(problem.atoms(), roots_, budget, domains_),
      pending_{Ranges(domains_.size())} {
    box_.observe([this](Literal literal, NumVar, Side, End) { used_.insert(literal); });
    for (const Literal literal : literals_) {
        const std::vector<NumVar>& variables = problem.atoms()[literal.var()].poly.variables();
        splittable_.insert(variables.begin(), variables.end());
    }
    for (const Link& link : links_.list) {
        splittable_.insert(link.argument);
    }
    for (const Link& link : links_.list) {
        std::ranges::for_each(link.outputs(), [&](NumVar var) { splittable_.erase(var); });
    }
    if (links_.pi) {
        pending_[0][*links_.pi] = rising(Elementary::pi, Range::point(0));
    }
}

std::optional<Point> BranchAndPrune::advance(Ticks ticks) {
    const Ticks pause_at = budget_.spent() + ticks;
    std::optional<Point> point;
    while (!point && !has_ended() && budget_.spent() < pause_at) {
        point = work_on_last_box();
    }
    return point;
}

std::optional<std::set<Literal>> BranchAndPrune::clash() const {
    return has_ended() && !has_left_a_box_ ? std::optional(used_) : std::nullopt;
}

/// The box stays on the list until nothing can throw.
std::optional<Point> BranchAndPrune::work_on_last_box() {
    Ranges ranges = pending_.back();
    if (!narrow(ranges)) {
        pending_.pop_back();
        return std::nullopt;
    }
    whole_ = whole_.empty() ? ranges : whole_;
    const std::optional<NumVar> var = variable_to_split(ranges);
    std::optional<Point> point;
    if (!var || splits_ >= next_dive_) {
        point = dive(ranges);
        // Where points are many but none is a solution, they must not take all the time.
        next_dive_ = point ? 2 * splits_ + 1 : splits_ + splittable_.size();
    }
    if (!var) {
        has_left_a_box_ = true;
        pending_.clear();
        return point;
    }
    ++splits_;
    // The half that is nearer to zero comes first, as it is bounded.
    const double middle = middle_of(ranges[*var]);
    Range& far = (pending_.back() = ranges)[*var];
    (middle > 0 ? far.lower : far.upper) = {middle, true};
    (middle > 0 ? ranges[*var].upper : ranges[*var].lower) = {middle, false};
    pending_.push_back(std::move(ranges));
    return point;
}

/// Fixes one variable after another, unless that shows a contradiction.
std::optional<Point> BranchAndPrune::dive(Ranges ranges) {
    const std::set<Literal> needed = used_;
    bool is_alive = true;
    for (auto var = splittable_.begin(); is_alive && var != splittable_.end(); ++var) {
        if (const double place = middle_of(ranges[*var]);
            width_of(ranges[*var]) > tiny_width * (1 + std::abs(place))) {
            ranges[*var] =
                Range::point(domains_[*var] == Domain::integer ? std::floor(place) : place);
            is_alive = narrow(ranges);
        }
    }
    used_ = needed;
    if (!is_alive) {
        return std::nullopt;
    }
    Point point;
    for (const Range& range : ranges) {
        point.append(sample_of(range));
    }
    return point;
}

/// The one that has shrunk least.
std::optional<NumVar> BranchAndPrune::variable_to_split(const Ranges& ranges) const {
    std::optional<NumVar> best;
    double most = 0;
    for (const NumVar var : splittable_) {
        const double size = std::abs(middle_of(ranges[var]));
        const double width = width_of(ranges[var]);
        const double share = width / std::min(width_of(whole_[var]), 100.0);
        if (size < far_away && width > tiny_width * (1 + size) && share > most) {
            best = var;
            most = share;
        }
    }
    return best;
}

/// Returns false if nothing is left.
bool BranchAndPrune::narrow(Ranges& ranges) {
    for (int round = 0; round < narrowing_rounds; ++round) {
        budget_.spend(2 * ranges.size() + 4 * literals_.size());
        box_.clear();
        std::ranges::for_each(literals_, [&](Literal literal) { box_.assume(literal); });
        for (NumVar var = 0; var < ranges.size(); ++var) {
            box_.start_from(var, ranges[var]);
        }
        if (!box_.propagate(3)) {
            used_.insert(box_.culprit());
            return false;
        }
        for (NumVar var = 0; var < ranges.size(); ++var) {
            ranges[var] = box_.range(var);
        }
        if (!std::ranges::all_of(links_.list,
                                 [&](const Link& link) { return narrow_by(link, ranges); })) {
            return false;
        }
        bool has_gained = false;
        for (NumVar var = 0; var < ranges.size(); ++var) {
            const double before = width_of(box_.range(var));
            has_gained = has_gained || (std::isinf(before) ? ranges[var] != box_.range(var)
                                                           : width_of(ranges[var]) < 0.9 * before);
        }
        if (!has_gained) {
            break;
        }
    }
    return true;
}

bool BranchAndPrune::narrow_by(const Link& link, Ranges& ranges) {
    const auto confine = [&](NumVar var, const Range& allowed) {
        ranges[var] = intersection(ranges[var], allowed);
        return !ranges[var].is_empty();
    };
    const Range& argument = ranges[link.argument];
    if (link.is_angle()) {
        return confine(link.value, wave(Elementary::sin, argument)) &&
               confine(link.cosine, wave(Elementary::cos, argument));
    }
    return confine(link.value, Range::of_signs(Relation::greater)) &&
           confine(link.value, rising(Elementary::exp, argument)) &&
           confine(link.argument, rising(Elementary::log, ranges[link.value]));
}

Range BranchAndPrune::rising(Elementary function, const Range& argument) {
    return closed_range(rounded_value(function, argument.lower.value, Toward::down, budget_),
                        rounded_value(function, argument.upper.value, Toward::up, budget_));
}

/// Between its extrema it is monotonic. One that is merely near counts as within.
Range BranchAndPrune::wave(Elementary function, const Range& argument) {
    const auto [lower, upper] = std::pair(argument.lower.value, argument.upper.value);
    if (!(upper - lower < 7) || std::abs(lower) > 1e6) {
        return closed_range(-1, 1);
    }
    // In half periods since a maximum.
    const double shift = function == Elementary::sin ? 0.5 : 0;
    const double first = std::floor(lower / std::numbers::pi - shift - 1e-8);
    const double last = std::floor(upper / std::numbers::pi - shift + 1e-8);
    const auto at = [&](double place, Toward direction) {
        return rounded_value(function, place, direction, budget_);
    };
    const bool starts_falling = std::fmod(first, 2) == 0;
    if (last == first) {
        return closed_range(at(starts_falling ? upper : lower, Toward::down),
                            at(starts_falling ? lower : upper, Toward::up));
    }
    if (last > first + 1) {
        return closed_range(-1, 1);
    }
    return starts_falling
               ? closed_range(-1, std::max(at(lower, Toward::up), at(upper, Toward::up)))
               : closed_range(std::min(at(lower, Toward::down), at(upper, Toward::down)), 1);
}

}  // namespace nlsat_ext
