#pragma once

#include <memory>
#include <optional>

#include "nlsat_ext/engines/eigen/solution_list.h"
#include "nlsat_ext/procedure/procedure.h"
#include "nlsat_ext/search/search.h"
#include "nlsat_ext/support/turns.h"

namespace nlsat_ext {

/// Answers one check after another on a problem that may grow, `push` and `pop` in between.
///
/// A check has three ways to its answer, which take turns. The *kept search* knows the last model
/// and all that earlier checks have learned. The *list* has the solutions of the equations, if
/// models are being blocked. The *portfolio* starts from scratch, but has every engine.
///
/// A `sat` comes with a model that was checked exactly. A limit or a failed internal check gives
/// `unknown` with the reason; anything else that the budget's monitor throws passes through. The
/// caller holds a `StandardRounding`.
class Solver : public Procedure {
public:
    enum class Ways {
        /// The first check has nothing to keep yet, and goes to the portfolio alone.
        all,
        /// For a caller who has a way from scratch of its own.
        kept,
    };

    Solver(const Problem& problem, const Context& context, Ways ways = Ways::all);

    /// Begins a check. The problem must not change from here to the last `advance` of it.
    void ask(Question question = {});
    std::optional<Answer> advance(Ticks ticks) override;

    /// Before `ask`: values that are likely to be close to a model. See `Search::start_from`.
    void start_from(Model values) { start_ = std::move(values); }

private:
    enum class Way { kept_search, list, portfolio };

    /// The problem with the question as clauses, each with a marker as its origin.
    struct Posed {
        Problem problem;
        std::vector<Origin> markers;
    };

    std::optional<Answer> take_turn(Way way, Ticks ticks);
    std::optional<Answer> advance_search(Ticks ticks);
    std::optional<Answer> advance_list(Ticks ticks);
    std::optional<Answer> advance_posed(Procedure& procedure, Ticks ticks);
    const Problem& posed_problem();
    Question needed_by(const Origin& refutation) const;

    const Problem& problem_;
    Context context_;
    Ways ways_;
    bool is_first_check_ = true;
    Question question_;
    /// Made at its first turn.
    std::optional<Search> search_;
    /// For the search's next turn.
    std::optional<Model> start_;
    bool search_is_asked_ = false;
    SolutionList solutions_;

    // These belong to the check in progress.
    std::optional<Turns<Way>> turns_;
    Ticks ticks_left_ = 0;
    /// Why a way has last given up.
    std::string reason_;
    std::optional<Posed> posed_;
    std::unique_ptr<Procedure> list_check_;
    std::unique_ptr<Procedure> portfolio_;
};

/// The solver follows the problem, so this stays where it is made.
struct ProblemWithSolver {
    ProblemWithSolver(Problem first, const Context& context)
        : problem(std::move(first)), solver(problem, context) {}

    Problem problem;
    Solver solver;
};

/// A single check.
Answer solve(const Problem& problem, const Context& context);

/// The reason for `unknown` after a failed internal check.
std::string internal_error(const std::logic_error& fault);
bool is_internal_error(std::string_view reason);
/// Whether a reason for `unknown` says that the method does not reach the problem, so that another
/// may. Such a reason begins with "incomplete", as Z3's own do.
bool is_incompleteness(std::string_view reason);

}  // namespace nlsat_ext
