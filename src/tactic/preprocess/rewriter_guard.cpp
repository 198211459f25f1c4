#include "tactic/preprocess/rewriter_guard.h"

#include "nlsat_ext/poly/polynomial.h"
#include "tactic/preprocess/goal_shape.h"
#include "tactic/terms/bottom_up.h"
#include "tactic/terms/operators.h"
#include "tactic/terms/sharing.h"

namespace clause_nlsat {
namespace {

/// Shallower terms are safe: even squaring at each level stays within the degree limit.
constexpr unsigned max_safe_depth = 14;

std::span<expr* const> all_arguments(expr* term) {
    return is_app(term) ? arguments_of(term) : std::span<expr* const>();
}

/// Counts the factors that each product has once it is flat.
void check_products(expr* formula, std::unordered_map<expr*, uint64_t>& factors,
                    const arith_util& arithmetic, nlsat_ext::Budget& budget) {
    const auto deep_arguments = [&](expr* term) {
        const bool matters = get_depth(term) > max_safe_depth || arithmetic.is_mul(term);
        return matters ? all_arguments(term) : std::span<expr* const>();
    };
    compute_bottom_up(formula, factors, deep_arguments, [&](expr* term) {
        budget.spend(8);
        if (!arithmetic.is_mul(term)) {
            return uint64_t{arithmetic.is_numeral(term) ? 0U : 1U};
        }
        uint64_t count = 0;
        for (expr* factor : *to_app(term)) {
            count += factors.at(factor);
        }
        nlsat_ext::check_degree(count);
        return count;
    });
}

class SumFlattener {
public:
    SumFlattener(const goal& source, nlsat_ext::Budget& budget)
        : manager_(source.m()), arithmetic_(manager_), budget_(budget), pinned_(manager_) {
        for (unsigned i = 0; i < source.size(); ++i) {
            pinned_.push_back(source.form(i));
            sharing_.add(source.form(i));
        }
    }

    expr* flatten(expr* formula) {
        const auto parts = [&](expr* term) { return operands(term); };
        return compute_bottom_up(formula, flattened_, parts, [&](expr* term) {
            budget_.spend(16);
            pinned_.push_back(rebuild(term));
            return pinned_.back();
        });
    }

private:
    struct Summands {
        std::vector<expr*> terms;
        std::vector<bool> negated;
    };

    bool is_sum(expr* term) const {
        return arithmetic_.is_add(term) || arithmetic_.is_sub(term) || arithmetic_.is_uminus(term);
    }

    std::span<expr* const> operands(expr* term) {
        return is_sum(term) ? summands(term).terms : all_arguments(term);
    }

    const Summands& summands(expr* sum) {
        Summands& found = summands_[sum];
        if (!found.terms.empty()) {
            return found;
        }
        for (std::vector<std::pair<expr*, bool>> pending{{sum, false}}; !pending.empty();) {
            const auto [term, negated] = pending.back();
            pending.pop_back();
            if (!is_sum(term) || (term != sum && sharing_.is_shared(term))) {
                found.terms.push_back(term);
                found.negated.push_back(negated);
                continue;
            }
            for (unsigned i = to_app(term)->get_num_args(); i-- > 0;) {
                const bool flips =
                    arithmetic_.is_uminus(term) || (arithmetic_.is_sub(term) && i > 0);
                pending.emplace_back(to_app(term)->get_arg(i), negated != flips);
            }
        }
        return found;
    }

    expr* rebuild(expr* term) {
        std::vector<expr*> parts;
        for (expr* operand : operands(term)) {
            expr* part = flattened_.at(operand);
            const bool negated = is_sum(term) && summands(term).negated[parts.size()];
            parts.push_back(negated ? arithmetic_.mk_uminus(part) : part);
        }
        if (is_sum(term)) {
            return parts.size() == 1 ? parts[0] : arithmetic_.mk_add(parts.size(), parts.data());
        }
        return parts.empty()
                   ? term
                   : manager_.mk_app(to_app(term)->get_decl(), parts.size(), parts.data());
    }

    ast_manager& manager_;
    arith_util arithmetic_;
    nlsat_ext::Budget& budget_;
    expr_ref_vector pinned_;
    /// It never has a scope.
    UndoLog undo_;
    Sharing sharing_{undo_};
    std::unordered_map<expr*, Summands> summands_;
    std::unordered_map<expr*, expr*> flattened_;
};

}  // namespace

void guard_rewriter(goal& subject, nlsat_ext::Budget& budget) {
    const arith_util arithmetic(subject.m());
    std::unordered_map<expr*, uint64_t> factors;
    for (unsigned i = 0; i < subject.size(); ++i) {
        check_products(subject.form(i), factors, arithmetic, budget);
    }
    if (is_deep(subject) && !subject.proofs_enabled()) {
        SumFlattener flattener(subject, budget);
        for (unsigned i = 0; i < subject.size(); ++i) {
            subject.update(i, flattener.flatten(subject.form(i)), nullptr, subject.dep(i));
        }
    }
}

}  // namespace clause_nlsat
