#pragma once

#include <set>

#include "nlsat_ext/elementary/links.h"
#include "nlsat_ext/intervals/box.h"
#include "nlsat_ext/poly/rounded.h"

namespace nlsat_ext {

/// Narrows and splits boxes under literals of atoms, with the linked variables at their true
/// values.
class BranchAndPrune {
public:
    /// The problem may grow meanwhile.
    BranchAndPrune(std::set<Literal> literals, Links links, const Problem& problem, Budget& budget);
    BranchAndPrune(const BranchAndPrune&) = delete;
    BranchAndPrune& operator=(const BranchAndPrune&) = delete;

    const std::set<Literal>& literals() const { return literals_; }
    /// Goes on for about this many ticks, or up to a point that may be near a solution. If the
    /// budget throws, another call is possible too.
    std::optional<Point> advance(Ticks ticks);
    bool has_ended() const { return pending_.empty(); }
    /// Once it has refuted all boxes: some of the literals that contradict each other.
    std::optional<std::set<Literal>> clash() const;

private:
    using Ranges = std::vector<Range>;

    std::optional<Point> work_on_last_box();
    std::optional<Point> dive(Ranges ranges);
    std::optional<NumVar> variable_to_split(const Ranges& ranges) const;
    bool narrow(Ranges& ranges);
    bool narrow_by(const Link& link, Ranges& ranges);
    Range rising(Elementary function, const Range& argument);
    Range wave(Elementary function, const Range& argument);

    std::set<Literal> literals_;
    Links links_;
    Budget& budget_;
    std::vector<Domain> domains_;
    Sample roots_;
    Box box_;
    std::set<NumVar> splittable_;
    std::vector<Ranges> pending_;
    /// Before the first split.
    Ranges whole_;
    size_t splits_ = 0;
    size_t next_dive_ = 0;
    bool has_left_a_box_ = false;
    /// Those that have narrowed a range, or emptied one.
    std::set<Literal> used_;
};

}  // namespace nlsat_ext
