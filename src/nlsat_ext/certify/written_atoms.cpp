#include "nlsat_ext/certify/written_atoms.h"

#include <set>

#include "nlsat_ext/certify/substitution.h"

namespace nlsat_ext {
namespace {

class EquivalenceProver {
public:
    EquivalenceProver(TermGraph& terms, Proof& proof, Budget& budget)
        : terms_(terms), language_(terms.language()), proof_(proof), budget_(budget) {}

    void add_forms_of(BoolVar var) {
        for (auto [each, end] = terms_.written_forms().equal_range(var); each != end; ++each) {
            add_equivalence(Literal(var), each->second);
        }
        if (may_complete_squares(language_.atoms()[var])) {
            const WrittenForm form = completed_squares(language_.atoms()[var], budget_);
            std::vector<NumVar> names;
            for (const Polynomial& subterm : form.subterms) {
                names.push_back(terms_.abbreviation({with_subterms(subterm, names)})
                                    .numerator.variables()
                                    .front());
            }
            add_equivalence(Literal(var),
                            language_.constraint(with_subterms(form.comparison.polynomial, names),
                                                 form.comparison.relation));
        }
    }

    std::vector<ProvedClause> clauses() && { return std::move(clauses_); }

private:
    void add_equivalence(Literal literal, Literal written) {
        if (literal != written) {
            add_implication(written, literal);
            add_implication(~written, ~literal);
        }
    }

    /// An abbreviation has only earlier ones in its definition, so they are replaced from the last.
    void add_implication(Literal written, Literal expanded) {
        std::vector<StepId> premises;
        for (Literal current = written; current != expanded;) {
            const Poly poly = language_.atoms()[current.var()].poly;
            const auto last = std::find_if(
                poly.variables().rbegin(), poly.variables().rend(),
                [&](NumVar var) { return terms_.definition_of_numeric(var).function == "name"; });
            ensure(last != poly.variables().rend(), "a written form differs from its atom");
            const ProvedClause definition =
                proof_.add(terms_.definition_of_numeric(*last).given.front(), Proof::Given());
            if (defined_.insert(*last).second) {
                clauses_.push_back(definition);
            }
            const Poly equation = language_.atoms()[definition.literals.front().var()].poly;
            const Image image = substituted(current, equation, *last, proof_, budget_).value();
            premises.insert(premises.end(), {definition.step, image.second});
            current = image.first;
        }
        std::ranges::reverse(premises);
        clauses_.push_back(proof_.resolve({~written, expanded}, std::move(premises)));
    }

    TermGraph& terms_;
    Problem& language_;
    Proof& proof_;
    Budget& budget_;
    std::set<NumVar> defined_;
    std::vector<ProvedClause> clauses_;
};

}  // namespace

std::vector<ProvedClause> written_atoms(std::span<const ProvedClause> clauses, TermGraph& terms,
                                        Proof& proof, Budget& budget) {
    std::set<BoolVar> used;
    for (const ProvedClause& clause : clauses) {
        for (const Literal literal : clause.literals) {
            if (terms.language().atoms().is_atom(literal.var())) {
                used.insert(literal.var());
            }
        }
    }
    EquivalenceProver prover(terms, proof, budget);
    for (const BoolVar var : used) {
        prover.add_forms_of(var);
    }
    return std::move(prover).clauses();
}

}  // namespace nlsat_ext
