#include "nlsat_ext/engines/identities/combinations.h"

#include <array>

#include "nlsat_ext/cones/combination_search.h"
#include "nlsat_ext/engines/identities/equations.h"

namespace nlsat_ext {
namespace {

/// Each repeats the whole identity in a certificate.
constexpr size_t max_vanishing_squares = 16;

/// The blocks for one search, and the degree up to which it takes multiples of the equations.
struct Round {
    std::vector<GramBlock> blocks;
    uint32_t degree;
};

/// Tries searches of growing size.
class Combinations : public Method {
public:
    /// Nothing after the last.
    using MakeRound = std::optional<Round> (*)(const Hypotheses&, uint32_t number, Argument&);
    using MakeSearch = decltype(&search_products);

    Combinations(Case known, MakeRound make_round, MakeSearch make_search, MakeMethod go_on)
        : known_(std::move(known)),
          argument_(known_.argument()),
          make_round_(make_round),
          make_search_(make_search),
          go_on_(std::move(go_on)) {
        for (const Statement& statement : known_.active()) {
            if (statement.is_equation()) {
                equations_.push_back(statement);
                hypotheses_.equations.push_back(*statement.poly());
            } else if (statement.is_inequality()) {
                inequalities_.push_back(statement);
                hypotheses_.inequalities.push_back({*statement.poly(), statement.is_strict()});
            }
        }
    }

    Outcome step() override {
        if (sequel_) {
            return sequel_->step();
        }
        if (!search_) {
            return begin_round() ? Outcome() : Statement();
        }
        if (!found_) {
            found_ = search_->step();
            return std::nullopt;
        }
        Outcome outcome = found_->squares.empty() ? Outcome() : conclude(*found_);
        if (!outcome) {
            search_.reset();
            found_.reset();
        }
        return outcome;
    }

private:
    /// Returns false if there is none. One that would repeat the last gets no search.
    bool begin_round() {
        std::optional<Round> round = make_round_(hypotheses_, rounds_, argument_);
        if (!round) {
            return false;
        }
        std::pair<size_t, uint32_t> size{0, equations_.empty() ? 0 : round->degree};
        for (const GramBlock& block : round->blocks) {
            size.first += block.basis.size();
        }
        if (size != last_size_) {
            search_ = make_search_(hypotheses_, std::move(round->blocks), round->degree,
                                   argument_.budget());
            last_size_ = size;
        }
        ++rounds_;
        return true;
    }

    Outcome conclude(const VanishingSum& found) {
        Statements premises;
        Summands summands;
        std::vector<Poly> vanishing;
        for (const auto& [factors, coefficient, base] : found.squares) {
            summands.push_back({coefficient, {}});
            bool is_strict = true;
            for (const uint32_t factor : factors) {
                const Statement& statement = inequalities_[factor];
                summands.back().powers.emplace_back(statement.poly(), 1);
                is_strict = is_strict && statement.is_strict();
                if (std::ranges::count(premises, statement) == 0) {
                    premises.push_back(statement);
                }
            }
            summands.back().powers.emplace_back(argument_.intern(base), 2);
            if (is_strict && !base.is_zero()) {
                vanishing.push_back(summands.back().powers.back().first);
            }
        }
        subtract_multiples(equations_, found.cofactors, premises, summands, argument_);
        return conclude_zeros(std::move(vanishing), premises, summands);
    }

    /// The identity contradicts the premises unless all these bases are zero.
    Outcome conclude_zeros(std::vector<Poly> bases, const Statements& premises,
                           const Summands& summands) {
        std::ranges::stable_sort(bases, {}, [](const Poly& base) {
            return std::tuple(base.total_degree(), base->coefficient_bits(), base->size());
        });
        Case narrower = known_;
        size_t added = 0;
        for (size_t i = 0; i < bases.size() && added < max_vanishing_squares; ++i) {
            argument_.budget().spend(4 * summands.size());
            // The rounded squares are combinations of the plain ones.
            if (bases[i]->coefficient_bits() < 24 &&
                narrower.add(
                    argument_.conclude({*bases[i], Relation::equal}, premises, summands))) {
                ++added;
            }
            if (narrower.contradiction()) {
                return narrower.contradiction();
            }
        }
        sequel_ = added > 0 ? go_on_(std::move(narrower)) : nullptr;
        return std::nullopt;
    }

    Case known_;
    Argument& argument_;
    MakeRound make_round_;
    MakeSearch make_search_;
    MakeMethod go_on_;
    Statements inequalities_;
    Statements equations_;
    /// Their polynomials.
    Hypotheses hypotheses_;
    uint32_t rounds_ = 0;
    std::pair<size_t, uint32_t> last_size_;
    std::unique_ptr<CombinationSearch> search_;
    std::optional<VanishingSum> found_;
    std::unique_ptr<Method> sequel_;
};

/// The first round decides a linear case.
std::optional<Round> round_of_products(const Hypotheses& hypotheses, uint32_t number,
                                       Argument& argument) {
    const uint32_t own = hypotheses.degree();
    const size_t most = argument.tuning().max_products;
    const auto limits = std::to_array<ProductLimits>({{own, own, most, true, true},
                                                      {2, own, most},
                                                      {2, own + 1, most},
                                                      {3, own, most},
                                                      {3, own + 1, most},
                                                      {4, own + 2, most}});
    if (number == (own > 1 ? limits.size() : 1)) {
        return std::nullopt;
    }
    return Round{products_of(hypotheses, limits[number], argument.budget()), limits[number].degree};
}

std::optional<Round> round_of_squares(const Hypotheses& hypotheses, uint32_t number,
                                      Argument& argument) {
    constexpr uint32_t max_further_degree = 4;
    if (number > max_further_degree || hypotheses.degree() < 2) {
        return std::nullopt;
    }
    const uint32_t degree = hypotheses.degree() + number;
    Round round{blocks_with_squares(hypotheses, degree, argument.tuning().max_gram_entries,
                                    argument.budget()),
                degree};
    return round.blocks.empty() ? std::nullopt : std::optional(std::move(round));
}

}  // namespace

/// Its only base is the number 1, so each identity is a contradiction.
std::unique_ptr<Method> by_products(Case known) {
    return std::make_unique<Combinations>(std::move(known), round_of_products, search_products,
                                          nullptr);
}

std::unique_ptr<Method> by_squares(Case known, MakeMethod go_on) {
    return std::make_unique<Combinations>(std::move(known), round_of_squares, search_squares,
                                          std::move(go_on));
}

}  // namespace nlsat_ext
