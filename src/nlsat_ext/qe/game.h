#pragma once

#include <list>
#include <variant>

#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/schedule/solver.h"

namespace nlsat_ext {

/// Decides a real formula with any quantifiers at one point after another, and keeps what it
/// learns.
///
/// A *player* chooses values for the outermost existential variables, and takes each universal part
/// for true. That part is the game of an opponent. If the opponent finds a counterexample, the
/// player learns a region around it where the part is false, and chooses again.
class Game {
public:
    /// The formula's polynomials are in the cache's store. The references outlive this object.
    Game(const Formula& formula, PolyCache& polys, const Context& context);

    bool has_opponents() const { return !opponents_.empty(); }

    /// If the formula holds at the point, the point with winning values for the player too.
    std::optional<Point> win_at(const Point& point);
    /// Both give a formula without quantifiers that holds at a win, and implies the game's formula.
    /// In the first the player's values move with the free variables, and there are only finitely
    /// many such regions. In the second they stay, which needs them to be rational.
    Formula region_of(const Point& win);
    std::optional<Formula> instance_of(const Point& win);

private:
    struct Opponent;

    /// New variables are numbered from `dimension` on.
    Game(const Formula& formula, size_t dimension, PolyCache& polys, const Context& context);

    Formula abstracted(const Formula& formula);
    /// A win that meets the conditions and keeps the given values, or else the positions of the
    /// conditions that prevent one.
    std::variant<Labels, Point> play(std::span<const Formula> conditions, const Point& given);
    Answer choose(std::span<const Formula> conditions, const Point& given);
    bool is_beaten(const Point& choice);
    std::vector<Opponent*> relied_on(const Point& choice);
    Formula reason_for(const Point& win);
    Formula region_of_loss(const Point& point);

    PolyCache& polys_;
    const Context& context_;
    std::vector<NumVar> free_;
    std::vector<NumVar> chosen_;
    /// It covers the variables of the opponents too.
    size_t dimension_;
    std::list<Opponent> opponents_;
    /// The formula without its existential quantifiers, and with a marker for each universal part.
    Formula body_;
    /// Each says that a marker is false in some region.
    std::vector<Formula> lemmas_;
    /// The body and the first lemmas, with a scope for the conditions of one choice. It is made at
    /// the first choice.
    std::unique_ptr<ProblemWithSolver> board_;
    size_t lemmas_on_board_ = 0;
    /// What `region_of_loss` has found to be won.
    std::vector<Formula> won_regions_;
};

struct Game::Opponent {
    /// "The universal part holds."
    Formula marker;
    /// For its negation.
    Game game;
};

}  // namespace nlsat_ext
