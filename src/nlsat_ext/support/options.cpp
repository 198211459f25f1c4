#include "nlsat_ext/support/options.h"

#include <algorithm>
#include <charconv>
#include <optional>
#include <stdexcept>
#include <type_traits>

namespace nlsat_ext {
namespace {

template <auto Member>
void store(Options& options, uint32_t value) {
    using Field = std::remove_reference_t<decltype(options.*Member)>;
    options.*Member = static_cast<Field>(value);
}

std::optional<uint32_t> parse(const OptionSpec& option, std::string_view text) {
    if (option.choices.empty()) {
        uint32_t number = 0;
        const char* end = text.data() + text.size();
        const auto parsed = std::from_chars(text.data(), end, number);
        if (parsed.ec != std::errc() || parsed.ptr != end) {
            return std::nullopt;
        }
        return number;
    }
    for (uint32_t position = 0; position < option.choices.size(); ++position) {
        if (text == option.choices[position].name) {
            return position;
        }
    }
    return std::nullopt;
}

}  // namespace

std::span<const OptionSpec> option_table() {
    static const std::vector<OptionSpec> table{
        {.name = "engine",
         .default_value = "auto",
         .help = "the procedure that decides the problem",
         .choices = {{"auto", "the best available schedule, which is the search alone"},
                     {"search", "the clause-level search alone"}},
         .store = store<&Options::engine>},
        {.name = "order",
         .default_value = "auto",
         .help = "the order in which the search assigns variables",
         .choices = {{"auto", "`static` for problems with few variables, else `prop_vsids`"},
                     {"static", "Boolean variables, then real ones by degree and occurrences"},
                     {"vsids",
                      "the Boolean or real variable most active in recent conflicts; no "
                      "clause-level propagation"},
                     {"prop_vsids", "blocked variables, then fixed ones, then as `vsids`"}},
         .store = store<&Options::order>},
        {.name = "literal_choice",
         .default_value = "look_ahead",
         .help = "the literal that the search decides in a clause with one free variable",
         .choices = {{"look_ahead", "one that holds at a value that satisfies all such clauses"},
                     {"lowest_degree", "the one of lowest degree, as in the original nlsat"},
                     {"random", "one at random"}},
         .store = store<&Options::literal_choice>},
        {.name = "explain",
         .default_value = "auto",
         .help = "how the search generalises a conflict to a lemma",
         .choices = {{"auto", "Fourier-Motzkin elimination for linear cores, else `collins`"},
                     {"collins", "a cell from the model-based Collins projection"}},
         .store = store<&Options::explain>},
        {.name = "seed",
         .default_value = "0",
         .help = "the seed for random choices and ties; the same seed and input give the same run",
         .choices = {},
         .store = store<&Options::seed>},
    };
    return table;
}

std::string OptionSpec::range() const {
    if (choices.empty()) {
        return "a number from 0 to " + std::to_string(UINT32_MAX);
    }
    std::string text;
    for (const OptionChoice& choice : choices) {
        if (!text.empty()) {
            text += &choice == &choices.back() ? " or " : ", ";
        }
        text += choice.name;
    }
    return text;
}

Options::Options() {
    for (const OptionSpec& option : option_table()) {
        set(option.name, option.default_value);
    }
}

void Options::set(std::string_view name, std::string_view value) {
    const auto table = option_table();
    const auto option = std::find_if(table.begin(), table.end(),
                                     [&](const OptionSpec& spec) { return name == spec.name; });
    const std::string full_name = "clause_nlsat." + std::string(name);
    if (option == table.end()) {
        throw std::invalid_argument("unknown option " + full_name);
    }
    const std::optional<uint32_t> parsed = parse(*option, value);
    if (!parsed) {
        throw std::invalid_argument("invalid value '" + std::string(value) + "' for " + full_name +
                                    ": expected " + option->range());
    }
    option->store(*this, *parsed);
}

}  // namespace nlsat_ext
