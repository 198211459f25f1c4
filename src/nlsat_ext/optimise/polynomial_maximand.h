#pragma once

#include <array>

#include "nlsat_ext/optimise/maximand.h"
#include "nlsat_ext/schedule/solver.h"

namespace nlsat_ext {

/// A polynomial under the clauses of a problem, which must not change meanwhile.
class PolynomialMaximand : public Maximand {
public:
    PolynomialMaximand(const Problem& problem, Fraction objective, Model first,
                       const Context& context);

    const Model& best() const { return best_; }

    bool is_integral() const override;
    Algebraic best_value() const override;
    std::unique_ptr<Procedure> check_above(const Cut& cut, Purpose purpose) override;
    Landscape landscape() override { return {problem_, objective_, best_}; }
    void consider(const Model& model) override;

private:
    class Check;

    Algebraic value_in(const Model& model) const;

    const Problem& problem_;
    Fraction objective_;
    Model best_;
    Budget& budget_;
    /// By purpose: a copy of the problem, with a scope for the bound.
    std::array<ProblemWithSolver, 2> lines_;
};

}  // namespace nlsat_ext
