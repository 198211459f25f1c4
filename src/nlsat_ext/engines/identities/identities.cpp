#include "nlsat_ext/engines/identities/identities.h"

#include "nlsat_ext/engines/identities/refuter.h"
#include "nlsat_ext/engines/identities/tableau.h"
#include "nlsat_ext/engines/identities/transcript.h"
#include "nlsat_ext/engines/identities/unrolled.h"
#include "nlsat_ext/procedure/repeated_attempts.h"

namespace nlsat_ext {
namespace {

std::unique_ptr<Method> all_methods(Case known) {
    auto methods = std::make_unique<Alternatives>(known.argument());
    methods->add(along_chain(known));
    methods->add(make_refuter(known, Roots::kept));
    methods->add(make_refuter(std::move(known), Roots::squared));
    return methods;
}

class Identities : public RepeatedAttempts {
public:
    Identities(const Problem& problem, const Context& context)
        : RepeatedAttempts(context),
          problem_(problem),
          context_(context),
          argument_(problem, context.options, context.budget),
          tableau_(make_tableau(problem, argument_, all_methods)) {}

private:
    std::optional<Answer> attempt(Ticks) override {
        if (!outcome_) {
            argument_.polys().trim();
            outcome_ = tableau_->step();
            return std::nullopt;
        }
        if (!*outcome_) {
            return Answer::unknown("incomplete: no identity refutes one of the cases");
        }
        return Answer::unsat(Transcript(problem_, context_).record(*outcome_));
    }

    const Problem& problem_;
    Context context_;
    Argument argument_;
    std::unique_ptr<Method> tableau_;
    Method::Outcome outcome_;
};

}  // namespace

std::unique_ptr<Procedure> make_identities(const Problem& problem, const Context& context) {
    return std::make_unique<Identities>(problem, context);
}

}  // namespace nlsat_ext
