#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace nlsat_ext {

// Enumerators are in the order of their choices in the option table.
enum class Engine { automatic, search };
enum class Order { automatic, fixed, vsids, prop_vsids };
enum class LiteralChoice { look_ahead, lowest_degree, random };
enum class Explain { automatic, collins };

/// The settings of one run. A new object holds the defaults of the option table.
struct Options {
    Options();

    /// Sets an option as users write it. Throws std::invalid_argument, saying what is allowed.
    void set(std::string_view name, std::string_view value);

    Engine engine{};
    Order order{};
    LiteralChoice literal_choice{};
    Explain explain{};
    uint32_t seed{};
};

struct OptionChoice {
    const char* name;
    const char* help;
};

struct OptionSpec {
    const char* name;
    const char* default_value;
    const char* help;
    /// Empty for an option that takes any unsigned 32-bit number.
    std::vector<OptionChoice> choices;
    /// Stores the number, or the position of the choice.
    void (*store)(Options& options, uint32_t value);

    /// The allowed values, in words.
    std::string range() const;
};

/// Every option. Z3's parameter list and docs/options.md are made from this table.
std::span<const OptionSpec> option_table();

}  // namespace nlsat_ext
