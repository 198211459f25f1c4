#include "nlsat_ext/certify/remainder_cases.h"

#include "nlsat_ext/certify/substitution.h"
#include "nlsat_ext/problem/remainder_relations.h"

namespace nlsat_ext {
namespace {

class CaseProver {
public:
    CaseProver(TermGraph& terms, Proof& proof, Budget& budget)
        : language_(terms.language()), proof_(proof), budget_(budget) {
        for (NumVar var = 0; var < language_.numeric_count(); ++var) {
            const TermGraph::Definition& definition = terms.definition_of_numeric(var);
            if (definition.function == "mod") {
                const auto& dividend = std::get<Fraction>(definition.operands[0]);
                const auto& divisor = std::get<Fraction>(definition.operands[1]);
                const Fraction times = terms.euclidean_division(dividend, divisor).first;
                divisions_.push_back({dividend.numerator, divisor.numerator,
                                      times.numerator.variables().front(), var});
            }
        }
    }

    std::vector<ProvedClause> prove_all() && {
        find_remainder_relations(divisions_, budget_,
                                 [&](const RemainderRelation& found) { add_cases(found); });
        return std::move(clauses_);
    }

private:
    /// sum - divisor * value = (sum - divisor * factor) + divisor * (factor - value)
    void add_cases(const RemainderRelation& found) {
        PolyStore& store = language_.store();
        const Poly divisor = store.intern(found.divisor);
        const Poly error = store.intern(found.sum - multiply(found.divisor, found.factor, budget_));
        const Literal by_zero = language_.constraint(found.divisor, Relation::equal);
        const StepId equation = prove_zero(*error, found.divisor);
        std::vector<Literal> cases;
        for (const auto& [value, relation] : found.cases) {
            const Poly excess = store.intern(found.factor - Polynomial(value));
            const Poly rest = store.intern(found.sum - found.divisor * value);
            cases.push_back(language_.constraint(*excess, relation));
            for (const int sign : {1, -1}) {
                const Literal has_sign = language_.constraint(found.divisor, relation_of(sign));
                const Constraint consequence{rest, scaled(relation, sign)};
                const StepId identity =
                    proof_.infer({{{error, Relation::equal},
                                   {divisor, relation_of(sign)},
                                   {excess, relation},
                                   consequence.negated()},
                                  ByIdentity{{{-1, {{rest, 1}}},
                                              {1, {{error, 1}}},
                                              {1, {{divisor, 1}, {excess, 1}}}}}});
                clauses_.push_back(proof_.resolve(
                    {~cases.back(), ~has_sign, language_.constraint(*rest, consequence.relation)},
                    {identity, equation, proof_.add({~has_sign, ~by_zero}, BySplit()).step}));
            }
        }
        clauses_.push_back(proof_.add(std::move(cases), BySplit()));
    }

    /// That the divisor or the polynomial is zero: nothing is left of it once each remainder is
    /// replaced by its definition. A dividend has only earlier ones.
    StepId prove_zero(const Polynomial& polynomial, const Polynomial& divisor) {
        const Literal by_zero = language_.constraint(divisor, Relation::equal);
        const Literal is_zero = language_.constraint(polynomial, Relation::equal);
        Literal denial = ~is_zero;
        std::vector<StepId> premises;
        for (auto each = divisions_.rbegin(); each != divisions_.rend(); ++each) {
            if (each->divisor != divisor) {
                continue;
            }
            const Poly definition = language_.store().intern(
                each->dividend - divisor * Polynomial::variable(each->quotient) -
                Polynomial::variable(each->remainder));
            if (const auto image =
                    substituted(denial, definition, each->remainder, proof_, budget_)) {
                denial = image->first;
                premises.push_back(image->second);
                premises.push_back(
                    proof_
                        .add({by_zero, language_.constraint(*definition, Relation::equal)},
                             Proof::Given())
                        .step);
            }
        }
        return proof_.resolve({by_zero, is_zero}, std::move(premises)).step;
    }

    Problem& language_;
    Proof& proof_;
    Budget& budget_;
    std::vector<Division> divisions_;
    std::vector<ProvedClause> clauses_;
};

}  // namespace

std::vector<ProvedClause> remainder_cases(TermGraph& terms, Proof& proof, Budget& budget) {
    return CaseProver(terms, proof, budget).prove_all();
}

}  // namespace nlsat_ext
