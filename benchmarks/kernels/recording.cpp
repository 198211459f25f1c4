#include "recording.h"

#include <fstream>

#include "cmd_context/cmd_context.h"
#include "nlsat_ext/search/search.h"
#include "nlsat_ext/support/random.h"
#include "parsers/smt2/smt2parser.h"
#include "tactic/preprocess/preprocessing.h"
#include "tactic/translate/goal_translation.h"

namespace kernels {
namespace {

using nlsat_ext::NumVar;
using nlsat_ext::Polynomial;

constexpr size_t samples_per_file = 40;
constexpr nlsat_ext::Ticks ticks_per_file = 5'000'000;

/// Reservoir sampling: each call is as likely to stay as any other.
template <typename Call>
class Sampler {
public:
    template <typename Make>
    void offer(Make make) {
        const uint64_t place = seen_ < samples_per_file ? seen_ : random_.below(seen_ + 1);
        ++seen_;
        if (place < samples_per_file) {
            calls_.resize(std::max<size_t>(calls_.size(), place + 1));
            calls_[place] = make();
        }
    }

    void add_to(std::vector<Call>& all) const {
        all.insert(all.end(), calls_.begin(), calls_.end());
    }

private:
    nlsat_ext::Random random_{0};
    uint64_t seen_ = 0;
    std::vector<Call> calls_;
};

/// Z3 wants the main variable to have the highest number. `others` lists the rest in order.
Polynomial renumbered(const Polynomial& polynomial, const std::vector<NumVar>& others,
                      NumVar main) {
    nlsat_ext::TermSum sum;
    const std::vector<Polynomial> coefficients = polynomial.coefficients_in(main);
    for (uint32_t power = 0; power < coefficients.size(); ++power) {
        Polynomial coefficient = coefficients[power];
        coefficient.rename([&](NumVar var) { return nlsat_ext::position_of(var, others); });
        sum.add_product(coefficient, Polynomial::variable(others.size(), power));
    }
    return std::move(sum).total();
}

Evaluation evaluation(const Polynomial& polynomial, NumVar main, const nlsat_ext::Point& point) {
    std::vector<NumVar> others = polynomial.variables();
    std::erase(others, main);
    nlsat_ext::Point values(others.size() + 1);
    for (NumVar var = 0; var < others.size(); ++var) {
        values.set(var, point[others[var]]);
    }
    return {renumbered(polynomial, others, main), static_cast<NumVar>(others.size()), values};
}

Elimination elimination(const Polynomial& first, const Polynomial& second, NumVar main) {
    std::vector<NumVar> others = nlsat_ext::joint_variables(first, second);
    std::erase(others, main);
    return {renumbered(first, others, main), renumbered(second, others, main),
            static_cast<NumVar>(others.size())};
}

goal_ref read_goal(const std::filesystem::path& file, cmd_context& context) {
    std::ifstream stream(file);
    context.set_ignore_check(true);
    if (!stream || !parse_smt2_commands(context, stream)) {
        throw std::runtime_error("cannot read " + file.string());
    }
    goal_ref read = alloc(goal, context.m());
    for (expr* assertion : context.assertions()) {
        read->assert_expr(assertion);
    }
    return read;
}

}  // namespace

void record(const std::filesystem::path& file, Recording& recording) {
    cmd_context context(false);
    nlsat_ext::Budget budget;
    const nlsat_ext::Options options;
    const goal_ref read = read_goal(file, context);
    clause_nlsat::Preprocessing preprocessing(context.m(), params_ref());
    preprocessing.rewrite(read, options.tuning, budget);
    const goal_ref reduced = preprocessing.eliminate_variables(*read, true, budget).reduced;
    clause_nlsat::Translation translation(context.m(), options.tuning, budget);
    translation.add(*reduced);

    Sampler<Evaluation> signs;
    Sampler<Evaluation> roots;
    Sampler<Elimination> resultants;
    const auto on_evaluation = [&](const Polynomial& polynomial, NumVar var,
                                   const nlsat_ext::Point& point) {
        (var == nlsat_ext::no_var ? signs : roots).offer([&] {
            return evaluation(polynomial, var, point);
        });
    };
    // The last call may be the one that the search got stuck in, so each waits for the next.
    std::optional<Elimination> last;
    const auto on_resultant = [&](const Polynomial& first, const Polynomial& second, NumVar var) {
        if (last) {
            resultants.offer([&] { return *last; });
        }
        last = elimination(first, second, var);
    };

    nlsat_ext::Statistics statistics;
    nlsat_ext::Search search(translation.problem(), {options, budget, statistics});
    search.observe(on_evaluation, on_resultant);
    budget.within(ticks_per_file, [&] { search.finish(); });

    signs.add_to(recording.signs);
    roots.add_to(recording.roots);
    resultants.add_to(recording.resultants);
}

}  // namespace kernels
