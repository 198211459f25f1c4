#pragma once

#include "nlsat_ext/engines/identities/frame.h"

namespace nlsat_ext {

/// `sign` times the statement's polynomial is not negative, in terms of a frame.
struct Obstacle {
    Statement statement;
    int sign;
    BernsteinForm form;
};

/// A part of the first frame, with the statements that may fail on it.
struct Part {
    Frame frame;
    std::vector<Obstacle> obstacles;
};

/// Two generators of a block, and the weights of their vertices in the point that cuts their edge.
struct Bisection {
    size_t first;
    size_t second;
    Integer first_weight = 1;
    Integer second_weight = 1;
};

/// Where to cut the part next. Nothing if its only obstacle holds at a vertex. It may begin a new
/// round, and then changes the generators' parents.
std::optional<Bisection> next_bisection(Part& part);

}  // namespace nlsat_ext
