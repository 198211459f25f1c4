#include "tactic/host/parameters.h"

#include <stdexcept>
#include <string>
#include <vector>

#include "math/polynomial/algebraic_params.hpp"
#include "math/polynomial/polynomial.h"
#include "nlsat/nlsat_params.hpp"
#include "tactic/arith/factor_tactic.h"
#include "tactic/arith/purify_arith_tactic.h"
#include "tactic/core/elim_term_ite_tactic.h"
#include "tactic/core/tseitin_cnf_tactic.h"
#include "tactic/host/failure.h"
#include "util/gparams.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::OptionKind;
using nlsat_ext::OptionSpec;
using nlsat_ext::Ranking;

/// A descriptor belongs to one module, and `seed` is in ours too.
constexpr const char* stock_seed = "nlsat.seed";

std::vector<std::string> help_texts() {
    std::vector<std::string> texts;
    for (const OptionSpec& option : nlsat_ext::option_table()) {
        texts.push_back(option.help + (option.choices.empty() ? "" : ": " + option.range()));
    }
    return texts;
}

/// `using-params` takes no strings, so a file name is a symbol.
param_kind z3_kind(OptionKind kind) {
    return kind == OptionKind::number ? CPK_UINT
                                      : (kind == OptionKind::flag ? CPK_BOOL : CPK_SYMBOL);
}

/// A solver has a Boolean `proof` of Z3's own, which ours must not hide.
void describe_table(param_descrs& descriptions, bool with_global) {
    // Z3 keeps the pointers.
    static const std::vector<std::string> help = help_texts();
    const auto table = nlsat_ext::option_table();
    for (size_t i = 0; i < table.size(); ++i) {
        if (with_global || !table[i].is_global) {
            descriptions.insert(table[i].name, z3_kind(table[i].kind), help[i].c_str(),
                                table[i].default_value, module_name);
        }
    }
}

std::string text_of(const OptionSpec& option, const params_ref& local, const params_ref& global) {
    if (option.kind == OptionKind::number) {
        return std::to_string(
            local.get_uint(option.name, global, std::stoul(option.default_value)));
    }
    if (option.kind == OptionKind::flag) {
        const bool by_default = std::string_view(option.default_value) == "true";
        return local.get_bool(option.name, global, by_default) ? "true" : "false";
    }
    return local.get_sym(option.name, global, symbol(option.default_value)).str();
}

Ranking stock_ranking(const nlsat_params& stock) {
    if (stock.shuffle_vars()) {
        return Ranking::shuffled;
    }
    if (stock.variable_ordering_strategy() == 1 || stock.variable_ordering_strategy() == 2) {
        return stock.variable_ordering_strategy() == 1 ? Ranking::brown : Ranking::triangular;
    }
    return stock.reorder() ? Ranking::automatic : Ranking::declared;
}

/// Where one of our options is set too, ours wins.
void honour_stock_parameters(const params_ref& parameters, Settings& settings) {
    const nlsat_params stock(parameters);
    nlsat_ext::Options& options = settings.options;
    options.seed = parameters.get_uint(stock_seed, options.seed != 0 ? options.seed : stock.seed());
    options.ranking = stock_ranking(stock);
    if (stock.max_conflicts() != UINT_MAX) {
        options.max_conflicts = stock.max_conflicts();
    }
    if (!stock.lws() && options.explain == nlsat_ext::Explain::automatic) {
        options.explain = nlsat_ext::Explain::collins;
    }
    settings.max_memory_bytes = megabytes_to_bytes(stock.max_memory());
    settings.log_lemmas = stock.log_lemmas();
}

/// For tools that give the user no way to set an option.
bool is_default_by_environment() {
    const char* text = std::getenv("CLAUSE_NLSAT_AS_DEFAULT");
    const std::string_view value = text == nullptr ? "" : text;
    if (value == "true" || value == "1") {
        return true;
    }
    if (!value.empty() && value != "false" && value != "0") {
        warning_msg("CLAUSE_NLSAT_AS_DEFAULT is neither true nor false, and is ignored");
    }
    return false;
}

}  // namespace

bool is_default_in(const params_ref& parameters) {
    static const bool by_environment = is_default_by_environment();
    return parameters.get_bool("as_default", gparams::get_module(module_name), by_environment);
}

void describe_options(param_descrs& descriptions) {
    describe_table(descriptions, true);
}

void describe_tactic_parameters(ast_manager& manager, param_descrs& descriptions) {
    describe_table(descriptions, false);
    descriptions.insert(stock_seed, CPK_UINT, "the same as seed", "0");
    nlsat_params::collect_param_descrs(descriptions);
    algebraic_params::collect_param_descrs(descriptions);
    polynomial::factor_params::get_param_descrs(descriptions);
    // The steps of stock nlsat's preprocessing that our translation does itself.
    for (const tactic_ref step : {mk_purify_arith_tactic(manager), mk_elim_term_ite_tactic(manager),
                                  mk_factor_tactic(manager), mk_tseitin_cnf_core_tactic(manager)}) {
        step->collect_param_descrs(descriptions);
    }
}

Settings read_settings(const params_ref& parameters) {
    const params_ref global = gparams::get_module(module_name);
    Settings settings;
    for (const OptionSpec& option : nlsat_ext::option_table()) {
        try {
            settings.options.set(option.name, text_of(option, parameters, global));
        } catch (const std::invalid_argument& error) {
            fail_with_warning(error.what());
        }
    }
    honour_stock_parameters(parameters, settings);
    return settings;
}

}  // namespace clause_nlsat
