#include "nlsat_ext/certify/refutation.h"

#include <gtest/gtest.h>

#include <set>

#include "checker/certificate.h"
#include "nlsat_ext/support/sexpr_text.h"
#include "support/problems.h"
#include "support/seeds.h"

namespace nlsat_ext::test {
namespace {

/// A problem as a script, and as the terms of that.
class AsScript {
public:
    AsScript(const Problem& problem, Domain domain, Budget& budget) : terms(budget) {
        for (NumVar var = 0; var < problem.numeric_count(); ++var) {
            script +=
                call("declare-const", {name("x", var), domain == Domain::real ? "Real" : "Int"});
            terms.application(name("x", var), {}, domain);
        }
        for (BoolVar var = 0; var < problem.atoms().size(); ++var) {
            script += call("declare-const", {name("b", var), "Bool"});
        }
        for (const std::vector<Literal>& clause : problem.clauses()) {
            Texts texts{"false"};
            std::vector<Literal> denials;
            for (const Literal literal : clause) {
                const auto [text, image] = formula(literal.var(), problem.atoms()[literal.var()]);
                texts.push_back(literal.is_negated() ? call("not", {text}) : text);
                denials.push_back(~literal.with_image(image));
            }
            script += call("assert", {call("or", texts)});
            assertions.push_back(~terms.conjunction(denials));
        }
        script += "(check-sat)";
    }

    TermGraph terms;
    std::string script;
    std::vector<Literal> assertions;

private:
    static std::string name(const std::string& stem, uint32_t number) {
        return stem + std::to_string(number);
    }

    std::pair<std::string, Literal> formula(BoolVar var, const Atom& atom) {
        if (!atom.poly) {
            return {name("b", var),
                    std::get<Literal>(terms.application(name("b", var), {}, std::nullopt))};
        }
        Texts summands;
        for (size_t term = 0; term < atom.poly->size(); ++term) {
            Texts factors{atom.poly->coefficient(term).to_string()};
            for (const Power& power : atom.poly->monomial(term)) {
                factors.insert(factors.end(), power.exponent, name("x", power.var));
            }
            summands.push_back(call("*", factors));
        }
        return {call(symbol_of(atom.relation), {call("+", summands), "0"}),
                terms.comparison({*atom.poly}, atom.relation)};
    }
};

/// Returns whether it has ended with a refutation. The checker throws unless it verifies that.
bool is_certified(const Problem& problem, Domain domain, const Options& options,
                  std::set<std::string>& rules) {
    Budget budget;
    AsScript written(problem, domain, budget);
    std::optional<std::string> lines;
    budget.within(3'000'000, [&] {
        lines = refutation_text(written.assertions, written.terms, options, budget);
    });
    if (!lines) {
        return false;
    }
    EXPECT_NO_THROW(checker::verify(
        written.script, "(clause-nlsat-certificate 1) (check 1 unsat)" + *lines + "(end)"))
        << written.script << *lines;
    std::istringstream text(*lines);
    for (std::string line; std::getline(text, line);) {
        rules.insert(line.substr(1, line.find(' ') - 1));
    }
    return true;
}

TEST(Refutation, IsVerifiedUnderEveryExplanation) {
    std::set<std::string> rules;
    int refuted = 0;
    const int trials = 900 / trial_divisor;
    for (const int seed : seeds(trials)) {
        Generator generator(seed);
        const Problem problem = random_problem(generator, {3, 1, 8, 14});
        Options options;
        options.explain = static_cast<Explain>(seed % 3);
        refuted +=
            is_certified(problem, seed % 4 == 0 ? Domain::integer : Domain::real, options, rules)
                ? 1
                : 0;
    }
    EXPECT_GT(refuted, trials / 5);
    for (const char* rule : {"given", "resolve", "split", "identity", "box", "cell"}) {
        EXPECT_TRUE(rules.contains(rule)) << rule;
    }
}

TEST(Refutation, HasRootAtomsAndNullifiedPolynomials) {
    std::set<std::string> rules;
    for (const std::vector<std::string>& clauses : std::vector<std::vector<std::string>>{
             {"x^4 + y^4 + z^4 + 1 < 4xyz"},
             {"xw^2 + (xz + y)w + 1 + z^2 < 0", "x^2 + y^2 <= 0"}}) {
        for (const Explain method : {Explain::collins, Explain::levelwise}) {
            Options options;
            options.explain = method;
            EXPECT_TRUE(is_certified(problem(clauses), Domain::real, options, rules));
        }
    }
    EXPECT_TRUE(rules.contains("root"));
}

TEST(Refutation, IsNotMadeForAProblemWithAModel) {
    std::set<std::string> rules;
    for (const int seed : seeds(100)) {
        Generator generator(seed);
        Model planted;
        EXPECT_FALSE(is_certified(random_problem(generator, {3, 1, 8, 14}, &planted), Domain::real,
                                  {}, rules));
    }
}

}  // namespace
}  // namespace nlsat_ext::test
