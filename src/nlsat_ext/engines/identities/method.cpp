#include "nlsat_ext/engines/identities/method.h"

namespace nlsat_ext {
namespace {

class TwoCases : public Method {
public:
    TwoCases(Case known, Comparison claim, MakeMethod make)
        : known_(std::move(known)),
          assumption_(known_.argument().assume(std::move(claim))),
          premise_(assumption_),
          make_(std::move(make)) {}

    Outcome step() override {
        Statement at_once;
        if (!method_) {
            Case narrower = known_;
            narrower.add(premise_);
            at_once = narrower.contradiction();
            method_ = at_once ? nullptr : make_(std::move(narrower));
        }
        Outcome outcome = method_ ? method_->step() : at_once;
        if (!outcome || !*outcome || !outcome->rests_on(assumption_)) {
            return outcome;
        }
        premise_ = known_.argument().discharge(assumption_, *outcome);
        method_.reset();
        return std::nullopt;
    }

private:
    Case known_;
    Statement assumption_;
    /// The assumption, and then its opposite.
    Statement premise_;
    MakeMethod make_;
    std::unique_ptr<Method> method_;
};

}  // namespace

void Alternatives::add(std::unique_ptr<Method> method, unsigned share) {
    if (method) {
        turns_.join(std::move(method), share);
    }
}

Method::Outcome Alternatives::step() {
    if (turns_.size() == 0) {
        return Statement();
    }
    Outcome outcome = turns_.take([](std::unique_ptr<Method>& method, Ticks) -> Outcome {
        try {
            return method->step();
        } catch (const GiveUp&) {
            // A limit on sizes ends only the method that has met it.
            return Statement();
        }
    });
    if (outcome && !*outcome) {
        turns_.dismiss_last();
        return std::nullopt;
    }
    return outcome;
}

std::unique_ptr<Method> by_cases(Case known, Comparison claim, MakeMethod make) {
    return std::make_unique<TwoCases>(std::move(known), std::move(claim), std::move(make));
}

}  // namespace nlsat_ext
