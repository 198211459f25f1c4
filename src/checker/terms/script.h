#pragma once

#include "checker/terms/signature.h"

namespace checker {

/// A formula of the script, with the position of its command.
struct Assertion {
    const Sexpr* formula;
    size_t position;
};

/// Follows the commands of an SMT-LIB script from one check to the next. The text must outlive it.
class Script {
public:
    explicit Script(std::string_view text);

    /// Goes on to the next `check-sat`, `check-sat-assuming` or `check-sat-using`. Returns false if
    /// there is none.
    bool advance();

    /// What that check asks about: the assertions in scope, and its assumptions.
    const std::vector<Assertion>& assertions() const { return assertions_; }
    const Signature& signature() const { return signature_; }

private:
    /// So many `push`es at one position.
    struct Scopes {
        size_t position;
        int32_t count;
    };

    bool obey(const Sexpr& command, size_t position);
    void pop(const Sexpr& command);

    std::vector<Sexpr> commands_;
    size_t next_ = 0;
    Signature signature_;
    std::vector<Assertion> assertions_;
    std::vector<Scopes> scopes_;
    bool has_global_declarations_ = false;
};

}  // namespace checker
