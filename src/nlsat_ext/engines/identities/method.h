#pragma once

#include <memory>

#include "nlsat_ext/engines/identities/case.h"
#include "nlsat_ext/support/turns.h"

namespace nlsat_ext {

/// A way to refute a case, in short steps.
class Method {
public:
    /// Nothing while it needs another step. Then a contradiction, or null if it has failed.
    using Outcome = std::optional<Statement>;

    virtual ~Method() = default;

    /// If the budget throws, the step can be taken again.
    virtual Outcome step() = 0;
};

using MakeMethod = std::function<std::unique_ptr<Method>(Case)>;

/// Methods take turns, until one succeeds or all have failed.
class Alternatives : public Method {
public:
    explicit Alternatives(Argument& argument)
        : turns_(argument.budget(), argument.tuning().first_method_turn, Growth::gentle) {}

    /// Null is passed over.
    void add(std::unique_ptr<Method> method, unsigned share = full_share);
    Outcome step() override;

private:
    Turns<std::unique_ptr<Method>> turns_;
};

/// Refutes the case where the claim holds, and then, if that has needed it, where it does not.
std::unique_ptr<Method> by_cases(Case known, Comparison claim, MakeMethod make);

}  // namespace nlsat_ext
