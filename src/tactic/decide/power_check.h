#pragma once

#include "tactic/decide/refiner.h"
#include "tactic/terms/notation.h"
#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// Holds a model to the powers with a variable exponent: all among integers, and among reals those
/// that exp and log do not define.
class PowerCheck : public Refiner {
public:
    PowerCheck(Translation& translation, nlsat_ext::Budget& budget)
        : translation_(translation), budget_(budget) {}

    bool accept_or_refine(nlsat_ext::Model& model) override;
    std::string reason_to_stop() const override {
        return "incomplete: no lemmas about '^' have settled the goal";
    }

private:
    /// A term with its value in the model.
    struct Valued {
        Written term;
        nlsat_ext::Algebraic value;

        const nlsat_ext::Integer& integer() const { return value.rational().numerator(); }
    };
    struct Raised {
        Valued base;
        Valued exponent;
        Valued power;
    };

    std::optional<int> excess_of(const Raised& raised);
    void relate(const Raised& lower, const Raised& upper);
    void add_up(const Raised& first, const Raised& second, const Raised& total);
    void bound(const Raised& raised, int excess);
    void fix_real(const Raised& raised, bool has_stayed);

    Translation& translation_;
    nlsat_ext::Budget& budget_;
    /// Those of the round in progress.
    std::vector<Written> lemmas_;
    /// By position among the powers: the exponent of a real one in the last model.
    std::vector<std::optional<nlsat_ext::Algebraic>> last_exponents_;
};

}  // namespace clause_nlsat
