#include "nlsat_ext/engines/eigen/groebner.h"

namespace nlsat_ext {

GroebnerBasis::GroebnerBasis(std::span<const DerivedEquation> equations, PolyCache& polys,
                             Selection selection)
    : selection_(selection), polys_(polys), budget_(polys.budget()) {
    for (const auto& [poly, premises] : equations) {
        members_.push_back({sum_of(*poly), premises, poly.total_degree()});
        pairs_.push_back({members_.size() - 1, members_.size() - 1, members_.back().leading(),
                          poly.total_degree()});
    }
}

std::optional<DerivedEquation> GroebnerBasis::step() {
    while (!pairs_.empty()) {
        budget_.spend(10 + pairs_.size());
        const auto next =
            std::min_element(pairs_.begin(), pairs_.end(), [&](const Pair& a, const Pair& b) {
                return selection_ == Selection::least_sugar && a.sugar != b.sugar
                           ? a.sugar < b.sugar
                           : monomials_.is_less(a.lcm, b.lcm);
            });
        Member member = s_polynomial(*next);
        pairs_.erase(next);
        reduce(member, 0);
        if (!member.sum.terms.empty()) {
            insert(std::move(member));
            return equation_of(members_.back());
        }
    }
    return std::nullopt;
}

std::vector<DerivedEquation> GroebnerBasis::members() const {
    std::vector<DerivedEquation> equations;
    for (const size_t member : active_) {
        equations.push_back(equation_of(members_[member]));
    }
    return equations;
}

std::vector<NumVar> GroebnerBasis::unbounded(std::vector<NumVar> variables) const {
    for (const size_t member : active_) {
        const Monomial leading = monomials_[members_[member].leading()];
        if (leading.size() == 1) {
            std::erase(variables, leading.front().var);
        }
    }
    return variables;
}

GroebnerBasis::Sum GroebnerBasis::normal_form(const Polynomial& polynomial) {
    Member member{sum_of(polynomial), {}};
    member.sum.denominator = 1;
    reduce(member, 0);
    return std::move(member.sum);
}

GroebnerBasis::Sum GroebnerBasis::sum_of(const Polynomial& polynomial) {
    budget_.spend(8 * polynomial.copy_ticks());
    Sum sum;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        sum.terms.push_back(
            {monomials_.intern(polynomial.monomial(term)), polynomial.coefficient(term)});
    }
    std::sort(sum.terms.begin(), sum.terms.end(), [&](const Term& a, const Term& b) {
        return monomials_.is_less(b.monomial, a.monomial);
    });
    return sum;
}

DerivedEquation GroebnerBasis::equation_of(const Member& member) const {
    TermSum total;
    for (const Term& term : member.sum.terms) {
        total.add(term.coefficient, monomials_[term.monomial]);
    }
    return {polys_.intern(std::move(total).total(budget_)), member.premises};
}

GroebnerBasis::Member GroebnerBasis::s_polynomial(const Pair& pair) {
    Member member = members_[pair.first];
    member.sugar = pair.sugar;
    if (pair.first != pair.second) {
        const GradedMonomials::Id factor = monomials_.quotient(pair.lcm, member.leading());
        for (Term& term : member.sum.terms) {
            budget_.spend(4);
            term.monomial = monomials_.product(factor, term.monomial);
        }
        cancel(member, 0, members_[pair.second]);
    }
    return member;
}

/// The shortest one.
const GroebnerBasis::Member* GroebnerBasis::reducer_of(GradedMonomials::Id monomial) const {
    budget_.spend(1 + active_.size() / 4);
    const Member* best = nullptr;
    for (const size_t position : active_) {
        const Member& member = members_[position];
        if (monomials_.divides(member.leading(), monomial) &&
            (best == nullptr || member.sum.terms.size() < best->sum.terms.size())) {
            best = &member;
        }
    }
    return best;
}

void GroebnerBasis::reduce(Member& member, size_t first_term) {
    constexpr size_t spare_bits = 128;
    std::vector<Term>& terms = member.sum.terms;
    size_t allowed_bits = 0;
    for (size_t term = first_term; term < terms.size();) {
        const Member* reducer = reducer_of(terms[term].monomial);
        if (reducer == nullptr) {
            ++term;
            continue;
        }
        if (terms[term].coefficient.bits() > allowed_bits) {
            remove_content(member.sum);
            allowed_bits = terms[term].coefficient.bits() * 3 / 2 + spare_bits;
        }
        cancel(member, term, *reducer);
    }
    remove_content(member.sum);
}

