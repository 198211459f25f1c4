#include "tactic/evaluate/evaluator.h"

#include <gtest/gtest.h>

#include <sstream>

#include "ast/ast_pp.h"
#include "cmd_context/cmd_context.h"
#include "parsers/smt2/smt2parser.h"
#include "tactic/evaluate/interpretation.h"

namespace clause_nlsat {
namespace {

using Texts = std::vector<std::string>;

const Texts integer_samples{"(- 7)", "(- 2)", "(- 1)", "0", "1", "2", "3"};
const Texts rational_samples{
    "(- 8.0)", "(- 1.5)", "(- 1.0)", "(- (/ 2.0 3.0))", "0.0", "(/ 1.0 3.0)", "0.5", "1.0", "2.0"};
const Texts irrational_samples{"(root-obj (- (^ x 2) 2) 2)", "(root-obj (+ (^ x 3) 3) 1)"};

class EvaluatorTest : public testing::Test {
protected:
    static void SetUpTestSuite() { memory::initialize(0); }

    EvaluatorTest() {
        run("(declare-sort U) (declare-const u U) (declare-const v U) (declare-const p Bool)"
            "(declare-const x Real) (declare-fun f (Real Bool) Real)");
    }

    void run(const std::string& commands) {
        std::istringstream input(commands);
        ASSERT_TRUE(parse_smt2_commands(context, input)) << commands;
    }

    app* parsed(const std::string& formula) {
        run("(assert " + formula + ")");
        return to_app(context.assertions().back());
    }

    /// "true", "false", or the reason why it is neither.
    std::string truth_of(expr* formula) {
        Numerals numerals(manager, budget);
        Evaluator evaluator(values, numerals, budget);
        const Value& value = evaluator.value_of(formula);
        return is_undecided(value) ? std::get<Undecided>(value).reason
                                   : (std::get<bool>(value) ? "true" : "false");
    }

    std::string truth_of(const std::string& formula) { return truth_of(parsed(formula)); }

    /// Z3's evaluator defines the operators, and is fast enough for small numbers.
    void expect_as_z3(const Texts& operators, const Texts& firsts, const Texts& seconds = {""}) {
        for (const std::string& name : operators) {
            for (const std::string& first : firsts) {
                for (const std::string& second : seconds) {
                    const std::string text = '(' + name + ' ' + first + ' ' + second + ')';
                    expect_as_z3(parsed("(= " + text + ' ' + text + ')')->get_arg(0));
                }
            }
        }
    }

    void expect_as_z3(expr* term) {
        SCOPED_TRACE(testing::Message() << mk_pp(term, manager));
        const expr_ref expected = values(term);
        ASSERT_TRUE(manager.is_value(expected)) << expected;
        const expr_ref other(
            manager.is_bool(term)
                ? manager.mk_not(expected)
                : arithmetic.mk_add(expected, arithmetic.mk_numeral(rational(1), term->get_sort())),
            manager);
        EXPECT_EQ(truth_of(expr_ref(manager.mk_eq(term, expected), manager)), "true");
        EXPECT_EQ(truth_of(expr_ref(manager.mk_eq(term, other), manager)), "false");
    }

