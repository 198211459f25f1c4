#include "nlsat_ext/certify/residue_cases.h"

#include <cmath>
#include <set>

#include "nlsat_ext/certify/substitution.h"
#include "nlsat_ext/problem/shifted_form.h"

namespace nlsat_ext {
namespace {

/// The labels below are steps.
constexpr Label first_lemma_label = Label{1} << 31;
/// A literal that would pass this with all its choices of cases gets no lemma.
constexpr double max_residue_lemmas = 30'000;

/// The terms that are not zero modulo the number, with their residues as coefficients.
Polynomial modulo(const Polynomial& polynomial, uint32_t modulus) {
    Polynomial reduced;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        if (Integer residue = polynomial.coefficient(term) % modulus; !residue.is_zero()) {
            reduced.append(std::move(residue), polynomial.monomial(term));
        }
    }
    return reduced;
}

uint64_t residue_at(const Polynomial& polynomial, const std::map<NumVar, uint32_t>& residues,
                    uint32_t modulus) {
    uint64_t sum = 0;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        uint64_t product = polynomial.coefficient(term).modulo(modulus);
        for (const auto& [var, exponent] : polynomial.monomial(term)) {
            product = product * pow(Integer(residues.at(var)), exponent).modulo(modulus) % modulus;
        }
        sum += product;
    }
    return sum % modulus;
}

/// Counts on, and returns false after the last choice.
bool next_choice(std::map<NumVar, uint32_t>& residues, uint32_t modulus) {
    return std::ranges::any_of(residues, [&](auto& each) {
        each.second = (each.second + 1) % modulus;
        return each.second != 0;
    });
}

}  // namespace

ResidueCases::ResidueCases(const Problem& problem, const Windows& windows, uint32_t modulus,
                           TermGraph& terms, Proof& proof, Budget& budget)
    : modulus_(modulus),
      terms_(terms),
      proof_(proof),
      budget_(budget),
      skeleton_(terms.language()) {
    std::set<Literal> literals;
    for (size_t position = 0; position < problem.clauses().size(); ++position) {
        const std::vector<Literal>& clause = problem.clauses()[position];
        add_clause(clause, problem.origin(position).labels().front());
        literals.insert(clause.begin(), clause.end());
    }
    for (const Literal literal : literals) {
        if (is_integral(problem.atoms()[literal.var()], problem)) {
            add_lemmas(literal, windows);
        }
    }
}

void ResidueCases::add_lemmas(Literal literal, const Windows& windows) {
    const auto [poly, relation] = constraint_of(literal, terms_.language().atoms());
    const ShiftedForm form(poly, terms_.language().store(), budget_);
    const Window window = windows.contains(form.varying) ? windows.at(form.varying) : Window();
    const std::optional<std::vector<bool>> is_possible =
        residues_in(window.values.intersect(where_holds(relation, form.signs)));
    const Polynomial reduced = modulo(*form.varying, modulus_);
    std::map<NumVar, uint32_t> residues;
    for (const NumVar var : reduced.variables()) {
        residues[var] = 0;
    }
    if (!is_possible || static_cast<double>(lemmas_.size()) + std::pow(modulus_, residues.size()) >
                            max_residue_lemmas) {
        return;
    }
    const Labels bounds = window.origin.labels();
    do {
        budget_.spend(4 * reduced.copy_ticks());
        if (!(*is_possible)[residue_at(reduced, residues, modulus_)]) {
            const Lemma lemma{literal, bounds, {residues.begin(), residues.end()}};
            add_clause(clause_of(lemma), first_lemma_label + lemmas_.size());
            lemmas_.push_back(lemma);
        }
    } while (next_choice(residues, modulus_));
}

std::optional<std::vector<bool>> ResidueCases::residues_in(const IntervalSet& values) const {
    const Window hull{values, {}};
    const std::optional<Integer> length = hull.length();
    if (!length || *length > modulus_) {
        return std::nullopt;
    }
    std::vector<bool> is_possible(modulus_);
    for (Integer value = *hull.first(); value < *hull.first() + *length; value += 1) {
        is_possible[value.modulo(modulus_)] = values.contains(Rational(value));
    }
    return is_possible;
}

/// The remainder is an integer from 0 to m - 1 by its definition, so one of the cases holds.
const std::vector<Literal>& ResidueCases::cases_of(NumVar var) {
    const auto [entry, is_new] = cases_.try_emplace(var);
    std::vector<Literal>& cases = entry->second;
    if (is_new) {
        const Fraction divisor = Fraction::of(modulus_);
        const Fraction rest =
            terms_.euclidean_division({Polynomial::variable(var)}, divisor).second;
        for (uint32_t residue = 0; residue < modulus_; ++residue) {
            cases.push_back(terms_.equality(rest, Fraction::of(residue)));
        }
        std::vector<Literal> clause = cases;
        std::vector<StepId> premises;
        for (const Literal bound : {terms_.comparison(rest, Relation::greater_equal),
                                    terms_.comparison(rest, Relation::less, divisor)}) {
            premises.push_back(proof_.add({bound}, Proof::Given()).step);
            clause.push_back(~bound);
        }
        premises.push_back(proof_.add(std::move(clause), BySplit()).step);
        add_clause(cases, proof_.resolve(cases, std::move(premises)).step);
    }
    return cases;
}

void ResidueCases::add_clause(const std::vector<Literal>& clause, Label label) {
    budget_.spend(32 + 16 * clause.size());
    std::vector<Literal> plain;
    for (const Literal literal : clause) {
        const auto [image, is_new] = images_.try_emplace(literal.var());
        if (is_new) {
            image->second = skeleton_.problem().add_boolean();
            skeleton_.identify(literal.var(), image->second);
        }
        plain.push_back(literal.with_image(image->second));
    }
    skeleton_.problem().add_clause(std::move(plain), Origin::labelled(label));
}

std::vector<Literal> ResidueCases::clause_of(const Lemma& lemma) {
    std::vector<Literal> clause{~lemma.literal};
    for (const auto& [var, residue] : lemma.residues) {
        clause.push_back(~cases_of(var)[residue]);
    }
    return clause;
}

// With m q + a in the place of each variable, the polynomial is a constant plus m times an integer.
// Its bounds then leave that integer no value.
StepId ResidueCases::step_for(Label label) {
    if (label < first_lemma_label) {
        return label;
    }
    const Lemma& lemma = lemmas_[label - first_lemma_label];
    std::vector<StepId> premises = lemma.window;
    std::vector<Literal> bounds{lemma.literal};
    for (const StepId step : lemma.window) {
        bounds.push_back(proof_[step].clause.front());
    }
    for (const auto& [var, residue] : lemma.residues) {
        const Poly equation = terms_.language().atoms()[cases_of(var)[residue].var()].poly;
        for (Literal& bound : bounds) {
            if (const std::optional<Image> image =
                    substituted(bound, equation, var, proof_, budget_)) {
                bound = image->first;
                premises.push_back(image->second);
            }
        }
    }
    premises.push_back(proof_.add(negations(bounds), BySplit()).step);
    return proof_.resolve(clause_of(lemma), std::move(premises)).step;
}

}  // namespace nlsat_ext
