#include "nlsat_ext/certify/proved_clauses.h"

#include <deque>
#include <set>

namespace nlsat_ext {
namespace {

/// A literal of a connective is replaced by resolving with the given clauses that have its
/// negation. If there is one such clause, the connective is a disjunction, and so gets flattened.
/// If there are more, the clause is distributed over them. A literal that stays gets those clauses
/// beside it.
class ClauseMaker {
public:
    ClauseMaker(TermGraph& terms, Proof& proof, const Tuning& tuning, Budget& budget)
        : terms_(terms), proof_(proof), tuning_(tuning), budget_(budget) {}

    std::vector<ProvedClause> make(std::span<const Literal> assertions) && {
        count_uses(assertions);
        for (const Literal assertion : assertions) {
            tasks_.push_back({proof_.add({assertion}, Proof::Given())});
        }
        while (!tasks_.empty() || !new_numerics_.empty()) {
            for (; !tasks_.empty(); tasks_.pop_front()) {
                expand(tasks_.front());
            }
            for (const NumVar var : std::exchange(new_numerics_, {})) {
                define(terms_.definition_of_numeric(var), Fraction{Polynomial::variable(var)});
            }
        }
        return std::move(clauses_);
    }

private:
    struct Task {
        ProvedClause clause;
        /// The literal that the clause defines, which stays.
        std::optional<Literal> head{};
    };

    const TermGraph::Definition* connective(Literal literal) const {
        const TermGraph::Definition* definition = terms_.definition_of_boolean(literal.var());
        return definition != nullptr && !definition->given.empty() ? definition : nullptr;
    }

    /// An operand of anything but `and` may occur with both signs, so it counts twice. The branches
    /// of a choice among formulas are the exception.
    void count_uses(std::span<const Literal> assertions) {
        uses_.resize(terms_.language().atoms().size());
        const auto count = [&](const TermGraph::Definition& definition, size_t first_single) {
            for (size_t i = 0; i < definition.operands.size(); ++i) {
                if (const auto* operand = std::get_if<Literal>(&definition.operands[i])) {
                    uses_[operand->var()] += i < first_single ? 2 : 1;
                }
            }
        };
        for (BoolVar var = 0; var < uses_.size(); ++var) {
            if (const TermGraph::Definition* definition = terms_.definition_of_boolean(var)) {
                const std::string& function = definition->function;
                count(*definition, function == "and" ? 0 : (function == "ite" ? 1 : SIZE_MAX));
            }
        }
        for (NumVar var = 0; var < terms_.language().numeric_count(); ++var) {
            count(terms_.definition_of_numeric(var), SIZE_MAX);
        }
        for (const Literal assertion : assertions) {
            ++uses_[assertion.var()];
        }
    }

    /// The given clauses by which the literal implies its operands.
    std::vector<ProvedClause> consequences(Literal literal) {
        std::vector<ProvedClause> found;
        for (const std::vector<Literal>& clause : connective(literal)->given) {
            if (std::ranges::count(clause, ~literal) > 0) {
                found.push_back(proof_.add(clause, Proof::Given()));
            }
        }
        return found;
    }

    void expand(const Task& task) {
        std::vector<Literal> literals = task.clause.literals;
        std::vector<StepId> premises{task.clause.step};
        std::vector<Literal> kept;
        std::vector<Literal> conjunctions;
        // The list grows, as disjunctions within it are flattened.
        for (size_t next = 0; next < literals.size(); ++next) {
            const Literal literal = literals[next];
            const TermGraph::Definition* definition = connective(literal);
            const bool is_private = literal.var() < uses_.size() && uses_[literal.var()] == 1;
            if (definition == nullptr || literal == task.head ||
                !(is_private || (literals.size() == 1 && expanded_facts_.insert(literal).second))) {
                kept.push_back(literal);
            } else if (definition->function == "and" && literal.is_negated()) {
                const ProvedClause members = consequences(literal).front();
                premises.push_back(members.step);
                std::ranges::remove_copy(members.literals, std::back_inserter(literals), ~literal);
            } else {
                conjunctions.push_back(literal);
            }
        }
        // A fact that others mention stays a fact.
        if (task.clause.literals.size() == 1 && connective(literals[0]) != nullptr &&
            (literals[0].var() >= uses_.size() || uses_[literals[0].var()] > 1)) {
            clauses_.push_back(task.clause);
        }
        if (conjunctions.size() == 1 && kept.size() <= tuning_.max_distributed) {
            distribute(kept, conjunctions.front(), premises, task.head);
            return;
        }
        kept.insert(kept.end(), conjunctions.begin(), conjunctions.end());
        for (const Literal literal : kept) {
            if (literal != task.head) {
                mention(literal);
            }
        }
        clauses_.push_back(premises.size() == 1 ? task.clause : proof_.resolve(kept, premises));
    }

