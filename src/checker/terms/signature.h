#pragma once

#include <optional>
#include <unordered_map>

#include "checker/text/sexpr.h"

namespace checker {

/// `element` is for all uninterpreted sorts. Without quantifiers, finitely many of their elements
/// matter, and only whether they are equal. So reals stand for them, and a certificate writes
/// reals.
enum class Sort : uint8_t { boolean, integer, real, element };

constexpr Sort in_certificate(Sort sort) {
    return sort == Sort::element ? Sort::real : sort;
}

/// A constant or a function that a script declares or defines.
struct Symbol {
    std::string_view name;
    /// That of its command. Only later commands see it.
    size_t position = 0;
    /// Nothing if it has a sort of another theory, is recursive, or overloads an operator.
    std::optional<Sort> result{};
    std::vector<Sort> parameter_sorts{};
    /// These two are for a definition.
    std::vector<std::string_view> parameter_names{};
    const Sexpr* body = nullptr;
};

/// The sorts and symbols that are in scope. The commands must outlive it.
class Signature {
public:
    /// Returns false for a command that declares nothing. Positions increase from call to call.
    bool declare(const Sexpr& command, size_t position);
    /// Takes back what was declared at this position or later.
    void forget_from(size_t position);

    /// The symbol that a command at this position sees, or null. Throws `Unsupported` for one that
    /// has no meaning here, or is overloaded.
    const Symbol* find(const Sexpr& name, size_t position) const;

private:
    void add(Symbol symbol);
    void add_function(const Sexpr& command, size_t position, bool is_defined);
    void add_datatypes(const Sexpr& command, size_t position);
    void hide_symbols(const Sexpr& part, size_t position);
    std::optional<Sort> sort_of(const Sexpr& name) const;

    using Table = std::unordered_multimap<std::string_view, Symbol>;

    Table symbols_;
    /// The `result` of each is the sort that it names.
    Table sorts_;
};

}  // namespace checker
