#pragma once

#include <array>

#include "nlsat_ext/qe/game.h"
#include "nlsat_ext/qe/sign_matrix.h"

namespace nlsat_ext {

/// Eliminates quantifiers without visiting every cell. It fits a short formula to some points whose
/// truth is known, and has two games look for a point where that guess is wrong.
///
/// The guess is made of the walls of regions around the points. There are only finitely many of
/// those, and each wrong guess adds a new combination of their signs, so the last guess is right.
class Fitting {
public:
    /// The references outlive this object.
    Fitting(const Formula& formula, PolyCache& polys, const Context& context);

    /// An equivalent formula without quantifiers. If the budget unwinds it, the next call goes on.
    Formula run();

private:
    struct Example {
        Point point;
        bool truth;
        /// For the first walls.
        Signature signs{};
    };

    Formula guess();
    void add_example(Point point, bool truth);

    Budget& budget_;
    /// By truth value: the game that is won where the formula has it.
    std::array<Game, 2> games_;
    /// Examples with this truth value give the walls. Its regions are the easier ones.
    bool leading_truth_;
    std::vector<Example> examples_;
    std::vector<Poly> walls_;
};

}  // namespace nlsat_ext
