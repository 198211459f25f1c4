#include "tactic/parameters.h"

#include <stdexcept>
#include <string>
#include <vector>

#include "tactic/tactic_exception.h"
#include "util/gparams.h"
#include "util/warning.h"

namespace clause_nlsat {
namespace {

std::vector<std::string> help_texts() {
    std::vector<std::string> texts;
    for (const nlsat_ext::OptionSpec& option : nlsat_ext::option_table()) {
        texts.push_back(option.help + (option.choices.empty() ? "" : ": " + option.range()));
    }
    return texts;
}

}  // namespace

void describe_options(param_descrs& descriptions) {
    // Z3 keeps the pointers.
    static const std::vector<std::string> help = help_texts();
    const auto table = nlsat_ext::option_table();
    for (size_t i = 0; i < table.size(); ++i) {
        descriptions.insert(table[i].name, table[i].choices.empty() ? CPK_UINT : CPK_SYMBOL,
                            help[i].c_str(), table[i].default_value, module_name);
    }
}

nlsat_ext::Options read_options(const params_ref& parameters) {
    const params_ref global = gparams::get_module(module_name);
    nlsat_ext::Options options;
    for (const nlsat_ext::OptionSpec& option : nlsat_ext::option_table()) {
        const std::string value =
            option.choices.empty()
                ? std::to_string(
                      parameters.get_uint(option.name, global, std::stoul(option.default_value)))
                : parameters.get_sym(option.name, global, symbol(option.default_value)).str();
        try {
            options.set(option.name, value);
        } catch (const std::invalid_argument& error) {
            // Z3 prints only `unknown` for a tactic that throws.
            warning_msg("%s", error.what());
            throw tactic_exception(error.what());
        }
    }
    return options;
}

}  // namespace clause_nlsat
