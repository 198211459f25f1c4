#include "nlsat_ext/engines/local_search/descent.h"

#include <array>
#include <cmath>
#include <numeric>

#include "nlsat_ext/algebraic/root_isolation.h"
#include "nlsat_ext/support/profile.h"

namespace nlsat_ext {
namespace {

double power_of(double base, uint32_t exponent) {
    double result = exponent % 2 == 1 ? base : 1;
    while ((exponent /= 2) > 0) {
        base *= base;
        result *= exponent % 2 == 1 ? base : 1;
    }
    return result;
}

double dot(const std::vector<double>& a, const std::vector<double>& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

}  // namespace

Descent::Descent(const Problem& problem, const Context& context)
    : problem_(problem),
      context_(context),
      functions_(problem.atoms().size()),
      dimension_(problem.numeric_count()),
      values_(functions_.size()) {
    for (const std::vector<Literal>& clause : problem.clauses()) {
        for (const Literal literal : clause) {
            if (functions_[literal.var()].ends.empty()) {
                compile(literal.var());
            }
        }
    }
}

void Descent::compile(BoolVar var) {
    Function& function = functions_[var];
    const Atom& atom = problem_.atoms()[var];
    if (!atom.poly) {
        function = {{1}, {1}, {{static_cast<NumVar>(dimension_++), 1}}, Relation::greater};
        return;
    }
    if (atom.is_root()) {
        const SignTable table = isolate_roots(atom.poly->to_univariate(), context_.budget);
        const double root = table.roots.at(atom.root_index - 1).enclosure().first;
        function = {{1, -root}, {1, 1}, {{atom.root_var, 1}}, atom.relation};
        return;
    }
    context_.budget.spend(2 * atom.poly->copy_ticks());
    function.relation = atom.relation;
    int64_t bits = 0;
    for (size_t term = 0; term < atom.poly->size(); ++term) {
        if (!atom.poly->monomial(term).empty()) {
            bits = std::max(bits, static_cast<int64_t>(atom.poly->coefficient(term).bits()));
        }
    }
    for (size_t term = 0; term < atom.poly->size(); ++term) {
        int64_t exponent = 0;
        const double mantissa = atom.poly->coefficient(term).split(exponent);
        function.coefficients.push_back(
            std::ldexp(mantissa, static_cast<int>(exponent - bits + 1)));
        const Monomial monomial = atom.poly->monomial(term);
        function.powers.insert(function.powers.end(), monomial.begin(), monomial.end());
        function.ends.push_back(function.powers.size());
    }
}

Descent::Outcome Descent::run(Random& random) {
    margin_ = random.pick(std::array{1e-2, 1e-3, 1e-3, 1e-5});
    const double spread = random.pick(std::array{1.0, 1.0, 1.0, 8.0, 100.0});
    std::vector<double> point(dimension_);
    for (size_t i = 0; i < dimension_; ++i) {
        point[i] = random.signed_unit() * (i < problem_.numeric_count() ? spread : 1);
    }
    return descend(std::move(point));
}

Descent::Outcome Descent::run_from(const Hints& start) {
    margin_ = 1e-7;
    std::vector<double> point = start.numbers;
    point.resize(dimension_);
    for (BoolVar var = 0; var < start.booleans.size(); ++var) {
        if (const std::optional<NumVar> coordinate = coordinate_of(var)) {
            point[*coordinate] = start.booleans[var] ? 1 : -1;
        }
    }
    return descend(std::move(point));
}

Descent::Outcome Descent::descend(std::vector<double> point) {
    const Activity activity(context_.budget, "descent");
    const auto is_near_zero = [&](const Row& row) {
        return std::abs(row.residual) < margin_ / 1024;
    };
    double damping = 1e-2;
    double cost = evaluate(point, true);
    double earlier_cost = cost;
    for (uint64_t iteration = 1;
         iteration <= context_.options.tuning.max_descent_iterations && std::isfinite(cost);
         ++iteration) {
        if (std::all_of(rows_.begin(), rows_.end(), is_near_zero)) {
            return {hints_at(point), true};
        }
        if (iteration % context_.options.tuning.descent_patience == 0 &&
            cost > 0.9 * std::exchange(earlier_cost, cost)) {
            break;
        }
        ++context_.statistics.local_moves;
        std::vector<double> next = damped_step(damping);
        std::transform(next.begin(), next.end(), point.begin(), next.begin(), std::plus());
        if (evaluate(next, false) < cost) {
            point = std::move(next);
            cost = evaluate(point, true);
            damping /= 4;
        } else {
            damping *= 8;
        }
    }
    // Two weak inequalities may leave no room for the margin, and yet have a common point.
    const auto is_small = [&](const Row& row) { return std::abs(row.residual) < 4 * margin_; };
    return {hints_at(point), std::all_of(rows_.begin(), rows_.end(), is_small) && margin_ < 1e-4};
}

double Descent::evaluate(const std::vector<double>& point, bool with_rows) {
    for (size_t var = 0; var < functions_.size(); ++var) {
        const Function& function = functions_[var];
        context_.budget.spend(1 + function.powers.size() / 4);
        values_[var] = 0;
        for (size_t term = 0, power = 0; term < function.ends.size(); ++term) {
            double product = function.coefficients[term];
            for (; power < function.ends[term]; ++power) {
                product *=
                    power_of(point[function.powers[power].var], function.powers[power].exponent);
            }
            values_[var] += product;
        }
    }
    if (with_rows) {
        rows_.clear();
        gradients_.clear();
    }
    double cost = 0;
    for (const std::vector<Literal>& clause : problem_.clauses()) {
        context_.budget.spend(1 + clause.size() / 2);
        double least = HUGE_VAL;
        Literal nearest;
        for (const Literal literal : clause) {
            if (const double own = residual(literal); std::abs(own) < std::abs(least)) {
                least = own;
                nearest = literal;
            }
        }
        cost += least * least;
        if (with_rows && least != 0) {
            add_row(functions_[nearest.var()], point, least);
        }
    }
    return cost;
}

/// The value, less the nearest value that satisfies the literal with the margin.
double Descent::residual(Literal literal) const {
    const Relation own = functions_[literal.var()].relation;
    const Relation relation = literal.is_negated() ? negation(own) : own;
    const double value = values_[literal.var()];
    if (relation == Relation::equal) {
        return value;
    }
    const bool aims_up = relation == Relation::not_equal ? value >= 0 : holds(relation, 1);
    return aims_up ? std::min(value - margin_, 0.0) : std::max(value + margin_, 0.0);
}

void Descent::add_row(const Function& function, const std::vector<double>& point, double residual) {
    for (size_t term = 0, first = 0; term < function.ends.size(); first = function.ends[term++]) {
        const Monomial monomial(function.powers.data() + first, function.ends[term] - first);
        context_.budget.spend(monomial.size() * (2 + monomial.size()) / 4);
        for (const Power& varied : monomial) {
            double slope = function.coefficients[term] * varied.exponent;
            for (const auto& [var, exponent] : monomial) {
                slope *= power_of(point[var], var == varied.var ? exponent - 1 : exponent);
            }
            gradients_.emplace_back(varied.var, slope);
        }
    }
    rows_.push_back({residual, gradients_.size()});
}

/// Solves (J'J + damping * scale) step = -J'r by conjugate gradients, without forming the matrix.
std::vector<double> Descent::damped_step(double damping) {
    const auto for_each_row = [&](auto visit) {
        context_.budget.spend(4 + (gradients_.size() + 2 * dimension_) / 8);
        for (size_t row = 0, first = 0; row < rows_.size(); first = rows_[row++].end) {
            visit(rows_[row], std::span(gradients_).subspan(first, rows_[row].end - first));
        }
    };
    std::vector<double> remainder(dimension_);
    double scale = 1e-12;
    for_each_row([&](const Row& row, auto gradient) {
        for (const auto& [var, slope] : gradient) {
            remainder[var] -= slope * row.residual;
            scale += slope * slope / static_cast<double>(rows_.size());
        }
    });
    std::vector<double> step(dimension_);
    std::vector<double> direction = remainder;
    std::vector<double> image(dimension_);
    double norm = dot(remainder, remainder);
    const double enough = norm * 1e-6;
    for (uint64_t count = 0; count < context_.options.tuning.max_conjugate_steps && norm > enough;
         ++count) {
        std::transform(direction.begin(), direction.end(), image.begin(),
                       [&](double entry) { return damping * scale * entry; });
        for_each_row([&](const Row&, auto gradient) {
            double along = 0;
            for (const auto& [var, slope] : gradient) {
                along += slope * direction[var];
            }
            for (const auto& [var, slope] : gradient) {
                image[var] += slope * along;
            }
        });
        const double length = norm / dot(direction, image);
        for (size_t i = 0; i < dimension_; ++i) {
            step[i] += length * direction[i];
            remainder[i] -= length * image[i];
        }
        const double former_norm = std::exchange(norm, dot(remainder, remainder));
        for (size_t i = 0; i < dimension_; ++i) {
            direction[i] = remainder[i] + norm / former_norm * direction[i];
        }
    }
    return step;
}

std::optional<NumVar> Descent::coordinate_of(BoolVar var) const {
    if (var >= functions_.size() || problem_.atoms().is_atom(var) ||
        functions_[var].powers.empty()) {
        return std::nullopt;
    }
    return functions_[var].powers.front().var;
}

Hints Descent::hints_at(const std::vector<double>& point) const {
    Hints hints{point, margin_ / 256, std::vector<bool>(functions_.size())};
    hints.numbers.resize(problem_.numeric_count());
    for (BoolVar var = 0; var < functions_.size(); ++var) {
        if (const std::optional<NumVar> coordinate = coordinate_of(var)) {
            hints.booleans[var] = point[*coordinate] > 0;
        }
    }
    return hints;
}

}  // namespace nlsat_ext
