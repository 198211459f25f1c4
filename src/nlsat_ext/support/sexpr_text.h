#pragma once

// Writes the S-expressions of audits and certificates.

#include <string>
#include <vector>

namespace nlsat_ext {

using Texts = std::vector<std::string>;

inline std::string list_of(const Texts& items) {
    std::string text = "(";
    for (const std::string& item : items) {
        text.append(&item == items.data() ? 0 : 1, ' ').append(item);
    }
    return text += ')';
}

inline std::string call(std::string function, Texts arguments) {
    arguments.insert(arguments.begin(), std::move(function));
    return list_of(arguments);
}

/// For an associative function, which SMT-LIB allows only on two or more arguments.
inline std::string fold(std::string function, Texts arguments, const std::string& neutral) {
    if (arguments.size() <= 1) {
        return arguments.empty() ? neutral : arguments.front();
    }
    return call(std::move(function), std::move(arguments));
}

}  // namespace nlsat_ext
