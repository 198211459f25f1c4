#include "tactic/terms/replacement.h"

#include "ast/rewriter/rewriter_def.h"

namespace clause_nlsat {
namespace {

struct ReplacerConfig : default_rewriter_cfg {
    br_status reduce_app(func_decl* function, unsigned count, expr* const* arguments,
                         expr_ref& result, proof_ref&) {
        result = (*replace)(function, {arguments, count});
        return result ? BR_DONE : BR_FAILED;
    }

    const Replacer* replace = nullptr;
};

}  // namespace

expr_ref_vector replaced(std::span<expr* const> terms, const Replacer& replace,
                         ast_manager& manager) {
    ReplacerConfig config;
    config.replace = &replace;
    rewriter_tpl<ReplacerConfig> rewriter(manager, false, config);
    expr_ref_vector results(manager);
    for (expr* term : terms) {
        expr_ref result(manager);
        rewriter(term, result);
        results.push_back(result);
    }
    return results;
}

func_decl* fresh_function_like(func_decl* function, std::span<expr* const> arguments,
                               ast_manager& manager) {
    ptr_vector<sort> domain;
    for (expr* argument : arguments) {
        domain.push_back(argument->get_sort());
    }
    return manager.mk_fresh_func_decl(symbol::null, symbol::null, domain.size(), domain.data(),
                                      function->get_range());
}

}  // namespace clause_nlsat
