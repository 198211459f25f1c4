#include "tactic/smt_core/restricted_model.h"

#include "ast/array_decl_plugin.h"
#include "ast/for_each_expr.h"
#include "model/model_evaluator.h"
#include "tactic/evaluate/interpretation.h"

namespace clause_nlsat {
namespace {

/// Lists each operator of the terms that it is shown, and each function that one names.
struct Symbols {
    void add(expr* term) { for_each_expr(*this, visited, term); }

    void operator()(app* term) {
        found.push_back(term->get_decl());
        for (const parameter& named : term->get_decl()->parameters()) {
            if (named.is_ast() && is_func_decl(named.get_ast())) {
                found.push_back(to_func_decl(named.get_ast()));
            }
        }
    }
    void operator()(expr*) {}

    expr_mark visited;
    std::vector<func_decl*> found;
};

}  // namespace

model_ref restricted(model& source, std::span<expr* const> terms) {
    ast_manager& manager = source.get_manager();
    model_ref result = alloc(model, manager);
    Symbols symbols;
    for (expr* term : terms) {
        symbols.add(term);
    }
    params_ref parameters;
    parameters.set_bool("algebraic_number_evaluator", false);
    model_evaluator evaluator(source, parameters);
    expr_ref_vector pinned(manager);
    const auto written_out = [&](expr* term) {
        pinned.push_back(evaluator(term));
        symbols.add(pinned.back());
        return pinned.back();
    };
    while (!symbols.found.empty()) {
        func_decl* symbol = symbols.found.back();
        symbols.found.pop_back();
        if (!source.has_interpretation(symbol) || result->has_interpretation(symbol)) {
            continue;
        }
        if (symbol->get_arity() == 0) {
            result->register_decl(symbol, written_out(source.get_const_interp(symbol)));
        } else {
            result->register_decl(symbol, mapped(*source.get_func_interp(symbol), written_out));
        }
    }
    result->copy_usort_interps(source);
    return result;
}

}  // namespace clause_nlsat
