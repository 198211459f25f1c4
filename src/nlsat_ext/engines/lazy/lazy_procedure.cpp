#include "nlsat_ext/engines/lazy/lazy_procedure.h"

#include <algorithm>

#include "nlsat_ext/engines/lazy/skeleton.h"
#include "nlsat_ext/logic/atoms.h"
#include "nlsat_ext/procedure/repeated_attempts.h"

namespace nlsat_ext {
namespace {

/// Shows each proposal of the skeleton to the theory. That has one of four things to say, and each
/// but the first adds a clause to the skeleton.
///
/// - It has values that satisfy the problem, which is the answer.
/// - Some proposed literals contradict each other. They are excluded.
/// - An integer has a fractional value. The cases of a branching lemma become new atoms.
/// - It cannot tell. The literals are passed over.
class LazyProcedure : public RepeatedAttempts {
public:
    LazyProcedure(const Problem& problem, const Context& context, Theory theory, Feeding feeding)
        : RepeatedAttempts(context),
          problem_(problem),
          context_(context.without_advice()),
          theory_(std::move(theory)),
          feeding_(feeding),
          polys_(problem.store(), context.budget),
          sample_(problem.numeric_count(), context.budget),
          skeleton_(problem, context_),
          model_(Model::all_zero(problem)) {
        for (size_t clause = 0; clause < problem.clauses().size(); ++clause) {
            if (is_fed_whole(problem.clauses()[clause])) {
                whole_clauses_.push_back(clause);
            } else {
                skeleton_.add_clause(problem.clauses()[clause], problem.origin(clause));
            }
        }
    }

private:
    /// Applies only where the theory has all its premises.
    struct BranchingLemma {
        std::vector<Literal> premises;
        std::vector<Literal> cases;
    };

    /// One literal of each blocking clause at a time would take exponentially many proposals.
    bool is_fed_whole(std::span<const Literal> clause) const {
        return feeding_ == Feeding::whole && problem_.is_blocking(clause);
    }

    std::optional<Answer> attempt(Ticks) override {
        polys_.trim();
        Answer proposal = skeleton_.propose(model_.booleans);
        if (proposal.status != Status::sat) {
            return proposal;
        }
        model_.booleans = std::move(proposal.model.booleans);
        return check_proposal();
    }

    /// The theory starts from the literals that it saw last and that are still proposed. While it
    /// finds values, it gets more: a literal for some of the clauses that those values break.
    std::optional<Answer> check_proposal() {
        std::erase_if(checked_, [&](Literal literal) { return !is_proposed(literal); });
        if (feeding_ == Feeding::whole) {
            const std::vector<Literal> missing = missing_literals(false);
            checked_.insert(checked_.end(), missing.begin(), missing.end());
        }
        Verdict verdict = check();
        while (verdict.status != Status::unsat) {
            const bool has_values = verdict.status == Status::sat;
            if (has_values) {
                model_.numbers = std::move(verdict.point);
            }
            const std::vector<Literal> missing = missing_literals(has_values);
            if (verdict.branching &&
                (missing.empty() || (verdict.branching->is_urgent && !has_open_branching()))) {
                learn(*verdict.branching, literals_at(verdict.core));
                return std::nullopt;
            }
            if (missing.empty()) {
                return accept_or_pass_over(verdict);
            }
            // Few literals keep the core small, and a growing number keeps the checks few.
            const size_t count =
                has_values ? std::min(missing.size(), 1 + checked_.size() / 4) : missing.size();
            checked_.insert(checked_.end(), missing.begin(), missing.begin() + count);
            verdict = check();
        }
        exclude_core(verdict.core);
        return std::nullopt;
    }

    /// For a proposal of which the theory has seen all that matters.
    std::optional<Answer> accept_or_pass_over(const Verdict& verdict) {
        const bool has_values = verdict.status == Status::sat;
        if (has_values && satisfies(model_, problem_, context_.budget)) {
            model_.booleans.resize(problem_.atoms().size());
            return Answer::sat(model_);
        }
        skeleton_.pass_over(
            std::exchange(checked_, {}),
            has_values ? "incomplete: an integer has a fractional value" : verdict.reason);
        return std::nullopt;
    }

    std::vector<Literal> literals_at(const Positions& positions) const {
        std::vector<Literal> literals;
        for (const Position position : positions) {
            if (position < checked_.size()) {
                literals.push_back(checked_[position]);
            }
        }
        return literals;
    }

    /// The next proposal tries the preferred case alone.
    void learn(const Branching& branching, std::vector<Literal> premises) {
        ++context_.statistics.integer_branches;
        BranchingLemma lemma{premises, {}};
        for (const Comparison& each : branching.cases) {
            const Literal added = lemma.cases.emplace_back(skeleton_.add_atom(each));
            model_.booleans.resize(skeleton_.atoms().size());
            model_.booleans[added.var()] = (lemma.cases.size() == 1) != added.is_negated();
            premises.push_back(~added);
        }
        skeleton_.exclude(std::move(premises));
        lemmas_.push_back(std::move(lemma));
    }

