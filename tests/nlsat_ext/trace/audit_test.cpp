#include "nlsat_ext/trace/audit.h"

#include <gtest/gtest.h>

#include "support/scene.h"

namespace nlsat_ext::test {
namespace {

std::string record_of(const std::vector<Literal>& lemma, const Scene& scene) {
    std::string written;
    Audit audit([&](const std::string& record) { written += record; });
    Budget budget;
    Trace(&audit, budget).record(Rule::cell, {scene.atoms, {}, lemma});
    return written;
}

TEST(Audit, ALemmaIsAStandaloneScriptThatAssertsItsNegation) {
    Scene scene;
    EXPECT_EQ(record_of({scene.literal(comparison("x^2 - 3y >= 0"))}, scene),
              "; lemma\n(set-logic QF_NRA)\n(declare-const x0 Real)\n(declare-const x1 Real)\n"
              "(assert (< (+ (* x0 x0) (* (- 3.0) x1)) 0.0))\n(check-sat)\n(reset)\n");
}

TEST(Audit, AConstantRootIsAVariableBetweenItsNeighbours) {
    Scene scene;
    const Literal below = scene.atoms.root_literal(x, Relation::less, scene.intern("x^2 - 2"), 2);
    EXPECT_NE(record_of({below}, scene)
                  .find("(assert (= (+ (* r0 r0) (- 2.0)) 0.0))\n(assert (> r0 0.0))\n"
                        "(assert (not (< x0 r0)))\n"),
              std::string::npos);
}

TEST(Audit, AMovingRootHasNoOtherBelowIt) {
    Scene scene;
    const Literal below = scene.atoms.root_literal(y, Relation::less, scene.intern("x - y^3"), 1);
    EXPECT_NE(record_of({~below}, scene)
                  .find("(exists ((y1 Real)) (and (= (+ x0 (* (- 1.0) y1 y1 y1)) 0.0) (forall ((y "
                        "Real)) (=> (and (= (+ x0 (* (- 1.0) y y y)) 0.0) (< y y1)) (= y y1))) "
                        "(< x1 y1)))"),
              std::string::npos);
}

}  // namespace
}  // namespace nlsat_ext::test