/// Subtracts the multiple of the reducer that cancels a term.
void GroebnerBasis::cancel(Member& member, size_t term, const Member& reducer) {
    std::vector<Term>& own = member.sum.terms;
    const std::vector<Term>& other = reducer.sum.terms;
    const GradedMonomials::Id shift = monomials_.quotient(own[term].monomial, reducer.leading());
    const Integer shared = gcd(own[term].coefficient, other.front().coefficient);
    const Integer scale = exact_quotient(other.front().coefficient, shared);
    const Integer factor = -exact_quotient(own[term].coefficient, shared);
    check_bits(own[term].coefficient.bits() + scale.bits());
    check_size(own.size(), own.size() * (own[term].coefficient.bits() / 8 + sizeof(Term)));
    budget_.spend(member.premises.size() +
                  own.size() * (1 + product_ticks(own[term].coefficient.bits(), scale.bits())) +
                  other.size() *
                      (4 + product_ticks(other.front().coefficient.bits(), factor.bits())));

    for (size_t position = 0; position < own.size() && !scale.is_one(); ++position) {
        own[position].coefficient *= scale;
    }
    member.sum.denominator *= scale;
    std::vector<Term> merged;
    merged.reserve(own.size() + other.size());
    auto next = own.begin();
    for (const Term& added : other) {
        const GradedMonomials::Id monomial = monomials_.product(shift, added.monomial);
        for (; next != own.end() && next->monomial != monomial &&
               monomials_.is_less(monomial, next->monomial);
             ++next) {
            merged.push_back(std::move(*next));
        }
        Term result = next != own.end() && next->monomial == monomial ? std::move(*next++)
                                                                      : Term{monomial, 0};
        result.coefficient.add_product(factor, added.coefficient);
        if (!result.coefficient.is_zero()) {
            merged.push_back(std::move(result));
        }
    }
    std::move(next, own.end(), std::back_inserter(merged));
    own = std::move(merged);
    member.sugar = std::max(member.sugar, reducer.sugar + monomials_.degree(shift));
    member.premises = joined(member.premises, reducer.premises);
}

void GroebnerBasis::remove_content(Sum& sum) {
    Integer content = sum.denominator;
    for (const Term& term : sum.terms) {
        budget_.spend(4 * product_ticks(term.coefficient.bits(), content.bits()));
        content = gcd(content, term.coefficient);
        if (content.is_one()) {
            return;
        }
    }
    for (Term& term : sum.terms) {
        term.coefficient.divide_exactly(content);
    }
    if (!content.is_zero()) {
        sum.denominator.divide_exactly(content);
    }
}

/// Keeping the members reduced keeps their coefficients short.
void GroebnerBasis::insert(Member member) {
    const GradedMonomials::Id leading = member.leading();
    members_.push_back(std::move(member));
    update_pairs(members_.size() - 1);
    std::erase_if(active_, [&](size_t other) {
        return monomials_.divides(leading, members_[other].leading());
    });
    active_.push_back(members_.size() - 1);
    for (const size_t other : active_) {
        const std::vector<Term>& terms = members_[other].sum.terms;
        budget_.spend(terms.size() / 2);
        if (std::any_of(terms.begin() + 1, terms.end(), [&](const Term& term) {
                return monomials_.divides(leading, term.monomial);
            })) {
            reduce(members_[other], 1);
        }
    }
}

void GroebnerBasis::update_pairs(size_t added) {
    const GradedMonomials::Id leading = members_[added].leading();
    const auto lcm_with = [&](size_t member) {
        return monomials_.lcm(leading, members_[member].leading());
    };
    budget_.spend(2 * pairs_.size() + active_.size() * (8 + active_.size() / 2));
    // The chain criterion: the pairs with the new member stand in for an old one.
    std::erase_if(pairs_, [&](const Pair& pair) {
        return pair.first != pair.second && monomials_.divides(leading, pair.lcm) &&
               lcm_with(pair.first) != pair.lcm && lcm_with(pair.second) != pair.lcm;
    });
    // Of the new pairs only minimal ones are needed, and one with coprime leading monomials gives
    // zero.
    const auto is_coprime = [&](const Pair& pair) {
        return monomials_.degree(pair.lcm) ==
               monomials_.degree(leading) + monomials_.degree(members_[pair.first].leading());
    };
    const auto excess = [&](size_t member) {
        return members_[member].sugar - monomials_.degree(members_[member].leading());
    };
    std::vector<Pair> candidates;
    for (const size_t other : active_) {
        const GradedMonomials::Id lcm = lcm_with(other);
        candidates.push_back(
            {other, added, lcm, monomials_.degree(lcm) + std::max(excess(other), excess(added))});
    }
    std::stable_sort(candidates.begin(), candidates.end(), [&](const Pair& a, const Pair& b) {
        return std::pair(monomials_.degree(a.lcm), !is_coprime(a)) <
               std::pair(monomials_.degree(b.lcm), !is_coprime(b));
    });
    for (auto pair = candidates.begin(); pair != candidates.end(); ++pair) {
        const auto stands_in = [&](const Pair& earlier) {
            return monomials_.divides(earlier.lcm, pair->lcm);
        };
        if (!is_coprime(*pair) && std::none_of(candidates.begin(), pair, stands_in)) {
            pairs_.push_back(*pair);
        }
    }
}

}  // namespace nlsat_ext
