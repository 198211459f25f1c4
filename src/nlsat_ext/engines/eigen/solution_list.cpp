#include "nlsat_ext/engines/eigen/solution_list.h"

#include <algorithm>
#include <functional>

#include "nlsat_ext/engines/eigen/groebner_race.h"
#include "nlsat_ext/engines/lazy/lazy_procedure.h"
#include "nlsat_ext/logic/evaluation.h"

namespace nlsat_ext {
namespace {

/// Unlike the search by eigenvalues it splits on nothing, so that one result has all solutions.
std::optional<UnivariateRepresentation> all_solutions(System system, const TheoryContext& context) {
    const std::vector<NumVar> variables = system.variables();
    while (true) {
        GroebnerRace race(system, false, context.polys, context.host.options.tuning);
        while (const std::optional<DerivedEquation> added = race.step()) {
            ++context.host.statistics.groebner_steps;
            if (added->poly->is_constant()) {
                return UnivariateRepresentation{Univariate({Integer(1)}), {}, Polynomial(1)};
            }
        }
        if (!race.basis().unbounded(variables).empty()) {
            return std::nullopt;
        }
        auto found = QuotientRing(race.basis(), variables, context.host.budget)
                         .represent(variables.back(), context.host.options.seed);
        if (auto* solutions = std::get_if<UnivariateRepresentation>(&found)) {
            return std::move(*solutions);
        }
        system = race.reduced().with_consequences(std::get<std::vector<Polynomial>>(found),
                                                  context.polys);
    }
}

bool are_conjugate(const FieldElement& a, const FieldElement& b) {
    return !a.generator.is_rational() && !b.generator.is_rational() &&
           a.generator.defining_polynomial() == b.generator.defining_polynomial() &&
           a.generator.has_minimal_polynomial() && a.numerator == b.numerator &&
           a.denominator == b.denominator;
}

}  // namespace

std::unique_ptr<Procedure> SolutionList::make_check(const Problem& problem,
                                                    const Context& context) {
    return make_lazy_procedure(problem, context, std::bind_front(&SolutionList::check, this),
                               Feeding::whole);
}

Verdict SolutionList::check(std::span<const Formula> conjuncts, const TheoryContext& context) {
    const System system = System::of(conjuncts, context.polys);
    if (system.contradiction) {
        return Verdict::unsat(*system.contradiction);
    }
    follow(system, context);
    if (!entries_) {
        throw GiveUp(eigen_condition_fails);
    }
    Verdict all = Verdict::unsat(system.premises_of_equations());
    for (auto entry = entries_->begin(); entry != entries_->end() && all.status != Status::sat;
         ++entry) {
        all = either_case(all, check_entry(*entry, system, context));
    }
    return all;
}

/// If it is interrupted, the list stays that of the earlier equations.
void SolutionList::follow(const System& system, const TheoryContext& context) {
    std::vector<Poly> equations;
    for (const DerivedEquation& equation : system.equations) {
        equations.push_back(equation.poly);
    }
    std::ranges::sort(equations, {}, &Poly::serial);
    if (equations == equations_) {
        return;
    }
    std::optional<std::vector<Entry>> entries;
    if (const auto solutions = equations.empty() ? std::nullopt : all_solutions(system, context)) {
        entries.emplace();
        for (const Algebraic& generator : real_generators(*solutions, context.polys)) {
            entries->push_back({solution_at(generator, *solutions, context.host.budget)});
        }
    }
    equations_ = std::move(equations);
    entries_ = std::move(entries);
}

Algebraic SolutionList::value_of(NumVar var, const FieldElement& element, Budget& budget) const {
    for (const Entry& other : *entries_) {
        if (other.values.contains(var) && are_conjugate(other.solution.at(var), element)) {
            return element.value_beside(other.values.at(var), budget);
        }
    }
    return element.value(budget);
}

Verdict SolutionList::check_entry(Entry& entry, const System& system,
                                  const TheoryContext& context) {
    Budget& budget = context.host.budget;
    Point point(context.domains.size());
    for (const auto& [var, element] : entry.solution) {
        if (!entry.values.contains(var)) {
            entry.values.emplace(var, value_of(var, element, budget));
        }
        point.set(var, entry.values.at(var));
        if (is_fractional(var, point, context)) {
            return Verdict::unsat({});
        }
    }
    for (const auto& [formula, premises] : system.conditions) {
        if (point.has_all(formula.variables()) && !truth_at(formula, point, budget)) {
            return Verdict::unsat(premises);
        }
    }
    return completed(std::move(point), system, context);
}

}  // namespace nlsat_ext
