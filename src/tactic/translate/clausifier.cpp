#include "tactic/translate/clausifier.h"

#include "tactic/terms/operators.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Literal;
using nlsat_ext::Origin;

}  // namespace

Clausifier::Clausifier(nlsat_ext::Problem& problem, ast_manager& manager, const Sharing& sharing,
                       AtomTranslator translate_atom, UndoLog& undo,
                       const nlsat_ext::Tuning& tuning, nlsat_ext::Budget& budget)
    : problem_(problem),
      manager_(manager),
      sharing_(sharing),
      translate_atom_(std::move(translate_atom)),
      undo_(undo),
      tuning_(tuning),
      budget_(budget) {}

void Clausifier::require(expr* formula, const Origin& origin) {
    tasks_.push_back({{}, {formula, true}, origin});
    finish_tasks();
}

Literal Clausifier::equivalent_literal(expr* formula) {
    sufficient_literal({formula, false});
    const Literal literal = sufficient_literal({formula, true});
    finish_tasks();
    return literal;
}

void Clausifier::finish_tasks() {
    for (; !tasks_.empty(); tasks_.pop_front()) {
        expand(tasks_.front());
    }
}

void Clausifier::expand(const Task& task) {
    auto [formula, sign] = task.rest;
    while (manager_.is_not(formula, formula)) {
        sign = !sign;
    }
    if (!is_connective(formula, manager_)) {
        add_disjunction(task.literals, {{formula, sign}}, task.origin);
        return;
    }
    app* connective = to_app(formula);
    std::vector<Signed> members;
    for (expr* operand : *connective) {
        members.push_back({operand, sign});
    }
    if (is_disjunction({formula, sign})) {
        add_disjunction(task.literals, std::move(members), task.origin);
    } else if (is_conjunction({formula, sign})) {
        for (const Signed member : members) {
            add_disjunction(task.literals, {member}, task.origin);
        }
    } else {
        // What occurs with both signs gets a literal: expanding it in place could double each
        // level.
        for (const bool condition : {true, false}) {
            std::vector<Literal> literals = task.literals;
            literals.push_back(sufficient_literal({members[0].formula, !condition}));
            if (manager_.is_iff(formula)) {
                literals.push_back(sufficient_literal({members[1].formula, condition == sign}));
                add_disjunction(std::move(literals), {}, task.origin);
            } else {
                add_disjunction(std::move(literals), {members[condition ? 1 : 2]}, task.origin);
            }
        }
    }
}

void Clausifier::add_disjunction(std::vector<Literal> literals, std::vector<Signed> members,
                                 const Origin& origin) {
    std::vector<Signed> compound;
    // The list grows, as disjunctions within it are flattened.
    for (size_t next = 0; next < members.size(); ++next) {
        budget_.spend(16);
        const Signed member = members[next];
        if (!is_connective(member.formula, manager_) || sharing_.is_shared(member.formula)) {
            literals.push_back(sufficient_literal(member));
        } else if (manager_.is_not(member.formula) || is_disjunction(member)) {
            for (expr* operand : *to_app(member.formula)) {
                members.push_back({operand, member.sign != manager_.is_not(member.formula)});
            }
        } else {
            compound.push_back(member);
        }
    }
    if (compound.size() == 1 && literals.size() <= tuning_.max_distributed) {
        tasks_.push_back({std::move(literals), compound.front(), origin});
        return;
    }
    for (const Signed member : compound) {
        literals.push_back(sufficient_literal(member));
    }
    problem_.add_clause(std::move(literals), origin);
}

Literal Clausifier::sufficient_literal(Signed member) {
    auto [formula, sign] = member;
    while (manager_.is_not(formula, formula)) {
        sign = !sign;
    }
    if (!is_connective(formula, manager_)) {
        return translate_atom_(formula, sign);
    }
    const auto [entry, is_new] = auxiliaries_.try_emplace(formula);
    Auxiliary& auxiliary = entry->second;
    if (is_new) {
        undo_.erase_on_pop(auxiliaries_, formula);
        undo_.truncate_on_pop(named_formulas_);
        auxiliary.literal = problem_.add_boolean();
        named_formulas_.push_back({formula, auxiliary.literal.var()});
    }
    const Literal literal = sign ? auxiliary.literal : ~auxiliary.literal;
    if (bool& is_defined = auxiliary.defined[sign ? 1 : 0]; !is_defined) {
        undo_.restore_on_pop(is_defined);
        is_defined = true;
        tasks_.push_back({{~literal}, {formula, sign}, {}});
    }
    return literal;
}

bool Clausifier::is_conjunction(Signed member) const {
    return member.sign ? manager_.is_and(member.formula) : manager_.is_or(member.formula);
}

}  // namespace clause_nlsat
