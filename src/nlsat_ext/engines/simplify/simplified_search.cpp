#include "nlsat_ext/engines/simplify/simplified_search.h"

#include "nlsat_ext/engines/simplify/simplifier.h"
#include "nlsat_ext/search/probing.h"

namespace nlsat_ext {
namespace {

class SimplifiedSearch : public Procedure {
public:
    SimplifiedSearch(const Problem& problem, const Context& context)
        : problem_(problem), context_(context.without_advice()) {}

    std::optional<Answer> advance(Ticks ticks) override {
        if (!search_) {
            if (!context_.budget.within(2 * ticks,
                                        [&] { simplifier_.emplace(problem_, context_); })) {
                return std::nullopt;
            }
            search_ = make_search(simplifier_->result().problem(), context_);
        }
        if (!answer_) {
            answer_ = search_->advance(ticks);
        }
        return answer_ ? std::optional(restored(*answer_, simplifier_->result(), context_.budget))
                       : std::nullopt;
    }

private:
    const Problem& problem_;
    Context context_;
    std::optional<Simplifier> simplifier_;
    std::unique_ptr<Procedure> search_;
    /// Kept in case the completion of a model is interrupted.
    std::optional<Answer> answer_;
};

}  // namespace

std::unique_ptr<Procedure> make_simplified_search(const Problem& problem, const Context& context) {
    return std::make_unique<SimplifiedSearch>(problem, context);
}

}  // namespace nlsat_ext
