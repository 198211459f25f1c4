#include "tactic/smt_core/restricted_model.h"

#include "ast/for_each_expr.h"
#include "model/model_evaluator.h"
#include "tactic/evaluate/interpretation.h"

namespace clause_nlsat {
namespace {

/// Lists the symbols whose interpretations the terms that it is shown depend on.
class Symbols {
public:
    explicit Symbols(ast_manager& manager)
        : manager_(manager), arithmetic_(manager), definitions_(manager), found_(manager) {}

    void add(expr* term) { for_each_expr(*this, visited_, term); }
    /// Null if none is left. A symbol may come more than once.
    func_decl* next() {
        if (taken_ == found_.size()) {
            return nullptr;
        }
        func_decl* symbol = found_.get(taken_++);
        if (expr* body = recursive_body(symbol, definitions_)) {
            add(body);
        }
        return symbol;
    }

    void operator()(app* term) {
        found_.push_back(is_division(term, arithmetic_) ? function_in_model(term, arithmetic_).get()
                                                        : term->get_decl());
        if (func_decl* named = function_named_by(term, manager_)) {
            found_.push_back(named);
        }
    }
    void operator()(expr*) {}

private:
    ast_manager& manager_;
    arith_util arithmetic_;
    recfun::util definitions_;
    expr_mark visited_;
    func_decl_ref_vector found_;
    unsigned taken_ = 0;
};

}  // namespace

model_ref restricted(model& source, std::span<expr* const> terms) {
    ast_manager& manager = source.get_manager();
    model_ref result = alloc(model, manager);
    Symbols symbols(manager);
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
    while (func_decl* symbol = symbols.next()) {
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
