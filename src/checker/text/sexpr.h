#pragma once

// Scripts and certificates are both sequences of S-expressions, with the tokens of SMT-LIB.

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace checker {

/// Reading recurses, so this bounds the stack.
inline constexpr size_t max_nesting = 200'000;

/// It points into the text that it was read from. An accessor throws `Unreadable` if the expression
/// has another shape, so no caller needs to look first.
struct Sexpr {
    enum class Kind : uint8_t {
        list,
        /// The text has no bars.
        symbol,
        /// Digits, perhaps with a minus sign and a point.
        number,
        /// A string, a keyword, a token that begins with `#`, or a malformed one.
        other,
    };

    Kind kind = Kind::list;
    uint32_t line = 0;
    std::string_view text{};
    std::vector<Sexpr> items{};

    bool is_list() const { return kind == Kind::list; }
    bool is_symbol(std::string_view name) const { return kind == Kind::symbol && text == name; }
    /// Whether it is a list that begins with this symbol.
    bool begins_with(std::string_view name) const {
        return !items.empty() && items[0].is_symbol(name);
    }

    std::string_view symbol() const;
    int32_t integer() const;
    const Sexpr& operator[](size_t position) const { return rest(position + 1).data()[-1]; }
    /// The items of a list after the first so many.
    std::span<const Sexpr> rest(size_t skipped) const;
    /// The same list, which has exactly so many items.
    const Sexpr& sized(size_t count) const;

    /// Its beginning, for a message.
    std::string excerpt() const;
    [[noreturn]] void expected(const std::string& what) const;
};

/// A copy goes on from the same place.
class SexprReader {
public:
    explicit SexprReader(std::string_view text);

    bool is_at_end();
    Sexpr next() { return read(0); }

private:
    Sexpr read(size_t depth);
    std::string_view quoted(char mark);
    void advance(size_t count);
    [[noreturn]] void fail(const std::string& why) const;

    std::string_view rest_;
    uint32_t line_ = 1;
};

}  // namespace checker
