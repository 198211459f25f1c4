#include "nlsat_ext/engines/linearise/small_domains.h"

#include <set>

#include "nlsat_ext/engines/linearise/linearisation.h"
#include "nlsat_ext/intervals/clause_ranges.h"
#include "nlsat_ext/procedure/repeated_attempts.h"

namespace nlsat_ext {
namespace {

bool is_small(const IntegerInterval& range) {
    return range.first && range.last &&
           *range.last - *range.first < static_cast<int64_t>(max_cases);
}

class SmallDomains : public RepeatedAttempts {
public:
    SmallDomains(const Problem& problem, const Context& context)
        : RepeatedAttempts(context), problem_(problem), context_(context.without_advice()) {}

private:
    std::optional<Answer> attempt(Ticks ticks) override {
        if (radii_.empty()) {
            ranges_ = ranges_by_clauses(problem_, context_.budget);
            radii_ = first_radii();
        }
        if (!linearisation_) {
            confine();
            linearisation_ = make_linearisation(confined_->problem(), context_);
        }
        std::optional<Answer> answer = linearisation_->advance(ticks / 2 + 1);
        if (!answer) {
            return std::nullopt;
        }
        if (!answer->origin.rests_on_guess()) {
            return restored(std::move(*answer), *confined_, context_.budget);
        }
        linearisation_.reset();
        for (const size_t var : answer->origin.leaves_used(guesses_)) {
            Integer& radius = radii_[var];
            radius += radius;
            // Lemmas about its products take over from the cases.
            radius = is_small(domain_of(var)) ? radius : 0;
        }
        return std::nullopt;
    }

    /// Greedily, the integers that leave at most one other factor in each product.
    std::vector<Integer> first_radii() {
        std::set<std::vector<Power>> products;
        for (BoolVar atom = 0; atom < problem_.atoms().size(); ++atom) {
            const Poly& poly = problem_.atoms()[atom].poly;
            for (size_t term = 0; poly && poly.total_degree() > 1 && term < poly->size(); ++term) {
                context_.budget.spend(16);
                std::vector<Power> open(poly->monomial(term).begin(), poly->monomial(term).end());
                std::erase_if(open, [&](const Power& power) {
                    return problem_.is_integer(power.var) &&
                           is_small(ranges_[power.var].integers());
                });
                products.insert(std::move(open));
            }
        }
        std::vector<Integer> radii(problem_.numeric_count() + 1);
        for (NumVar var = busiest(products, radii); var != no_var; var = busiest(products, radii)) {
            radii[var] = 1;
        }
        return radii;
    }

    /// The integer in the most products that are not linear yet. The others are dropped.
    NumVar busiest(std::set<std::vector<Power>>& products, const std::vector<Integer>& radii) {
        context_.budget.spend(4 * products.size() + radii.size() / 4);
        std::erase_if(products, [&](const std::vector<Power>& product) {
            uint32_t degree = 0;
            for (const Power& power : product) {
                degree += radii[power.var].is_zero() ? power.exponent : 0;
            }
            return degree <= 1;
        });
        std::vector<size_t> counts(radii.size());
        for (const std::vector<Power>& product : products) {
            for (const Power& power : product) {
                counts[power.var] +=
                    radii[power.var].is_zero() && problem_.is_integer(power.var) ? 1 : 0;
            }
        }
        const auto most = std::max_element(counts.begin(), counts.end());
        return *most == 0 ? no_var : most - counts.begin();
    }

    IntegerInterval domain_of(NumVar var) const {
        const IntegerInterval proven = ranges_[var].integers();
        if (radii_[var].is_zero() || proven.is_empty()) {
            return proven;
        }
        const Integer low = proven.nearest_zero() - radii_[var];
        const Integer high = proven.nearest_zero() + radii_[var];
        return {std::max(low, proven.first.value_or(low)),
                std::min(high, proven.last.value_or(high))};
    }

    void confine() {
        context_.budget.spend(16 * problem_.clauses().size());
        Problem& confined = confined_.emplace(Transformed::copy_of(problem_)).problem();
        guesses_.assign(problem_.numeric_count(), Origin());
        for (NumVar var = 0; var < problem_.numeric_count(); ++var) {
            const IntegerInterval domain = domain_of(var);
            if (!problem_.is_integer(var) || !is_small(domain)) {
                continue;
            }
            const Origin origin =
                radii_[var].is_zero() ? ranges_[var].origin : guesses_[var] = Origin::guess();
            confined.add_clause({confined.bound(var, Relation::greater_equal, *domain.first)},
                                origin);
            confined.add_clause({confined.bound(var, Relation::less_equal, *domain.last)}, origin);
        }
    }

    const Problem& problem_;
    Context context_;
    std::vector<ProvenRange> ranges_;
    /// By variable, and never empty once it is set: how far its assumed domain reaches from its
    /// value nearest zero, or 0 without one.
    std::vector<Integer> radii_;
    /// By variable: the origin of its assumed domain.
    std::vector<Origin> guesses_;
    std::optional<Transformed> confined_;
    std::unique_ptr<Procedure> linearisation_;
};

}  // namespace

std::unique_ptr<Procedure> make_small_domains(const Problem& problem, const Context& context) {
    return std::make_unique<SmallDomains>(problem, context);
}

}  // namespace nlsat_ext
