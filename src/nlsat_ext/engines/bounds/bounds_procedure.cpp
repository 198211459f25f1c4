#include "nlsat_ext/engines/bounds/bounds_procedure.h"

#include "nlsat_ext/engines/bounds/decomposition.h"
#include "nlsat_ext/procedure/repeated_attempts.h"
#include "nlsat_ext/search/search.h"

namespace nlsat_ext {
namespace {

class Bounds : public RepeatedAttempts {
public:
    Bounds(const Problem& problem, const Context& context)
        : RepeatedAttempts(context), problem_(problem), context_(context) {}

private:
    std::optional<Answer> attempt(Ticks) override {
        const Transformed decomposed = with_decomposed_atoms(problem_, context_);
        const Deduction deduction = deduce(decomposed.problem(), context_.without_advice());
        if (deduction.contradiction) {
            return Answer::unsat(decomposed.restore(*deduction.contradiction));
        }
        Advice::Reader author;
        for (const auto& [var, relation, value, origin] : deduction.bounds) {
            if (context_.advice != nullptr && var < problem_.numeric_count()) {
                context_.advice->add({{}, {{difference_from(var, value), relation}}, origin},
                                     author);
            }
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
