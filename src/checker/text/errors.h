#pragma once

// The three ways in which checking can end without `verified`.

#include <stdexcept>
#include <string>

namespace checker {

/// The certificate is well formed, but does not prove its claim.
struct Rejected : std::runtime_error {
    using runtime_error::runtime_error;
};

/// The text is no script or no certificate.
struct Unreadable : std::runtime_error {
    using runtime_error::runtime_error;
};

/// A term has no meaning here: it is of another theory, ill sorted, or too large. A refutation may
/// ignore an assertion with such a term. Anywhere else it makes the input unreadable.
struct Unsupported : Unreadable {
    using Unreadable::Unreadable;
};

/// A condition of a rule.
inline void require(bool holds, const char* otherwise) {
    if (!holds) {
        throw Rejected(otherwise);
    }
}

/// Does the work, and says in any error where it arose.
template <typename Describe, typename Work>
auto located(Describe where, Work work) {
    try {
        return work();
    } catch (const Rejected& error) {
        throw Rejected(where() + ": " + error.what());
    } catch (const Unreadable& error) {
        throw Unreadable(where() + ": " + error.what());
    }
}

}  // namespace checker
