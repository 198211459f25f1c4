#include "nlsat_ext/engines/identities/chain.h"

#include <set>

#include "nlsat_ext/engines/identities/image_bounds.h"

namespace nlsat_ext {
namespace {

/// From the last: each defines a variable that no earlier equation has. One between two bounds is
/// an input, and so, given a choice, is one that an inequality mentions.
std::vector<Pivot> definitions_in(const Case& known) {
    Statements equations;
    std::set<NumVar> constrained;
    for (const Statement& statement : known.active()) {
        const std::vector<NumVar>& own = statement.poly().variables();
        statement.is_equation() ? equations.push_back(statement)
                                : constrained.insert(own.begin(), own.end());
    }
    std::map<NumVar, size_t> uses;
    for (const Statement& equation : equations) {
        for (const NumVar var : equation.poly().variables()) {
            ++uses[var];
        }
    }
    const auto is_defined_by = [&](const Statement& equation, NumVar var) {
        known.argument().budget().spend(4);
        return uses[var] == 1 && equation.poly().degree(var) == 1 &&
               !(known.bound_on(var, Side::below) && known.bound_on(var, Side::above));
    };
    std::vector<Pivot> definitions;
    for (auto equation = equations.rbegin(); equation != equations.rend();) {
        std::vector<NumVar> own = equation->poly().variables();
        std::erase_if(own, [&](NumVar var) { return !is_defined_by(*equation, var); });
        if (own.empty()) {
            ++equation;
            continue;
        }
        definitions.push_back(
            {*equation, std::ranges::min(own, {}, [&](NumVar var) {
                 return std::tuple(
                     known.bound_on(var, Side::below) || known.bound_on(var, Side::above),
                     constrained.contains(var), equation->poly()->derivative(var).total_degree());
             })});
        for (const NumVar var : equation->poly().variables()) {
            --uses[var];
        }
        equations.erase(std::next(equation).base());
        equation = equations.rbegin();
    }
    return definitions;
}

}  // namespace

Chain::Chain(const Case& known) : known_(known), definitions_(definitions_in(known)) {
    for (const Statement& statement : known.active()) {
        known.argument().budget().spend(definitions_.size());
        if (std::ranges::count(definitions_, statement, &Pivot::equation) == 0) {
            const bool is_goal = std::ranges::any_of(statement.poly().variables(), [&](NumVar var) {
                return definition_of(var) != nullptr;
            });
            (is_goal ? goals_ : about_inputs_).push_back(statement);
        }
    }
}

size_t Chain::length() const {
    std::map<NumVar, size_t> lengths;
    size_t longest = 0;
    for (auto each = definitions_.rbegin(); each != definitions_.rend(); ++each) {
        size_t length = 0;
        for (const NumVar var : each->equation.poly().variables()) {
            length = std::max(length, lengths[var]);
        }
        lengths[each->var] = length + (each->equation.poly().total_degree() > 1 ? 1 : 0);
        longest = std::max(longest, lengths[each->var]);
    }
    return longest;
}

const Pivot* Chain::definition_of(NumVar var) const {
    const auto found = std::ranges::find(definitions_, var, &Pivot::var);
    return found == definitions_.end() ? nullptr : &*found;
}

bool Chain::carry_bounds() {
    if (carried_ == definitions_.size()) {
        return false;
    }
    for (const Statement& bound : image_bounds(definitions_.rbegin()[carried_], known_)) {
        known_.add(bound);
    }
    ++carried_;
    return true;
}

std::optional<Case> Chain::window(const Statements& statements, size_t depth,
                                  const Statements& lemmas) const {
    Case part(known_.argument());
    // By variable: the most steps from one of the statements.
    std::map<NumVar, size_t> distances;
    for (const Statement& statement : statements) {
        part.add(statement);
        for (const NumVar var : statement.poly().variables()) {
            distances.emplace(var, 0);
        }
    }
    std::vector<Pivot> near;
    for (const Pivot& definition : definitions_) {
        const auto own = distances.find(definition.var);
        if (own != distances.end() && own->second < depth) {
            near.push_back(definition);
            const size_t further = own->second + 1;
            for (const NumVar var : definition.equation.poly().variables()) {
                distances[var] = std::max(distances[var], further);
            }
            distances.erase(own);
        }
    }
    for (const Statements* further : {&about_inputs_, &lemmas}) {
        for (const Statement& statement : *further) {
            if (std::ranges::any_of(statement.poly().variables(),
                                    [&](NumVar var) { return distances.contains(var); })) {
                part.add(statement);
            }
        }
    }
    for (const auto& [var, distance] : distances) {
        part.add(known_.bound_on(var, Side::below));
        part.add(known_.bound_on(var, Side::above));
    }
    const bool fits =
        std::ranges::all_of(near, [&](const Pivot& each) { return substitute(each, part); });
    return fits ? std::optional(std::move(part)) : std::nullopt;
}

/// Returns false if the statements would grow too large.
bool Chain::substitute(const Pivot& definition, Case& part) const {
    if (!growth_by(definition, part.active(), part.argument())) {
        return false;
    }
    const Polynomial leading = definition.leading_coefficient();
    part.add_retired(known_.sign_of(leading));
    if (holds(signs_by(part.sign_of(leading), leading), 0)) {
        part.add(definition.equation);
    } else {
        reduce_by(definition, part);
    }
    return true;
}

}  // namespace nlsat_ext
