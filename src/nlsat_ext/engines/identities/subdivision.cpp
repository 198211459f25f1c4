#include "nlsat_ext/engines/identities/subdivision.h"

#include "nlsat_ext/cones/powers.h"
#include "nlsat_ext/engines/identities/bisection.h"

namespace nlsat_ext {
namespace {

/// Near an irrational case of equality it would go on for ever.
constexpr size_t max_depth = 160;
/// The refutation of each takes memory until the end.
constexpr size_t max_parts = 200'000;

/// The identity for an obstacle without a positive coefficient. With `has_margin`, each term of the
/// unit form has a negative one, so a little of that can be added.
Summands identity_for(const Poly& poly, int sign, const GeneratorBlocks& blocks, bool has_margin,
                      Argument& argument) {
    const FormInGenerators written(*poly * sign, blocks, argument.budget());
    const Integer times = has_margin ? Integer(1) << written.unit.coefficient_bits() : 1;
    const Polynomial form = has_margin ? written.form * times + written.unit : written.form;
    Summands summands{{written.scale * times * sign, {{poly, 1}}},
                      {has_margin ? written.unit_scale : 0, {}}};
    std::vector<Poly> generators;
    for (const std::vector<Polynomial>& block : blocks) {
        for (const Polynomial& generator : block) {
            generators.push_back(argument.intern(generator));
        }
    }
    for (size_t term = 0; term < form.size(); ++term) {
        summands.push_back({-form.coefficient(term), {}});
        for (const auto& [generator, exponent] : form.monomial(term)) {
            summands.back().powers.emplace_back(generators[generator], exponent);
        }
    }
    return summands;
}

/// A contradiction, if an obstacle without a positive coefficient fails throughout the frame.
Statement failure_of(const Obstacle& obstacle, const Frame& frame, Argument& argument) {
    const std::vector<Frame::Generator>& generators = frame.generators;
    std::vector<bool> is_used(generators.size());
    bool is_strict = obstacle.statement.is_strict();
    size_t finite_terms = 0;
    std::vector<uint32_t> degrees(frame.blocks);
    for (const BernsteinForm::Term& term : obstacle.form.terms()) {
        bool is_negative = true;
        bool is_finite = true;
        std::ranges::fill(degrees, 0);
        for (size_t i = 0; i < generators.size(); ++i) {
            if (const uint32_t exponent = obstacle.form.exponent(term, i); exponent > 0) {
                is_used[i] = true;
                is_negative = is_negative && generators[i].statement.is_strict();
                is_finite = is_finite && generators[i].is_finite;
                degrees[generators[i].block] += exponent;
            }
        }
        is_strict = is_strict || is_negative;
        finite_terms += is_finite ? 1 : 0;
    }
    double unit_terms = 1;
    for (size_t block = 0; block < frame.blocks; ++block) {
        const auto is_finite = [&](const auto& each) {
            return each.block == block && each.is_finite;
        };
        unit_terms *= count_monomials(std::ranges::count_if(generators, is_finite), degrees[block]);
    }
    if (!is_strict && static_cast<double>(finite_terms) != unit_terms) {
        return {};
    }
    Statements premises{obstacle.statement};
    for (size_t i = 0; i < generators.size(); ++i) {
        if (is_used[i]) {
            premises.push_back(generators[i].statement);
        }
    }
    return argument.contradiction(std::move(premises), [&] {
        return identity_for(obstacle.statement.poly(), obstacle.sign, frame.polynomials(),
                            !is_strict, argument);
    });
}

class Subdivision : public Method {
public:
    Subdivision(const FramedCase& framed, Argument& argument)
        : argument_(argument), budget_(argument.budget()), constraints_(framed.constraints) {
        part_.frame = framed.frame;
    }

    Outcome step() override {
        if (!constraints_.empty()) {
            add_obstacles(constraints_.back());
            constraints_.pop_back();
            return std::nullopt;
        }
        if (const Statement failure = prune()) {
            return back_up(failure);
        }
        const std::optional<Bisection> cut = next_bisection(part_);
        if (!cut || path_.size() == max_depth || ++parts_ > max_parts) {
            return Statement();
        }
        const Statement assumption =
            argument_.assume({excess(part_.frame, *cut).numerator, Relation::greater});
        Part half = half_of(part_, *cut, assumption);
        path_.push_back({std::exchange(part_, std::move(half)), *cut, assumption});
        return std::nullopt;
    }

private:
    struct Branch {
        Part whole;
        Bisection cut;
        /// Null once the second half has its turn.
        Statement assumption;
    };

