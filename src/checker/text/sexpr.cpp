#include "checker/text/sexpr.h"

#include <algorithm>
#include <charconv>

#include "checker/text/errors.h"

namespace checker {
namespace {

bool is_blank(char letter) {
    return letter == ' ' || (letter >= '\t' && letter <= '\r');
}

bool ends_token(char letter) {
    return is_blank(letter) || letter == '(' || letter == ')' || letter == ';' || letter == '|' ||
           letter == '"';
}

bool is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool is_in_symbols(char letter) {
    return is_digit(letter) || (letter >= 'a' && letter <= 'z') ||
           (letter >= 'A' && letter <= 'Z') ||
           std::string_view("~!@$%^&*_-+=<>.?/,").find(letter) != std::string_view::npos;
}

/// Like Z3, and unlike the standard, this takes -1 for a number. Z3 would split a token such as 2x
/// or a:b, so that is no symbol.
Sexpr::Kind kind_of(std::string_view token) {
    const std::string_view rest = token.substr(token[0] == '-' ? 1 : 0);
    if (rest.empty() || !is_digit(rest[0])) {
        return std::ranges::all_of(token, is_in_symbols) ? Sexpr::Kind::symbol : Sexpr::Kind::other;
    }
    const auto others = std::ssize(rest) - std::ranges::count_if(rest, is_digit);
    return others == 0 || (others == 1 && rest.find('.') < rest.size()) ? Sexpr::Kind::number
                                                                        : Sexpr::Kind::other;
}

}  // namespace

std::string_view Sexpr::symbol() const {
    if (kind != Kind::symbol) {
        expected("a symbol");
    }
    return text;
}

int32_t Sexpr::integer() const {
    int32_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (kind != Kind::number || error != std::errc() || end != text.data() + text.size() ||
        value == INT32_MIN) {
        expected("an integer below 2^31");
    }
    return value;
}

std::span<const Sexpr> Sexpr::rest(size_t skipped) const {
    if (!is_list() || items.size() < skipped) {
        expected(is_list() ? "a longer list" : "a list");
    }
    return std::span(items).subspan(skipped);
}

const Sexpr& Sexpr::sized(size_t count) const {
    if (!rest(count).empty()) {
        expected("a shorter list");
    }
    return *this;
}

std::string Sexpr::excerpt() const {
    if (is_list()) {
        return items.empty() ? "()"
                             : std::string("(").append(items[0].text.substr(0, 40)).append(" ...)");
    }
    return std::string(text.substr(0, 40));
}

void Sexpr::expected(const std::string& what) const {
    throw Unsupported("line " + std::to_string(line) + ": expected " + what + ", found " +
                      excerpt());
}

SexprReader::SexprReader(std::string_view text) : rest_(text) {
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    rest_.remove_prefix(text.starts_with(byte_order_mark) ? byte_order_mark.size() : 0);
    if (text.find('\0') != std::string_view::npos) {
        throw Unreadable("it has zero bytes, as UTF-16 or a compressed file has; use plain UTF-8");
    }
}

bool SexprReader::is_at_end() {
    while (!rest_.empty() && (is_blank(rest_[0]) || rest_[0] == ';')) {
        advance(rest_[0] == ';' ? std::min(rest_.find_first_of("\n\r"), rest_.size()) : 1);
    }
    return rest_.empty();
}

Sexpr SexprReader::read(size_t depth) {
    if (is_at_end()) {
        fail("the text is cut off");
    }
    Sexpr result{.line = line_};
    if (rest_[0] == '(') {
        if (depth == max_nesting) {
            fail("lists are nested too deeply");
        }
        for (advance(1); is_at_end() || rest_[0] != ')';) {
            result.items.push_back(read(depth + 1));
        }
        advance(1);
    } else if (rest_[0] == ')') {
        fail("a ')' closes nothing");
    } else if (rest_.starts_with("#|")) {
        fail("solvers disagree on whether '#|' begins a comment");
    } else if (rest_[0] == '|' || rest_[0] == '"') {
        // A string with a doubled quote is read as two. Nothing here looks into strings.
        result.kind = rest_[0] == '|' ? Sexpr::Kind::symbol : Sexpr::Kind::other;
        result.text = quoted(rest_[0]);
    } else {
        result.text = {rest_.begin(), std::ranges::find_if(rest_, ends_token)};
        result.kind = kind_of(result.text);
        // A '#' ends a symbol in Z3, so it is read apart.
        if (result.text.size() > 1 && rest_.substr(result.text.size() - 1).starts_with("#|")) {
            result.text.remove_suffix(1);
        }
        rest_.remove_prefix(result.text.size());
    }
    return result;
}

std::string_view SexprReader::quoted(char mark) {
    const size_t end = rest_.find(mark, 1);
    if (end == std::string_view::npos) {
        fail("the text is cut off within quotes");
    }
    if (mark == '|' && rest_[end - 1] == '\\') {
        fail("solvers disagree on where a symbol with '\\|' ends");
    }
    // A string keeps its first quote, so that it cannot pass for another token.
    const std::string_view text = rest_.substr(0, end).substr(mark == '|' ? 1 : 0);
    if (mark == '|' && text.starts_with('-') && kind_of(text) == Sexpr::Kind::number) {
        fail("solvers disagree on whether " + std::string(text.substr(0, 40)) +
             " is a number or this symbol");
    }
    advance(end + 1);
    return text;
}

void SexprReader::advance(size_t count) {
    for (; count > 0; --count, rest_.remove_prefix(1)) {
        line_ += rest_[0] == '\n' || (rest_[0] == '\r' && !rest_.starts_with("\r\n")) ? 1 : 0;
    }
}

void SexprReader::fail(const std::string& why) const {
    throw Unreadable("line " + std::to_string(line_) + ": " + why);
}

}  // namespace checker
