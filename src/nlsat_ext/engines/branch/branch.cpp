#include "nlsat_ext/engines/branch/branch.h"

#include "nlsat_ext/engines/bitblast/bitblast.h"
#include "nlsat_ext/engines/cad/cad.h"
#include "nlsat_ext/engines/lazy/lazy_procedure.h"
#include "nlsat_ext/engines/vs/vs.h"
#include "nlsat_ext/logic/evaluation.h"

namespace nlsat_ext {
namespace {

constexpr size_t first_phase_bits = 4;

class BlastThenBranch : public Procedure {
public:
    BlastThenBranch(const Problem& problem, const Context& context)
        : blasting_(make_bitblast(problem, context, first_phase_bits)),
          branching_(make_branch(problem, context)) {}

    std::optional<Answer> advance(Ticks ticks) override {
        if (!blasting_) {
            return branching_->advance(ticks);
        }
        try {
            std::optional<Answer> answer = blasting_->advance(ticks);
            if (!answer || answer->status != Status::unknown) {
                return answer;
            }
        } catch (const GiveUp&) {
            // Branching does not mind the size of a circuit.
        }
        blasting_.reset();
        return std::nullopt;
    }

private:
    std::unique_ptr<Procedure> blasting_;
    std::unique_ptr<Procedure> branching_;
};

}  // namespace

Verdict check_linear_part(std::span<const Formula> conjuncts, const TheoryContext& context,
                          const Theory& next) {
    std::vector<Formula> linear;
    for (const Formula& conjunct : conjuncts) {
        const bool is_linear = conjunct.is_atom() && conjunct.poly().total_degree() == 1;
        linear.push_back(is_linear ? conjunct : Formula::constant(true));
    }
    const std::vector reals(context.domains.size(), Domain::real);
    Verdict verdict = check_by_search(linear, {context.host, context.polys, reals});
    if (verdict.status == Status::unsat) {
        return verdict;
    }
    const auto is_true = [&](const Formula& conjunct) {
        return truth_at(conjunct, verdict.point, context.host.budget);
    };
    if (!std::all_of(conjuncts.begin(), conjuncts.end(), is_true)) {
        return next(conjuncts, context);
    }
    for (NumVar var = 0; var < reals.size() && !verdict.branching; ++var) {
        if (is_fractional(var, verdict.point, context)) {
            Positions premises = all_positions(conjuncts);
            std::erase_if(premises,
                          [&](Position position) { return !conjuncts[position].mentions(var); });
            branch_on(var, std::move(premises), verdict);
        }
    }
    return verdict;
}

std::unique_ptr<Procedure> make_branch(const Problem& problem, const Context& context) {
    const Theory nonlinear = with_fallback(check_by_vs, check_by_cad);
    return make_lazy_procedure(problem, context, with_fallback(check_linear_part, nonlinear));
}

std::unique_ptr<Procedure> make_blast_branch(const Problem& problem, const Context& context) {
    return std::make_unique<BlastThenBranch>(problem, context);
}

}  // namespace nlsat_ext