    /// One that would be too large is left out.
    void add_obstacles(const Statement& statement) {
        const GeneratorBlocks blocks = part_.frame.polynomials();
        double terms = 1;
        for (const std::vector<Polynomial>& block : blocks) {
            terms *= count_monomials(block.size(), degree_in(block, *statement.poly()));
        }
        if (terms > static_cast<double>(argument_.tuning().max_bernstein_terms)) {
            return;
        }
        const Polynomial form = FormInGenerators(*statement.poly(), blocks, budget_).form;
        const size_t generators = part_.frame.generators.size();
        part_.obstacles.push_back({statement, 1, {form, generators}});
        if (statement.is_equation()) {
            part_.obstacles.push_back({statement, -1, {-form, generators}});
        }
    }

    uint32_t degree_in(std::span<const Polynomial> block, const Polynomial& polynomial) const {
        uint32_t highest = 0;
        for (size_t term = 0; term < polynomial.size(); ++term) {
            budget_.spend(block.size());
            uint32_t degree = 0;
            for (const Power& power : polynomial.monomial(term)) {
                uint32_t stride = 0;
                for (const Polynomial& generator : block) {
                    stride = std::max(stride, generator.degree(power.var));
                }
                degree += stride == 0 ? 0 : power.exponent / stride;
            }
            highest = std::max(highest, degree);
        }
        return highest;
    }

    /// Returns a contradiction, or else drops the obstacles that cannot fail on the part.
    Statement prune() {
        const auto has_sign = [](const Obstacle& obstacle, int sign) {
            return std::ranges::any_of(obstacle.form.terms(), [&](const BernsteinForm::Term& term) {
                return term.coefficient.sign() == sign;
            });
        };
        for (const Obstacle& obstacle : part_.obstacles) {
            budget_.spend(16 +
                          obstacle.form.terms().size() * (1 + part_.frame.generators.size() / 4));
            if (!has_sign(obstacle, 1)) {
                if (Statement failure = failure_of(obstacle, part_.frame, argument_)) {
                    return failure;
                }
            }
        }
        std::erase_if(part_.obstacles, [&](const Obstacle& each) { return !has_sign(each, -1); });
        return {};
    }

    /// What is left of the first generator in the half where the second one's vertex moves to the
    /// cut.
    Fraction excess(const Frame& frame, const Bisection& cut) const {
        const Fraction& first = frame.generators[cut.first].value;
        const Fraction& second = frame.generators[cut.second].value;
        const Fraction share{second.numerator * cut.first_weight,
                             second.denominator * cut.second_weight};
        return in_lowest_terms(sum(std::array{&first, &share}, -1, budget_));
    }

    /// The statement says that the excess is not negative.
    Part half_of(const Part& whole, const Bisection& cut, const Statement& statement) const {
        budget_.spend(64 + 16 * whole.frame.generators.size());
        Part half{whole.frame, {}};
        Frame::Generator& fixed = half.frame.generators[cut.first];
        Frame::Generator& moved = half.frame.generators[cut.second];
        fixed.value = excess(whole.frame, cut);
        fixed.statement = statement;
        fixed.parent = cut.second;
        moved.value.denominator *= cut.second_weight;
        moved.is_finite = moved.is_finite || fixed.is_finite;
        moved.mass =
            to_double(cut.first_weight) * fixed.mass + to_double(cut.second_weight) * moved.mass;
        for (const auto& [own, sign, form] : whole.obstacles) {
            half.obstacles.push_back(
                {own, sign,
                 form.with_vertex_moved(cut.second, cut.second_weight, cut.first, cut.first_weight,
                                        budget_)});
        }
        return half;
    }

    Outcome back_up(const Statement& failure) {
        const auto last = std::find_if(path_.rbegin(), path_.rend(), [&](const Branch& branch) {
            return branch.assumption && failure.rests_on(branch.assumption);
        });
        if (last == path_.rend()) {
            return failure;
        }
        const Bisection& cut = last->cut;
        part_ = half_of(last->whole, {cut.second, cut.first, cut.second_weight, cut.first_weight},
                        argument_.discharge(last->assumption, failure));
        last->whole = {};
        last->assumption = {};
        path_.erase(last.base(), path_.end());
        return std::nullopt;
    }

    Argument& argument_;
    Budget& budget_;
    /// Those that are no obstacles yet.
    Statements constraints_;
    Part part_;
    std::vector<Branch> path_;
    size_t parts_ = 0;
};

}  // namespace

std::unique_ptr<Method> by_subdivision(Case known) {
    const FramedCase framed(known);
    if (framed.constraints.empty()) {
        return nullptr;
    }
    if (framed.unbounded) {
        return by_cases(std::move(known),
                        {Polynomial::variable(*framed.unbounded), Relation::greater},
                        by_subdivision);
    }
    return std::make_unique<Subdivision>(framed, known.argument());
}

}  // namespace nlsat_ext
