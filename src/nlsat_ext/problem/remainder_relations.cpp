#include "nlsat_ext/problem/remainder_relations.h"

#include "nlsat_ext/cones/span.h"
#include "nlsat_ext/poly/subresultant.h"

namespace nlsat_ext {
namespace {

constexpr int64_t max_remainder_cases = 16;
constexpr size_t max_related_divisions = 64;
constexpr Ticks max_relating_ticks = 2'000'000;

/// A combination of remainders. It equals `residue` plus a multiple of the divisor, and also
/// `expanded`.
struct Combination {
    Polynomial remainders;
    Polynomial residue;
    Polynomial expanded;
};

class RelationFinder {
public:
    RelationFinder(std::vector<Division> divisions, Budget& budget)
        : divisions_(std::move(divisions)), divisor_(divisions_.front().divisor), budget_(budget) {}

    /// There is a relation wherever a residue depends on the earlier ones, up to a constant.
    void find(const std::function<void(const RemainderRelation&)>& use) {
        Span residues(budget_);
        std::vector<Combination> members;
        for (const Division& division : divisions_) {
            const Polynomial remainder = Polynomial::variable(division.remainder);
            Combination next{remainder, modulo_divisor(without_remainders(remainder, {})),
                             without_remainders(remainder, divisor_)};
            Polynomial varying = next.residue - Polynomial(next.residue.constant_term());
            if (const Span::Reduction reduction = residues.reduce(varying);
                reduction.rest.is_zero()) {
                use(relation_in(reduced(std::move(next), reduction, members)));
            } else {
                residues.add(std::move(varying));
                members.push_back(std::move(next));
            }
        }
    }

private:
    /// With zero for the divisor, the result is right modulo the true one.
    Polynomial without_remainders(Polynomial polynomial, const Polynomial& divisor) {
        for (bool has_changed = true; std::exchange(has_changed, false);) {
            for (const Division& division : divisions_) {
                budget_.spend(polynomial.size());
                if (polynomial.degree(division.remainder) > 0) {
                    const Polynomial value =
                        division.dividend - divisor * Polynomial::variable(division.quotient);
                    polynomial = at_quotient(polynomial.coefficients_in(division.remainder), value,
                                             1, budget_);
                    has_changed = true;
                }
            }
        }
        return polynomial;
    }

    /// Division stays within the integers only for a leading coefficient of 1 or -1.
    Polynomial modulo_divisor(const Polynomial& polynomial) {
        for (const NumVar var : divisor_.variables()) {
            const Polynomial leading = divisor_.coefficients_in(var).back();
            if (leading.is_unit()) {
                return pseudo_remainder(polynomial, divisor_ * leading.coefficient(0), var, budget_)
                    .remainder;
            }
        }
        return polynomial;
    }

    Combination reduced(Combination next, const Span::Reduction& reduction,
                        const std::vector<Combination>& members) {
        for (const auto part :
             {&Combination::remainders, &Combination::residue, &Combination::expanded}) {
            TermSum sum;
            sum.add(next.*part, reduction.scale);
            for (const auto& [position, weight] : reduction.weights) {
                sum.add(members[position].*part, -weight);
            }
            next.*part = std::move(sum).total(budget_);
        }
        return next;
    }

    RemainderRelation relation_in(const Combination& combination) {
        const Polynomial multiple = combination.expanded - combination.residue;
        RemainderRelation found{
            divisor_, combination.remainders - combination.residue,
            multiple.is_zero() ? multiple : exact_quotient(multiple, divisor_, budget_)};
        Integer reach;
        for (size_t term = 0; term < found.sum.size(); ++term) {
            reach += abs(found.sum.coefficient(term));
        }
        const int64_t last = std::min<Integer>(reach, max_remainder_cases / 2).small_value();
        for (int64_t value = -last; value <= last; ++value) {
            const Relation beyond = value < 0 ? Relation::less_equal : Relation::greater_equal;
            found.cases.push_back({value, std::abs(value) == last ? beyond : Relation::equal});
        }
        return found;
    }

    std::vector<Division> divisions_;
    Polynomial divisor_;
    Budget& budget_;
};

}  // namespace

void find_remainder_relations(std::span<const Division> divisions, Budget& budget,
                              const std::function<void(const RemainderRelation&)>& use) {
    try {
        budget.within(max_relating_ticks, [&] {
            for (std::vector<Division> rest(divisions.begin(), divisions.end()); !rest.empty();) {
                budget.spend(8 * rest.size());
                const Polynomial divisor = rest.front().divisor;
                const auto others = std::stable_partition(
                    rest.begin(), rest.end(),
                    [&](const Division& each) { return each.divisor == divisor; });
                if (!divisor.is_constant()) {
                    const auto count =
                        std::min<ptrdiff_t>(others - rest.begin(), max_related_divisions);
                    RelationFinder({rest.begin(), rest.begin() + count}, budget).find(use);
                }
                rest.erase(rest.begin(), others);
            }
        });
    } catch (const GiveUp&) {
        // The problem is complete without them.
    }
}

}  // namespace nlsat_ext
