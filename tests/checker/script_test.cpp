// What scripts mean: to a model, and for the assertions that a refutation may use.

#include "verdict.h"

namespace checker::test {
namespace {

const std::string values =
    "(define-fun x () Real (root-obj (+ (^ x 2) (- 2)) 2)) (define-fun y () Real (- 0.5))"
    "(define-fun z () Real (root-obj (+ (^ x 2) (- 3)) 1)) (define-fun i () Int (- 7))"
    "(define-fun p () Bool true) (define-fun f ((a Real)) Real (ite (= a 0) 5 (* a a)))"
    "(define-fun /0 ((a Real) (b Real)) Real (+ a 1)) (define-fun mod0 ((a Int) (b Int)) Int 9)";

TEST(Model, EvaluatesEveryOperator) {
    for (const std::string formula : {"(= (* x x) 2)",
                                      "(< 1.41 x 1.42)",
                                      "(= (* x z) (- (root-obj (- (* x x) 6) 2)))",
                                      "(= (* (+ x z) (- x z)) -1)",
                                      "(= (/ 2 x) x)",
                                      "(= (/ 1 (+ x z)) (- z x))",
                                      "(= (to_int z) -2)",
                                      "(is_int (* z z))",
                                      "(= (abs z) (^ 3 0.5))",
                                      "(= (^ -8 (/ 1 3)) -2)",
                                      "(= (^ y 0.5) 0)",
                                      "(= (^ y -2) 4)",
                                      "(= (^ 2 -1) 0)",
                                      "(= (** i 2) 49)",
                                      "(= (^ 0 0) 1)",
                                      "(= (^ 0.0 -1) 0)",
                                      "(= (div i 2) -4)",
                                      "(= (div i -2) 4)",
                                      "(= (mod i -2) 1)",
                                      "(= (rem i -2) -1)",
                                      "(= (/ y 0) 0.5)",
                                      "(= (mod i j) 9)",
                                      "(= (div i 0) 0)",
                                      "(= (f (- (* x x) 2)) 5)",
                                      "(= (- 10 1 2) 7)",
                                      "(= (/ 12 2 3) 2)",
                                      "(distinct x y z)",
                                      "(not (distinct x y x))",
                                      "(xor p p p)",
                                      "(=> q p q)",
                                      "(= p (not q) true)",
                                      "(let ((x y) (y x)) (< x y))",
                                      "(and (! p :named n) n)"}) {
        EXPECT_EQ(verdict("(assert " + formula + ")", "sat", values), "verified") << formula;
        EXPECT_THAT(verdict("(assert (not " + formula + "))", "sat", values),
                    HasSubstr("falsifies"))
            << formula;
    }
}

TEST(Model, TellsATinyValueFromZero) {
    const std::string near =
        "(define-fun x () Real (root-obj (- (* (^ 10 300) x x) (* 2 (^ 10 300)) 1) 2))"
        "(define-fun y () Real (root-obj (- (^ x 4) 2) 2))";
    EXPECT_EQ(verdict("(assert (> x (* y y)))", "sat", near), "verified");
}

TEST(Model, KeepsToTheSorts) {
    const std::string half = "(assert (= (* 2 i) 1))";
    EXPECT_THAT(verdict(half, "sat", "(define-fun i () Real 0.5)"), HasSubstr("another sort"));
    EXPECT_THAT(verdict(half, "sat", "(define-fun i () Int 0.5)"), HasSubstr("are Int"));
    EXPECT_THAT(verdict(half, "sat", "(define-fun i () Int (/ 1 2))"), HasSubstr("are Int"));
    EXPECT_THAT(verdict("(assert p)", "sat", "(define-fun p () Bool p)"),
                HasSubstr("declared symbol"));
}

TEST(Model, TakesOnlyAPolynomialForARoot) {
    EXPECT_THAT(verdict("(assert (= (root-obj (cos x) 1) 0))", "sat", ""),
                HasSubstr("a polynomial in x"));
}

TEST(Model, CannotSkipAnAssertion) {
    EXPECT_THAT(verdict("(assert (forall ((u Real)) (> u 0)))", "sat", ""),
                HasSubstr("quantifiers"));
    EXPECT_THAT(verdict("(assert (> (sin x) 2))", "sat", ""), HasSubstr("unreadable"));
}

/// Whether `false` counts as an assertion of the last check.
bool has_false(const std::string& commands) {
    return verdict(commands, "unsat", "(given 1 ())") == "verified";
}

TEST(Script, FollowsTheScopes) {
    EXPECT_TRUE(has_false("(assert false) (push 2) (pop 1) (pop)"));
    EXPECT_TRUE(has_false("(assert (> (sin x) 0)) (assert (< 1 0))"));
    EXPECT_FALSE(has_false("(push 2) (assert false) (pop 1)"));
    EXPECT_FALSE(has_false("(assert false) (reset-assertions)"));
    EXPECT_FALSE(has_false("(assert false) (reset)"));
    EXPECT_FALSE(has_false("(assert-soft false)"));
    EXPECT_FALSE(has_false("(echo \"a\"\" (assert false)\") ; (assert false)\n"));
    EXPECT_FALSE(
        has_false("(push) (define-fun c () Bool false) (pop) (declare-const c Bool) (assert c)"));
}

TEST(Script, GivesANameTheMeaningThatItHadThen) {
    EXPECT_TRUE(has_false("(define-fun g ((x Real)) Bool (< x 0)) (assert (g 1))"));
    EXPECT_FALSE(has_false("(define-fun g () Bool (< x 0)) (assert (let ((x 1)) g))"));
    EXPECT_FALSE(has_false("(assert (> (abs -1) 0)) (define-fun abs ((u Int)) Int u)"));
    EXPECT_FALSE(has_false("(declare-fun abs (Int) Int) (assert (< (abs 1) 0))"));
    EXPECT_FALSE(has_false("(define-fun-rec abs ((u Int)) Int -1) (assert (< (abs 1) 0))"));
}

TEST(Script, TakesNoSymbolForAnOperatorOrASort) {
    EXPECT_FALSE(
        has_false("(declare-sort U 0) (define-fun < ((a U) (b U)) Bool false) (assert (< 1 2))"));
    EXPECT_FALSE(
        has_false("(declare-sort U 0) (define-fun sin ((a U)) Real 5) (assert (< (sin 1) 2))"));
    EXPECT_FALSE(has_false("(declare-fun |!| (Bool) Bool) (assert (|!| false))"));
    EXPECT_TRUE(has_false("(declare-const rem Int) (assert (= (rem 3 2) (- rem rem)))"));
    for (const std::string datatype :
         {"(declare-datatype Real ((a)))", "(declare-datatypes ((Real 0)) (((a))))",
          "(declare-datatypes () ((Real a)))"}) {
        EXPECT_THAT(verdict(datatype + "(declare-const u Real) (assert (> u -1))", "sat", ""),
                    HasSubstr("unreadable"));
    }
    EXPECT_THAT(verdict("(declare-const |2x| Real) (assert (= (* 1 2x) 0))", "sat", ""),
                HasSubstr("unreadable"));
    for (const std::string start : {"#|", "b#|"}) {
        EXPECT_FALSE(
            has_false("(set-info :a " + start + " | ) (assert false) (set-info :b | |# 1)"));
    }
}

TEST(Script, RefusesNumbersThatZ3MayReadOtherwise) {
    const std::string half = "(assert (= (^ 2 (- 1)) 0.5))";
    EXPECT_TRUE(has_false("(set-option :numeral-as-real false)" + half));
    for (const std::string setting : {"(set-option :numeral-as-real true)", "(set-logic QF_NTA)"}) {
        EXPECT_THAT(verdict(setting + half, "unsat", "(given 1 ())"),
                    HasSubstr("numerals are integers"));
    }
    EXPECT_THAT(verdict("(declare-const |-1| Int) (assert (> -1 0))", "unsat", "(given 1 ())"),
                HasSubstr("disagree"));
    EXPECT_TRUE(has_false("(declare-const |1| Int) (declare-const |-a| Int) (assert (< 1 0))"));
}

TEST(Script, PairsEachCheckWithItsPart) {
    const std::string script =
        symbols +
        "(assert p) (check-sat-assuming (false)) (check-sat-using smt) (exit) (check-sat)";
    const std::string first = "(check 1 unsat) (given 1 ()) (end)";
    const std::string second = "(check 2 sat) (define-fun p () Bool true) (end)";
    EXPECT_EQ(verdict(script, header + first + second), "verified");
    EXPECT_EQ(verdict(script, header + second),
              "rejected: check 1: the certificate has no part for it");
    EXPECT_THAT(verdict(script, header + first + "(check 2 unsat) (given 1 ()) (end)"),
                HasSubstr("check 2: step 1"));
    EXPECT_THAT(verdict(script, header + first + second + "(check 3 sat) (end)"),
                HasSubstr("no check 3"));
    EXPECT_THAT(verdict(script, header + second + first), HasSubstr("rising"));
    EXPECT_THAT(verdict(script, header + first + "(check 2 sat) (end p)"), HasSubstr("(end)"));
}

TEST(Text, IsReadAsPeopleSaveIt) {
    const std::string certificate = header + "(check 1 unsat) (given 1 ()) (end)";
    for (const std::string line_end : {"\n", "\r\n", "\r"}) {
        EXPECT_EQ(
            verdict("\xEF\xBB\xBF; \xE9" + line_end + "(assert false)(check-sat)", certificate),
            "verified");
        EXPECT_THAT(verdict(line_end + line_end + ")", certificate),
                    HasSubstr("the problem: line 3"));
    }
    EXPECT_THAT(verdict(std::string("\xFF\xFE(\0", 4), certificate), HasSubstr("UTF-16"));
}

TEST(Text, RefusesEveryProperPrefixOfACertificate) {
    const std::string certificate = header + "(check 1 unsat) (term 1 |p|) (given 1 ()) (end)";
    for (size_t size = 0; size < certificate.size(); ++size) {
        EXPECT_THAT(verdict(symbols + "(assert false) (check-sat)", certificate.substr(0, size)),
                    HasSubstr("unreadable: the certificate: "));
    }
}

TEST(Text, RefusesALaterFormatAndWhatIsTooLarge) {
    EXPECT_THAT(verdict("(check-sat)", "(clause-nlsat-certificate 2)"),
                HasSubstr("reads format 1"));
    for (const std::string term :
         {"(^ x 4000000000)", "(^ (^ 3 60000) 60000)", "(* (^ x 60000) (^ x 60000))",
          "(root-obj (- (^ x 60000) 2) 1)"}) {
        EXPECT_THAT(verdict("", "unsat", "(term 1 " + term + ")"), HasSubstr("too large")) << term;
    }
    EXPECT_THAT(verdict("", "unsat", "(term 4000000000 x)"), HasSubstr("unreadable"));
}

}  // namespace
}  // namespace checker::test
