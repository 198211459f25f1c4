#include "nlsat_ext/qe/separation.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <map>
#include <optional>

namespace nlsat_ext {
namespace {

/// A conjunction, as the positions of its atoms.
using Cube = std::vector<size_t>;

const Formula& lighter(const Formula& a, const Formula& b) {
    return b.weight() < a.weight() ? b : a;
}

/// Every method for a conjunction serves for a disjunction too, with the two sides exchanged.
class Separator {
public:
    Separator(const SignMatrix& matrix, Budget& budget) : matrix_(matrix), budget_(budget) {}

    Formula separate(const CellSet& inside, const CellSet& outside) {
        if (const std::optional<Formula> trivial = at_most_one_atom(inside, outside)) {
            return *trivial;
        }
        Formula best = lighter(cover(inside, outside), ~cover(outside, inside));
        const std::optional<Common> necessary = best_necessary_atom(inside, outside);
        const std::optional<Common> sufficient = best_necessary_atom(outside, inside);
        if (necessary && (!sufficient || necessary->share >= sufficient->share)) {
            best = lighter(best, under(necessary->atom, inside, outside));
        } else if (sufficient) {
            best = lighter(best, ~under(sufficient->atom, outside, inside));
        }
        return best;
    }

private:
    /// An atom that holds on all cells of one side, and the share of the other side that it
    /// excludes.
    struct Common {
        size_t atom;
        double share;
    };

    size_t atom_count() const { return matrix_.atoms().size(); }
    void pay_for_scan(const CellSet& cells) { budget_.spend(2 * atom_count() * cells.ticks()); }

    std::optional<Formula> at_most_one_atom(const CellSet& inside, const CellSet& outside) {
        if (inside.empty() || outside.empty()) {
            return Formula::constant(outside.empty());
        }
        const std::optional<Common> common = best_necessary_atom(inside, outside);
        if (common && outside.is_subset_of(matrix_.failing(common->atom))) {
            return matrix_.atoms()[common->atom];
        }
        return std::nullopt;
    }

    std::optional<Common> best_necessary_atom(const CellSet& inside, const CellSet& outside) {
        pay_for_scan(inside);
        const size_t wanted = inside.size();
        size_t best = 0;
        size_t most = 0;
        for (size_t atom = 0; atom < atom_count(); ++atom) {
            if (inside.shared_with(matrix_.holding(atom)) == wanted) {
                const size_t excluded = outside.shared_with(matrix_.failing(atom));
                if (excluded > most || (excluded == most && weight(atom) < weight(best))) {
                    best = atom;
                    most = excluded;
                }
            }
        }
        const double share = static_cast<double>(most) / static_cast<double>(outside.size());
        return most == 0 ? std::nullopt : std::optional(Common{best, share});
    }

    size_t weight(size_t atom) const { return matrix_.atoms()[atom].weight(); }

    Formula under(size_t atom, const CellSet& inside, const CellSet& outside) {
        const Formula rest = separate(inside, outside - matrix_.failing(atom));
        return trimmed(matrix_.atoms()[atom] & rest, inside, outside);
    }

    /// A disjunction of cubes, each as large as a greedy choice of atoms makes it.
    Formula cover(const CellSet& inside, const CellSet& outside) {
        std::optional<Formula> best;
        for (const double caution : {1.0, 3.0}) {
            std::vector<Cube> cubes;
            for (CellSet open = inside; !open.empty(); open = open - holding(cubes.back(), open)) {
                cubes.push_back(widest_cube(open, outside, caution));
            }
            const Formula found = trimmed(factored(cubes), inside, outside);
            best = best ? lighter(*best, found) : found;
        }
        return *best;
    }

    CellSet holding(const Cube& cube, CellSet cells) const {
        for (const size_t atom : cube) {
            cells = std::move(cells) & matrix_.holding(atom);
        }
        return cells;
    }

    /// Holds on some open cell, and on none outside. `caution` weighs the open cells that an atom
    /// keeps against the outside ones that it excludes.
    Cube widest_cube(CellSet open, CellSet outside, double caution) {
        Cube cube;
        while (!outside.empty()) {
            pay_for_scan(open);
            size_t best = 0;
            double best_score = 0;
            for (size_t atom = 0; atom < atom_count(); ++atom) {
                const auto kept = static_cast<double>(open.shared_with(matrix_.holding(atom)));
                const auto excluded =
                    static_cast<double>(outside.shared_with(matrix_.failing(atom)));
                const double score = std::pow(kept, caution) * excluded /
                                     std::sqrt(static_cast<double>(weight(atom)));
                if (score > best_score) {
                    best = atom;
                    best_score = score;
                }
            }
            ensure(best_score > 0, "signs do not separate the true cells from the false ones");
            cube.push_back(best);
            open = std::move(open) & matrix_.holding(best);
            outside = std::move(outside) - matrix_.failing(best);
        }
        return cube;
    }

    /// The disjunction, with the atoms that cubes share taken out.
    Formula factored(std::vector<Cube> cubes) {
        std::vector<Formula> disjuncts;
        while (!cubes.empty()) {
            std::map<size_t, size_t> savings;
            for (const Cube& cube : cubes) {
                budget_.spend(8 * cube.size());
                if (cube.empty()) {
                    return Formula::constant(true);
                }
                for (const size_t atom : cube) {
                    const auto [entry, is_first] = savings.try_emplace(atom, 0);
                    entry->second += is_first ? 0 : weight(atom);
                }
            }
            const size_t shared =
                std::max_element(savings.begin(), savings.end(), [](const auto& a, const auto& b) {
                    return a.second < b.second;
                })->first;
            std::vector<Cube> with;
            std::vector<Cube> without;
            for (Cube& cube : cubes) {
                (std::erase(cube, shared) > 0 ? with : without).push_back(std::move(cube));
            }
            disjuncts.push_back(matrix_.atoms()[shared] & factored(std::move(with)));
            cubes = std::move(without);
        }
        return disjunction_of(disjuncts);
    }

    /// Each part has to handle only the cells that the others leave to it.
    Formula trimmed(const Formula& formula, const CellSet& inside, const CellSet& outside) {
        if (const std::optional<Formula> trivial = at_most_one_atom(inside, outside)) {
            return *trivial;
        }
        if (formula.kind() == Formula::Kind::disjunction) {
            return ~trimmed(~formula, outside, inside);
        }
        std::vector<Formula> parts = conjuncts_of(formula);
        for (size_t position = parts.size(); position-- > 0;) {
            const Formula part = std::exchange(parts[position], Formula::constant(true));
            const CellSet own = outside - matrix_.where(conjunction_of(parts), false, outside);
            parts[position] = trimmed(part, inside, own);
        }
        return conjunction_of(parts);
    }

    const SignMatrix& matrix_;
    Budget& budget_;
};

}  // namespace

Formula separating_formula(const SignMatrix& matrix, const CellSet& inside, const CellSet& outside,
                           Budget& budget) {
    assert(inside.shared_with(outside) == 0);
    Formula formula = Separator(matrix, budget).separate(inside, outside);
    ensure(inside.is_subset_of(matrix.where(formula, true, inside)) &&
               outside.is_subset_of(matrix.where(formula, false, outside)),
           "a formula does not separate the true cells from the false ones");
    return formula;
}

}  // namespace nlsat_ext
