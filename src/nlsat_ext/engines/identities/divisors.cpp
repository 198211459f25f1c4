#include "nlsat_ext/engines/identities/divisors.h"

#include "nlsat_ext/cones/multiples.h"
#include "nlsat_ext/engines/identities/equations.h"

namespace nlsat_ext {
namespace {

/// Each one makes the linear programs larger.
constexpr size_t max_new_statements = 12;

/// The polynomial is at least `least`, which is positive, since `statement` is about their
/// difference.
struct Divisor {
    Polynomial polynomial;
    Integer least;
    Statement statement;
};

class Cancellation {
public:
    explicit Cancellation(Case& known) : known_(known), argument_(known.argument()) {
        for (const Statement& statement : known.active()) {
            if (argument_.is_integral(statement.poly()) &&
                statement.relation() != Relation::not_equal) {
                (statement.is_equation() ? equations_ : inequalities_).push_back(statement);
                add_terms(*statement.poly(), terms_, argument_.budget());
                degree_ = std::max(degree_, statement.poly().total_degree());
            }
        }
    }

    bool run() {
        for (const Statement& statement : inequalities_) {
            const Integer least = std::max<Integer>(-statement.poly()->constant_term(), 1);
            const Divisor divisor{*statement.poly() + Polynomial(least), least, statement};
            if (added_ < max_new_statements && has_multiples(divisor.polynomial)) {
                cancel(divisor);
            }
        }
        return added_ > 0;
    }

private:
    /// An inequality, divided by the equations and, last, the divisor.
    struct Divided {
        Statement statement;
        Multiples::Division division;
    };

    bool has_multiples(const Polynomial& divisor) const {
        for (size_t term = 0; term < divisor.size(); ++term) {
            const Monomial monomial = divisor.monomial(term);
            argument_.budget().spend(terms_.size());
            size_t other = 0;
            while (other < terms_.size() && (degree_of(terms_[other]) <= degree_of(monomial) ||
                                             !quotient(terms_[other], monomial))) {
                ++other;
            }
            if (other == terms_.size()) {
                return false;
            }
        }
        return true;
    }

    void cancel(const Divisor& divisor) {
        std::vector<Polynomial> generators;
        for (const Statement& equation : equations_) {
            generators.push_back(*equation.poly());
        }
        generators.push_back(divisor.polynomial);
        const Multiples ideal(generators, terms_, degree_ + (equations_.empty() ? 0 : 1),
                              argument_.budget());
        std::vector<Divided> earlier;
        for (const Statement& statement : inequalities_) {
            const Divided next{statement, ideal.divide(*statement.poly())};
            const Polynomial& rest = next.division.rest;
            if (rest.is_constant()) {
                conclude(divisor, {{&next, 1}});
                continue;
            }
            for (const Divided& other : earlier) {
                const Polynomial& opposite = other.division.rest;
                argument_.budget().spend(2 + rest.size());
                if (rest.leading_sign() == opposite.leading_sign()) {
                    continue;
                }
                const Rational ratio(-opposite.coefficient(0), rest.coefficient(0));
                if ((rest * ratio.numerator() + opposite * ratio.denominator()).is_constant()) {
                    conclude(divisor, {{&next, ratio.numerator()}, {&other, ratio.denominator()}});
                }
            }
            earlier.push_back(next);
        }
    }

    // The weighted sum is d f + c, modulo the equations. Take the least t >= 0 with t m > c, where
    // d >= m. If f <= -t, then (d f + c) + d (-f - t) + t (d - m) + (t m - c) is positive, and
    // zero.
    void conclude(const Divisor& divisor,
                  std::initializer_list<std::pair<const Divided*, Integer>> weighted) {
        Statements premises{divisor.statement};
        Summands summands;
        std::vector<Polynomial> cofactors(equations_.size() + 1);
        Integer constant;
        for (const auto& [divided, weight] : weighted) {
            premises.push_back(divided->statement);
            summands.push_back(
                {weight * divided->division.scale, {{divided->statement.poly(), 1}}});
            constant += weight * divided->division.rest.constant_term();
            for (size_t i = 0; i < cofactors.size(); ++i) {
                cofactors[i] = cofactors[i] + divided->division.cofactors[i] * weight;
            }
        }
        if (cofactors.back().is_constant() || added_ >= max_new_statements) {
            return;
        }
        subtract_multiples(equations_, cofactors, premises, summands, argument_);
        const Integer times = std::max<Integer>(floor_quotient(constant, divisor.least) + 1, 0);
        const Poly raised = argument_.intern(cofactors.back() + Polynomial(times));
        premises.push_back(
            argument_.weakened(divisor.statement, {divisor.polynomial, Relation::greater}));
        summands.push_back({-1, {{argument_.intern(divisor.polynomial), 1}, {raised, 1}}});
        summands.push_back({times, {{divisor.statement.poly(), 1}}});
        summands.push_back({times * divisor.least - constant, {}});
        const Statement found =
            argument_.conclude({*raised, Relation::greater}, std::move(premises), summands);
        added_ += known_.add(found) ? 1 : 0;
    }

    Case& known_;
    Argument& argument_;
    Statements inequalities_;
    Statements equations_;
    MonomialNumbers terms_;
    uint32_t degree_ = 0;
    size_t added_ = 0;
};

}  // namespace

bool cancel_divisors(Case& known) {
    return Cancellation(known).run();
}

}  // namespace nlsat_ext
