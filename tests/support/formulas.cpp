#include "support/formulas.h"

#include "nlsat_ext/logic/evaluation.h"

namespace nlsat_ext::test {

Formula FormulaRun::atom(std::string_view text) {
    Comparison read = comparison(text);
    const int sign = read.polynomial.make_primitive();
    return Formula::atom(polys.intern(std::move(read.polynomial)), scaled(read.relation, sign));
}

Formula FormulaRun::random_formula(Generator& generator, size_t dimension, uint32_t degree,
                                   size_t atoms) {
    if (atoms == 1) {
        const Relation relation = generator.relation();
        return factored_comparison(generator.sparse(dimension, degree, 3), relation, polys);
    }
    const Formula first = random_formula(generator, dimension, degree, atoms / 2);
    const Formula second = random_formula(generator, dimension, degree, atoms - atoms / 2);
    return generator.one_in(2) ? first & second : first | second;
}

Verdict FormulaRun::check(const Theory& theory, const std::vector<std::string>& comparisons) {
    std::vector<Formula> conjuncts;
    for (const std::string& text : comparisons) {
        conjuncts.push_back(atom(text));
    }
    Verdict verdict = theory(conjuncts, {context(), polys, domains});
    ensure(
        verdict.status != Status::sat || truth_at(conjunction_of(conjuncts), verdict.point, budget),
        "the model of a theory is wrong");
    return verdict;
}

}  // namespace nlsat_ext::test
