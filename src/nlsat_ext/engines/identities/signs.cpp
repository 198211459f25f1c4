#include "nlsat_ext/engines/identities/signs.h"

#include <unordered_map>

#include "nlsat_ext/problem/shifted_form.h"

namespace nlsat_ext {
namespace {

template <typename Combine>
Relation over_all_signs(Relation a, Relation b, Combine combine) {
    Relation result = Relation::never;
    for (const int left : {-1, 0, 1}) {
        for (const int right : {-1, 0, 1}) {
            result = holds(a, left) && holds(b, right) ? result | combine(left, right) : result;
        }
    }
    return result;
}

Poly primitive_part(const Poly& poly, PolyStore& store, Budget& budget) {
    budget.spend(4 + 2 * poly->copy_ticks());
    Polynomial primitive = *poly;
    primitive.make_primitive(budget);
    return store.intern(std::move(primitive));
}

/// Leaves out the first so many factors of each. One that neighbours have in the same place is
/// multiplied out only once, as in Horner's rule.
Polynomial expanded_without(size_t skipped, std::span<const ByIdentity::Summand> summands,
                            Budget& budget) {
    TermSum sum;
    while (!summands.empty()) {
        const std::vector<std::pair<Poly, uint32_t>>& powers = summands.front().powers;
        const auto differs = [&](const ByIdentity::Summand& other) {
            return other.powers.size() == skipped || other.powers[skipped] != powers[skipped];
        };
        const size_t alike = std::ranges::find_if(summands, differs) - summands.begin();
        if (alike == 0) {
            sum.add(Polynomial(summands.front().coefficient), 1);
        } else {
            const Polynomial rest = expanded_without(skipped + 1, summands.first(alike), budget);
            sum.add(
                multiply(pow(*powers[skipped].first, powers[skipped].second, budget), rest, budget),
                1);
        }
        summands = summands.subspan(std::max<size_t>(alike, 1));
    }
    return std::move(sum).total(budget);
}

}  // namespace

Relation signs_of_sum(Relation a, Relation b) {
    return over_all_signs(a, b, [](int left, int right) {
        return left * right < 0 ? Relation::always : relation_of(left != 0 ? left : right);
    });
}

Relation signs_of_product(Relation a, Relation b) {
    return over_all_signs(a, b, [](int left, int right) { return relation_of(left * right); });
}

Relation signs_of_power(Relation base, uint32_t exponent) {
    assert(exponent > 0);
    return over_all_signs(base, Relation::greater, [&](int sign, int) {
        return relation_of(exponent % 2 == 0 ? sign * sign : sign);
    });
}

Relation signs_of_sum(const Summands& summands, const Statements& premises, PolyStore& store,
                      Budget& budget) {
    std::unordered_multimap<Poly, Statement, MemberHash> by_primitive;
    for (const Statement& premise : premises) {
        by_primitive.emplace(primitive_part(premise.poly(), store, budget), premise);
    }
    std::unordered_map<Poly, Relation, MemberHash> known;
    const auto signs_of = [&](const Poly& base) {
        const auto [entry, is_new] = known.emplace(base, Relation::always);
        if (base->is_constant()) {
            return relation_of(base->leading_sign());
        }
        if (is_new) {
            auto [each, end] = by_primitive.equal_range(primitive_part(base, store, budget));
            for (; each != end; ++each) {
                entry->second = entry->second & each->second.says_of(*base);
            }
        }
        return entry->second;
    };
    Relation sum = Relation::equal;
    for (const auto& [coefficient, powers] : summands) {
        Relation product = relation_of(coefficient.sign());
        for (const auto& [base, exponent] : powers) {
            product = signs_of_product(product, signs_of_power(signs_of(base), exponent));
        }
        sum = signs_of_sum(sum, product);
    }
    return sum;
}

Polynomial expanded(const Summands& summands, Budget& budget) {
    return expanded_without(0, summands, budget);
}

FormBound::FormBound(const Polynomial& polynomial, Relation own, PolyStore& store, Budget& budget)
    : relation(scaled(own, polynomial.leading_sign())) {
    Shift shift = shift_of(polynomial, store, budget);
    form = std::move(shift.varying);
    value = std::move(shift.root);
}

bool FormBound::meets(const FormBound& other) const {
    assert(form == other.form);
    if (value == other.value) {
        return (relation & other.relation) != Relation::never;
    }
    const Relation lower = value < other.value ? relation : other.relation;
    const Relation upper = value < other.value ? other.relation : relation;
    return holds(lower, 1) ? upper != Relation::never : holds(upper, -1);
}

}  // namespace nlsat_ext
