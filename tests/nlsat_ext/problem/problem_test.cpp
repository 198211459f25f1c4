#include "nlsat_ext/problem/problem.h"

#include <gtest/gtest.h>

#include "support/text.h"

namespace nlsat_ext::test {
namespace {

TEST(Problem, MultiplesOfAConstraintAreOneLiteral) {
    const Problem read = problem({"2x > 4y", "x - 2y > 0", "6y - 3x >= 0"});
    EXPECT_EQ(read.clauses().at(0), read.clauses().at(1));
    EXPECT_EQ(read.clauses().at(0).at(0), ~read.clauses().at(2).at(0));
}

TEST(Problem, DropsWhatIsConstantOrRepeated) {
    EXPECT_TRUE(problem({"A | !A", "x > 0 | x <= 0", "x > 0 | 1 < 2"}).clauses().empty());
    EXPECT_EQ(problem({"A | 2 < 1 | A"}).clauses().at(0), std::vector{Literal(1)});
    EXPECT_TRUE(problem({"x != x"}).clauses().at(0).empty());
}

TEST(Problem, ConfinesAVariableToExactlyASet) {
    const std::vector<IntervalSet> sets{IntervalSet(),
                                        IntervalSet::all(),
                                        solutions("x^2 <= 2"),
                                        solutions("x^2 != 2"),
                                        solutions("(x^2 - 2)(2x - 1) = 0"),
                                        solutions("(x^2 - 2)(2x - 1) > 0")};
    Budget budget;
    for (const IntervalSet& set : sets) {
        Problem confined;
        confined.confine(confined.add_numeric(), set, budget);
        for (const char* value : {"-2", "x^2 - 2 @ 1", "0", "1/2", "1", "x^2 - 2 @ 2", "2"}) {
            EXPECT_EQ(satisfies({point({value}), {}}, confined, budget),
                      set.contains(number(value)))
                << value << " in " << set;
        }
    }
}

}  // namespace
}  // namespace nlsat_ext::test
