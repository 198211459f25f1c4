#include "tactic/decide/pins.h"

#include "nlsat_ext/logic/atoms.h"
#include "nlsat_ext/logic/implicant.h"
#include "tactic/evaluate/interpretation.h"
#include "tactic/terms/bottom_up.h"

namespace clause_nlsat {

using nlsat_ext::NumVar;

void demand_what_was_accepted(const nlsat_ext::Model& model, Translation& translation,
                              nlsat_ext::Demands& demands, nlsat_ext::PolyCache& polys) {
    const arith_util arithmetic(translation.manager());
    const nlsat_ext::Algebraic zero(nlsat_ext::Rational(0));
    const std::vector<NumVar> demanded = variables_of(demands.atoms);
    std::unordered_map<expr*, NumVar> variable_of;
    for (expr* term : translation.numerics()) {
        variable_of.emplace(term, variable_of.size());
        demands.is_pinned.push_back(!arithmetic.is_real(term) || arithmetic.is_real_part(term) ||
                                    arithmetic.is_imag_part(term));
    }
    std::unordered_map<expr*, bool> seen;
    const auto pin = [&](expr* root) {
        const auto parts = [&](expr* term) {
            return variable_of.contains(term) ? std::vector<expr*>() : children_of(term);
        };
        compute_bottom_up(root, seen, parts, [&](expr* term) {
            polys.budget().spend(8);
            if (variable_of.contains(term)) {
                demands.is_pinned[variable_of.at(term)] = true;
            }
            return true;
        });
    };
    const auto pin_with_arguments = [&](app* term) {
        pin(term);
        std::ranges::for_each(arguments_of(term), pin);
    };

    std::ranges::for_each(translation.ports(), pin);
    std::ranges::for_each(translation.parameters(), pin);
    for (const NamedFormula& distinct : translation.distincts()) {
        pin(distinct.formula);
    }
    for (app* power : translation.powers()) {
        if (translation.value_of(power->get_arg(0), model) < zero) {
            pin_with_arguments(power);
        }
    }
    for (const std::vector<app*>& terms : translation.applications()) {
        for (app* term : terms) {
            if (!is_uninterp(term) && translation.value_of(term->get_arg(1), model) != zero) {
                const nlsat_ext::Formula is_not_zero =
                    factored_comparison(translation.polynomial_for(term->get_arg(1)).numerator,
                                        nlsat_ext::Relation::not_equal, polys);
                std::ranges::copy(implicant_of(is_not_zero, model.numbers, polys.budget()),
                                  std::back_inserter(demands.atoms));
            } else if (!is_unspecified_value(term) || !variable_of.contains(term) ||
                       std::ranges::binary_search(demanded, variable_of.at(term))) {
                // The value that a function has outside its domain mostly does not matter.
                pin_with_arguments(term);
            }
        }
    }
}

}  // namespace clause_nlsat
