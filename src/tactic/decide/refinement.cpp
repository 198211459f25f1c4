#include "tactic/decide/refinement.h"

#include <sstream>

#include "ast/ast_pp.h"
#include "tactic/decide/congruence_check.h"
#include "tactic/decide/distinct_check.h"
#include "tactic/decide/foreign_check.h"
#include "tactic/decide/quantifier_check.h"
#include "tactic/host/audit_file.h"
#include "tactic/terms/operators.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Answer;
using nlsat_ext::Status;

std::function<void(const std::string&)> verbose_log() {
    if (get_verbosity_level() == 0) {
        return nullptr;
    }
    return [](const std::string& line) { IF_VERBOSE(1, verbose_stream() << line + '\n'); };
}

std::vector<std::string> variable_names(const Translation& translation) {
    std::vector<std::string> names;
    for (expr* term : translation.numerics()) {
        names.push_back(is_uninterp_const(term) ? name_of(term) : '(' + name_of(term) + " ...)");
    }
    return names;
}

std::string incompleteness_reason(expr* term, ast_manager& manager) {
    std::ostringstream reason;
    reason << "incomplete: '" << name_of(term) << "' ";
    if (manager.is_eq(term)) {
        reason << "on " << mk_pp(to_app(term)->get_arg(0)->get_sort(), manager) << ' ';
    }
    return reason.str() + "is outside polynomial arithmetic";
}

}  // namespace

Refinement::Refinement(ast_manager& manager, const Job& job, nlsat_ext::Solver::Ways ways)
    : audit_(open_audit(job.settings)),
      backend_(manager.limit()),
      context_{job.settings.options,
               job.budget,
               job.statistics,
               nlsat_ext::Trace(audit_ ? &*audit_ : nullptr, job.budget),
               &backend_,
               verbose_log()},
      translation_(manager, job.settings.options.tuning, job.budget),
      solver_(translation_.problem(), context_, ways) {
    refiners_.push_back(std::make_unique<CongruenceCheck>(translation_));
    refiners_.push_back(std::make_unique<DistinctCheck>(translation_, job.budget));
    refiners_.push_back(std::make_unique<ForeignCheck>(translation_, context_));
    refiners_.push_back(std::make_unique<QuantifierCheck>(translation_, question_, context_, job));
}

void Refinement::ask(nlsat_ext::Question question) {
    question_ = std::move(question);
    if (audit_) {
        context_.budget.aside([&] {
            audit_->on_problem(translation_.problem(), variable_names(translation_),
                               context_.budget);
        });
    }
    solver_.ask(question_);
}

std::optional<Answer> Refinement::advance(nlsat_ext::Ticks ticks) {
    std::optional<Answer> answer = solver_.advance(ticks);
    if (!answer || answer->status != Status::sat) {
        return answer;
    }
    if (!accept_or_refine(answer->model)) {
        solver_.start_from(std::move(answer->model));
        ask(question_);
        return std::nullopt;
    }
    if (expr* term = translation_.unsupported()) {
        return Answer::unknown(incompleteness_reason(term, translation_.manager()));
    }
    return answer;
}

bool Refinement::accept_or_refine(nlsat_ext::Model& model) {
    is_intact_ = false;
    const bool is_accepted = std::ranges::all_of(
        refiners_, [&](const auto& refiner) { return refiner->accept_or_refine(model); });
    is_intact_ = true;
    return is_accepted;
}

}  // namespace clause_nlsat
