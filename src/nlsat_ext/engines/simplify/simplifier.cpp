#include "nlsat_ext/engines/simplify/simplifier.h"

#include "nlsat_ext/poly/factor.h"
#include "nlsat_ext/poly/subresultant.h"

namespace nlsat_ext {

Simplifier::Simplifier(const Problem& problem, const Context& context)
    : context_(context),
      transformed_(Transformed::with_variables_of(problem)),
      confinements_(confinements(problem, context.budget)),
      occurrences_(problem.numeric_count()) {
    for (size_t position = 0; position < problem.clauses().size(); ++position) {
        add(problem.clauses()[position], problem.origin(position));
    }
    size_t split = 0;
    bool progress = true;
    for (uint64_t round = 0;
         round < context_.options.tuning.max_simplifying_rounds && std::exchange(progress, false);
         ++round) {
        for (NumVar var = 0; var < problem.numeric_count(); ++var) {
            progress = drop_if_monotone(var) || progress;
        }
        for (size_t position = 0, end = entries_.size(); position < end; ++position) {
            progress = solve_equation(position) || progress;
        }
        for (const size_t end = entries_.size(); split < end; ++split) {
            split_factored_equations(split);
        }
    }
    for (Entry& entry : entries_) {
        if (entry.is_live) {
            result_.add_clause(std::move(entry.literals), std::move(entry.origin));
        }
    }
}

void Simplifier::add(std::vector<Literal> literals, Origin origin) {
    const bool is_true = std::count(literals.begin(), literals.end(), result_.constant(true)) > 0;
    std::erase(literals, result_.constant(false));
    for (const Literal literal : literals) {
        if (is_true || !result_.atoms().is_atom(literal.var())) {
            continue;
        }
        for (const NumVar var : result_.atoms()[literal.var()].poly.variables()) {
            context_.budget.spend(2);
            if (occurrences_[var].empty() || occurrences_[var].back() != entries_.size()) {
                occurrences_[var].push_back(entries_.size());
            }
        }
    }
    entries_.push_back({std::move(literals), std::move(origin), !is_true});
}

/// The new clause is equivalent to the old one where the premises hold.
void Simplifier::replace(size_t position, std::vector<Literal> literals,
                         std::span<const size_t> premises) {
    Clauses used{entries_[position].literals};
    std::vector<Origin> origins{entries_[position].origin};
    for (const size_t premise : premises) {
        used.push_back(entries_[premise].literals);
        origins.push_back(entries_[premise].origin);
    }
    Origin origin =
        context_.trace.record(Rule::substitution, result_, literals, used, std::move(origins));
    entries_[position].is_live = false;
    add(std::move(literals), std::move(origin));
}

std::vector<size_t> Simplifier::live_occurrences(NumVar var) {
    context_.budget.spend(1 + occurrences_[var].size() / 4);
    std::erase_if(occurrences_[var], [&](size_t position) { return !entries_[position].is_live; });
    return occurrences_[var];
}

bool Simplifier::mentions(Literal literal, NumVar var) const {
    return result_.atoms().is_atom(literal.var()) &&
           result_.atoms()[literal.var()].poly.degree(var) > 0;
}

/// Sign analysis: all terms have one weak sign, and one has it strictly. The premises stay true in
/// the simplified problem, as they are either kept or restored before any variable that used them.
std::optional<Simplifier::KnownSign> Simplifier::known_sign(const Polynomial& polynomial) const {
    KnownSign known{0, {}};
    bool is_strict = false;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        int sign = polynomial.coefficient(term).sign();
        bool may_vanish = false;
        for (const auto& [var, exponent] : polynomial.monomial(term)) {
            context_.budget.spend(16);
            const Relation signs = confinements_[var].signs();
            if (exponent % 2 == 1 && holds(signs, -1) && holds(signs, 1)) {
                return std::nullopt;
            }
            sign *= exponent % 2 == 1 && holds(signs, -1) ? -1 : 1;
            may_vanish = may_vanish || holds(signs, 0);
            const std::vector<size_t>& clauses = confinements_[var].clauses;
            known.premises.insert(known.premises.end(), clauses.begin(), clauses.end());
        }
        if (std::exchange(known.sign, sign) == -sign) {
            return std::nullopt;
        }
        is_strict = is_strict || !may_vanish;
    }
    return is_strict ? std::optional(std::move(known)) : std::nullopt;
}

void Simplifier::split_factored_equations(size_t position) {
    if (!entries_[position].is_live) {
        return;
    }
    std::vector<Literal> literals;
    for (const Literal literal : entries_[position].literals) {
        const Atom atom = result_.atoms()[literal.var()];
        if (!atom.poly || atom.is_root() || atom.relation_in(literal) != Relation::equal ||
            atom.poly.total_degree() == 1) {
            literals.push_back(literal);
            continue;
        }
        for (Factors::Factor& part : factor(*atom.poly, context_.budget).factors) {
            literals.push_back(result_.constraint(std::move(part.base), Relation::equal));
        }
    }
    if (literals != entries_[position].literals) {
        replace(position, std::move(literals), {});
    }
}

