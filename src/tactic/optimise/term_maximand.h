#pragma once

#include "nlsat_ext/optimise/maximand.h"
#include "tactic/numerals/numerals.h"
#include "tactic/optimise/check_line.h"
#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// A term of Z3's under the assertions of two lines of checks. Each model has passed the final
/// check, and the term's value there is the evaluator's.
class TermMaximand : public nlsat_ext::Maximand {
public:
    /// The lines have the same assertions and one budget, and the model is one of theirs.
    TermMaximand(expr_ref term, std::array<CheckLine, 2>& lines, model_ref first,
                 const params_ref& parameters);
    ~TermMaximand() override;

    const model_ref& best() const { return best_; }
    /// That the term's value is above the cut.
    expr_ref above(const nlsat_ext::Cut& cut);

    bool is_integral() const override { return arithmetic_.is_int(term_); }
    nlsat_ext::Algebraic best_value() const override { return *best_value_; }
    std::unique_ptr<nlsat_ext::Procedure> check_above(const nlsat_ext::Cut& cut,
                                                      nlsat_ext::Purpose purpose) override;
    nlsat_ext::Landscape landscape() override;
    void consider(const nlsat_ext::Model& model) override;

private:
    class BoundedCheck;
    struct WholeTranslation;

    void adopt_if_better(model_ref values);

    ast_manager& manager_;
    arith_util arithmetic_;
    expr_ref term_;
    /// By purpose.
    std::array<CheckLine, 2>& lines_;
    const params_ref& parameters_;
    nlsat_ext::Budget budget_;
    model_ref best_;
    std::optional<nlsat_ext::Algebraic> best_value_;
    std::unique_ptr<WholeTranslation> translation_;
};

}  // namespace clause_nlsat
