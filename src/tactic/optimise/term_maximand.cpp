#include "tactic/optimise/term_maximand.h"

#include "tactic/decide/final_check.h"
#include "tactic/evaluate/evaluator.h"
#include "tactic/translate/model_translation.h"

namespace clause_nlsat {

using nlsat_ext::Answer;
using nlsat_ext::Cut;

class TermMaximand::BoundedCheck : public nlsat_ext::Procedure {
public:
    BoundedCheck(TermMaximand& owner, CheckLine& line) : owner_(owner), line_(line) {}

    std::optional<Answer> advance(nlsat_ext::Ticks ticks) override {
        const std::optional<Outcome> outcome = line_.advance(ticks);
        if (!outcome) {
            return std::nullopt;
        }
        if (outcome->status == l_true) {
            owner_.adopt_if_better(line_.checker().copy_of_model());
            return Answer::sat({});
        }
        return outcome->status == l_false ? Answer::unsat({}) : Answer::unknown(outcome->reason);
    }

private:
    TermMaximand& owner_;
    CheckLine& line_;
};

/// No variable is eliminated, and nothing is left to a refiner. So each model of the problem is one
/// of the assertions.
struct TermMaximand::WholeTranslation {
    WholeTranslation(const TermMaximand& owner, nlsat_ext::Budget& budget)
        : tuning(without_laziness()),
          steps(owner.manager_, owner.parameters_),
          clauses(owner.manager_, tuning, budget) {
        ast_manager& manager = owner.manager_;
        const auto simplified = [&](std::span<expr* const> formulas) {
            goal_ref subject = alloc(goal, manager, false, false, false);
            for (expr* formula : formulas) {
                subject->assert_expr(formula);
            }
            steps.simplify(subject, tuning, budget);
            return subject;
        };
        clauses.add(*simplified(owner.lines_[0].assertions()));
        // Z3's steps take only formulas.
        sort* type = owner.term_->get_sort();
        const expr_ref holder(
            manager.mk_app(manager.mk_func_decl(symbol(0U), type, manager.mk_bool_sort()),
                           owner.term_.get()),
            manager);
        objective = clauses.polynomial_for(
            to_app(simplified(std::array{holder.get()})->form(0))->get_arg(0));
        if (clauses.unsupported() != nullptr || !clauses.ports().empty() ||
            !clauses.distincts().empty() || !clauses.powers().empty() ||
            !clauses.links().list.empty() || clauses.links().pi) {
            throw nlsat_ext::GiveUp("incomplete: an optimisation is outside polynomial arithmetic");
        }
    }

    static nlsat_ext::Tuning without_laziness() {
        nlsat_ext::Tuning eager;
        eager.max_eager_congruences = UINT64_MAX;
        eager.max_eager_distinct = 1024;
        return eager;
    }

    nlsat_ext::Tuning tuning;
    Preprocessing steps;
    Translation clauses;
    nlsat_ext::Fraction objective;
};

TermMaximand::TermMaximand(expr_ref term, std::array<CheckLine, 2>& lines, model_ref first,
                           const params_ref& parameters)
    : manager_(term.get_manager()),
      arithmetic_(manager_),
      term_(std::move(term)),
      lines_(lines),
      parameters_(parameters),
      budget_(lines[0].checker().job().budget) {
    adopt_if_better(std::move(first));
}

TermMaximand::~TermMaximand() = default;

expr_ref TermMaximand::above(const Cut& cut) {
    Numerals numerals(manager_, budget_);
    expr* value = numerals.write(numerals.calculator().input(cut.value), term_->get_sort());
    return {cut.side == nlsat_ext::Side::above ? arithmetic_.mk_gt(term_, value)
                                               : arithmetic_.mk_ge(term_, value),
            manager_};
}

std::unique_ptr<nlsat_ext::Procedure> TermMaximand::check_above(const Cut& cut,
                                                                nlsat_ext::Purpose purpose) {
    CheckLine& line = lines_[static_cast<size_t>(purpose)];
    line.begin_check(above(cut));
    return std::make_unique<BoundedCheck>(*this, line);
}

nlsat_ext::Landscape TermMaximand::landscape() {
    if (!translation_) {
        translation_ = std::make_unique<WholeTranslation>(*this, budget_);
    }
    Numerals numerals(manager_, budget_);
    const model_ref completed = best_->copy();
    return {translation_->clauses.problem(), translation_->objective,
            values_in(*completed.get(), translation_->clauses, numerals, budget_)};
}

void TermMaximand::consider(const nlsat_ext::Model& model) {
    Numerals numerals(manager_, budget_);
    model_ref values = translate_model(model, translation_->clauses, numerals, budget_);
    confirm_model(*values.get(), lines_[0].assertions(), translation_->steps, numerals,
                  lines_[0].checker().job());
    adopt_if_better(std::move(values));
}

/// The evaluator adds to the model what only the term has.
void TermMaximand::adopt_if_better(model_ref values) {
    Numerals numerals(manager_, budget_);
    Evaluator evaluator(*values.get(), numerals, budget_);
    const Value& value = evaluator.value_of(term_);
    if (const auto* obstacle = std::get_if<Undecided>(&value)) {
        throw nlsat_ext::GiveUp(obstacle->reason);
    }
    nlsat_ext::Algebraic number = numerals.calculator().value(std::get<nlsat_ext::Quantity>(value));
    if (!best_value_ || number > *best_value_) {
        best_value_ = std::move(number);
        best_ = std::move(values);
    }
}

}  // namespace clause_nlsat
