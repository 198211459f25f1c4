// What the patched Z3 calls around each check, for `clause_nlsat.proof`.

#include "cmd_context/cmd_context.h"
#include "tactic/certificate/certifier.h"
#include "util/cancel_eh.h"
#include "util/scoped_ctrl_c.h"
#include "util/scoped_timer.h"

/// The name under which the patched Z3 holds one.
struct clause_nlsat_certifier : clause_nlsat::Certifier {};

/// A script keeps its certifier, and a check through the API has one of its own.
void clause_nlsat_begin_check(std::shared_ptr<clause_nlsat_certifier>& certifier,
                              ast_manager& manager) {
    if (!certifier) {
        certifier = std::make_shared<clause_nlsat_certifier>();
    }
    certifier->begin_check(manager);
}

/// The answer is printed already, and the limits start anew.
void clause_nlsat_certify(cmd_context& script, lbool answer, unsigned num_assumptions,
                          expr* const* assumptions, unsigned timeout, unsigned resources) {
    if (!script.m_clause_nlsat_certifier->is_wanted()) {
        return;
    }
    ast_manager& manager = script.m();
    expr_ref_vector formulas(manager, script.assertions().size(), script.assertions().data());
    formulas.append(num_assumptions, assumptions);
    cancel_eh<reslimit> cancel(manager.limit());
    const scoped_ctrl_c on_interrupt(cancel);
    const scoped_timer timer(timeout, &cancel);
    const scoped_rlimit limit(manager.limit(), resources);
    script.m_clause_nlsat_certifier->certify(answer, formulas, [&] {
        model_ref values;
        script.is_model_available(values);
        return values;
    });
}

/// For the API. It runs within the limits of the check.
void clause_nlsat_certify(clause_nlsat_certifier& certifier, check_sat_result& checked,
                          lbool answer, const expr_ref_vector& formulas) {
    if (certifier.is_wanted()) {
        certifier.certify(answer, formulas, [&] {
            model_ref values;
            checked.get_model(values);
            return values;
        });
    }
}

/// The names of tracked assertions are assumptions too.
void clause_nlsat_certify(clause_nlsat_certifier& certifier, solver& checked, lbool answer,
                          unsigned num_assumptions, expr* const* assumptions) {
    if (!certifier.is_wanted()) {
        return;
    }
    expr_ref_vector formulas = checked.get_assertions();
    for (unsigned i = 0; i < checked.get_num_assumptions(); ++i) {
        formulas.push_back(checked.get_assumption(i));
    }
    formulas.append(num_assumptions, assumptions);
    clause_nlsat_certify(certifier, checked, answer, formulas);
}
