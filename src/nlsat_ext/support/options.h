#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "nlsat_ext/support/tuning.h"

namespace nlsat_ext {

// Enumerators are in the order of their choices in the option table.
enum class Engine {
    automatic,
    search,
    bounds,
    subtropical,
    linearise,
    local_search,
    simplify,
    cad,
    vs,
    eigen,
    bitblast,
    modular,
    branch,
    blast_branch,
    identities
};
enum class Order { automatic, ranked, vsids, prop_vsids };
enum class LiteralChoice { look_ahead, lowest_degree, random };
enum class Explain { automatic, collins, levelwise };
enum class IntBranch { first, last, path, none };

/// How a static order ranks the real variables.
enum class Ranking { automatic, degree, brown, triangular, coefficient, declared, shuffled };

/// The settings of one run. A new object holds the defaults of the option table.
struct Options {
    Options();

    /// Sets an option as users write it. Throws std::invalid_argument, saying what is allowed.
    void set(std::string_view name, std::string_view value);
    bool operator==(const Options& other) const = default;
    bool allows_search() const { return engine == Engine::automatic || engine == Engine::search; }
    /// For checks that the user did not ask for: the defaults, with this seed and this tuning.
    Options for_inner_checks() const;

    Engine engine{};
    Order order{};
    LiteralChoice literal_choice{};
    Explain explain{};
    IntBranch int_branch{};
    uint32_t seed{};
    uint32_t threads{};
    bool as_default{};
    bool approximates_models{};
    std::string audit;
    std::string proof;
    Tuning tuning;
    bool checks_invariants{};

    // Not in the table: the tactic sets these from stock nlsat's parameters.
    Ranking ranking = Ranking::automatic;
    uint64_t max_conflicts = UINT64_MAX;

    /// For the run that makes a certificate: the search takes only steps that have a `Derivation`.
    bool derives_lemmas = false;
};

struct OptionChoice {
    const char* name;
    const char* help;
};

enum class OptionKind { choice, number, flag, file };

struct OptionSpec {
    const char* name;
    OptionKind kind;
    const char* default_value;
    const char* help;
    /// For `OptionKind::choice`.
    std::vector<OptionChoice> choices;
    /// Returns false, and changes nothing, if the text is no allowed value.
    bool (*store)(const OptionSpec& option, std::string_view text, Options& options);
    /// The tactic acts on it, so the library refuses it.
    bool needs_z3 = false;
    /// It is about a whole check, so a tactic does not take it.
    bool is_global = false;

    /// The allowed values, in words.
    std::string range() const;
};

/// Every option. Z3's parameter list and docs/options.md are made from this table.
std::span<const OptionSpec> option_table();

/// As users write it.
const char* name_of(Engine engine);

}  // namespace nlsat_ext
