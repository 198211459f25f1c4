#include "checker/rules/cell.h"

#include <algorithm>

#include "checker/rules/projection.h"
#include "checker/text/errors.h"

namespace checker {
namespace {

/// Whether a root hypothesis holds at this place of its polynomial's table.
bool holds_at(const Hypotheses::AboutRoot& hypothesis, size_t place, const SignTable& table) {
    const RootAtom& atom = *hypothesis.atom;
    const auto distance = static_cast<int>(place) - static_cast<int>(2 * atom.index - 1);
    return hypothesis.is_true ==
           (atom.index <= table.roots.size() && only(distance) == only(atom.sign));
}

/// A place among the roots of several polynomials: a root, or the gap just above it. Without a
/// root, it is the gap below all.
struct JointPlace {
    const Algebraic* root = nullptr;
    bool is_above = false;

    size_t in(const SignTable& table) const {
        const size_t place = root == nullptr ? 0 : place_of(*root, table.roots);
        return is_above ? place + place % 2 : place;
    }
};

class CellCheck {
public:
    CellCheck(const Cell& cell, const Hypotheses& hypotheses)
        : hypotheses_(hypotheses), waiting_(cell.polynomials) {
        for (const Level& level : cell.levels) {
            begin_level(level.var);
            level.walls.contains(0) ? check_section(level) : check_sector(level);
            for (const auto& [side, wall] : level.walls) {
                check_confinement(level, side, wall);
            }
            sample_.assign(var_, level.value);
            for (const Polynomial& polynomial : current_) {
                projection_.add_invariant(polynomial, var_);
            }
        }
        begin_level(cell.var);
        require(waiting_.empty(), "a listed polynomial has no level");
        check_no_value_is_left();
    }

private:
    void begin_level(Variable var) {
        require(!sample_.has(var), "a variable has two levels");
        var_ = var;
        tables_.clear();
        const auto own =
            std::stable_partition(waiting_.begin(), waiting_.end(),
                                  [&](const Polynomial& each) { return !is_of_this_level(each); });
        current_.assign(own, waiting_.end());
        waiting_.erase(own, waiting_.end());
    }

    bool is_of_this_level(const Polynomial& polynomial) const {
        const std::set<Variable> used = polynomial.variables();
        return used.contains(var_) &&
               std::ranges::all_of(used, [&](auto var) { return var == var_ || sample_.has(var); });
    }

    const SignTable& table(const Polynomial& polynomial) {
        if (!tables_.contains(polynomial)) {
            tables_[polynomial] = sample_.sign_table(polynomial, var_);
        }
        return tables_.at(polynomial);
    }

    size_t place_of_sample(const Polynomial& polynomial, const Level& level) {
        return place_of(level.value, table(polynomial).roots);
    }

    void require_delineable(const Polynomial& polynomial) {
        require(is_of_this_level(polynomial), "a wall is not of its level");
        require(projection_.is_delineable(polynomial, var_),
                "a polynomial is not shown to be delineable");
    }

    void require_apart(const Polynomial& delineable, const Polynomial& other) {
        require(projection_.stay_apart(delineable, other, var_),
                "the roots of two polynomials are not shown to stay apart");
    }

    /// A graph over a cell is a cell. The others keep their signs on it, delineable or not.
    void check_section(const Level& level) {
        const Polynomial& wall = level.walls.at(0);
        require(level.walls.size() == 1, "a section has another wall");
        require_delineable(wall);
        require(place_of_sample(wall, level) % 2 == 1, "the sample is not on its section");
        for (const Polynomial& polynomial : current_) {
            require_apart(wall, polynomial);
        }
    }

    // The space between two graphs that never meet is a cell. A polynomial keeps its sign there if
    // none of its graphs enters: the nearest on each side starts on the wall or beyond it, and
    // stays apart from the wall. A polynomial that is nullified throughout is zero there.
    void check_sector(const Level& level) {
        for (const auto& [side, wall] : level.walls) {
            require_delineable(wall);
            require(nearest_root(wall, side, level) != nullptr, "a wall has no root on its side");
        }
        if (level.walls.size() == 2) {
            require_apart(level.walls.at(1), level.walls.at(-1));
        }
        for (const Polynomial& polynomial : current_) {
            require_delineable(polynomial);
            for (const int side : {1, -1}) {
                if (const Algebraic* root = nearest_root(polynomial, side, level)) {
                    require(level.walls.contains(side), "a sector lacks a wall");
                    const Polynomial& wall = level.walls.at(side);
                    const Algebraic& limit = *nearest_root(wall, side, level);
                    require(side > 0 ? *root <= limit : *root >= limit, "a sector holds a root");
                    require_apart(wall, polynomial);
                }
            }
        }
    }

    /// Below the sample for the side 1, and above it for -1. Null if there is none.
    const Algebraic* nearest_root(const Polynomial& polynomial, int side, const Level& level) {
        const size_t place = place_of_sample(polynomial, level);
        require(place % 2 == 0, "the sample of a sector is a root");
        const std::vector<Algebraic>& roots = table(polynomial).roots;
        if (place / 2 == (side > 0 ? 0 : roots.size())) {
            return nullptr;
        }
        return &roots[side > 0 ? place / 2 - 1 : place / 2];
    }

