#include "tactic/decide/refinement.h"

#include <sstream>

#include "ast/ast_pp.h"
#include "nlsat_ext/support/profile.h"
#include "nlsat_ext/support/sorted.h"
#include "tactic/decide/congruence_check.h"
#include "tactic/decide/distinct_check.h"
#include "tactic/decide/foreign_check.h"
#include "tactic/decide/power_check.h"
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
    : job_(job),
      audit_(open_audit(job.settings)),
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
    refiners_.push_back(std::make_unique<PowerCheck>(translation_, job.budget));
    auto elementary = std::make_unique<ElementaryCheck>(translation_, question_, job);
    elementary_ = elementary.get();
    refiners_.push_back(std::move(elementary));
}

void Refinement::ask(nlsat_ext::Question question) {
    question_ = std::move(question);
    wishes_ = translation_.domains();
    nlsat_ext::sort_without_repeats(wishes_);
    std::erase_if(wishes_, [&](nlsat_ext::Literal wish) {
        return std::ranges::count(question_.assumptions, wish) > 0;
    });
    reason_to_stop_.clear();
    for (const auto& refiner : refiners_) {
        refiner->begin_check();
    }
    ask_solver();
}

void Refinement::ask_solver() {
    if (audit_) {
        context_.budget.aside([&] {
            audit_->on_problem(translation_.problem(), variable_names(translation_),
                               context_.budget);
        });
    }
    nlsat_ext::Question wished = question_;
    wished.assumptions.insert(wished.assumptions.end(), wishes_.begin(), wishes_.end());
    solver_.ask(std::move(wished));
}

std::optional<Answer> Refinement::advance(nlsat_ext::Ticks ticks) {
    if (reason_to_stop_.empty()) {
        return take_step(ticks);
    }
    std::optional<Answer> answer;
    const bool is_in_time = job_.until_spent(job_.settings.options.tuning.max_refinement_ticks,
                                             [&] { answer = take_step(ticks); });
    return is_in_time ? answer : Answer::unknown(reason_to_stop_);
}

std::optional<Answer> Refinement::take_step(nlsat_ext::Ticks ticks) {
    ticks = std::min(ticks, elementary_->longest_turn());
    const std::optional<Answer> answer = elementary_->wants_turn() ? prune(ticks) : solve(ticks);
    if (expr* term = translation_.unsupported();
        term != nullptr && answer && answer->status == Status::sat) {
        return Answer::unknown(incompleteness_reason(term, translation_.manager()));
    }
    return answer;
}

std::optional<Answer> Refinement::solve(nlsat_ext::Ticks ticks) {
    std::optional<Answer> answer = solver_.advance(ticks);
    if (answer && answer->status == Status::sat && !accept_or_refine(answer->model)) {
        solver_.start_from(std::move(answer->model));
        ask_solver();
        return std::nullopt;
    }
    if (answer && answer->status == Status::unsat && drops_a_wish(answer->needed)) {
        ask_solver();
        return std::nullopt;
    }
    return answer;
}

bool Refinement::drops_a_wish(const nlsat_ext::Question& needed) {
    const auto culprit = std::ranges::find_first_of(wishes_, needed.assumptions);
    if (culprit == wishes_.end()) {
        return false;
    }
    wishes_.erase(culprit);
    return true;
}

std::optional<Answer> Refinement::prune(nlsat_ext::Ticks ticks) {
    const size_t clause_count = translation_.problem().clauses().size();
    if (std::optional<nlsat_ext::Model> model = elementary_->take_turn(ticks)) {
        return Answer::sat(std::move(*model));
    }
    if (translation_.problem().clauses().size() > clause_count) {
        ask_solver();
    }
    return std::nullopt;
}

bool Refinement::accept_or_refine(nlsat_ext::Model& model) {
    const nlsat_ext::Activity activity(job_.budget, "refinement");
    is_intact_ = false;
    const auto refusing = std::ranges::find_if_not(
        refiners_, [&](const auto& refiner) { return refiner->accept_or_refine(model); });
    is_intact_ = true;
    if (refusing != refiners_.end() && !(*refusing)->reason_to_stop().empty()) {
        reason_to_stop_ = (*refusing)->reason_to_stop();
    }
    return refusing == refiners_.end();
}

}  // namespace clause_nlsat
