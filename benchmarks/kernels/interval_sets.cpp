#include <memory>

#include "inputs.h"
#include "kernel.h"
#include "nlsat_ext/algebraic/interval_set.h"
#include "nlsat_ext/algebraic/root_isolation.h"

namespace kernels {
namespace {

using nlsat_ext::IntervalSet;
using nlsat_ext::Polynomial;

/// Unites closed intervals one by one, each between the roots of (x - centre)^2 - radicand.
/// The digest is the number of maximal intervals.
Kernel unite(const std::string& name, size_t count, int64_t radicand, Z3Algebra& z3) {
    nlsat_ext::Random random(4);
    nlsat_ext::Budget setup;
    std::vector<IntervalSet> sets;
    const auto their_sets =
        std::make_shared<ref_vector<nlsat::interval_set, nlsat::interval_set_manager>>(
            z3.interval_sets);
    for (size_t i = 0; i < count; ++i) {
        const Polynomial shifted =
            Polynomial::variable(0) - Polynomial(static_cast<int64_t>(random.below(8 * count)));
        const Polynomial parabola = shifted * shifted - Polynomial(radicand);
        const auto roots = isolate_roots(parabola.to_univariate(), setup).roots;
        sets.push_back(
            {false, {{roots[0], nlsat_ext::Side::below}, {roots[1], nlsat_ext::Side::above}}});
        scoped_anum_vector ends(z3.numbers);
        z3.numbers.isolate_roots(z3.convert(parabola), ends);
        // Z3 joins neighbours only if one literal justifies both.
        their_sets->push_back(z3.interval_sets.mk(false, false, ends[0], false, false, ends[1],
                                                  nlsat::literal(1, false), nullptr));
    }
    const auto ours = [sets] {
        IntervalSet all;
        for (const IntervalSet& set : sets) {
            all = all.unite(set);
        }
        return all.size();
    };
    const auto theirs = [&z3, their_sets] {
        nlsat::interval_set_ref all(z3.interval_sets);
        for (nlsat::interval_set* set : *their_sets) {
            all = z3.interval_sets.mk_union(all, set);
        }
        return z3.interval_sets.num_intervals(all);
    };
    return {"interval_sets/" + name, ours, theirs};
}

}  // namespace

std::vector<Kernel> interval_set_kernels(Z3Algebra& z3) {
    return {unite("unite_4_rational", 4, 4, z3), unite("unite_64_rational", 64, 4, z3),
            unite("unite_64_algebraic", 64, 5, z3)};
}

}  // namespace kernels
