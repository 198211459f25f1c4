#pragma once

#include <memory>

#include "nlsat_ext/poly/fraction.h"
#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// Two checks are open at a time, one for each of these.
enum class Purpose : uint8_t {
    /// Is anything better than what is known?
    proof,
    /// Is anything much better?
    bid,
};

/// The constraints and the objective as polynomials. The objective takes just the same values
/// there.
struct Landscape {
    const Problem& problem;
    const Fraction& objective;
    /// The best model. Auxiliary variables may have wrong values.
    Model best;
};

/// An objective, with whoever decides its constraints and keeps the best model. It starts with one.
class Maximand {
public:
    virtual ~Maximand() = default;

    /// Whether the objective has only integer values. Then so do all cuts that it is asked about.
    virtual bool is_integral() const = 0;
    virtual Algebraic best_value() const = 0;
    /// A check for a model whose value is above the cut. At `sat`, that has become the best model.
    /// The earlier check for the same purpose has been destroyed.
    virtual std::unique_ptr<Procedure> check_above(const Cut& cut, Purpose purpose) = 0;
    /// Each call gives the same problem. Throws `GiveUp` as incomplete if there is none.
    virtual Landscape landscape() = 0;
    /// Makes a model of that problem the best one, if it is better.
    virtual void consider(const Model& model) = 0;
};

}  // namespace nlsat_ext
