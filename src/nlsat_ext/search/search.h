#pragma once

#include <memory>
#include <optional>

#include "nlsat_ext/algebraic/sample.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/procedure/procedure.h"
#include "nlsat_ext/search/deduction.h"
#include "nlsat_ext/search/strategy.h"

namespace nlsat_ext {

class LastModel;
class SearchRun;
struct Knowledge;

/// The clause-level search of Wang's "Improving NLSAT for Nonlinear Real Arithmetic", on the
/// calculus of Jovanović and de Moura, with branch and bound for integers. Over the reals a check
/// ends with sat or unsat, unless a limit throws.
///
/// It lives as long as its problem, which may grow, `push` and `pop` between checks. Lemmas,
/// activities, phases, values and the algebra's caches carry over, also when a check is paused,
/// abandoned or unwound by an exception.
class Search : public Procedure {
public:
    /// Begins a check without a question. Without a strategy, it takes the main one for the problem
    /// as that grows.
    Search(const Problem& problem, const Context& context,
           const std::optional<Strategy>& strategy = std::nullopt);
    ~Search() override;

    /// Begins another check. The problem must not change from here to the last `advance` of it.
    void ask(Question question);
    std::optional<Answer> advance(Ticks ticks) override;

    /// Before `ask`: the next check prefers values near the hints, and their phases.
    void suggest(Hints hints);
    /// Before `ask`: from now on each check tries the last model first, and then repairs it. These
    /// values stand in for that model. They need not satisfy anything, and missing ones are zero.
    void start_from(const Model& values);

    /// Shows the inputs of the kernels, for benchmarks.
    void observe(Sample::Observer on_evaluation, PolyCache::Observer on_resultant);

private:
    std::optional<Answer> begin_check();
    bool last_model_answers();
    void end_run();

    const Problem& problem_;
    Context context_;
    bool chooses_strategy_;
    Strategy strategy_;
    bool has_new_hints_ = true;
    Question question_;
    bool is_begun_ = false;
    std::unique_ptr<Knowledge> knowledge_;
    std::unique_ptr<LastModel> last_model_;
    std::unique_ptr<SearchRun> run_;
};

/// Unit propagation and interval propagation, in turns.
Deduction deduce(const Problem& problem, const Context& context);

}  // namespace nlsat_ext
