#include "nlsat_ext/engines/bounds/bounds_procedure.h"

#include "nlsat_ext/engines/bounds/decomposition.h"
#include "nlsat_ext/procedure/repeated_attempts.h"
#include "nlsat_ext/search/search_run.h"

namespace nlsat_ext {
namespace {

class Bounds : public RepeatedAttempts {
public:
    Bounds(const Problem& problem, const Context& context)
        : RepeatedAttempts(context.budget), problem_(problem), context_(context) {}

private:
    std::optional<Answer> attempt(Ticks) override {
        const Problem decomposed = with_decomposed_atoms(problem_, context_);
        Knowledge knowledge(decomposed, context_.budget);
        const SearchTuning tuning;
        SearchRun run(decomposed, context_.without_advice(), tuning,
                      main_strategy(decomposed, context_.options), knowledge);
        if (std::optional<Answer> refutation = run.deduce()) {
            return refutation;
        }
        if (context_.advice != nullptr) {
            std::vector<DerivedBound> bounds = run.derived_bounds();
            std::erase_if(bounds, [&](const DerivedBound& bound) {
                return bound.var >= problem_.numeric_count();
            });
            context_.advice->bounds = std::move(bounds);
        }
        return Answer::unknown("incomplete: interval propagation found no contradiction");
    }

    const Problem& problem_;
    Context context_;
};

}  // namespace

std::unique_ptr<Procedure> make_bounds(const Problem& problem, const Context& context) {
    return std::make_unique<Bounds>(problem, context);
}

}  // namespace nlsat_ext
