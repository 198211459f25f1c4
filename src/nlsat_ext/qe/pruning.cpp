#include "nlsat_ext/qe/pruning.h"

#include <cassert>

#include "nlsat_ext/logic/simplification.h"

namespace nlsat_ext {
namespace {

/// Dillig, Dillig and Aiken's simplification: a part matters only where its siblings leave the
/// outcome to it.
class Pruner {
public:
    Pruner(const Formula& formula, Ticks effort, const Context& context, PolyCache& polys)
        : domains_(variable_count(formula), Domain::real),
          context_{context, polys, domains_},
          budget_(context.budget),
          end_(budget_.spent() + effort),
          ticks_per_check_(std::max(effort / 200, effort / (4 * formula.size() + 1))) {}

    Formula prune(const Formula& formula) {
        if (formula.is_constant() || budget_.spent() >= end_) {
            return formula;
        }
        for (const bool truth : {false, true}) {
            if (is_impossible(truth ? ~formula : formula)) {
                return Formula::constant(truth);
            }
        }
        return formula.is_atom() ? formula : prune_parts(formula);
    }

private:
    Formula prune_parts(const Formula& formula) {
        const bool is_conjunction = formula.kind() == Formula::Kind::conjunction;
        std::vector<Formula> parts = formula.parts();
        // The heavy parts go first, while the light ones can still stand in for them.
        for (size_t position = parts.size(); position-- > 0 && budget_.spent() < end_;) {
            budget_.spend(8 * formula.size());
            const Formula part = std::exchange(parts[position], Formula::constant(is_conjunction));
            const Formula siblings = formula.with_parts(parts);
            assumed_.push_back(is_conjunction ? siblings : ~siblings);
            parts[position] = prune(part);
            assumed_.pop_back();
        }
        return formula.with_parts(parts);
    }

    bool is_impossible(const Formula& formula) {
        std::vector<Formula> conjuncts = assumed_;
        conjuncts.push_back(formula);
        Verdict verdict;
        try {
            budget_.within(ticks_per_check_,
                           [&] { verdict = check_by_search(conjuncts, context_); });
        } catch (const GiveUp&) {
            // The part stays.
        }
        return verdict.status == Status::unsat;
    }

    std::vector<Domain> domains_;
    TheoryContext context_;
    Budget& budget_;
    Ticks end_;
    Ticks ticks_per_check_;
    /// Where the current part matters.
    std::vector<Formula> assumed_;
};

}  // namespace

Formula pruned(const Formula& formula, Ticks effort, const Context& context, PolyCache& polys) {
    assert(!formula.has_quantifier());
    Pruner pruner(formula, effort, context, polys);
    for (Formula current = formula;;) {
        const Formula next = simplified(pruner.prune(current), polys);
        if (next.weight() >= current.weight()) {
            return current;
        }
        current = next;
    }
}

}  // namespace nlsat_ext
