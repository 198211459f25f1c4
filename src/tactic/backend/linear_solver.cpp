#include <unordered_map>

#include "ast/reg_decl_plugins.h"
#include "model/model.h"
#include "nlsat_ext/support/profile.h"
#include "params/smt_params.h"
#include "smt/smt_kernel.h"
#include "solver/progress_callback.h"
#include "tactic/backend/backend.h"
#include "tactic/numerals/numbers.h"
#include "tactic/terms/operators.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Answer;
using nlsat_ext::Origin;
using nlsat_ext::Relation;
using nlsat_ext::Ticks;
using nlsat_ext::Tracking;

/// One of Z3's solvers for linear arithmetic.
struct Simplex {
    arith_solver_id id;
    /// What one unit of Z3's resource count is worth in it.
    Ticks ticks_per_unit;
};

/// The count leaves out what each check spends on all clauses.
constexpr Ticks ticks_per_checked_clause = 10;
constexpr Ticks setup_ticks = 100'000;

/// The older is the faster on many cases with short numbers. With long ones it is the slower, and
/// its count falls far behind its time.
Simplex simplex_for(const nlsat_ext::Problem& problem) {
    constexpr size_t max_short_bits = 30;
    const nlsat_ext::AtomTable& atoms = problem.atoms();
    for (nlsat_ext::BoolVar var = 0; var < atoms.size(); ++var) {
        if (atoms.is_atom(var) && atoms[var].poly->coefficient_bits() > max_short_bits) {
            return {arith_solver_id::AS_NEW_ARITH, 24};
        }
    }
    return {arith_solver_id::AS_OLD_ARITH, 2};
}

ast_manager& with_plugins(ast_manager& manager) {
    reg_decl_plugins(manager);
    return manager;
}

smt_params linear_settings(const nlsat_ext::Problem& problem, Simplex simplex) {
    smt_params settings;
    problem.has_integers() ? settings.setup_QF_LIA() : settings.setup_QF_LRA();
    settings.m_auto_config = false;
    settings.m_arith_mode = simplex.id;
    if (simplex.id == arith_solver_id::AS_OLD_ARITH) {
        // After new lemmas, it does best to start from its last model.
        settings.m_phase_selection = PS_CACHING;
    }
    settings.m_nl_arith = false;
    settings.m_model = true;
    settings.m_threads = 1;
    return settings;
}

class Z3LinearSolver : public nlsat_ext::LinearSolver, progress_callback {
public:
    Z3LinearSolver(const nlsat_ext::Problem& problem, Tracking tracking, nlsat_ext::Budget budget,
                   reslimit& parent)
        : problem_(problem),
          tracking_(tracking),
          budget_(std::move(budget)),
          arithmetic_(with_plugins(manager_)),
          link_(parent, manager_.limit()) {
        kernel_.set_progress_callback(this);
    }

    std::optional<Answer> check(Ticks ticks) override {
        for (; asserted_ < problem_.clauses().size(); ++asserted_) {
            if (!assert_clause(asserted_)) {
                return std::nullopt;
            }
        }
        budget_.spend(ticks_per_checked_clause * asserted_);
        const lbool result = run(ticks);
        if (result == l_false) {
            return Answer::unsat(refutation());
        }
        model_ref found;
        if (result == l_undef || !completes([&] { kernel_.get_model(found); })) {
            return std::nullopt;
        }
        return Answer::sat(from_z3_model(found));
    }

private:
    /// A cancelled call into Z3 either throws or returns with its work half done.
    template <typename Call>
    bool completes(Call call) {
        try {
            call();
        } catch (const z3_exception&) {
            if (!manager_.limit().is_canceled()) {
                throw;
            }
        }
        return !manager_.limit().is_canceled();
    }

    lbool run(Ticks ticks) {
        const nlsat_ext::Activity activity(budget_, "z3-linear");
        lbool result = l_undef;
        {
            const scoped_rlimit turn(
                manager_.limit(),
                std::clamp<Ticks>(ticks / simplex_.ticks_per_unit, 1, UINT_MAX / 2));
            // The new limit has forgotten an earlier cancellation.
            budget_.poll();
            if (!completes([&] { result = kernel_.check(selectors_); })) {
                result = l_undef;
            }
        }
        if (interruption_) {
            std::rethrow_exception(std::exchange(interruption_, nullptr));
        }
        charge();
        return result;
    }

    /// The budget's exceptions must not unwind Z3's search.
    void fast_progress_sample() override {
        try {
            charge();
        } catch (...) {
            interruption_ = std::current_exception();
            manager_.limit().cancel();
        }
    }

    void charge() {
        const uint64_t count = manager_.limit().count();
        budget_.spend(1 + (count - std::min(count, std::exchange(charged_, count))) *
                              simplex_.ticks_per_unit);
    }

    bool assert_clause(size_t position) {
        const Origin& origin = problem_.origin(position);
        if (origin.rests_on_guess() && tracking_ == Tracking::all_but_guesses) {
            return true;
        }
        budget_.spend(asserted_ == 0 ? setup_ticks : 200);
        expr_ref_vector disjuncts(manager_);
        for (const nlsat_ext::Literal literal : problem_.clauses()[position]) {
            expr* positive = formula(literal.var());
            disjuncts.push_back(literal.is_negated() ? manager_.mk_not(positive) : positive);
        }
        if (origin && origin.rests_on_guess() == (tracking_ == Tracking::guesses)) {
            disjuncts.push_back(manager_.mk_not(selector(origin)));
        } else if (origin) {
            untracked_.push_back(origin);
        }
        const expr_ref clause(manager_.mk_or(disjuncts), manager_);
        return completes([&] { kernel_.assert_expr(clause); });
    }

