// Each rule on a clause that it proves, and on false ones that differ in one condition.

#include "verdict.h"

namespace checker::test {
namespace {

using Hypotheses = std::vector<std::string>;

/// "holds", or why the rule does not refute the hypotheses. A root atom is written `root < x p 1`.
std::string outcome(const Hypotheses& hypotheses, const std::string& rule,
                    const std::string& witness = "") {
    std::string lines;
    std::string clause;
    for (size_t i = 0; i < hypotheses.size(); ++i) {
        const std::string number = std::to_string(i + 1);
        const bool is_denied = hypotheses[i].starts_with("not ");
        const std::string atom = hypotheses[i].substr(is_denied ? 4 : 0);
        const bool is_root = atom.starts_with("root");
        lines +=
            (is_root ? "(root " : "(term ") + number + " " + atom.substr(is_root ? 4 : 0) + ")";
        clause += (is_denied ? " " : " -") + number;
    }
    const std::string text =
        verdict("", "unsat", lines + "(" + rule + " 1 (" + clause + ") " + witness + ")");
    return text == "rejected: check 1: no step has the empty clause" ? "holds" : text;
}

#define EXPECT_HOLDS(...) EXPECT_EQ(outcome(__VA_ARGS__), "holds")
#define EXPECT_FAILS(why, ...) EXPECT_THAT(outcome(__VA_ARGS__), HasSubstr(why))

TEST(Split, NeedsAnEmptyRange) {
    EXPECT_HOLDS({"(< (+ x y) 1)", "(>= (+ (* 2 x) (* 2 y)) 2)"}, "split");
    EXPECT_HOLDS({"(<= x 1)", "(>= x 1)", "not (= x 1)"}, "split");
    EXPECT_FAILS("a value", {"(<= (+ x y) 1)", "(>= (+ x y) 1)"}, "split");
    EXPECT_FAILS("a value", {"(< (+ x y) 1)", "(> (- x y) 1)"}, "split");
}

TEST(Split, RoundsOnlyIntegers) {
    EXPECT_HOLDS({"(> (* i j) 2)", "(< (* i j) 3)"}, "split");
    EXPECT_HOLDS({"(= (+ (* 2 i) (* 4 j)) 1)"}, "split");
    EXPECT_HOLDS({"(> i -1)", "(< i 2)", "not (= i 1)", "not (= i 0)"}, "split");
    EXPECT_FAILS("a value", {"(> (* i x) 2)", "(< (* i x) 3)"}, "split");
    EXPECT_FAILS("a value", {"(= (+ (* 2 i) (* 3 j)) 1)"}, "split");
    EXPECT_FAILS("a value", {"(> (ite p i 0.5) 0)", "(< (ite p i 0.5) 1)"}, "split");
    EXPECT_FAILS("a value", {"(> (/ i j) 0)", "(< (/ i j) 1)"}, "split");
}

TEST(Identity, NeedsZeroAndAStrictSummand) {
    const std::string product = "(1 x y) (-1 (* x y))";
    EXPECT_HOLDS({"(>= x 0)", "(>= y 0)", "(< (* x y) 0)"}, "identity", product);
    EXPECT_HOLDS({"not (= x 0)", "not (= y 0)", "(= (* x y) 0)"}, "identity", product);
    EXPECT_FAILS("allow", {"(>= x 0)", "(> y 0)", "(<= (* x y) 0)"}, "identity", product);
    EXPECT_FAILS("allow", {"not (= x 0)", "not (= y 0)", "(<= (* x y) 0)"}, "identity", product);
    EXPECT_FAILS("add up", {"(> x 0)", "(> y 0)"}, "identity", "(1 x y)");
}

TEST(Identity, KnowsEvenPowers) {
    EXPECT_HOLDS({"not (= x 0)", "(<= (* x x) 0)"}, "identity", "(1 (^ x 2)) (-1 (* x x))");
    EXPECT_FAILS("allow", {"(< (* x x x) 0)"}, "identity", "(1 (^ x 3)) (-1 (* x x x))");
    EXPECT_FAILS("allow", {"not (= x 0)", "not (= y 0)", "(= (+ x y) 0)"}, "identity",
                 "(1 x) (1 y) (-1 (+ x y))");
}

TEST(Box, HeedsOpenEnds) {
    EXPECT_HOLDS({"(<= 0 x)", "(< x 1)", "(<= 0 y)", "(<= y 1)", "(>= (* x y) 1)"}, "box",
                 "(* x y)");
    EXPECT_FAILS("reach", {"(<= 0 x)", "(<= x 1)", "(<= 0 y)", "(<= y 1)", "(>= (* x y) 1)"}, "box",
                 "(* x y)");
    EXPECT_FAILS("reach", {"(< 0 x)", "(< x 1)", "(>= (* x y) 1)"}, "box", "(* x y)");
}

TEST(Box, KeepsItsHypothesesWhileItsTermsAddAtoms) {
    std::string zero = "0";
    for (int i = 0; i < 200; ++i) {
        zero = "(* " + zero + " (abs (+ x " + std::to_string(i) + ")))";
    }
    EXPECT_FAILS("reach", {"(= x 1)", "(= y 1)", "(= x y)"}, "box", "(+ (- x y) " + zero + ")");
}

TEST(Step, IsReadEvenIfItsClauseIsTrivial) {
    EXPECT_HOLDS({"p", "not p"}, "split");
    EXPECT_FAILS("a rule", {"p", "not p"}, "magic");
    EXPECT_FAILS("shorter", {"p", "not p"}, "given", "more");
}

TEST(Cell, DecidesOneVariable) {
    const std::string listed = "x ((- (* x x) 2) (- (* x x x) 3))";
    EXPECT_HOLDS({"(< (* x x) 2)", "(> (* x x x) 3)"}, "cell", listed);
    EXPECT_FAILS("a value", {"(> (* x x) 2)", "(> (* x x x) 3)"}, "cell", listed);
    EXPECT_FAILS("a value", {"(<= (* x x) 0)"}, "cell", "x (x)");
}

TEST(Cell, NeedsTheDiscriminantAndTheWalls) {
    const std::string disc = "(< (+ (* x x) (* y y)) 1)";
    const std::string circle = "y ((+ (* x x) (* y y) -1) ";
    EXPECT_HOLDS({disc, "(> x 1)"}, "cell", circle + "(- x 1) (+ x 1)) (x 2 (> (- x 1)))");
    EXPECT_FAILS("delineable", {disc, "(> x 0)"}, "cell", circle + "x) (x 2 (> x))");
    EXPECT_FAILS("holds a root", {disc, "(> x -1)"}, "cell",
                 circle + "(- x 1) (+ x 1)) (x 2 (> (+ x 1)))");
    EXPECT_FAILS("lacks a wall", {disc}, "cell", circle + "(- x 1) (+ x 1)) (x 2)");
    EXPECT_FAILS("imply a wall", {disc, "(> x 0)"}, "cell",
                 circle + "(- x 1) (+ x 1)) (x 2 (> (- x 1)))");
    EXPECT_FAILS("not on its section", {disc, "(= x 0)"}, "cell",
                 circle + "(- x 1) (+ x 1)) (x 2 (= x))");
}

TEST(Cell, NeedsTheLeadingCoefficient) {
    const std::string hyperbola = "(> (* x y) 1)";
    EXPECT_HOLDS({hyperbola, "(< y 0)", "(> x 0)"}, "cell", "y ((- (* x y) 1) y x) (x 1 (> x))");
    EXPECT_FAILS("delineable", {hyperbola, "(< y 0)"}, "cell", "y ((- (* x y) 1) y) (x 1)");
}

TEST(Cell, NeedsTheResultant) {
    EXPECT_HOLDS({"(> y x)", "(< y 0)", "(> x 0)"}, "cell", "y ((- y x) y x) (x 1 (> x))");
    EXPECT_FAILS("stay apart", {"(> y x)", "(< y 0)"}, "cell", "y ((- y x) y) (x 1)");
    EXPECT_FAILS("stay apart", {"(= y x)", "(< y 0)"}, "cell", "y ((- y x) y) (x 1)");
}

TEST(Cell, NeedsAllCoefficientsOfANullifiedPolynomial) {
    const std::string line = "z ((+ (* x z) y) ";
    EXPECT_HOLDS({"(> (+ (* x z) y) 0)", "(= x 0)", "(= y 0)"}, "cell",
                 line + "x y) (x 0 (= x)) (y 0 (= y))");
    EXPECT_FAILS("delineable", {"(> (+ (* x z) y) 0)", "(= x 0)"}, "cell",
                 line + "x) (x 0 (= x)) (y 0)");
}

TEST(Cell, TellsTheSidesOfAParabolaApart) {
    const std::string witness = "y ((- y x) y x (- (* x x) 2)) (x 2 (> (- (* x x) 2)))";
    EXPECT_HOLDS({"(> y x)", "(< y 0)", "(> (* x x) 2)", "(> x 0)"}, "cell", witness);
    EXPECT_FAILS("imply a wall", {"(> y x)", "(< y 0)", "(> (* x x) 2)"}, "cell", witness);
}

TEST(Cell, TakesAMissingRootForFalse) {
    const std::string square = "(- (* y y) x)";
    const Hypotheses none{"not root < y " + square + " 1", "not root = y " + square + " 1",
                          "not root > y " + square + " 1"};
    const auto with = [&](const std::string& side) {
        Hypotheses all = none;
        all.push_back(side);
        return all;
    };
    EXPECT_HOLDS(with("(> x 0)"), "cell", "y (" + square + " x) (x 2 (> x))");
    EXPECT_FAILS("a value", with("(< x 0)"), "cell", "y (" + square + " x) (x -2 (< x))");
}

TEST(Cell, FindsADoubleRootOverAnIrrationalSample) {
    const std::string witness =
        "y ((+ (* y y) (* -2 x y) 2) (- (* x x) 2)) (x (root-obj (- (* x x) 2) 2) (= (- (* x x) "
        "2)))";
    EXPECT_HOLDS({"(< (+ (* y y) (* -2 x y) 2) 0)", "(= (* x x) 2)", "(> x 0)"}, "cell", witness);
    EXPECT_FAILS("a value", {"(<= (+ (* y y) (* -2 x y) 2) 0)", "(= (* x x) 2)", "(> x 0)"}, "cell",
                 witness);
}

TEST(Given, HasOnlyWhatHoldsByZeroToo) {
    EXPECT_HOLDS({"not (= y 0)", "not (= (* y (/ x y)) x)"}, "given");
    EXPECT_HOLDS({"not (= j 0)", "(< (mod i j) 0)"}, "given");
    EXPECT_HOLDS({"(>= (mod i -3) 3)"}, "given");
    EXPECT_FAILS("no definition", {"not (= (* y (/ x y)) x)"}, "given");
    EXPECT_FAILS("no definition", {"(< (mod i j) 0)"}, "given");
    EXPECT_FAILS("no definition", {"(< (mod i 0) 0)"}, "given");
    EXPECT_FAILS("no definition", {"not (= (* (^ x 0.5) (^ x 0.5)) x)"}, "given");
}

TEST(Congruence, IsForOneFunction) {
    EXPECT_HOLDS({"(= x y)", "not (= (f x) (f y))"}, "congruence", "(f x) (f y)");
    EXPECT_HOLDS({"(= x y)", "not (= (/ x 0) (/ y 0))"}, "congruence", "(/ x 0) (/ y 0)");
    EXPECT_FAILS("no definition", {"not (= (f x) (f y))"}, "congruence", "(f x) (f y)");
    EXPECT_FAILS("one function", {"not (= x y)"}, "congruence", "x y");
    EXPECT_FAILS("one function", {"not (= (div i j) (mod i j))"}, "congruence",
                 "(div i j) (mod i j)");
}

TEST(Resolve, FollowsItsHints) {
    const auto with = [](const std::string& last) {
        return verdict("(assert (or p q)) (assert (not p)) (assert (not q))", "unsat",
                       "(term 1 p) (term 2 q) (term 3 (or p q))"
                       "(given 1 (3)) (given 2 (-3 1 2)) (given 3 (-1)) (given 4 (-2))" +
                           last);
    };
    EXPECT_EQ(with("(resolve 5 () 1 3 2 4)"), "verified");
    EXPECT_THAT(with("(resolve 5 () 1 2 3 4)"), HasSubstr("step 5 (resolve): a hint has two open"));
    EXPECT_THAT(with("(resolve 5 () 1 3 2)"), HasSubstr("no conflict"));
    EXPECT_THAT(with("(resolve 5 () 5)"), HasSubstr("no earlier step"));
    EXPECT_THAT(with("(resolve 5 (2) 1 3 2)"), HasSubstr("no step has the empty clause"));
}

}  // namespace
}  // namespace checker::test
