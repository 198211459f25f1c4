#include "nlsat_ext/support/options.h"

#include <algorithm>
#include <charconv>
#include <stdexcept>

namespace nlsat_ext {
namespace {

bool parse(const OptionSpec&, std::string_view text, uint32_t& number) {
    const char* end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data(), end, number);
    return parsed.ec == std::errc() && parsed.ptr == end;
}

bool parse(const OptionSpec&, std::string_view text, bool& flag) {
    flag = text == "true";
    return flag || text == "false";
}

bool parse(const OptionSpec&, std::string_view text, std::string& file) {
    file = text;
    return true;
}

bool parse(const OptionSpec& option, std::string_view text, Tuning& tuning) {
    uint32_t variation = 0;
    const bool is_number = parse(option, text, variation);
    tuning = Tuning(variation);
    return is_number;
}

template <typename Choice>
bool parse(const OptionSpec& option, std::string_view text, Choice& choice) {
    const auto found = std::find_if(option.choices.begin(), option.choices.end(),
                                    [&](const OptionChoice& each) { return text == each.name; });
    choice = static_cast<Choice>(found - option.choices.begin());
    return found != option.choices.end();
}

template <auto Member>
bool store(const OptionSpec& option, std::string_view text, Options& options) {
    auto value = options.*Member;
    const bool allowed = parse(option, text, value);
    if (allowed) {
        options.*Member = std::move(value);
    }
    return allowed;
}

}  // namespace

