#pragma once

#include <vector>

#include "nlsat_ext/search/variable.h"
#include "nlsat_ext/trace/provenance.h"

namespace nlsat_ext {

struct Clause {
    /// The first two are watched by `ClauseStore`.
    std::vector<Literal> literals;
    /// Its plain Boolean and its real variables. The first two are watched by `UnivariateClauses`.
    std::vector<Variable> variables;
    Origin origin = Origin::none;
    bool is_lemma = false;
    double activity = 0;
};

}  // namespace nlsat_ext
