#include <gtest/gtest.h>

#include <algorithm>

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/algebraic/simple_value.h"
#include "nlsat_ext/explain/cell.h"
#include "nlsat_ext/explain/explain.h"
#include "nlsat_ext/poly/resultant.h"
#include "support/generator.h"
#include "support/limited_budget.h"
#include "support/scene.h"
#include "support/seeds.h"

namespace nlsat_ext::test {
namespace {

struct Tally {
    int explanations = 0;
    int with_root_atoms = 0;
    /// These count points inside a cell other than its sample.
    int points = 0;
    int irrational_points = 0;
    int points_on_sections = 0;
    Statistics statistics;
};

using ExplainFunction =
    std::function<std::vector<Literal>(std::span<const Literal>, NumVar, const Workspace&)>;

ExplainFunction explainer_for(Explain method) {
    return [method](std::span<const Literal> clash, NumVar var, const Workspace& workspace) {
        return explain(clash, var, method, workspace).conditions;
    };
}

/// One random conflict in a random variable order, its explanation, and points inside that.
class Trial {
public:
    Trial(uint64_t seed, size_t dimension)
        : generator_(seed),
          scene_(limited_budget(600'000)),
          order_(generator_.permutation(dimension)) {
        var_ = order_.back();
        order_.pop_back();
        while (polys_.size() < 4) {
            Polynomial candidate = generator_.degenerate(dimension);
            if (candidate.degree(var_) > 0) {
                polys_.push_back(std::move(candidate));
            }
        }
    }

    void run(const ExplainFunction& explainer, Tally& tally) {
        gather_critical_polynomials();
        for (size_t level = 0; level < order_.size(); ++level) {
            scene_.sample.push(order_[level],
                               choose(level, scene_.sample.point(), IntervalSet::all()));
        }
        const std::vector<Literal> clash = find_clash();
        if (clash.empty()) {
            return;
        }
        const std::vector<Literal> cell = explainer(clash, var_, scene_.workspace());
        ASSERT_TRUE(scene_.all_hold(cell, scene_.sample.point()));
        ++tally.explanations;
        tally.statistics += scene_.statistics;
        std::vector<std::vector<Literal>> by_level(order_.size());
        for (const Literal literal : cell) {
            by_level.at(level_of(*scene_.atoms[literal.var()].poly)).push_back(literal);
        }
        tally.with_root_atoms += std::any_of(cell.begin(), cell.end(), [&](Literal literal) {
            return scene_.atoms[literal.var()].is_root();
        });
        for (int attempt = 0; attempt < 12; ++attempt) {
            probe(clash, by_level, tally);
        }
    }

private:
    /// A cell that is too large shows at the zeros of these, which random points would miss.
    void gather_critical_polynomials() {
        for (size_t i = 0; i < polys_.size(); ++i) {
            for (const Polynomial& coefficient : polys_[i].coefficients_in(var_)) {
                critical_.push_back(coefficient);
            }
            if (polys_[i].degree(var_) > 1) {
                critical_.push_back(discriminant(polys_[i], var_, scene_.budget));
            }
            for (size_t j = 0; j < i; ++j) {
                critical_.push_back(resultant(polys_[i], polys_[j], var_, scene_.budget));
            }
        }
        std::erase_if(critical_, [](const Polynomial& each) { return each.is_constant(); });
    }

    size_t level_of(const Polynomial& polynomial) const {
        size_t level = 0;
        for (const NumVar var : polynomial.variables()) {
            level = std::max<size_t>(level,
                                     std::find(order_.begin(), order_.end(), var) - order_.begin());
        }
        return level;
    }

    /// A value from a non-empty set: an end, a critical zero, or a rational near one of these.
    Algebraic choose(size_t level, const Point& base, const IntervalSet& allowed) {
        std::vector<Algebraic> marks{generator_.rational(), generator_.value()};
        for (size_t position = 0; position < allowed.size(); ++position) {
            for (const Cut* end : {allowed[position].lower, allowed[position].upper}) {
                if (end != nullptr) {
                    marks.push_back(end->value);
                }
            }
        }
        for (const Polynomial& each : critical_) {
            if (level_of(each) == level && each.total_degree() <= 4 && generator_.one_in(2)) {
                const SignTable table = roots_at(each, order_[level], base, scene_.budget);
                marks.insert(marks.end(), table.roots.begin(), table.roots.end());
            }
        }
        std::vector<Algebraic> candidates{simple_value(allowed)};
        for (const Algebraic& mark : marks) {
            const size_t bits = generator_.integer(0, 6);
            const Algebraic near =
                Rational::dyadic(mark.scaled_floor(bits) + generator_.integer(-1, 2), bits);
            for (const Algebraic& candidate : {mark, near}) {
                if (candidate.degree_bound() <= 4 && allowed.contains(candidate)) {
                    candidates.push_back(candidate);
                }
            }
        }
        return generator_.pick(candidates);
    }

    Literal random_literal() {
        Polynomial polynomial = generator_.pick(polys_);
        if (!generator_.one_in(6)) {
            return scene_.literal({polynomial, generator_.relation()});
        }
        polynomial.make_primitive();
        const Relation relation = relation_of(static_cast<int>(generator_.integer(-1, 1)));
        const Literal root = scene_.atoms.root_literal(
            var_, relation, scene_.store.intern(polynomial), generator_.integer(1, 2));
        return generator_.one_in(2) ? root : ~root;
    }

    /// Empty if the literals drawn leave a value. No polynomial is used twice, as two relations
    /// of one polynomial contradict each other everywhere.
    std::vector<Literal> find_clash() {
        std::vector<Restriction> earlier;
        IntervalSet left = IntervalSet::all();
        for (int draw = 0; draw < 12; ++draw) {
            const Restriction next = scene_.restriction(random_literal(), var_);
            if (std::any_of(earlier.begin(), earlier.end(), [&](const Restriction& other) {
                    return scene_.atoms[other.literal.var()].poly ==
                           scene_.atoms[next.literal.var()].poly;
                })) {
                continue;
            }
            if (!left.intersects(next.allowed)) {
                return minimal_clash(next, earlier, var_, scene_.atoms);
            }
            left = left.intersect(next.allowed);
            earlier.push_back(next);
        }
        return {};
    }

    /// Builds a point that satisfies the conditions, one variable after another.
    void probe(const std::vector<Literal>& clash, const std::vector<std::vector<Literal>>& by_level,
               Tally& tally) {
        Point place(order_.size() + 1);
        bool moved = false;
        bool irrational = false;
        bool on_section = false;
        std::string description;
        for (size_t level = 0; level < order_.size(); ++level) {
            const NumVar var = order_[level];
            const IntervalSet allowed = scene_.allowed(by_level[level], var, place);
            if (allowed.is_empty()) {
                return;
            }
            place.set(var, choose(level, place, allowed));
            moved = moved || place[var] != scene_.sample.point()[var];
            irrational = irrational || !place[var].is_rational();
            on_section = on_section || allowed.is_single_point();
            description += " x" + printed(var) + " = " + printed(place[var]);
        }
        EXPECT_EQ(scene_.allowed(clash, var_, place), IntervalSet()) << "at" << description;
        tally.points += moved;
        tally.irrational_points += moved && irrational;
        tally.points_on_sections += moved && on_section;
    }

    Generator generator_;
    Scene scene_;
    /// The assigned variables.
    std::vector<NumVar> order_;
    NumVar var_ = no_var;
    std::vector<Polynomial> polys_;
    std::vector<Polynomial> critical_;
};

Statistics check_explanations(const ExplainFunction& explainer) {
    constexpr int trials = 3000 / trial_divisor;
    Tally tally;
    for (const int seed : seeds(trials)) {
        if (testing::Test::HasFailure()) {
            break;
        }
        SCOPED_TRACE("seed " + printed(seed));
        try {
            Trial(seed, 2 + seed % 3).run(explainer, tally);
        } catch (const OutOfTicks&) {
            // The counts below fail if this happens often.
        }
    }
    EXPECT_GT(tally.explanations, trials / 2);
    EXPECT_GT(tally.with_root_atoms, trials / 100);
    EXPECT_GT(tally.points, 5 * trials);
    EXPECT_GT(tally.irrational_points, trials / 2);
    EXPECT_GT(tally.points_on_sections, trials / 2);
    return tally.statistics;
}

TEST(ExplanationSoundness, TheClashIsInfeasibleThroughoutACollinsCell) {
    EXPECT_EQ(check_explanations(explainer_for(Explain::collins)).levelwise_cells, 0);
}

TEST(ExplanationSoundness, TheClashIsInfeasibleThroughoutALevelwiseCell) {
    const Statistics statistics = check_explanations(explainer_for(Explain::levelwise));
    EXPECT_GT(statistics.levelwise_cells, 1000 / trial_divisor);
    EXPECT_EQ(statistics.collins_cells, statistics.nullified_cells);
}

// The discriminant in w is a multiple of xz + y, which vanishes for every z above the origin.
TEST(ExplanationSoundness, ANullifiedDiscriminantLeavesTheWholeCellToCollins) {
    std::vector<std::vector<Literal>> cells;
    Scene scene;
    scene.assign({"0", "0", "1"});
    const std::vector<Literal> clash = scene.literals({"w^2 + xz + y < 0"});
    for (const Explain method : {Explain::levelwise, Explain::collins}) {
        cells.push_back(explain(clash, w, method, scene.workspace()).conditions);
    }
    EXPECT_EQ(scene.statistics.nullified_cells, 1);
    EXPECT_EQ(cells[0], cells[1]);
    EXPECT_EQ(cells[0], scene.literals({"x = 0", "y = 0"}));
}

TEST(ExplanationSoundness, TheClashIsInfeasibleUnderAutomaticConditions) {
    const Statistics statistics = check_explanations(explainer_for(Explain::automatic));
    EXPECT_GT(statistics.linear_explanations, 5 / trial_divisor);
    EXPECT_GT(statistics.quadratic_explanations, 30 / trial_divisor);
}

TEST(ExplanationSoundness, TheClashIsInfeasibleWithinRationalWalls) {
    const auto approximate = [](std::span<const Literal> clash, NumVar var,
                                const Workspace& workspace) {
        Conditions conditions(workspace);
        const Clash simplified = simplify_clash(clash, var, workspace, conditions);
        if (!explain_by_cell(simplified, {Operator::mccallum, true}, workspace, conditions)) {
            explain_by_cell(simplified, {Operator::collins, true}, workspace, conditions);
        }
        workspace.statistics.rational_walls += conditions.rational_walls();
        return std::move(conditions).literals();
    };
    EXPECT_GT(check_explanations(approximate).rational_walls, 30 / trial_divisor);
}

}  // namespace
}  // namespace nlsat_ext::test
