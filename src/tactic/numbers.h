#pragma once

#include "nlsat_ext/poly/integer.h"
#include "util/rational.h"

namespace clause_nlsat {

/// Requires an integer.
inline nlsat_ext::Integer from_z3(const rational& value) {
    if (value.is_int64()) {
        return value.get_int64();
    }
    return nlsat_ext::Integer::parse(value.to_string());
}

inline rational to_z3(const nlsat_ext::Integer& value) {
    if (value.is_small()) {
        return {value.small_value(), rational::i64()};
    }
    return rational(value.to_string().c_str());
}

}  // namespace clause_nlsat
