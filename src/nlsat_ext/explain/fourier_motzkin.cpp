#include "nlsat_ext/explain/fourier_motzkin.h"

#include <algorithm>

namespace nlsat_ext {

bool explain_linear_clash(const Clash& clash, const Workspace& workspace, Conditions& conditions) {
    std::vector<Constraint> bounds;
    std::vector<Constraint> disequations;
    for (const Constraint& constraint : clash.constraints) {
        if (constraint.poly.degree(clash.var) != 1 || constraint.relation == Relation::equal) {
            return false;
        }
        (constraint.relation == Relation::not_equal ? disequations : bounds).push_back(constraint);
    }
    if (!clash.root_polys.empty() || bounds.size() != 2 || disequations.size() > 1) {
        return false;
    }

    const auto slope = [&](const Constraint& constraint) {
        return workspace.polys.coefficients(constraint.poly, clash.var).back();
    };
    // The first bound's slope times the value of `constraint` where the first bound is tight.
    const auto at_first_bound = [&](const Constraint& constraint) {
        return workspace.polys.pseudo_remainder(constraint.poly, bounds[0].poly, clash.var)
            .remainder;
    };
    const auto direction = [](const Constraint& bound) {
        return holds(bound.relation, 1) ? 1 : -1;
    };
    const int first_sign = workspace.sample.sign(slope(bounds[0]));
    const int second_sign = workspace.sample.sign(slope(bounds[1]));
    if (first_sign * direction(bounds[0]) == second_sign * direction(bounds[1])) {
        return false;
    }

    // The bounds leave room where the second holds at the first: strictly, unless they may touch.
    const bool may_touch =
        holds(bounds[0].relation, 0) && holds(bounds[1].relation, 0) && disequations.empty();
    const Relation if_touching = may_touch ? Relation::equal : Relation::never;
    std::vector<Constraint> needed{
        {at_first_bound(bounds[1]),
         negation(relation_of(first_sign * direction(bounds[1])) | if_touching)},
        {slope(bounds[0]), relation_of(first_sign) | if_touching},
        {slope(bounds[1]), relation_of(second_sign) | if_touching},
    };
    for (const Constraint& disequation : disequations) {
        needed.push_back({at_first_bound(disequation), Relation::equal});
    }
    if (!std::all_of(needed.begin(), needed.end(), [&](const Constraint& condition) {
            return holds(condition.relation, workspace.sample.sign(condition.poly));
        })) {
        return false;
    }
    for (const Constraint& condition : needed) {
        conditions.require(condition.poly, condition.relation);
    }
    // With a disequation, the bounds can only meet where the first is tight, and there it fails.
    const Constraint tight{bounds[0].poly, Relation::equal};
    const auto infer = [&](const Constraint& other, std::initializer_list<Constraint> hypotheses) {
        conditions.infer([&] {
            return Inference{hypotheses, pseudo_division(other.poly, bounds[0].poly, clash.var,
                                                         workspace.polys)};
        });
    };
    infer(bounds[1], {bounds[0], bounds[1], needed[0], needed[1], needed[2],
                      disequations.empty() ? bounds[0] : tight.negated()});
    for (const Constraint& disequation : disequations) {
        infer(disequation, {tight, disequation, needed[1], needed[3]});
    }
    return true;
}

}  // namespace nlsat_ext
