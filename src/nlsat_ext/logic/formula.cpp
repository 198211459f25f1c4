#include "nlsat_ext/logic/formula.h"

#include <array>
#include <cassert>
#include <ostream>
#include <unordered_set>

#include "nlsat_ext/support/hash.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
namespace {

using Kind = Formula::Kind;

/// An atom is as much to read as this many terms.
constexpr size_t atom_weight = 12;

Kind dual(Kind kind) {
    if (kind == Kind::conjunction || kind == Kind::disjunction) {
        return kind == Kind::conjunction ? Kind::disjunction : Kind::conjunction;
    }
    return kind == Kind::exists ? Kind::forall : Kind::exists;
}

}  // namespace

void check_formula_size(size_t atoms, size_t depth) {
    if (atoms > max_formula_atoms || depth > max_formula_depth) {
        throw GiveUp("a formula exceeds the limit of " + std::to_string(max_formula_atoms) +
                     " atoms or " + std::to_string(max_formula_depth) + " levels");
    }
}

Formula::Formula(Kind kind, std::vector<Formula> parts, NumVar bound_var) : Formula(kind) {
    Node& node = *node_;
    node.bound_var = bound_var;
    node.has_quantifier = is_quantifier();
    node.hash = mix_hash(static_cast<size_t>(kind), bound_var);
    for (const Formula& part : parts) {
        node.has_quantifier = node.has_quantifier || part.has_quantifier();
        node.size += part.size();
        node.weight += part.weight();
        node.depth = std::max(node.depth, part.node_->depth + 1);
        node.hash = mix_hash(node.hash, part.node_->hash);
    }
    check_formula_size(node.size, node.depth);
    node.variables = variables_of(parts);
    std::erase(node.variables, bound_var);
    node.parts = std::move(parts);
}

Formula Formula::constant(bool value) {
    return Formula(value ? Kind::conjunction : Kind::disjunction);
}

Formula Formula::atom(Poly poly, Relation relation) {
    if (relation == Relation::never || relation == Relation::always) {
        return constant(relation == Relation::always);
    }
    Formula formula(Kind::atom);
    Node& node = *formula.node_;
    node.relation = relation;
    node.size = 1;
    node.weight = atom_weight + poly->size() + poly.total_degree();
    node.hash = mix_hash(poly.hash(), static_cast<uint64_t>(relation));
    node.poly = std::move(poly);
    return formula;
}

Formula Formula::junction(Kind kind, const std::vector<Formula>& parts) {
    const bool is_conjunction = kind == Kind::conjunction;
    std::vector<Formula> flat;
    for (const Formula& part : parts) {
        if (part.kind() == kind) {
            flat.insert(flat.end(), part.parts().begin(), part.parts().end());
        } else {
            flat.push_back(part);
        }
    }
    const auto rank = [](const Formula& part) {
        return std::tuple(part.size(), !part.is_atom(), part.weight(),
                          part.is_atom() ? part.poly().serial() : part.node_->hash);
    };
    std::stable_sort(flat.begin(), flat.end(),
                     [&](const Formula& a, const Formula& b) { return rank(a) < rank(b); });
    std::vector<Formula> kept;
    for (const Formula& part : flat) {
        if (!kept.empty() && part.is_atom() && kept.back().poly() == part.poly()) {
            const Relation other = kept.back().relation();
            kept.back() = atom(part.poly(),
                               is_conjunction ? other & part.relation() : other | part.relation());
        } else if (kept.empty() || kept.back() != part) {
            kept.push_back(part);
        }
        if (kept.back().is_constant()) {
            return kept.back();
        }
    }
    return kept.size() == 1 ? kept.front() : Formula(kind, std::move(kept), no_var);
}

Formula Formula::quantified(Kind kind, NumVar var, const Formula& body) {
    return body.mentions(var) ? Formula(kind, {body}, var) : body;
}

bool Formula::mentions(NumVar var) const {
    return std::binary_search(variables().begin(), variables().end(), var);
}

