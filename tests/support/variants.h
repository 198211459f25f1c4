#pragma once

#include <string>
#include <utility>
#include <vector>

#include "nlsat_ext/support/options.h"

namespace nlsat_ext::test {

/// Option names with their values, as users write them.
using Settings = std::vector<std::pair<std::string, std::string>>;

inline Options options_with(const Settings& settings) {
    Options options;
    for (const auto& [name, value] : settings) {
        options.set(name, value);
    }
    return options;
}

/// The search in every order with every literal choice.
inline std::vector<Settings> search_variants() {
    std::vector<Settings> variants;
    for (const char* order : {"static", "vsids", "prop_vsids"}) {
        for (const char* choice : {"look_ahead", "lowest_degree", "random"}) {
            variants.push_back(
                {{"engine", "search"}, {"order", order}, {"literal_choice", choice}});
        }
    }
    return variants;
}

}  // namespace nlsat_ext::test
