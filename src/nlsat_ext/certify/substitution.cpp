#include "nlsat_ext/certify/substitution.h"

#include <cmath>
#include <deque>
#include <set>

#include "nlsat_ext/poly/subresultant.h"
#include "nlsat_ext/problem/comparison.h"
#include "nlsat_ext/problem/windows.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
namespace {

/// An equation stays if solving it would multiply the terms of some atom by more than about this.
constexpr double max_substitution_growth = 4096;

class EquationSolver {
public:
    EquationSolver(Proof& proof, Budget& budget)
        : proof_(proof), language_(proof.language()), budget_(budget) {}

    std::vector<ProvedClause> solve(std::vector<ProvedClause> given) && {
        for (ProvedClause& clause : given) {
            add(std::move(clause));
        }
        while (!is_refuted_ && !(new_facts_.empty() && equations_.empty())) {
            std::deque<size_t>& queue = new_facts_.empty() ? equations_ : new_facts_;
            const size_t position = queue.front();
            queue.pop_front();
            if (clauses_[position]) {
                &queue == &new_facts_ ? propagate(position) : try_to_solve(position);
            }
        }
        std::vector<ProvedClause> result;
        for (std::optional<ProvedClause>& clause : clauses_) {
            if (clause) {
                result.push_back(std::move(*clause));
            }
        }
        tighten(result);
        return result;
    }

private:
    const Atom& atom_of(Literal literal) const { return language_.atoms()[literal.var()]; }

    void add(ProvedClause clause) {
        budget_.spend(16 + 16 * clause.literals.size());
        std::vector<StepId> premises{clause.step};
        std::vector<Literal> rest;
        for (const Literal literal : clause.literals) {
            if (literal == language_.constant(true) || facts_.contains(literal) ||
                std::ranges::binary_search(clause.literals, ~literal)) {
                return;
            }
            const auto denial = facts_.find(~literal);
            denial == facts_.end() ? rest.push_back(literal) : premises.push_back(denial->second);
        }
        const size_t position = clauses_.size();
        clauses_.emplace_back(premises.size() == 1 ? std::move(clause)
                                                   : proof_.resolve(rest, premises));
        is_refuted_ = is_refuted_ || rest.empty();
        if (rest.size() == 1) {
            facts_[rest.front()] = clauses_.back()->step;
            new_facts_.push_back(position);
        }
        for (const Literal literal : rest) {
            with_boolean_[literal.var()].push_back(position);
            if (atom_of(literal).poly) {
                for (const NumVar var : atom_of(literal).poly.variables()) {
                    with_numeric_[var].push_back(position);
                }
            }
        }
    }

    std::optional<ProvedClause> take(size_t position) {
        return std::exchange(clauses_[position], std::nullopt);
    }

    void propagate(size_t position) {
        const Literal fact = clauses_[position]->literals.front();
        for (const size_t other : std::exchange(with_boolean_[fact.var()], {})) {
            if (other != position && clauses_[other]) {
                add(*take(other));
            }
        }
        const Atom& atom = atom_of(fact);
        if (!atom.poly) {
            take(position);
        } else if (!atom.is_root() && atom.relation_in(fact) == Relation::equal) {
            // A value never makes anything larger, so it goes first.
            atom.poly.variables().size() == 1 ? equations_.push_front(position)
                                              : equations_.push_back(position);
        }
    }

    /// Of the variables that the equation defines, it takes the one with the fewest occurrences.
    void try_to_solve(size_t position) {
        const Poly equation = atom_of(clauses_[position]->literals.front()).poly;
        NumVar best = no_var;
        for (const NumVar var : equation.variables()) {
            if ((best == no_var || with_numeric_[var].size() <= with_numeric_[best].size()) &&
                defines(equation, var) && is_affordable(equation, var)) {
                best = var;
            }
        }
        if (best == no_var) {
            return;
        }
        const ProvedClause solved = *take(position);
        std::map<Literal, Image> images;
        for (const size_t other : std::exchange(with_numeric_[best], {})) {
            if (clauses_[other]) {
                add(rewritten(*take(other), solved.step, images, [&](Literal literal) {
                    return substituted(literal, equation, best, proof_, budget_);
                }));
            }
        }
    }

    /// An integer must get an integer value. As in the first run, it is only replaced by a linear
    /// term.
    bool defines(const Poly& equation, NumVar var) {
        budget_.spend(equation->copy_ticks());
        if (equation.degree(var) != 1) {
            return false;
        }
        const Polynomial slope = equation->derivative(var);
        return slope.is_constant() &&
               (!language_.is_integer(var) || (slope.is_unit() && equation.total_degree() == 1 &&
                                               language_.are_integers(equation.variables())));
    }

