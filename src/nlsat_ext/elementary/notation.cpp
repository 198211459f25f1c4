#include "nlsat_ext/elementary/notation.h"

#include "nlsat_ext/algebraic/sign_at.h"

namespace nlsat_ext {

Expression operator+(const Expression& a, const Expression& b) {
    return Expression(in_lowest_terms(
        {a.value_.numerator * b.value_.denominator + b.value_.numerator * a.value_.denominator,
         a.value_.denominator * b.value_.denominator}));
}

Expression operator*(const Expression& a, const Expression& b) {
    return Expression(Fraction{a.value_.numerator * b.value_.numerator,
                               a.value_.denominator * b.value_.denominator});
}

Phase Phase::turned(const Integer& quarters) const {
    Phase result = *this;
    for (uint64_t left = quarters.modulo(4); left > 0; --left) {
        result = {-result.sine, result.cosine};
    }
    return result;
}

Disjunction implication(std::vector<Comparison> premises, Comparison conclusion) {
    for (Comparison& premise : premises) {
        premise.relation = negation(premise.relation);
    }
    premises.push_back(std::move(conclusion));
    return premises;
}

bool fails_at(const Disjunction& lemma, const Point& point, Budget& budget) {
    return std::ranges::none_of(lemma, [&](const Comparison& part) {
        budget.spend(100 + 20 * part.polynomial.copy_ticks());
        return holds(part.relation, sign_at(part.polynomial, point, budget));
    });
}

}  // namespace nlsat_ext
