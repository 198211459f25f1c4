#pragma once

#include "nlsat_ext/procedure/advice.h"
#include "nlsat_ext/procedure/procedure.h"
#include "nlsat_ext/support/random.h"

namespace nlsat_ext {

/// Levenberg and Marquardt's method in floating point, on the amounts by which clauses fail. Each
/// clause counts with its nearest literal. A Boolean is a number whose sign is its value.
class Descent {
public:
    struct Outcome {
        Hints point;
        /// Whether all clauses hold there, as far as floating point can tell.
        bool has_converged;
    };

    Descent(const Problem& problem, const Context& context);

    /// From a random start, until it converges or stalls.
    Outcome run(Random& random);
    /// The same from a point that nearly satisfies the problem. It leaves hardly any margin.
    Outcome run_from(const Hints& start);

private:
    /// A polynomial over the coordinates, scaled so that its largest coefficient is about 1.
    struct Function {
        std::vector<double> coefficients;
        /// Term t has the powers from `ends[t - 1]` to `ends[t]`.
        std::vector<uint32_t> ends;
        std::vector<Power> powers;
        Relation relation = Relation::never;
    };

    /// A violated clause: its residual, and the gradient's entries up to `end`.
    struct Row {
        double residual;
        size_t end;
    };

    void compile(BoolVar var);
    Outcome descend(std::vector<double> point);
    /// The sum of the squared residuals. It lists the rows too, if asked to.
    double evaluate(const std::vector<double>& point, bool with_rows);
    double residual(Literal literal) const;
    void add_row(const Function& function, const std::vector<double>& point, double residual);
    std::vector<double> damped_step(double damping);
    /// Nothing for an atom, or for a Boolean that no clause has.
    std::optional<NumVar> coordinate_of(BoolVar var) const;
    Hints hints_at(const std::vector<double>& point) const;

    const Problem& problem_;
    Context context_;
    /// By Boolean variable. The numeric variables are the first coordinates, and the Booleans
    /// follow.
    std::vector<Function> functions_;
    size_t dimension_;
    /// Inequalities are to hold by this much, so that rounding keeps them.
    double margin_ = 0;
    std::vector<double> values_;
    std::vector<Row> rows_;
    std::vector<std::pair<NumVar, double>> gradients_;
};

}  // namespace nlsat_ext
