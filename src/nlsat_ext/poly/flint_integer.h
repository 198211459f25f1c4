#pragma once

// Private to poly/: FLINT's headers clash with Z3's.

#include <gmp.h>

#include <flint/fmpz.h>

#include <type_traits>

#include "nlsat_ext/poly/integer.h"

namespace nlsat_ext {

static_assert(std::is_standard_layout_v<Integer> && sizeof(Integer) == sizeof(fmpz));
static_assert(COEFF_MAX == (int64_t{1} << 62) - 1 && COEFF_IS_MPZ(int64_t{1} << 62),
              "Integer mirrors the encoding of fmpz");

inline fmpz* raw(Integer& value) {
    return reinterpret_cast<fmpz*>(&value);
}

inline const fmpz* raw(const Integer& value) {
    return reinterpret_cast<const fmpz*>(&value);
}

inline Integer from_raw(const fmpz* value) {
    Integer result;
    fmpz_set(raw(result), value);
    return result;
}

}  // namespace nlsat_ext
