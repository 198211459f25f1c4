#pragma once

#include "nlsat_ext/optimise/maximiser.h"
#include "opt/opt_value.h"
#include "tactic/optimise/term_maximand.h"

namespace clause_nlsat {

struct Objective {
    /// An integer or a real.
    expr_ref term;
    bool is_minimised;
};

/// How several objectives relate: each is optimised among the optima of those before it, or alone.
enum class Priority { lexicographic, box };

/// One check with objectives. The caller holds a `StandardRounding`, and has switched proofs off.
class Optimisation {
public:
    /// It sees each improvement at once, since nothing can be computed after Z3's limit is reached.
    struct Observer {
        std::function<void(size_t objective, const model_ref& best)> on_model;
        /// The two are equal just for a proved optimum.
        std::function<void(size_t objective, const opt::objective_value& lower,
                           const opt::objective_value& upper)>
            on_bounds;
    };

    Optimisation(ast_manager& manager, const params_ref& parameters, Observer observer);

    /// It is `sat` only once all optima are proved.
    Outcome run(std::span<expr* const> assertions, std::span<expr* const> assumptions,
                std::span<const Objective> objectives, Priority priority);
    void collect_statistics(statistics& result);

private:
    Outcome first_check(std::span<expr* const> assertions, std::span<expr* const> assumptions);
    void optimise(std::span<const Objective> objectives, Priority priority);
    void show(size_t position, const Objective& objective, const TermMaximand& maximand,
              const nlsat_ext::Supremum& known);
    void add(expr* formula);
    const Job& job() { return lines_[0].checker().job(); }

    ast_manager& manager_;
    params_ref parameters_;
    Observer observer_;
    std::array<CheckLine, 2> lines_;
    model_ref best_;
};

}  // namespace clause_nlsat
