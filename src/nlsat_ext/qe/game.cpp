#include "nlsat_ext/qe/game.h"

#include "nlsat_ext/logic/atoms.h"
#include "nlsat_ext/logic/clauses.h"
#include "nlsat_ext/logic/evaluation.h"
#include "nlsat_ext/logic/substitution.h"
#include "nlsat_ext/qe/model_projection.h"

// Regions are described by signs alone, so a lemma means the same in every order of the variables.

namespace nlsat_ext {

Game::Game(const Formula& formula, PolyCache& polys, const Context& context)
    : Game(formula, variable_count(formula), polys, context) {}

Game::Game(const Formula& formula, size_t dimension, PolyCache& polys, const Context& context)
    : polys_(polys),
      context_(context),
      free_(formula.variables()),
      dimension_(dimension),
      body_(abstracted(formula)) {}

std::optional<Point> Game::win_at(const Point& point) {
    Point given(dimension_);
    for (const NumVar var : free_) {
        given.set(var, point[var]);
    }
    std::variant<Labels, Point> result = play({}, given);
    Point* win = std::get_if<Point>(&result);
    return win != nullptr ? std::optional(std::move(*win)) : std::nullopt;
}

Formula Game::region_of(const Point& win) {
    return project_model(implicant_of(reason_for(win), win, context_.budget), free_, win, quadratic,
                         polys_);
}

std::optional<Formula> Game::instance_of(const Point& win) {
    Point choice(win.dimension());
    for (const NumVar var : chosen_) {
        if (!win[var].is_rational()) {
            return std::nullopt;
        }
        choice.set(var, win[var]);
    }
    return at_values(reason_for(win), choice, polys_);
}

Formula Game::abstracted(const Formula& formula) {
    if (!formula.has_quantifier()) {
        return formula;
    }
    if (!formula.is_quantifier()) {
        return with_each_part(formula, [&](const Formula& part) { return abstracted(part); });
    }
    if (formula.kind() == Formula::Kind::forall) {
        const Formula marker =
            comparison_with(dimension_++, Relation::greater, Rational(0), polys_);
        opponents_.push_back({marker, Game(~formula, dimension_, polys_, context_)});
        dimension_ = opponents_.back().game.dimension_;
        return marker;
    }
    const NumVar var = formula.bound_var();
    if (std::ranges::count(free_, var) + std::ranges::count(chosen_, var) == 0) {
        chosen_.push_back(var);
        return abstracted(formula.body());
    }
    const NumVar other = chosen_.emplace_back(dimension_++);
    const Poly renaming = polys_.intern(Polynomial::variable(var) - Polynomial::variable(other));
    return abstracted(substituted(formula.body(), var, {renaming}, polys_));
}

std::variant<Labels, Point> Game::play(std::span<const Formula> conditions, const Point& given) {
    while (true) {
        polys_.trim();
        Answer answer = choose(conditions, given);
        if (answer.status == Status::unknown) {
            throw GiveUp(answer.reason);
        }
        if (answer.status == Status::unsat) {
            return answer.core();
        }
        Point choice = std::move(answer.model.numbers);
        if (!is_beaten(choice)) {
            return choice;
        }
    }
}

/// Each condition has its position as a label.
Answer Game::choose(std::span<const Formula> conditions, const Point& given) {
    Budget& budget = context_.budget;
    if (!board_) {
        Problem body = problem_of({}, std::vector(dimension_, Domain::real), budget);
        require(body_, {}, body, budget);
        board_ = std::make_unique<ProblemWithSolver>(std::move(body), context_);
    }
    auto& [problem, solver] = *board_;
    problem.pop(problem.scopes().size());
    for (; lemmas_on_board_ < lemmas_.size(); ++lemmas_on_board_) {
        require(lemmas_[lemmas_on_board_], {}, problem, budget);
    }
    problem.push();
    for (Label label = 0; label < conditions.size(); ++label) {
        require(conditions[label], Origin::labelled(label), problem, budget);
    }
    Question question;
    for (const NumVar var : free_) {
        if (given.has(var)) {
            question.fixed_values.push_back({var, given[var]});
        }
    }
    solver.ask(std::move(question));
    return solver.finish();
}

/// If so, it has learned why.
bool Game::is_beaten(const Point& choice) {
    for (Opponent* opponent : relied_on(choice)) {
        if (const std::optional<Point> counterexample = opponent->game.win_at(choice)) {
            lemmas_.push_back(~(opponent->marker & opponent->game.region_of(*counterexample)));
            return true;
        }
    }
    return false;
}

/// Those whose markers the body needs.
std::vector<Game::Opponent*> Game::relied_on(const Point& choice) {
    const std::vector<Formula> needed = implicant_of(body_, choice, context_.budget);
    std::vector<Opponent*> opponents;
    for (Opponent& opponent : opponents_) {
        if (std::ranges::count(needed, opponent.marker) > 0) {
            opponents.push_back(&opponent);
        }
    }
    return opponents;
}

/// The body with a region in the place of each marker, in which the opponent loses.
Formula Game::reason_for(const Point& win) {
    const std::vector<Opponent*> needed = relied_on(win);
    Formula reason = body_;
    for (Opponent& opponent : opponents_) {
        const Formula region = std::ranges::count(needed, &opponent) > 0
                                   ? opponent.game.region_of_loss(win)
                                   : Formula::constant(false);
        reason = replace_atoms(reason, opponent.marker.variables().front(),
                               [&](const Formula&) { return region; });
    }
    return reason;
}

/// The player may move the free variables too, within some conditions that hold at the point. Each
/// win has a region that lacks the point, and so adds a condition. In the end no win is left.
Formula Game::region_of_loss(const Point& point) {
    Budget& budget = context_.budget;
    std::vector<Formula> conditions;
    for (size_t excluded = 0;; ++excluded) {
        if (excluded == won_regions_.size()) {
            const std::variant<Labels, Point> result = play(conditions, Point(dimension_));
            if (const Labels* needed = std::get_if<Labels>(&result)) {
                std::vector<Formula> walls;
                for (const Label position : *needed) {
                    walls.push_back(conditions[position]);
                }
                return conjunction_of(walls);
            }
            won_regions_.push_back(region_of(std::get<Point>(result)));
        }
        conditions.push_back(conjunction_of(implicant_of(~won_regions_[excluded], point, budget)));
    }
}

}  // namespace nlsat_ext