    void distribute(std::vector<Literal> kept, Literal conjunction, std::vector<StepId> premises,
                    std::optional<Literal> head) {
        kept.push_back(conjunction);
        const StepId whole = proof_.resolve(kept, std::move(premises)).step;
        kept.pop_back();
        for (ProvedClause& part : consequences(conjunction)) {
            std::erase(part.literals, ~conjunction);
            part.literals.insert(part.literals.end(), kept.begin(), kept.end());
            tasks_.push_back({proof_.resolve(std::move(part.literals), {whole, part.step}), head});
        }
    }

    /// Brings in what gives a literal its meaning, once.
    void mention(Literal literal) {
        budget_.spend(16);
        if (!mentioned_.insert(literal).second) {
            return;
        }
        const AtomTable& atoms = terms_.language().atoms();
        if (connective(literal) != nullptr) {
            for (ProvedClause& clause : consequences(literal)) {
                tasks_.push_back({std::move(clause), ~literal});
            }
        } else if (atoms.is_atom(literal.var())) {
            for (const NumVar var : atoms[literal.var()].poly.variables()) {
                if (numerics_.insert(var).second) {
                    new_numerics_.push_back(var);
                }
            }
        } else if (const TermGraph::Definition* definition =
                       terms_.definition_of_boolean(literal.var());
                   definition != nullptr && !mentioned_.contains(~literal)) {
            define(*definition, Literal(literal.var()));
        }
    }

    void define(const TermGraph::Definition& definition, const TermGraph::Term& variable) {
        std::vector<StepId> steps;
        for (const std::vector<Literal>& clause : definition.given) {
            tasks_.push_back({proof_.add(clause, Proof::Given())});
            steps.push_back(tasks_.back().clause.step);
        }
        if (definition.function == "ite" && terms_.is_integral(std::get<Fraction>(variable))) {
            // This bounds it whatever the condition is.
            tasks_.push_back(
                {proof_.resolve({definition.given[0][1], definition.given[1][1]}, steps)});
        }
        if (definition.needs_congruence) {
            add_congruences(definition, variable);
        }
    }

    void add_congruences(const TermGraph::Definition& definition, const TermGraph::Term& variable) {
        auto& earlier = applications_[definition.function];
        if (earlier.size() * earlier.size() / 2 > tuning_.max_certified_congruences) {
            return;
        }
        for (const auto& [other, other_variable] : earlier) {
            std::vector<Literal> clause{terms_.equality(variable, other_variable)};
            for (size_t i = 0; i < definition.operands.size(); ++i) {
                clause.push_back(~terms_.equality(definition.operands[i], other->operands.at(i)));
            }
            tasks_.push_back(
                {proof_.add(std::move(clause), Proof::Congruence{variable, other_variable})});
        }
        earlier.emplace_back(&definition, variable);
    }

    TermGraph& terms_;
    Proof& proof_;
    const Tuning& tuning_;
    Budget& budget_;
    /// By Boolean variable.
    std::vector<uint32_t> uses_;
    std::deque<Task> tasks_;
    std::set<Literal> mentioned_;
    std::set<Literal> expanded_facts_;
    std::set<NumVar> numerics_;
    std::vector<NumVar> new_numerics_;
    std::map<std::string, std::vector<std::pair<const TermGraph::Definition*, TermGraph::Term>>>
        applications_;
    std::vector<ProvedClause> clauses_;
};

}  // namespace

std::vector<ProvedClause> clauses_for(std::span<const Literal> assertions, TermGraph& terms,
                                      Proof& proof, const Tuning& tuning, Budget& budget) {
    return ClauseMaker(terms, proof, tuning, budget).make(assertions);
}

}  // namespace nlsat_ext