/// If each clause of a variable holds once that is large enough, or small enough, none matters.
bool Simplifier::drop_if_monotone(NumVar var) {
    const std::vector<size_t> positions = live_occurrences(var);
    const auto all_hold = [&](int direction) {
        return std::all_of(positions.begin(), positions.end(), [&](size_t position) {
            const std::vector<Literal>& clause = entries_[position].literals;
            return std::any_of(clause.begin(), clause.end(), [&](Literal literal) {
                return holds_far_out(literal, var, direction);
            });
        });
    };
    if (positions.empty() || !(all_hold(1) || all_hold(-1))) {
        return false;
    }
    Clauses dropped;
    for (const size_t position : positions) {
        entries_[position].is_live = false;
        dropped.push_back(entries_[position].literals);
    }
    ++context_.statistics.eliminated_variables;
    transformed_.eliminate(var, std::move(dropped));
    return true;
}

bool Simplifier::holds_far_out(Literal literal, NumVar var, int direction) const {
    if (!mentions(literal, var) || result_.atoms()[literal.var()].is_root()) {
        return false;
    }
    const Atom& atom = result_.atoms()[literal.var()];
    if (atom.relation_in(literal) == Relation::equal) {
        return false;
    }
    context_.budget.spend(2 * atom.poly->copy_ticks());
    const std::optional<KnownSign> leading = known_sign(atom.poly->coefficients_in(var).back());
    return leading && holds(atom.relation_in(literal),
                            leading->sign * (atom.poly.degree(var) % 2 == 1 ? direction : 1));
}

bool Simplifier::solve_equation(size_t position) {
    if (!entries_[position].is_live || entries_[position].literals.size() != 1) {
        return false;
    }
    const Literal literal = entries_[position].literals.front();
    const Atom atom = result_.atoms()[literal.var()];
    if (!atom.poly || atom.is_root() || atom.relation_in(literal) != Relation::equal ||
        atom.poly->size() > context_.options.tuning.max_substituted_terms) {
        return false;
    }
    const std::vector<NumVar>& variables = atom.poly.variables();
    const bool is_integral = result_.are_integers(variables);
    return std::any_of(variables.begin(), variables.end(), [&](NumVar var) {
        if (atom.poly.degree(var) != 1) {
            return false;
        }
        context_.budget.spend(2 * atom.poly->copy_ticks());
        const Polynomial slope = atom.poly->coefficients_in(var).back();
        if (result_.is_integer(var) && !(is_integral && slope.is_unit())) {
            return false;
        }
        const std::optional<KnownSign> sign = known_sign(slope);
        return sign && substitute(position, var, *sign);
    });
}

/// Where the equation holds, slope^k * p is the pseudo-remainder of p. Returns false, and changes
/// no clause, if the problem would grow or its degree rise much.
bool Simplifier::substitute(size_t position, NumVar var, const KnownSign& slope) {
    std::vector<size_t> positions = live_occurrences(var);
    std::erase(positions, position);
    if (positions.size() > context_.options.tuning.max_substituted_clauses) {
        return false;
    }
    const Poly equation = result_.atoms()[entries_[position].literals.front().var()].poly;
    auto spare_terms = static_cast<int64_t>(2 * equation->size());
    std::vector<std::vector<Literal>> rewritten;
    for (const size_t other : positions) {
        for (Literal& literal : rewritten.emplace_back(entries_[other].literals)) {
            if (!mentions(literal, var)) {
                continue;
            }
            const Atom atom = result_.atoms()[literal.var()];
            if (atom.is_root() ||
                (equation->size() > 2 &&
                 atom.poly.degree(var) > context_.options.tuning.max_substituted_degree)) {
                return false;
            }
            auto [remainder, power] = pseudo_remainder(*atom.poly, *equation, var, context_.budget);
            spare_terms += std::ssize(*atom.poly) - std::ssize(remainder);
            if (spare_terms < 0 || remainder.total_degree() >
                                       std::max({atom.poly.total_degree(), equation.total_degree(),
                                                 context_.options.tuning.max_substituted_degree})) {
                return false;
            }
            literal = result_.constraint(
                std::move(remainder),
                scaled(atom.relation_in(literal), power % 2 == 1 ? slope.sign : 1));
        }
    }
    std::vector<size_t> premises = slope.premises;
    premises.push_back(position);
    for (size_t i = 0; i < positions.size(); ++i) {
        replace(positions[i], std::move(rewritten[i]), premises);
    }
    entries_[position].is_live = false;
    ++context_.statistics.eliminated_variables;
    transformed_.eliminate(var, {entries_[position].literals});
    return true;
}

}  // namespace nlsat_ext
