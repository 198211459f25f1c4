#include "nlsat_ext/engines/local_search/best_corner.h"

#include <cmath>

#include "nlsat_ext/intervals/clause_ranges.h"

namespace nlsat_ext {
namespace {

/// How near to an open end a value should be.
constexpr double corner_tolerance = 0x1p-10;

/// The signs that a term's derivative in one of its variables takes within the ranges.
Relation slopes(const Integer& coefficient, Monomial monomial, NumVar varied,
                std::span<const ProvenRange> ranges) {
    Range slope = Range::point(coefficient.sign());
    for (const auto& [var, exponent] : monomial) {
        if (var != varied || exponent > 1) {
            slope = slope * pow(ranges[var].range, var == varied ? exponent - 1 : exponent);
        }
    }
    return slope.signs();
}

/// By variable: the directions in which some inequality may gain.
std::vector<Relation> wanted_directions(const Problem& problem, std::span<const ProvenRange> ranges,
                                        Budget& budget) {
    std::vector<Relation> wanted(problem.numeric_count(), Relation::never);
    for (const std::vector<Literal>& clause : problem.clauses()) {
        if (clause.size() != 1 || !problem.atoms().is_atom(clause[0].var())) {
            continue;
        }
        const Atom& atom = problem.atoms()[clause[0].var()];
        const Relation relation = atom.relation_in(clause[0]);
        for (size_t term = 0; atom.poly.variables().size() > 1 && term < atom.poly->size();
             ++term) {
            const Monomial monomial = atom.poly->monomial(term);
            budget.spend(4 * monomial.size() * monomial.size());
            for (const Power& power : monomial) {
                const Relation slope =
                    slopes(atom.poly->coefficient(term), monomial, power.var, ranges);
                const bool is_inequality = holds(relation, 1) != holds(relation, -1);
                wanted[power.var] =
                    wanted[power.var] |
                    (is_inequality ? scaled(slope, holds(relation, 1) ? 1 : -1) : Relation::always);
            }
        }
    }
    return wanted;
}

}  // namespace

std::optional<Hints> best_corner(const Problem& problem, Budget& budget) {
    const std::vector<ProvenRange> ranges = ranges_by_clauses(problem, budget);
    if (std::ranges::any_of(ranges,
                            [](const ProvenRange& each) { return each.range.is_empty(); })) {
        return std::nullopt;
    }
    const std::vector<Relation> wanted = wanted_directions(problem, ranges, budget);
    Hints corner{std::vector<double>(problem.numeric_count(), NAN), corner_tolerance};
    for (NumVar var = 0; var < problem.numeric_count(); ++var) {
        if (holds(wanted[var], 1) != holds(wanted[var], -1)) {
            const Range& range = ranges[var].range;
            corner.numbers[var] = (holds(wanted[var], 1) ? range.upper : range.lower).value;
        }
    }
    const bool has_end =
        std::ranges::any_of(corner.numbers, [](double value) { return std::isfinite(value); });
    return has_end ? std::optional(std::move(corner)) : std::nullopt;
}

}  // namespace nlsat_ext
