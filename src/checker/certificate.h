#pragma once

// The checker's entry point. docs/certificates.md specifies the format and the rules.
//
// To read the code, go from the top down:
//
//   certificate.cpp   pairs the checks of a script with the parts of a certificate
//   refutation.cpp    the steps of an `unsat` part, and the Boolean rules
//   rules/            the arithmetic rules
//   terms/            what a script's commands and terms mean, in a refutation and in a model
//   algebra/          polynomials, ranges and algebraic numbers
//   text/             S-expressions and errors

#include <functional>
#include <string>
#include <string_view>

namespace checker {

struct Observer {
    /// After each line, with the share of the certificate that is done.
    std::function<void(size_t lines_done, size_t lines)> on_progress = [](size_t, size_t) {};
    /// For each check whose answer, `sat` or `unsat`, is verified. The first has the number 1.
    std::function<void(size_t check, std::string_view answer)> on_verified = [](size_t, auto) {};
};

/// Returns only if the certificate proves an answer for every check in the script. Otherwise it
/// throws `Rejected` or `Unreadable`, with a message that says where and why.
///
/// It recurses on the nesting of terms, so the stack needs `stack_bytes`.
void verify(std::string_view script, std::string_view certificate, const Observer& observer = {});

inline constexpr size_t stack_bytes = size_t{1} << 30;

}  // namespace checker
