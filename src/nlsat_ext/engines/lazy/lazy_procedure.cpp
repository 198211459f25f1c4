#include "nlsat_ext/engines/lazy/lazy_procedure.h"

#include <algorithm>

#include "nlsat_ext/logic/atoms.h"
#include "nlsat_ext/procedure/repeated_attempts.h"
#include "nlsat_ext/search/search.h"

namespace nlsat_ext {
namespace {

/// Marks a clause that only gives up on some literals. A refutation that needs one proves nothing.
constexpr Label undecided = UINT32_MAX;

class LazyProcedure : public RepeatedAttempts {
public:
    LazyProcedure(const Problem& problem, const Context& context, Theory theory, Feeding feeding)
        : RepeatedAttempts(context.budget),
          problem_(problem),
          context_(context.without_advice()),
          theory_(std::move(theory)),
          feeding_(feeding),
          polys_(problem.store(), context.budget),
          extended_(problem.without_clauses()),
          model_(Model::origin(problem)) {
        mirror_atoms();
        for (size_t clause = 0; clause < problem.clauses().size(); ++clause) {
            skeleton_.add_clause(problem.clauses()[clause], problem.labels(clause));
        }
    }

private:
    /// Applies only where the theory has all its premises.
    struct BranchingLemma {
        std::vector<Literal> premises;
        std::vector<Literal> cases;
    };

    /// Both problems start with the variable for `true`, so literals carry over.
    void mirror_atoms() {
        while (skeleton_.atoms().size() < extended_.atoms().size()) {
            skeleton_.add_boolean();
        }
        model_.booleans.resize(skeleton_.atoms().size());
    }

    std::optional<Answer> attempt(Ticks) override {
        polys_.trim();
        Answer proposal =
            make_guided_search(skeleton_, context_, {{}, 0, model_.booleans})->finish();
        if (proposal.status == Status::sat) {
            model_.booleans = std::move(proposal.model.booleans);
            return check_proposal();
        }
        const bool is_proof = proposal.core.empty() || proposal.core.back() != undecided;
        return is_proof ? proposal : Answer::unknown(reason_);
    }

    std::optional<Answer> check_proposal() {
        std::erase_if(checked_, [&](Literal literal) { return !is_proposed(literal); });
        if (feeding_ == Feeding::whole) {
            const std::vector<Literal> missing = missing_literals(false);
            checked_.insert(checked_.end(), missing.begin(), missing.end());
        }
        Answer answer = check();
        while (answer.status != Status::unsat) {
            const bool has_model = answer.status == Status::sat;
            if (has_model) {
                model_.numbers = std::move(answer.model.numbers);
            }
            const std::vector<Literal> missing = missing_literals(has_model);
            if (answer.branching &&
                (missing.empty() || (answer.branching->is_urgent && !has_open_branching()))) {
                learn(*answer.branching, literals_at(answer.core));
                return std::nullopt;
            }
            if (missing.empty()) {
                if (has_model && satisfies(model_, problem_, context_.budget)) {
                    model_.booleans.resize(problem_.atoms().size());
                    return Answer::sat(model_);
                }
                reason_ =
                    has_model ? "incomplete: an integer has a fractional value" : answer.reason;
                exclude(std::exchange(checked_, {}), {undecided});
                return std::nullopt;
            }
            const size_t count =
                has_model ? std::min(missing.size(), 1 + checked_.size() / 4) : missing.size();
            checked_.insert(checked_.end(), missing.begin(), missing.begin() + count);
            answer = check();
        }
        checked_ = literals_at(answer.core);
        exclude(checked_, {});
        return std::nullopt;
    }

    std::vector<Literal> literals_at(const Labels& positions) const {
        std::vector<Literal> literals;
        for (const Label position : positions) {
            literals.push_back(checked_[position]);
        }
        return literals;
    }

    /// The next proposal tries the preferred case alone.
    void learn(const Branching& branching, std::vector<Literal> premises) {
        ++context_.statistics.integer_branches;
        BranchingLemma lemma{premises, {}};
        for (const auto& [polynomial, relation] : branching.cases) {
            lemma.cases.push_back(extended_.constraint(polynomial, relation));
            mirror_atoms();
            const Literal added = lemma.cases.back();
            model_.booleans[added.var()] = (lemma.cases.size() == 1) != added.is_negated();
            premises.push_back(~added);
        }
        exclude(std::move(premises), {});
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
            return satisfies(model_, cases, extended_.atoms(), context_.budget);
        });
    }

    Answer check() {
        std::vector<Formula> conjuncts;
        for (const Literal literal : checked_) {
            const Atom& atom = extended_.atoms()[literal.var()];
            conjuncts.push_back(feeding_ == Feeding::whole && !atom.is_root()
                                    ? Formula::atom(atom.poly, atom.relation_in(literal))
                                    : formula_of(literal, extended_.atoms(), polys_));
        }
        ++context_.statistics.theory_checks;
        return theory_(conjuncts, {context_, polys_, problem_.domains()});
    }

    bool is_proposed(Literal literal) const {
        return model_.booleans[literal.var()] != literal.is_negated();
    }

    /// A proposed literal for each clause that is not accounted for, the simplest first.
    std::vector<Literal> missing_literals(bool trusts_model) {
        const AtomTable& atoms = extended_.atoms();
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
        const auto is_settled = [&](Literal literal) {
            return is_proposed(literal) &&
                   (!atoms.is_atom(literal.var()) || is_taken[literal.var()]);
        };
        std::vector<Literal> missing;
        std::vector<std::vector<Literal>> clauses = branchings();
        clauses.insert(clauses.end(), problem_.clauses().begin(), problem_.clauses().end());
        for (std::vector<Literal>& clause : clauses) {
            context_.budget.spend(4 * clause.size());
            if (std::any_of(clause.begin(), clause.end(), is_settled) ||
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

    void exclude(std::vector<Literal> literals, Labels labels) {
        for (Literal& literal : literals) {
            literal = ~literal;
        }
        if (context_.audit != nullptr && labels.empty()) {
            context_.audit->record_implication({}, literals, extended_);
        }
        skeleton_.add_clause(std::move(literals), std::move(labels));
    }

    const Problem& problem_;
    Context context_;
    Theory theory_;
    Feeding feeding_;
    PolyCache polys_;
    /// The atoms of the problem and of the lemmas.
    Problem extended_;
    std::vector<BranchingLemma> lemmas_;
    /// The clauses and the lemmas, over plain Booleans.
    Problem skeleton_;
    /// The last proposal, and the theory's last values.
    Model model_;
    /// The literals that the theory sees.
    std::vector<Literal> checked_;
    /// Why the theory last gave up.
    std::string reason_;
};

}  // namespace

std::unique_ptr<Procedure> make_lazy_procedure(const Problem& problem, const Context& context,
                                               Theory theory, Feeding feeding) {
    return std::make_unique<LazyProcedure>(problem, context, std::move(theory), feeding);
}

}  // namespace nlsat_ext
