#include "nlsat_ext/engines/eigen/groebner_race.h"

namespace nlsat_ext {

GroebnerRace::GroebnerRace(const System& system, bool may_leave_out, PolyCache& polys,
                           const Tuning& tuning)
    : system_(system),
      polys_(polys),
      runners_(polys.budget(), tuning.first_groebner_turn, Growth::gentle) {
    using Selection = GroebnerBasis::Selection;
    runners_.join(std::make_unique<Runner>(system.equations, polys, Selection::least_lcm));
    runners_.join(std::make_unique<Runner>(system.equations, polys, Selection::least_sugar));
    const auto square = std::ssize(system.variables());
    if (may_leave_out && std::ssize(system.equations) > square) {
        std::vector<DerivedEquation> sorted = system.equations;
        std::stable_sort(sorted.begin(), sorted.end(),
                         [](const DerivedEquation& a, const DerivedEquation& b) {
                             return a.poly.total_degree() < b.poly.total_degree();
                         });
        auto runner =
            std::make_unique<Runner>(std::span(sorted).first(square), polys, Selection::least_lcm);
        runner->left_out.assign(sorted.begin() + square, sorted.end());
        runners_.join(std::move(runner));
    }
}

std::optional<DerivedEquation> GroebnerRace::step() {
    while (true) {
        try {
            std::optional<DerivedEquation> added = runners_.take(
                [](const std::unique_ptr<Runner>& runner, Ticks) { return runner->basis.step(); });
            Runner& runner = *runners_.last_taker();
            if (added || runner.left_out.empty() ||
                runner.basis.unbounded(system_.variables()).empty()) {
                return added;
            }
        } catch (const GiveUp&) {
            // Another may stay within the limits.
        }
        runners_.dismiss_last();
        if (runners_.size() == 0) {
            throw GiveUp("a Gröbner basis exceeds the size limits");
        }
    }
}

System GroebnerRace::reduced() {
    System result = system_;
    result.equations.clear();
    for (const auto& [poly, premises] : basis().members()) {
        result.add(*poly, premises, polys_);
    }
    for (const auto& [poly, premises] : runners_.last_taker()->left_out) {
        result.conditions.push_back({Formula::atom(poly, Relation::equal), premises});
    }
    return result;
}

}  // namespace nlsat_ext
