#include "nlsat_ext/engines/identities/factors.h"

namespace nlsat_ext {
namespace {

using BasePowers = std::vector<std::pair<Poly, uint32_t>>;

class FactoredStatement {
public:
    FactoredStatement(const Statement& statement, const Case& known)
        : statement_(statement),
          known_(known),
          argument_(known.argument()),
          factored_(argument_.polys().factors(statement.poly())) {}

    bool is_product() const {
        return factored_.factors.size() > 1 || factored_.factors[0].multiplicity > 1;
    }

    /// Nothing if no factor can go.
    std::optional<Statements> successors() {
        for (const auto& [base, multiplicity] : factored_.factors) {
            sort_out(base, multiplicity);
        }
        if (statement_.relation() == Relation::not_equal || has_zero_factor_) {
            return results_;
        }
        if (statement_.is_equation() && kept_.size() == 1) {
            return Statements{conclude({*kept_[0].first, Relation::equal}, kept_)};
        }
        const bool are_squares =
            std::ranges::all_of(kept_, [](const auto& power) { return power.second % 2 == 0; });
        if (are_squares && !kept_.empty() && statement_.is_inequality()) {
            // It says that a square is at least zero, or at most zero.
            const Polynomial root = kept_product(2);
            return sign_ > 0 ? Statements()
                             : Statements{conclude({root, Relation::equal},
                                                   {{argument_.intern(root), 2}})};
        }
        if (dropped_.empty()) {
            return std::nullopt;
        }
        const Poly rest = argument_.intern(kept_product(1));
        results_.push_back(conclude({*rest, scaled(statement_.relation(), sign_)}, {{rest, 1}}));
        return results_;
    }

private:
    /// No factor of a strict statement is zero, so there its squares can go.
    void sort_out(const Poly& base, uint32_t multiplicity) {
        Statement sign = known_.plain_sign_of(*base);
        has_zero_factor_ = has_zero_factor_ || (sign && sign.is_equation());
        if (statement_.is_strict() && holds(signs_by(sign, *base), 0)) {
            const Statement not_zero = conclude_not_zero(base);
            sign = sign ? argument_.both(sign, not_zero) : not_zero;
            if (sign.is_constant() || sign.is_inequality() || multiplicity > 1 ||
                !statement_.is_inequality()) {
                results_.push_back(sign);
            }
        }
        const Relation signs = sign && !sign.is_constant() ? sign.says_of(*base) : Relation::always;
        uint32_t dropped = holds(signs, 0) ? 0 : multiplicity;
        if (signs == Relation::not_equal && statement_.is_inequality()) {
            dropped -= multiplicity % 2;
        }
        if (dropped > 0) {
            dropped_.emplace_back(base, dropped);
            premises_.push_back(sign);
            sign_ *= signs == Relation::less && dropped % 2 == 1 ? -1 : 1;
        }
        if (dropped < multiplicity) {
            kept_.emplace_back(base, multiplicity - dropped);
        }
    }

    Statement conclude_not_zero(const Poly& factor) {
        BasePowers all;
        for (const auto& [base, multiplicity] : factored_.factors) {
            all.emplace_back(base, multiplicity);
        }
        return argument_.conclude({*factor, Relation::not_equal}, {statement_}, identity(all));
    }

    /// The powers are what is left beside the dropped factors.
    Statement conclude(Comparison claim, BasePowers powers) {
        powers.insert(powers.end(), dropped_.begin(), dropped_.end());
        return argument_.conclude(std::move(claim), premises_, identity(std::move(powers)));
    }

    /// By Gauss's lemma, no number is missing from the product.
    Summands identity(BasePowers powers) const {
        return {{1, {{statement_.poly(), 1}}}, {-factored_.sign, std::move(powers)}};
    }

    /// Of the kept factors, with their exponents divided by this.
    Polynomial kept_product(uint32_t divisor) const {
        BasePowers powers = kept_;
        for (auto& [base, exponent] : powers) {
            exponent /= divisor;
        }
        return expanded({{1, std::move(powers)}}, argument_.budget());
    }

    const Statement& statement_;
    const Case& known_;
    Argument& argument_;
    PolyFactors factored_;
    BasePowers kept_;
    BasePowers dropped_;
    /// Of the polynomial, where the product of the kept factors is positive.
    int sign_ = factored_.sign;
    bool has_zero_factor_ = false;
    Statements premises_{statement_};
    Statements results_;
};

}  // namespace

bool cancel_factors(const Statement& statement, Case& known) {
    FactoredStatement factored(statement, known);
    const std::optional<Statements> successors =
        factored.is_product() ? factored.successors() : std::nullopt;
    if (successors) {
        known.replace(statement, *successors);
    }
    return successors.has_value();
}

std::optional<Polynomial> factor_of_an_equation(const Case& known) {
    for (const Statement& statement : known.active()) {
        if (statement.is_equation()) {
            const PolyFactors& factored = known.argument().polys().factors(statement.poly());
            if (factored.factors.size() > 1) {
                return *factored.factors.front().base;
            }
        }
    }
    return std::nullopt;
}

}  // namespace nlsat_ext