Formula Formula::with_parts(const std::vector<Formula>& parts) const {
    return is_quantifier() ? quantified(kind(), bound_var(), parts.front())
                           : junction(kind(), parts);
}

Formula Formula::operator~() const {
    if (is_atom()) {
        return atom(poly(), negation(relation()));
    }
    if (is_quantifier()) {
        return quantified(dual(kind()), bound_var(), ~body());
    }
    std::vector<Formula> negated;
    for (const Formula& part : parts()) {
        negated.push_back(~part);
    }
    return junction(dual(kind()), negated);
}

bool Formula::operator==(const Formula& other) const {
    return node_ == other.node_ || (kind() == other.kind() && size() == other.size() &&
                                    (is_constant() || node_->hash == other.node_->hash) &&
                                    poly() == other.poly() && relation() == other.relation() &&
                                    bound_var() == other.bound_var() && parts() == other.parts());
}

Formula quantify(Kind kind, std::span<const NumVar> variables, Formula body) {
    for (auto var = variables.rbegin(); var != variables.rend(); ++var) {
        body = Formula::quantified(kind, *var, body);
    }
    return body;
}

Block block_of(const Formula& formula) {
    assert(formula.is_quantifier());
    Block block{{}, formula};
    for (; block.body.kind() == formula.kind(); block.body = Formula(block.body.body())) {
        block.variables.push_back(block.body.bound_var());
    }
    return block;
}

std::vector<Formula> conjuncts_of(const Formula& formula) {
    return formula.kind() == Kind::conjunction ? formula.parts() : std::vector{formula};
}

Formula replace_atoms(const Formula& formula, NumVar var,
                      const std::function<Formula(const Formula&)>& replacement) {
    if (!formula.mentions(var)) {
        return formula;
    }
    if (formula.is_atom()) {
        return replacement(formula);
    }
    return with_each_part(
        formula, [&](const Formula& part) { return replace_atoms(part, var, replacement); });
}

void for_each_atom(const Formula& formula, const std::function<void(const Formula&)>& visit) {
    if (formula.is_atom()) {
        visit(formula);
    }
    for (const Formula& part : formula.parts()) {
        for_each_atom(part, visit);
    }
}

std::vector<Poly> polys_of(const Formula& formula) {
    std::vector<Poly> polys;
    std::unordered_set<Poly, MemberHash> seen;
    for_each_atom(formula, [&](const Formula& atom) {
        if (seen.insert(atom.poly()).second) {
            polys.push_back(atom.poly());
        }
    });
    return polys;
}

std::vector<NumVar> variables_of(std::span<const Formula> formulas) {
    std::vector<NumVar> variables;
    for (const Formula& formula : formulas) {
        variables.insert(variables.end(), formula.variables().begin(), formula.variables().end());
    }
    sort_without_repeats(variables);
    return variables;
}

size_t variable_count(const Formula& formula) {
    size_t count = 0;
    for_each_atom(formula, [&](const Formula& atom) {
        count = std::max<size_t>(count, atom.variables().back() + 1);
    });
    return count;
}

std::ostream& operator<<(std::ostream& out, const Formula& formula) {
    if (formula.is_constant()) {
        return out << (formula.is(true) ? "true" : "false");
    }
    if (formula.is_atom()) {
        constexpr std::array symbols{"", "<", "=", "<=", ">", "!=", ">="};
        return out << *formula.poly() << ' ' << symbols.at(static_cast<size_t>(formula.relation()))
                   << " 0";
    }
    if (formula.is_quantifier()) {
        return out << (formula.kind() == Kind::exists ? "(exists x" : "(forall x")
                   << formula.bound_var() << ". " << formula.body() << ')';
    }
    const char* separator = "(";
    for (const Formula& part : formula.parts()) {
        out << std::exchange(separator, formula.kind() == Kind::conjunction ? " & " : " | ")
            << part;
    }
    return out << ')';
}

}  // namespace nlsat_ext
