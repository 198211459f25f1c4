#include "tactic/decide/decide_goal.h"

#include <sstream>

#include "ast/ast_pp.h"
#include "nlsat_ext/schedule/solve.h"
#include "tactic/backend/backend.h"
#include "tactic/decide/quantifier_check.h"
#include "tactic/host/audit_file.h"
#include "tactic/terms/operators.h"
#include "tactic/translate/model_translation.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Audit;
using nlsat_ext::Status;

std::optional<Audit> open_audit(const Settings& settings, const nlsat_ext::Budget& budget) {
    const std::string& path = settings.options.audit;
    if (path.empty() && !settings.log_lemmas) {
        return std::nullopt;
    }
    const auto file = path.empty() ? nullptr : std::make_shared<AuditFile>(path);
    const auto write = [file, log = settings.log_lemmas](const std::string& record) {
        if (file) {
            file->append(record);
        }
        if (log) {
            IF_VERBOSE(0, verbose_stream() << record);
        }
    };
    return Audit(write, budget);
}

void record_problem(const Translation& translation, Audit& audit) {
    std::vector<std::string> names;
    for (expr* term : translation.numerics()) {
        names.push_back(is_uninterp_const(term) ? name_of(term) : '(' + name_of(term) + " ...)");
    }
    audit.record_problem(translation.problem(), names);
}

std::string incompleteness_reason(expr* term, ast_manager& manager) {
    std::ostringstream reason;
    reason << "incomplete: '" << name_of(term) << "' ";
    if (manager.is_eq(term)) {
        reason << "on " << mk_pp(to_app(term)->get_arg(0)->get_sort(), manager) << ' ';
    }
    return reason.str() + "is outside polynomial arithmetic";
}

void close_as_unsat(goal& subject, const nlsat_ext::Labels& core) {
    ast_manager& manager = subject.m();
    expr_dependency_ref dependencies(manager);
    for (const nlsat_ext::Label assertion : core) {
        dependencies = manager.mk_join(dependencies, subject.dep(assertion));
    }
    subject.assert_expr(manager.mk_false(), nullptr, dependencies);
}

}  // namespace

model_ref decide_goal(goal& subject, const Job& job) {
    const auto& [settings, budget, statistics, numerals] = job;
    std::optional<Audit> audit = open_audit(settings, budget);
    if (subject.is_decided()) {
        ++statistics.solved_by_preprocessing;
        return subject.inconsistent() ? nullptr : alloc(model, subject.m());
    }
    Translation translation(subject, budget);
    Z3Backend backend(subject.m().limit());
    nlsat_ext::Context context{settings.options, budget, statistics, audit ? &*audit : nullptr,
                               &backend};
    if (get_verbosity_level() >= 1) {
        context.log = [](const std::string& line) {
            IF_VERBOSE(1, verbose_stream() << line + '\n');
        };
    }
    QuantifierCheck quantifiers(translation, context);
    while (true) {
        if (audit) {
            record_problem(translation, *audit);
        }
        const nlsat_ext::Answer answer = solve(translation.problem(), context);
        if (answer.status == Status::unknown) {
            throw nlsat_ext::GiveUp(answer.reason);
        }
        if (answer.status == Status::unsat) {
            close_as_unsat(subject, answer.core);
            return nullptr;
        }
        const auto tables = tabulate_or_refine(answer.model, translation);
        if (tables && quantifiers.confirm_or_refine(answer.model)) {
            if (expr* term = translation.unsupported()) {
                throw nlsat_ext::GiveUp(incompleteness_reason(term, subject.m()));
            }
            model_ref found = translate_model(answer.model, *tables, translation, numerals, budget);
            subject.reset();
            return found;
        }
    }
}

}  // namespace clause_nlsat