    bool is_affordable(const Poly& equation, NumVar var) {
        const auto size = static_cast<double>((equation->size() - 1) * equation.total_degree());
        return std::ranges::all_of(with_numeric_[var], [&](size_t position) {
            budget_.spend(4);
            return !clauses_[position] ||
                   std::ranges::all_of(clauses_[position]->literals, [&](Literal literal) {
                       const Atom& atom = atom_of(literal);
                       const uint32_t degree = atom.poly ? atom.poly.degree(var) : 0;
                       return degree == 0 || (!atom.is_root() &&
                                              std::pow(size, degree) <= max_substitution_growth);
                   });
        });
    }

    /// Replaces each literal that has an image. Those may rest on the further premise.
    template <typename ImageOf>
    ProvedClause rewritten(ProvedClause clause, std::optional<StepId> premise,
                           std::map<Literal, Image>& images, ImageOf image_of) {
        std::vector<StepId> premises{clause.step};
        for (Literal& literal : clause.literals) {
            if (!images.contains(literal)) {
                const std::optional<Image> image = image_of(literal);
                if (!image) {
                    continue;
                }
                images[literal] = *image;
            }
            premises.push_back(images.at(literal).second);
            literal = images.at(literal).first;
        }
        if (premises.size() == 1) {
            return clause;
        }
        if (premise) {
            premises.push_back(*premise);
        }
        return proof_.resolve(std::move(clause.literals), std::move(premises));
    }

    /// The two signs of an atom may be tightened to different atoms, which two clauses then relate.
    void tighten(std::vector<ProvedClause>& clauses) {
        std::map<Literal, Image> images;
        for (ProvedClause& clause : clauses) {
            clause = rewritten(std::move(clause), std::nullopt, images,
                               [&](Literal literal) { return tightened(literal); });
        }
        std::set<Literal> used;
        for (const ProvedClause& clause : clauses) {
            used.insert(clause.literals.begin(), clause.literals.end());
        }
        for (const auto& [literal, image] : images) {
            const Literal opposite =
                images.contains(~literal) ? images.at(~literal).first : ~literal;
            if (used.contains(opposite)) {
                clauses.push_back(proof_.add({image.first, opposite}, BySplit()));
                clauses.push_back(proof_.add({~image.first, ~opposite}, BySplit()));
            }
        }
    }

    std::optional<Image> tightened(Literal literal) {
        const Atom atom = atom_of(literal);
        if (!is_integral(atom, language_)) {
            return std::nullopt;
        }
        budget_.spend(4 * atom.poly->copy_ticks());
        const auto [polynomial, relation] =
            tightened_for_integers({*atom.poly, atom.relation_in(literal)});
        const Literal tight = language_.constraint(polynomial, relation);
        if (tight == literal) {
            return std::nullopt;
        }
        return Image(tight, proof_.add({~literal, tight}, BySplit()).step);
    }

    Proof& proof_;
    Problem& language_;
    Budget& budget_;
    /// A clause that changes moves to the end, and leaves a gap.
    std::vector<std::optional<ProvedClause>> clauses_;
    std::map<Literal, StepId> facts_;
    bool is_refuted_ = false;
    // These hold positions in `clauses_`.
    std::unordered_map<BoolVar, std::vector<size_t>> with_boolean_;
    std::unordered_map<NumVar, std::vector<size_t>> with_numeric_;
    std::deque<size_t> new_facts_;
    std::deque<size_t> equations_;
};

}  // namespace

// With c for the equation's coefficient of the variable, c^k * p = quotient * equation + rest.
std::optional<Image> substituted(Literal literal, const Poly& equation, NumVar var, Proof& proof,
                                 Budget& budget) {
    Problem& language = proof.language();
    if (const Poly& poly = language.atoms()[literal.var()].poly; !poly || poly.degree(var) == 0) {
        return std::nullopt;
    }
    const Constraint old = constraint_of(literal, language.atoms());
    const auto [remainder, power] = pseudo_remainder(*old.poly, *equation, var, budget);
    const int sign = power % 2 == 1 ? equation->derivative(var).leading_sign() : 1;
    const Constraint rest{language.store().intern(remainder), scaled(old.relation, sign)};
    const ByIdentity division =
        pseudo_division(old.poly, equation, var, rest.poly, power, language.store(), budget);
    const StepId step = proof.infer({{old, {equation, Relation::equal}, rest.negated()}, division});
    return Image(language.constraint(remainder, rest.relation), step);
}

std::vector<ProvedClause> with_equations_solved(std::vector<ProvedClause> clauses, Proof& proof,
                                                Budget& budget) {
    return EquationSolver(proof, budget).solve(std::move(clauses));
}

}  // namespace nlsat_ext
