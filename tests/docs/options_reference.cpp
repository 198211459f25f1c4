// Makes docs/options.md from the option and counter tables.
// Usage: options_reference --check|--write FILE

#include <fstream>
#include <iostream>
#include <sstream>
#include <string>

#include "nlsat_ext/support/options.h"
#include "nlsat_ext/support/statistics.h"

namespace {

constexpr const char* introduction = R"(# Options and statistics

<!-- Made from src/nlsat_ext/support by: cmake --build build --target update_options_reference -->

An option can be set in three places. The last one wins. `proof` can be set only in the first two.

```
z3 clause_nlsat.order=static problem.smt2
(set-option :clause_nlsat.order static)
(check-sat-using (using-params clause-nlsat :order static))
```

A value that is not listed gives `unknown`, and a warning that names the allowed ones.
[Compatibility](compatibility.md) lists the `nlsat.*` parameters that have an effect.
)";

std::string reference() {
    std::ostringstream page;
    page << introduction;
    for (const nlsat_ext::OptionSpec& option : nlsat_ext::option_table()) {
        page << "\n## `clause_nlsat." << option.name << "`\n\nSets " << option.help << ". ";
        if (*option.default_value == '\0') {
            page << "By default there is none.\n\n";
        } else {
            page << "The default is `" << option.default_value << "`.\n\n";
        }
        if (option.choices.empty()) {
            page << "It is " << option.range() << ".\n";
        } else {
            page << "| Value | Meaning |\n|---|---|\n";
        }
        for (const nlsat_ext::OptionChoice& choice : option.choices) {
            page << "| `" << choice.name << "` | " << choice.help << " |\n";
        }
    }
    page << "\n## Statistics\n\n`z3 -st` prints the counters that are not zero.\n\n"
         << "| Counter | Counts |\n|---|---|\n";
    for (const nlsat_ext::Counter& counter : nlsat_ext::counters) {
        page << "| `" << counter.name << "` | " << counter.help << " |\n";
    }
    return page.str();
}

}  // namespace

int main(int argc, char** argv) {
    const std::string mode = argc == 3 ? argv[1] : "";
    if (mode == "--write") {
        return std::ofstream(argv[2]) << reference() << std::flush ? 0 : 1;
    }
    if (mode != "--check") {
        std::cerr << "usage: options_reference --check|--write FILE\n";
        return 2;
    }
    std::ostringstream stored;
    stored << std::ifstream(argv[2]).rdbuf();
    if (stored.str() != reference()) {
        std::cerr << argv[2] << " is out of date: build the target update_options_reference\n";
        return 1;
    }
    return 0;
}
