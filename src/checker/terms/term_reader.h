#pragma once

#include "checker/terms/meaning.h"

namespace checker {

/// The position of a certificate: it sees all symbols.
inline constexpr size_t after_all_commands = SIZE_MAX;

/// Gives terms their values: it resolves names, `let` and `define-fun`, and leaves the operators to
/// a `Meaning`. It throws `Unsupported` for a term that has none, and stays usable.
class TermReader {
public:
    TermReader(const Signature& signature, Meaning& meaning)
        : signature_(signature), meaning_(meaning) {}

    /// Of a term in the command at this position.
    Value read(const Sexpr& term, size_t position = after_all_commands);
    /// The arguments have the symbol's sorts.
    Value call(const Symbol& symbol, const std::vector<Value>& arguments);

    /// From now on `#1` stands for the first value that was numbered, `#2` for the second, and so
    /// on.
    void number(Value value) { numbered_.push_back(std::move(value)); }
    size_t numbered_count() const { return numbered_.size(); }
    const Value& numbered(int64_t number, const Sexpr& mention) const;

private:
    /// What names mean in one command, or in one call of a definition.
    struct Environment {
        size_t position;
        /// The innermost binding of each name is the last.
        std::unordered_map<std::string_view, std::vector<Value>> bound{};
    };

    Value read(const Sexpr& term, Environment& environment);
    Value read_token(const Sexpr& token, Environment& environment);
    Value read_application(const Sexpr& term, const Symbol* symbol, Environment& environment);
    Value apply(const Symbol& symbol, std::vector<Value> operands, const Sexpr& term,
                const Environment& environment);
    Value read_let(const Sexpr& term, Environment& environment);
    Value read_annotated(const Sexpr& term, Environment& environment);
    Value read_root_object(const Sexpr& term);

    const Signature& signature_;
    Meaning& meaning_;
    size_t depth_ = 0;
    std::vector<Value> numbered_;
    /// The terms that `:named` has given a name. One that was given twice means nothing.
    std::multimap<std::string_view, Value> named_;
    /// Without it, definitions that each call the last one twice would take exponential time.
    std::map<std::pair<const Symbol*, std::vector<Value>>, Value> calls_;
};

/// Of a numeral or a decimal.
Rational number_in(const Sexpr& token);

}  // namespace checker
