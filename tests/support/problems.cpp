#include "support/problems.h"

namespace nlsat_ext::test {

Problem random_problem(Generator& generator, const ProblemShape& shape, Model* planted) {
    Problem result;
    std::vector<Literal> pool;
    while (result.numeric_count() < shape.reals) {
        result.add_numeric();
    }
    while (pool.size() < shape.booleans) {
        pool.push_back(result.add_boolean());
    }
    while (pool.size() < shape.booleans + shape.atoms) {
        const Relation relation = generator.relation();
        pool.push_back(result.constraint(generator.degenerate(shape.reals), relation));
    }
    if (planted != nullptr) {
        planted->numbers = generator.point(shape.reals);
        while (planted->booleans.size() < result.atoms().size()) {
            planted->booleans.push_back(generator.one_in(2));
        }
    }
    Budget budget;
    while (result.clauses().size() < shape.clauses) {
        std::vector<Literal> clause(generator.one_in(8) ? 1 : generator.integer(2, 3));
        for (Literal& literal : clause) {
            const BoolVar var = generator.pick(pool).var();
            literal = Literal(var, generator.one_in(2));
        }
        if (planted == nullptr || satisfies(*planted, clause, result.atoms(), budget)) {
            result.add_clause(std::move(clause));
        }
    }
    return result;
}

Problem labelled(const Problem& source) {
    Problem result = source.without_clauses();
    for (Label label = 0; label < source.clauses().size(); ++label) {
        result.add_clause(source.clauses()[label], Origin::labelled(label));
    }
    return result;
}

Problem part_with(const Labels& core, const Problem& source) {
    Problem result = source.without_clauses();
    for (const Label label : core) {
        result.add_clause(source.clauses()[label]);
    }
    return result;
}

Problem crowded_line(NumVar count) {
    Problem result;
    const auto at_least = [&](const Polynomial& difference) {
        return result.constraint(difference - Polynomial(1), Relation::greater_equal);
    };
    while (result.numeric_count() < count) {
        const NumVar var = result.add_numeric();
        const Polynomial place = Polynomial::variable(var);
        result.add_clause(
            {result.constraint(place * (place - Polynomial(count - 1)), Relation::less)});
        for (NumVar other = 0; other < var; ++other) {
            const Polynomial difference = place - Polynomial::variable(other);
            result.add_clause({at_least(difference), at_least(-difference)});
        }
    }
    return result;
}

}  // namespace nlsat_ext::test
