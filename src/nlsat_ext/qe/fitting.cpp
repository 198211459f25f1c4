#include "nlsat_ext/qe/fitting.h"
#include <map>
#include <set>

#include "nlsat_ext/algebraic/sign_at.h"
#include "nlsat_ext/qe/separation.h"

namespace nlsat_ext {

Fitting::Fitting(const Formula& formula, PolyCache& polys, Statistics& statistics)
    : polys_(polys),
      arranged_(formula, Ranking::brown, 0, polys),
      covering_(variable_count(arranged_.formula), polys, statistics) {
    for (const NumVar var : formula.variables()) {
        add_column(polys.intern(Polynomial::variable(var)));
    }
}

Formula Fitting::run() {
    for (survey(Operator::mccallum); is_guess_wrong_; survey(Operator::mccallum)) {
        refit();
    }
    return guess_;
}

/// Covers all values of the free variables that the sample lacks.
LocalTruth Fitting::survey(Operator kind) {
    const size_t depth = covering_.sample().depth();
    if (depth == arranged_.formula.variables().size()) {
        return visit_leaf(kind);
    }
    return covering_.seek(true, arranged_.input.order[depth], kind,
                          [&](Operator inner) { return survey(inner); });
}

/// The result is false, so that the covering goes on.
LocalTruth Fitting::visit_leaf(Operator kind) {
    const Sample& sample = covering_.sample();
    const LocalTruth* known = kind == Operator::mccallum ? cells_.find() : nullptr;
    const LocalTruth own = known != nullptr ? *known : covering_.decide(arranged_.formula, kind);
    if (known == nullptr) {
        for (Projection rest = own.reason; const auto level = rest.next_level();) {
            std::ranges::for_each(level->polys, [&](const Poly& poly) { add_column(poly); });
        }
        cells_.add(own);
    }
    LocalTruth both = covering_.decide(guess_, kind);
    if (known == nullptr || both.truth != own.truth) {
        examples_.push_back({sample.point(), own.truth});
    }
    is_guess_wrong_ = is_guess_wrong_ || both.truth != own.truth;
    both.reason.absorb(own.reason);
    both.truth = false;
    return both;
}

void Fitting::refit() {
    while (!are_sides_apart()) {
    }
    std::set<std::pair<Signature, bool>> kinds;
    for (const Example& example : examples_) {
        kinds.emplace(example.signs, example.truth);
    }
    std::vector<Signature> signatures;
    std::array sides{CellSet(kinds.size()), CellSet(kinds.size())};
    for (const auto& [signs, truth] : kinds) {
        sides[truth].insert(signatures.size());
        signatures.push_back(signs);
    }
    Budget& budget = polys_.budget();
    guess_ = separating_formula(SignMatrix(columns_, signatures, budget), sides[true], sides[false],
                                budget);
    is_guess_wrong_ = false;
}

/// If a true and a false example have the same signs, it adds a column.
bool Fitting::are_sides_apart() {
    std::map<Signature, const Example*> first_with;
    for (Example& example : examples_) {
        polys_.budget().spend(20 + columns_.size());
        while (example.signs.size() < columns_.size()) {
            const Poly& poly = columns_[example.signs.size()];
            example.signs.push_back(relation_of(sign_at(*poly, example.point, polys_.budget())));
        }
        const Example* twin = first_with.try_emplace(example.signs, &example).first->second;
        if (twin->truth != example.truth) {
            add_column(separating_poly(example.point, twin->point));
            return false;
        }
    }
    return true;
}

void Fitting::add_column(const Poly& poly) {
    if (std::ranges::count(columns_, poly) == 0) {
        columns_.push_back(poly);
    }
}

/// The shortest among the walls and their derivatives, which Thom's lemma suggests.
Poly Fitting::separating_poly(const Point& first, const Point& second) {
    Budget& budget = polys_.budget();
    Poly best;
    for (auto [poly, var] : covering_.walls()) {
        for (; arranged_.formula.mentions(var) && poly.degree(var) > 0;
             poly = polys_.intern(poly->derivative(var))) {
            if ((!best || poly->size() < best->size()) &&
                sign_at(*poly, first, budget) != sign_at(*poly, second, budget)) {
                best = poly;
            }
        }
    }
    if (!best) {
        throw GiveUp("no wall tells a true cell from a false one");
    }
    return best;
}

}  // namespace nlsat_ext