    /// The hypotheses exclude all places of the wall's polynomial on the wrong side of the wall.
    void check_confinement(const Level& level, int side, const Polynomial& wall) {
        const size_t own = place_of_sample(wall, level);
        for (size_t place = 0; place < table(wall).signs.size(); ++place) {
            const bool is_outside = (side >= 0 && place < own) || (side <= 0 && place > own);
            require(!is_outside || is_excluded(place, wall), "the hypotheses do not imply a wall");
        }
    }

    /// By hypotheses on the reductum, which the wall equals over the cell so far, or on its slope.
    bool is_excluded(size_t place, const Polynomial& wall) {
        const SignTable& signs = table(wall);
        const Polynomial reductum = projection_.reductum(wall, var_);
        if (!admits(hypotheses_.range_of(reductum).signs(), signs.signs[place])) {
            return true;
        }
        // A parabola with a root is symmetric about its middle place. On each side of that, its
        // slope has one sign (Thom's lemma). At a double root the slope is zero.
        const int offset = static_cast<int>(place) - static_cast<int>(signs.roots.size());
        if (reductum.degree(var_) == 2 && (offset != 0 || signs.roots.size() == 1) &&
            !admits(hypotheses_.range_of(reductum.derivative(var_)).signs(),
                    offset * signs.signs.back())) {
            return true;
        }
        return std::ranges::any_of(hypotheses_.about_roots(), [&](const auto& hypothesis) {
            return hypothesis.atom->var == var_ &&
                   hypothesis.atom->polynomial == reductum.primitive() &&
                   !holds_at(hypothesis, place, signs);
        });
    }

    // The last variable. Only the hypotheses count whose polynomials are products of listed ones:
    // their truth depends on nothing but the place among the listed ones' roots.

    void check_no_value_is_left() {
        const auto counts = [&](const Polynomial& polynomial) {
            return is_of_this_level(polynomial) && projection_.is_product(polynomial, current_);
        };
        for (const auto& [atom, signs] : hypotheses_.about_signs()) {
            if (Polynomial own = *atom->form - Polynomial(atom->bound); counts(own)) {
                constraints_.emplace_back(std::move(own), signs);
            }
        }
        if (std::ranges::any_of(constraints_, [&](const auto& each) {
                return each.second == Signs::zero && fails_at_roots_of(each.first);
            })) {
            return;
        }
        for (const Hypotheses::AboutRoot& hypothesis : hypotheses_.about_roots()) {
            if (hypothesis.atom->var == var_ && counts(hypothesis.atom->polynomial)) {
                root_constraints_.push_back(hypothesis);
            }
        }
        check_all_places();
    }

    /// With an equation, only the signs on its graphs matter.
    bool fails_at_roots_of(const Polynomial& equation) {
        if (table(equation).signs.front() == 0) {
            return false;
        }
        for (const Polynomial& factor : current_) {
            if (Polynomial rest = equation.primitive(); !divide_out(rest, factor)) {
                continue;
            }
            const std::vector<Algebraic>& roots = table(factor).roots;
            const auto is_apart = [&](const Polynomial& other) {
                return roots.empty() || projection_.stay_apart(factor, other, var_);
            };
            if (!std::ranges::all_of(roots, [&](const auto& root) { return fails_at({&root}); }) ||
                !projection_.is_delineable(factor, var_) ||
                !std::ranges::all_of(current_, is_apart)) {
                return false;
            }
        }
        return true;
    }

    /// All roots keep their order, ties included, if each stays apart from the next.
    void check_all_places() {
        std::vector<std::pair<Algebraic, const Polynomial*>> roots;
        for (const Polynomial& polynomial : current_) {
            require_delineable(polynomial);
            for (const Algebraic& root : table(polynomial).roots) {
                roots.emplace_back(root, &polynomial);
            }
        }
        std::ranges::stable_sort(roots,
                                 [](const auto& a, const auto& b) { return a.first < b.first; });
        bool fails = fails_at({});
        for (size_t i = 0; i < roots.size(); ++i) {
            fails = fails && fails_at({&roots[i].first}) && fails_at({&roots[i].first, true});
            if (i > 0) {
                require_apart(*roots[i - 1].second, *roots[i].second);
            }
        }
        require(fails, "over the sample, the hypotheses leave the variable a value");
    }

    bool fails_at(const JointPlace& place) {
        return std::ranges::any_of(constraints_,
                                   [&](const auto& each) {
                                       const SignTable& own = table(each.first);
                                       return !admits(each.second, own.signs[place.in(own)]);
                                   }) ||
               std::ranges::any_of(root_constraints_, [&](const auto& each) {
                   const SignTable& own = table(each.atom->polynomial);
                   return !holds_at(each, place.in(own), own);
               });
    }

    const Hypotheses& hypotheses_;
    /// It has the variables of the levels before that of `var_`.
    Point sample_;
    Projection projection_{sample_};
    Variable var_ = 0;
    /// The listed polynomials of this level, and those of later ones.
    std::vector<Polynomial> current_;
    std::vector<Polynomial> waiting_;
    std::map<Polynomial, SignTable> tables_;
    /// The hypotheses that count for the last variable.
    std::vector<std::pair<Polynomial, Signs>> constraints_;
    std::vector<Hypotheses::AboutRoot> root_constraints_;
};

}  // namespace

void check_cell(const Cell& cell, const Hypotheses& hypotheses) {
    const CellCheck check(cell, hypotheses);
}

}  // namespace checker