    /// The cases of the lemmas that apply.
    std::vector<std::vector<Literal>> branchings() const {
        const auto is_checked = [&](Literal literal) {
            return std::find(checked_.begin(), checked_.end(), literal) != checked_.end();
        };
        std::vector<std::vector<Literal>> clauses;
        for (const auto& [premises, cases] : lemmas_) {
            context_.budget.spend(8 + checked_.size() * premises.size() / 8);
            if (std::all_of(premises.begin(), premises.end(), is_checked)) {
                clauses.push_back(cases);
            }
        }
        return clauses;
    }

    bool has_open_branching() const {
        const std::vector<std::vector<Literal>> clauses = branchings();
        return !std::all_of(clauses.begin(), clauses.end(), [&](const std::vector<Literal>& cases) {
            return satisfies(model_, cases, skeleton_.atoms(), context_.budget);
        });
    }

    Verdict check() {
        std::vector<Formula> conjuncts;
        for (const Literal literal : checked_) {
            const Atom& atom = skeleton_.atoms()[literal.var()];
            conjuncts.push_back(feeding_ == Feeding::whole && !atom.is_root()
                                    ? Formula::atom(atom.poly, atom.relation_in(literal))
                                    : formula_of(literal, skeleton_.atoms(), polys_, sample_));
        }
        for (const size_t position : whole_clauses_) {
            std::vector<Formula> alternatives;
            for (const Literal literal : problem_.clauses()[position]) {
                alternatives.push_back(formula_of(literal, problem_.atoms(), polys_, sample_));
            }
            conjuncts.push_back(disjunction_of(alternatives));
        }
        ++context_.statistics.theory_checks;
        return theory_(conjuncts, {context_, polys_, problem_.domains()});
    }

    bool is_proposed(Literal literal) const {
        return model_.booleans[literal.var()] != literal.is_negated();
    }

    /// A proposed literal for each clause that is not accounted for, the simplest first.
    std::vector<Literal> missing_literals(bool trusts_model) {
        const AtomTable& atoms = skeleton_.atoms();
        std::vector<bool> is_taken(atoms.size());
        for (const Literal literal : checked_) {
            is_taken[literal.var()] = true;
        }
        const auto cost = [&](Literal literal) {
            const Poly& poly = atoms[literal.var()].poly;
            return std::tuple(!is_proposed(literal), poly.total_degree(), poly.variables().size(),
                              poly->size(), literal);
        };
        const auto is_simpler = [&](Literal a, Literal b) { return cost(a) < cost(b); };
        const auto is_accounted_for = [&](Literal literal) {
            return is_proposed(literal) &&
                   (!atoms.is_atom(literal.var()) || is_taken[literal.var()]);
        };
        std::vector<Literal> missing;
        std::vector<std::vector<Literal>> clauses = branchings();
        clauses.insert(clauses.end(), problem_.clauses().begin(), problem_.clauses().end());
        for (std::vector<Literal>& clause : clauses) {
            context_.budget.spend(4 * clause.size());
            if (is_fed_whole(clause) ||
                std::any_of(clause.begin(), clause.end(), is_accounted_for) ||
                (trusts_model && satisfies(model_, clause, atoms, context_.budget))) {
                continue;
            }
            std::erase_if(clause, [&](Literal literal) { return !is_proposed(literal); });
            missing.push_back(*std::min_element(clause.begin(), clause.end(), is_simpler));
            is_taken[missing.back().var()] = true;
        }
        std::sort(missing.begin(), missing.end(), is_simpler);
        return missing;
    }

    /// The theory goes on from the literals of the core, which the next proposal may nearly keep.
    void exclude_core(const Positions& core) {
        Clauses hypotheses;
        std::vector<Origin> premises;
        for (const Position position : core) {
            if (position >= checked_.size()) {
                const size_t clause = whole_clauses_[position - checked_.size()];
                hypotheses.push_back(problem_.clauses()[clause]);
                premises.push_back(problem_.origin(clause));
            }
        }
        checked_ = literals_at(core);
        skeleton_.exclude(checked_, hypotheses, std::move(premises));
    }

    const Problem& problem_;
    Context context_;
    Theory theory_;
    Feeding feeding_;
    PolyCache polys_;
    /// For the roots that atoms name.
    Sample sample_;
    Skeleton skeleton_;
    std::vector<BranchingLemma> lemmas_;
    /// The last proposal, and the theory's last values.
    Model model_;
    /// The literals that the theory sees.
    std::vector<Literal> checked_;
    /// The positions of the clauses that it sees after those.
    std::vector<size_t> whole_clauses_;
};

}  // namespace

std::unique_ptr<Procedure> make_lazy_procedure(const Problem& problem, const Context& context,
                                               Theory theory, Feeding feeding) {
    return std::make_unique<LazyProcedure>(problem, context, std::move(theory), feeding);
}

}  // namespace nlsat_ext