    expr* selector(const Origin& origin) {
        expr*& known = selector_of_[origin];
        if (known == nullptr) {
            known = fresh_constant(manager_.mk_bool_sort(), manager_);
            selectors_.push_back(known);
            tracked_.push_back(origin);
        }
        return known;
    }

    expr* formula(nlsat_ext::BoolVar var) {
        formulas_.resize(problem_.atoms().size());
        if (formulas_.get(var) == nullptr) {
            formulas_.set(var, problem_.atoms().is_atom(var)
                                   ? comparison(problem_.atoms()[var])
                                   : fresh_constant(manager_.mk_bool_sort(), manager_));
        }
        return formulas_.get(var);
    }

    expr* comparison(const nlsat_ext::Atom& atom) {
        nlsat_ext::ensure(!atom.is_root() && atom.poly.total_degree() == 1,
                          "an atom is not linear");
        budget_.spend(200 * atom.poly->size());
        const bool is_int = problem_.are_integers(atom.poly.variables());
        expr_ref_vector summands(manager_);
        rational bound;
        for (size_t term = 0; term < atom.poly->size(); ++term) {
            const rational coefficient = to_z3(atom.poly->coefficient(term));
            if (atom.poly->monomial(term).empty()) {
                bound = -coefficient;
                continue;
            }
            expr* factor = constant(atom.poly->monomial(term).front().var);
            factor =
                arithmetic_.is_int(factor) && !is_int ? arithmetic_.mk_to_real(factor) : factor;
            summands.push_back(
                arithmetic_.mk_mul(arithmetic_.mk_numeral(coefficient, is_int), factor));
        }
        expr* sum = arithmetic_.mk_add(summands);
        expr* right = arithmetic_.mk_numeral(bound, is_int);
        if (atom.relation == Relation::equal) {
            return manager_.mk_eq(sum, right);
        }
        return atom.relation == Relation::less ? arithmetic_.mk_lt(sum, right)
                                               : arithmetic_.mk_gt(sum, right);
    }

    expr* constant(nlsat_ext::NumVar var) {
        constants_.resize(problem_.numeric_count());
        if (constants_.get(var) == nullptr) {
            sort* type = problem_.is_integer(var) ? arithmetic_.mk_int() : arithmetic_.mk_real();
            constants_.set(var, fresh_constant(type, manager_));
        }
        return constants_.get(var);
    }

    nlsat_ext::Model from_z3_model(const model_ref& found) {
        budget_.spend(2000 + 100 * problem_.numeric_count() + 10 * problem_.atoms().size());
        const auto value_of = [&](expr* term) {
            return term != nullptr && found && is_uninterp_const(term)
                       ? found->get_const_interp(to_app(term)->get_decl())
                       : nullptr;
        };
        nlsat_ext::Model result = nlsat_ext::Model::all_zero(problem_);
        for (nlsat_ext::NumVar var = 0; var < constants_.size(); ++var) {
            rational number;
            if (expr* value = value_of(constants_.get(var));
                value != nullptr && arithmetic_.is_numeral(value, number)) {
                result.numbers.set(var, fraction_from_z3(number));
            }
        }
        for (nlsat_ext::BoolVar var = 0; var < formulas_.size(); ++var) {
            result.booleans[var] = value_of(formulas_.get(var)) == manager_.mk_true();
        }
        return result;
    }

    Origin refutation() {
        expr_mark is_used;
        for (unsigned i = 0; i < kernel_.get_unsat_core_size(); ++i) {
            is_used.mark(kernel_.get_unsat_core_expr(i));
        }
        std::vector<Origin> used = untracked_;
        for (unsigned i = 0; i < selectors_.size(); ++i) {
            if (is_used.is_marked(selectors_.get(i))) {
                used.push_back(tracked_[i]);
            }
        }
        return Origin::of(std::move(used));
    }

    const nlsat_ext::Problem& problem_;
    Simplex simplex_ = simplex_for(problem_);
    Tracking tracking_;
    nlsat_ext::Budget budget_;
    ast_manager manager_;
    arith_util arithmetic_;
    smt_params settings_ = linear_settings(problem_, simplex_);
    smt::kernel kernel_{manager_, settings_};
    expr_ref_vector constants_{manager_};
    expr_ref_vector formulas_{manager_};
    /// One assumption for each origin in `tracked_`.
    expr_ref_vector selectors_{manager_};
    std::vector<Origin> tracked_;
    std::unordered_map<Origin, expr*, nlsat_ext::MemberHash> selector_of_;
    std::vector<Origin> untracked_;
    size_t asserted_ = 0;
    uint64_t charged_ = 0;
    std::exception_ptr interruption_;
    ChildLimit link_;
};

}  // namespace

std::unique_ptr<nlsat_ext::LinearSolver> Z3Backend::linear_solver(const nlsat_ext::Problem& problem,
                                                                  Tracking tracking,
                                                                  nlsat_ext::Budget budget) {
    return std::make_unique<Z3LinearSolver>(problem, tracking, std::move(budget), limit_);
}

}  // namespace clause_nlsat
