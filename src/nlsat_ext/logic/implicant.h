#pragma once

#include <functional>
#include <set>

#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/problem/model.h"

// Conjunctions that hold in a model, and imply what it is a model of.

namespace nlsat_ext {

/// Atoms that hold at the point and together imply the formula, which holds there too. It has no
/// quantifier.
std::vector<Formula> implicant_of(const Formula& formula, const Point& point, Budget& budget);

/// The same by another judge of truth, and added to a list.
void add_implicant(const Formula& formula, const std::function<bool(const Formula&)>& is_true,
                   std::vector<Formula>& atoms);

/// A true literal for each clause that no Boolean satisfies. They are as few and as loose as a
/// glance can tell.
std::set<Literal> true_atoms(std::span<const std::vector<Literal>> clauses, const AtomTable& atoms,
                             const Model& model, Budget& budget);

/// The implicant of literals that hold at the point.
std::vector<Formula> sign_atoms_for(const std::set<Literal>& literals, const AtomTable& atoms,
                                    const Point& point, PolyCache& polys);

}  // namespace nlsat_ext
