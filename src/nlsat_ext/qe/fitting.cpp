#include "nlsat_ext/qe/fitting.h"

#include "nlsat_ext/algebraic/sign_at.h"
#include "nlsat_ext/qe/separation.h"

namespace nlsat_ext {

Fitting::Fitting(const Formula& formula, PolyCache& polys, const Context& context)
    : budget_(polys.budget()),
      games_{{{~formula, polys, context}, {formula, polys, context}}},
      leading_truth_(games_[true].depth() <= games_[false].depth()) {}

Formula Fitting::run() {
    while (true) {
        Formula result = guess();
        const size_t known = examples_.size();
        if (getenv("FIT")) fprintf(stderr, "fit %zu ex, %zu walls, size %zu, ticks %lu\n", known, walls_.size(), (size_t)result.size(), budget_.spent());
        for (const bool truth : {leading_truth_, !leading_truth_}) {
            if (std::optional<Point> point = games_[truth].win_within(truth ? ~result : result)) {
                add_example(std::move(*point), truth);
                break;
            }
        }
        if (examples_.size() == known) {
            return result;
        }
    }
}

Formula Fitting::guess() {
    std::vector<Signature> signatures;
    std::array sides{CellSet(examples_.size()), CellSet(examples_.size())};
    for (auto& [point, truth, signs] : examples_) {
        while (signs.size() < walls_.size()) {
            signs.push_back(relation_of(sign_at(*walls_[signs.size()], point, budget_)));
        }
        sides[truth].insert(signatures.size());
        signatures.push_back(signs);
    }
    return separating_formula(SignMatrix(walls_, signatures, budget_), sides[true], sides[false],
                              budget_);
}

/// A region has no point of the other truth value, so its walls tell the two sides apart.
void Fitting::add_example(Point point, bool truth) {
    if (truth == leading_truth_) {
        for (const Poly& wall : polys_of(games_[truth].region_of(point))) {
            if (std::ranges::count(walls_, wall) == 0) {
                walls_.push_back(wall);
            }
        }
    }
    examples_.push_back({std::move(point), truth});
}

}  // namespace nlsat_ext