    cmd_context context;
    ast_manager& manager = context.m();
    arith_util arithmetic{manager};
    model values{manager};
    nlsat_ext::Budget budget;
};

TEST_F(EvaluatorTest, AgreesWithZ3OnIntegers) {
    expect_as_z3({"+", "-", "*", "div", "mod", "rem", "^", "<", "<=", ">=", ">", "=", "distinct"},
                 integer_samples, integer_samples);
    expect_as_z3({"-", "abs", "to_real", "- 5 2", "distinct 1 2"}, integer_samples);
}

TEST_F(EvaluatorTest, AgreesWithZ3OnReals) {
    for (const Texts& samples : {rational_samples, irrational_samples}) {
        expect_as_z3({"+", "-", "*", "/", "^", "<", "<=", ">=", ">", "="}, samples,
                     rational_samples);
        expect_as_z3({"+", "-", "*", "/", "<", ">=", "="}, samples, irrational_samples);
        expect_as_z3({"-", "abs"}, samples);
    }
    expect_as_z3({"to_int", "is_int"}, rational_samples);
}

TEST_F(EvaluatorTest, AgreesWithZ3OnConnectives) {
    const Texts truths{"true", "false"};
    expect_as_z3({"and", "or", "xor", "=>", "=", "distinct", "ite true", "ite false", "xor true"},
                 truths, truths);
    expect_as_z3({"not"}, truths);
}

TEST_F(EvaluatorTest, RoundsAnIrrationalNumber) {
    EXPECT_EQ(truth_of("(= (to_int (^ 17.0 0.5)) 4)"), "true");
    EXPECT_EQ(truth_of("(is_int (^ 17.0 0.5))"), "false");
    EXPECT_EQ(truth_of("(is_int (* (^ 2.0 0.5) (^ 8.0 0.5)))"), "true");
}

TEST_F(EvaluatorTest, LooksArgumentsUpByTheirValues) {
    app* row = to_app(parsed("(= (f (root-obj (- (^ x 2) 2) 2) true) x)")->get_arg(0));
    auto* table = alloc(func_interp, manager, 2);
    table->insert_entry(row->get_args(), arithmetic.mk_real(5));
    table->set_else(arithmetic.mk_real(7));
    values.register_decl(row->get_decl(), table);
    EXPECT_EQ(truth_of("(= (f (/ 2.0 (^ 2.0 0.5)) (< 1 2)) 5.0)"), "true");
    EXPECT_EQ(truth_of("(= (f (^ 2.0 0.5) false) 7.0)"), "true");
    EXPECT_EQ(truth_of("(= (f 1.4142135623730951 true) 7.0)"), "true");
}

TEST_F(EvaluatorTest, ShowsWhatItChoseInTheModel) {
    EXPECT_EQ(truth_of("(and (= u v) (= (f x p) (/ 1.0 x)))"), "true");
    EXPECT_EQ(values.get_num_constants(), 4);
    EXPECT_EQ(values.get_num_functions(), 2);
}

TEST_F(EvaluatorTest, TakesOtherTheoriesFromZ3) {
    EXPECT_EQ(truth_of("(= (* 2 (bv2nat (bvadd #x7 #x1))) 16)"), "true");
}

TEST_F(EvaluatorTest, ComputesTranscendentalFunctions) {
    for (const char* fact :
         {"(= (sin 1.0) (sin (+ x 1)))", "(< 0.8414 (sin 1.0) 0.8415)",
          "(< 1.5574 (tan 1.0) 1.5575)", "(< 0.3046 (asin 0.3) 0.3047)",
          "(< 1.8754 (acos (- 0.3)) 1.8755)", "(< (- 1.1072) (atan (- 2.0)) (- 1.1071))",
          "(< (- 2.0345) (atan2 (- 2.0) (- 1.0)) (- 2.0344))", "(= (atan2 x (- 1.0)) pi)",
          "(< 3.6268 (sinh 2.0) 3.6269)", "(< 3.7621 (cosh 2.0) 3.7622)",
          "(< 0.9640 (tanh 2.0) 0.9641)", "(< (- 1.4437) (asinh (- 2.0)) (- 1.4436))",
          "(< 1.3169 (acosh 2.0) 1.3170)", "(< 0.5493 (atanh 0.5) 0.5494)",
          "(< 0.6931 (log 2.0) 0.6932)", "(< 22.459 (^ pi euler) 22.460)", "(= (^ x pi) 0.0)",
          "(= (log (- 1.0)) (log (- x 1)))"}) {
        EXPECT_EQ(truth_of(fact), "true") << fact;
    }
}

TEST_F(EvaluatorTest, LeavesUndecidedOnlyWhatDependsOnAnUnknownValue) {
    const std::string unknown = "(< (sin 2.0) (* 2 (sin 1.0) (cos 1.0)))";
    const std::string reason = "incomplete: no enclosure tells the sign of a value in the model";
    EXPECT_EQ(truth_of(unknown), reason);
    EXPECT_EQ(truth_of("(not " + unknown + ")"), reason);
    EXPECT_EQ(truth_of("(or " + unknown + " false)"), reason);
    EXPECT_EQ(truth_of("(or " + unknown + " true)"), "true");
    EXPECT_EQ(truth_of("(and " + unknown + " false)"), "false");
    EXPECT_EQ(truth_of("(= (ite true 1.0 (sin 1.0)) 1.0)"), "true");
    EXPECT_EQ(truth_of("(> (^ 3 100000000) 0)"), "a number exceeds the size limit of 4194304 bits");
}

TEST_F(EvaluatorTest, DecidesWhatAnUnknownValueCannotChange) {
    const std::string huge = "(^ 3.0 100000000)";
    const std::string reason = "a number exceeds the size limit of 4194304 bits";
    EXPECT_EQ(truth_of("(= (* " + huge + " x) 0.0)"), "true");
    EXPECT_EQ(truth_of("(= (* " + huge + " (+ x 1)) 0.0)"), reason);
    EXPECT_EQ(truth_of("(= (ite (> " + huge + " 0) x 0.0) 0.0)"), "true");
    EXPECT_EQ(truth_of("(= (ite (> " + huge + " 0) x 1.0) 0.0)"), reason);
    EXPECT_EQ(truth_of("(forall ((t Int)) (= x 0))"), "true");
    EXPECT_EQ(truth_of("(exists ((t Int)) (= x 1))"), "false");
    const std::string& root = irrational_samples.front();
    EXPECT_EQ(truth_of("(> (+ pi " + root + ") (+ pi 1.41))"), "true");
    EXPECT_EQ(truth_of("(> (+ pi " + root + ") (+ pi 1.42))"), "false");
}

// For a single term that nobody releases, Z3 searches its whole table when it ends.
TEST_F(EvaluatorTest, ReleasesTheNameOfADivisionByZero) {
    arith_util numbers(manager);
    const app_ref half(numbers.mk_div(numbers.mk_real(1), numbers.mk_real(2)), manager);
    const unsigned terms = manager.get_num_asts();
    EXPECT_EQ(function_in_model(half, numbers)->get_name(), "/0");
    EXPECT_EQ(manager.get_num_asts(), terms);
}

TEST_F(EvaluatorTest, DoesNotRecurse) {
    expr_ref formula(manager.mk_true(), manager);
    for (int level = 0; level < 200'001; ++level) {
        formula = manager.mk_implies(formula, manager.mk_false());
    }
    EXPECT_EQ(truth_of(formula), "false");
}

TEST_F(EvaluatorTest, PollsTheLimits) {
    struct Stopped {};
    budget = nlsat_ext::Budget([](nlsat_ext::Ticks) { throw Stopped(); });
    EXPECT_THROW(truth_of("(> (^ 3 1000000) 0)"), Stopped);
}

}  // namespace
}  // namespace clause_nlsat
