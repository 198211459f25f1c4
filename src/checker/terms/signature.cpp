#include "checker/terms/signature.h"

#include <algorithm>
#include <array>

namespace checker {

bool Signature::declare(const Sexpr& command, size_t position) {
    const std::string_view verb = command[0].symbol();
    const auto add_sort = [&](std::optional<Sort> sort) {
        sorts_.emplace(command[1].symbol(), Symbol{{}, position, sort});
    };
    if (verb == "declare-const") {
        add({command.sized(3)[1].symbol(), position, sort_of(command[2])});
    } else if (verb == "define-const") {
        add({command.sized(4)[1].symbol(), position, sort_of(command[2]), {}, {}, &command[3]});
    } else if (verb == "declare-fun" || verb == "define-fun") {
        add_function(command, position, verb == "define-fun");
    } else if (verb == "declare-sort") {
        add_sort(Sort::element);
    } else if (verb == "define-sort") {
        add_sort(command[2].rest(0).empty() ? sort_of(command[3]) : std::nullopt);
    } else if (verb == "define-fun-rec") {
        add({command[1].symbol(), position});
    } else if (verb == "define-funs-rec") {
        for (const Sexpr& function : command[1].rest(0)) {
            add({function[0].symbol(), position});
        }
    } else if (verb == "declare-datatype" || verb == "declare-datatypes") {
        add_datatypes(command, position);
    } else {
        return false;
    }
    return true;
}

/// Z3 picks among a symbol and an operator of one name by their sorts, or refuses the symbol. A
/// constant cannot be taken for an operator that has operands.
void Signature::add(Symbol symbol) {
    constexpr auto operators = std::to_array<std::string_view>(
        {"not",      "and", "or",       "xor", "=>",  "implies", "iff",     "ite",    "=",
         "distinct", "<",   "<=",       ">=",  ">",   "+",       "-",       "*",      "/",
         "^",        "**",  "div",      "mod", "rem", "abs",     "to_real", "to_int", "is_int",
         "let",      "!",   "root-obj", "as",  "_",   "match"});
    if (symbol.name == "true" || symbol.name == "false" ||
        (!symbol.parameter_sorts.empty() && std::ranges::count(operators, symbol.name) > 0)) {
        symbol.result.reset();
    }
    symbols_.emplace(symbol.name, symbol);
}

void Signature::add_function(const Sexpr& command, size_t position, bool is_defined) {
    Symbol symbol{command.sized(is_defined ? 5 : 4)[1].symbol(), position, sort_of(command[3])};
    for (const Sexpr& parameter : command[2].rest(0)) {
        const std::optional<Sort> sort = sort_of(is_defined ? parameter.sized(2)[1] : parameter);
        symbol.result = sort ? symbol.result : std::nullopt;
        symbol.parameter_sorts.push_back(sort.value_or(Sort::real));
        if (is_defined) {
            symbol.parameter_names.push_back(parameter[0].symbol());
        }
    }
    symbol.body = is_defined ? &command[4] : nullptr;
    add(symbol);
}

/// A datatype may be called `Real`. Its name stands alone, or first in a list, and in Z3's old
/// syntax with its constructors.
void Signature::add_datatypes(const Sexpr& command, size_t position) {
    sorts_.emplace(command[1].text, Symbol{{}, position});
    for (const Sexpr* list : {&command[1], &command[2]}) {
        for (const Sexpr& item : list->items) {
            sorts_.emplace(item.items.empty() ? item.text : item[0].text, Symbol{{}, position});
        }
    }
    hide_symbols(command[2], position);
}

/// A constructor or a field may have the name of an operator, which then no longer means that.
void Signature::hide_symbols(const Sexpr& part, size_t position) {
    if (part.kind == Sexpr::Kind::symbol) {
        add({part.text, position});
    }
    for (const Sexpr& item : part.items) {
        hide_symbols(item, position);
    }
}

void Signature::forget_from(size_t position) {
    for (Table* table : {&symbols_, &sorts_}) {
        std::erase_if(*table, [&](const auto& entry) { return entry.second.position >= position; });
    }
}

const Symbol* Signature::find(const Sexpr& name, size_t position) const {
    const Symbol* found = nullptr;
    for (auto [entry, end] = symbols_.equal_range(name.symbol()); entry != end; ++entry) {
        if (entry->second.position < position) {
            if (found != nullptr || !entry->second.result) {
                name.expected("a symbol of arithmetic with one declaration");
            }
            found = &entry->second;
        }
    }
    return found;
}

std::optional<Sort> Signature::sort_of(const Sexpr& name) const {
    if (name.kind != Sexpr::Kind::symbol || sorts_.count(name.text) > 1) {
        return std::nullopt;
    }
    if (const auto own = sorts_.find(name.text); own != sorts_.end()) {
        return own->second.result;
    }
    if (name.text == "Int" || name.text == "Real") {
        return name.text == "Int" ? Sort::integer : Sort::real;
    }
    return name.text == "Bool" ? std::optional(Sort::boolean) : std::nullopt;
}

}  // namespace checker
