#include "nlsat_ext/engines/eigen/groebner_race.h"

namespace nlsat_ext {

GroebnerRace::GroebnerRace(const System& system, bool may_leave_out, PolyCache& polys)
    : system_(system), polys_(polys) {
    using Selection = GroebnerBasis::Selection;
    runners_.emplace_back(system.equations, polys, Selection::least_lcm);
    runners_.emplace_back(system.equations, polys, Selection::least_sugar);
    const auto square = std::ssize(system.variables());
    if (may_leave_out && std::ssize(system.equations) > square) {
        std::vector<DerivedEquation> sorted = system.equations;
        std::stable_sort(sorted.begin(), sorted.end(),
                         [](const DerivedEquation& a, const DerivedEquation& b) {
                             return a.poly.total_degree() < b.poly.total_degree();
                         });
        runners_.emplace_back(std::span(sorted).first(square), polys, Selection::least_lcm);
        runners_.back().left_out.assign(sorted.begin() + square, sorted.end());
    }
}

std::optional<DerivedEquation> GroebnerRace::step() {
    while (true) {
        runners_.sort([](const Runner& a, const Runner& b) { return a.spent < b.spent; });
        Runner& runner = runners_.front();
        const Ticks start = polys_.budget().spent();
        try {
            std::optional<DerivedEquation> added = runner.basis.step();
            runner.spent += polys_.budget().spent() - start;
            if (added || runner.left_out.empty() ||
                runner.basis.unbounded(system_.variables()).empty()) {
                return added;
            }
        } catch (const GiveUp&) {
            // Another may stay within the limits.
        }
        runners_.pop_front();
        if (runners_.empty()) {
            throw GiveUp("a Gröbner basis exceeds the size limits");
        }
    }
}

System GroebnerRace::reduced() {
    System result = system_;
    result.equations.clear();
    for (const auto& [poly, origins] : basis().members()) {
        result.add(*poly, origins, polys_);
    }
    for (const auto& [poly, origins] : runners_.front().left_out) {
        result.conditions.push_back({Formula::atom(poly, Relation::equal), origins});
    }
    return result;
}

}  // namespace nlsat_ext
