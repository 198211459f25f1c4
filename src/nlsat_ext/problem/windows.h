#pragma once

// What reasoning modulo a number starts from.

#include <unordered_map>

#include "nlsat_ext/problem/problem.h"
#include "nlsat_ext/support/tuning.h"

namespace nlsat_ext {

/// Whether it is a sign atom in integer variables.
bool is_integral(const Atom& atom, const Problem& problem);

/// What unit clauses say about a polynomial in integer variables without a constant term.
struct Window {
    IntervalSet values = IntervalSet::all();
    Origin origin;

    std::optional<Integer> first() const;
    /// The number of integers from the first value to the last.
    std::optional<Integer> length() const;
};

using Windows = std::unordered_map<Poly, Window, MemberHash>;

Windows windows_of(const Problem& problem, Budget& budget);

/// The moduli that are worth trying: the largest of the problem's own divisors, and some small
/// ones.
std::vector<Integer> moduli_for(const Windows& windows, const Tuning& tuning);

}  // namespace nlsat_ext
