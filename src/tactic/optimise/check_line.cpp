#include "tactic/optimise/check_line.h"

#include "tactic/host/failure.h"

namespace clause_nlsat {

std::span<expr* const> CheckLine::assertions() const {
    return assertions_.between(0, assertions_.formulas.size() - assertions_.scope_starts.size());
}

void CheckLine::add(expr* formula) {
    abandon_check();
    assertions_.formulas.push_back(formula);
}

void CheckLine::begin_check(expr* formula, std::span<expr* const> assumptions) {
    abandon_check();
    assertions_.scope_starts.push_back(assertions_.formulas.size());
    assertions_.formulas.push_back(formula);
    is_checking_ = true;
    checker_.begin_check(assertions_, assumptions);
}

std::optional<Outcome> CheckLine::advance(nlsat_ext::Ticks ticks) {
    assert(is_checking_);
    std::optional<Outcome> outcome;
    if (const auto reason = reason_for_giving_up([&] { outcome = checker_.advance(ticks); })) {
        outcome = {.reason = *reason};
    }
    if (outcome) {
        is_checking_ = false;
        checker_.end_check(outcome->status);
    }
    return outcome;
}

void CheckLine::abandon_check() {
    if (std::exchange(is_checking_, false)) {
        checker_.end_check(l_undef);
    }
    if (!assertions_.scope_starts.empty()) {
        assertions_.scope_starts.pop_back();
        assertions_.formulas.pop_back();
        checker_.on_pop(0);
    }
}

}  // namespace clause_nlsat
