#pragma once

#include <vector>

#include "nlsat_ext/problem/origin.h"
#include "nlsat_ext/search/any_var.h"

namespace nlsat_ext {

struct Clause {
    /// The first two are watched by `ClauseStore`.
    std::vector<Literal> literals;
    /// Its plain Boolean and its numeric variables. The first two are watched by
    /// `UnivariateClauses`.
    std::vector<AnyVar> variables;
    Origin origin{};
    bool is_lemma = false;
    double activity = 0;
};

}  // namespace nlsat_ext