std::span<const OptionSpec> option_table() {
    static const std::vector<OptionSpec> table{
        {.name = "engine",
         .kind = OptionKind::choice,
         .default_value = "auto",
         .help = "the procedure that decides the problem",
         .choices =
             {{"auto", "those of the following that suit the problem, in turns"},
              {"search", "the clause-level search, which decides every real problem"},
              {"bounds", "interval propagation, which can only refute"},
              {"subtropical", "points far out along the Newton polytopes, which can only satisfy"},
              {"linearise", "linear arithmetic with ever more lemmas about the products"},
              {"local_search", "numerical descent and moves between cells, which can only satisfy"},
              {"simplify", "the elimination of variables, and the search on what is left"},
              {"cad", "cylindrical algebraic decomposition, which decides every real problem"},
              {"vs", "virtual substitution, for variables of degree at most two"},
              {"eigen", "eigenvalue splitting, for equations with finitely many complex solutions"},
              {"bitblast",
               "integers of growing width in a SAT solver; it refutes only bounded problems"},
              {"modular",
               "the equations over the integers modulo some numbers, which can only refute"},
              {"branch", "branch and bound over linear reasoning, then `vs`, then `cad`"},
              {"blast_branch", "`bitblast` up to four bits, then `branch`"},
              {"identities",
               "cases that each end in a polynomial identity, which can only refute"}},
         .store = store<&Options::engine>},
        {.name = "order",
         .kind = OptionKind::choice,
         .default_value = "auto",
         .help = "the order in which the search assigns variables",
         .choices = {{"auto",
                      "`static` for problems with few variables, else `prop_vsids`, in turns with "
                      "short searches in other orders"},
                     {"static", "Boolean variables, then real ones by degree and occurrences"},
                     {"vsids",
                      "the Boolean or real variable most active in recent conflicts; no "
                      "clause-level propagation"},
                     {"prop_vsids", "blocked variables, then forced ones, then as `vsids`"}},
         .store = store<&Options::order>},
        {.name = "literal_choice",
         .kind = OptionKind::choice,
         .default_value = "look_ahead",
         .help = "the literal that the search decides in a clause with one free variable",
         .choices = {{"look_ahead", "one that holds at a value that satisfies all such clauses"},
                     {"lowest_degree", "the one of lowest degree, as in the original nlsat"},
                     {"random", "one at random"}},
         .store = store<&Options::literal_choice>},
        {.name = "explain",
         .kind = OptionKind::choice,
         .default_value = "auto",
         .help = "how the search generalises a conflict to a lemma",
         .choices = {{"auto",
                      "Fourier-Motzkin elimination, intervals or virtual substitution where they "
                      "suffice, else a cell"},
                     {"collins", "a cell from the model-based Collins projection"},
                     {"levelwise",
                      "a cell from McCallum's projection, or from `collins` where a polynomial is "
                      "nullified"}},
         .store = store<&Options::explain>},
        {.name = "int_branch",
         .kind = OptionKind::choice,
         .default_value = "first",
         .help = "how CAD excludes a sample in which an integer has a fractional value",
         .choices = {{"first", "by a branch on the first such variable"},
                     {"last", "by a branch on the last"},
                     {"path", "by excluding the integer values before the first"},
                     {"none", "not at all, and neither does `vs`"}},
         .store = store<&Options::int_branch>},
        {.name = "seed",
         .kind = OptionKind::number,
         .default_value = "0",
         .help = "the seed for random choices and ties; the same seed and input give the same run",
         .choices = {},
         .store = store<&Options::seed>},
        {.name = "threads",
         .kind = OptionKind::number,
         .default_value = "1",
         .help = "how many engines of engine=auto run side by side, at most 64; with several, "
                 "runs do not repeat exactly",
         .choices = {},
         .store = store<&Options::threads>},
        {.name = "as_default",
         .kind = OptionKind::flag,
         .default_value = "false",
         .help = "whether a plain check-sat on a nonlinear problem runs clause-nlsat",
         .choices = {},
         .store = store<&Options::as_default>,
         .needs_z3 = true},
        {.name = "approximate_models",
         .kind = OptionKind::flag,
         .default_value = "false",
         .help = "whether the answer is sat, with an approximate model, if a solution is proved to "
                 "exist but has no exact term",
         .choices = {},
         .store = store<&Options::approximates_models>,
         .needs_z3 = true},
        {.name = "audit",
         .kind = OptionKind::file,
         .default_value = "",
         .help = "a file for the translated problem and every theory lemma, for scripts/audit",
         .choices = {},
         .store = store<&Options::audit>,
         .needs_z3 = true},
        {.name = "proof",
         .kind = OptionKind::file,
         .default_value = "",
         .help = "a file for a certificate of each answer, for clause-nlsat-check",
         .choices = {},
         .store = store<&Options::proof>,
         .needs_z3 = true,
         .is_global = true},
        {.name = "debug_tuning",
         .kind = OptionKind::number,
         .default_value = "0",
         .help =
             "for testing, and not kept stable: a number other than 0 draws other values for the "
             "internal thresholds",
         .choices = {},
         .store = store<&Options::tuning>},
        {.name = "debug_invariants",
         .kind = OptionKind::flag,
         .default_value = "false",
         .help = "for testing, and not kept stable: whether the search checks its data structures "
                 "at each step, which is slow",
         .choices = {},
         .store = store<&Options::checks_invariants>},
    };
    return table;
}

const char* name_of(Engine engine) {
    return option_table().front().choices.at(static_cast<size_t>(engine)).name;
}

std::string OptionSpec::range() const {
    if (kind == OptionKind::number) {
        return "a number from 0 to " + std::to_string(UINT32_MAX);
    }
    if (kind != OptionKind::choice) {
        return kind == OptionKind::flag ? "true or false" : "a file name";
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

Options Options::for_inner_checks() const {
    Options inner;
    inner.seed = seed;
    inner.tuning = tuning;
    return inner;
}

void Options::set(std::string_view name, std::string_view value) {
    const auto table = option_table();
    const auto option = std::find_if(table.begin(), table.end(),
                                     [&](const OptionSpec& spec) { return name == spec.name; });
    const std::string full_name = "clause_nlsat." + std::string(name);
    if (option == table.end()) {
        throw std::invalid_argument("unknown option " + full_name);
    }
    if (!option->store(*option, value, *this)) {
        throw std::invalid_argument("invalid value '" + std::string(value) + "' for " + full_name +
                                    ": expected " + option->range());
    }
}

}  // namespace nlsat_ext
