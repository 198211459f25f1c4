#pragma once

#include <algorithm>
#include <cfenv>
#include <cmath>
#include <cstdint>

namespace nlsat_ext {

/// While this lives, the thread rounds to nearest, keeps subnormal numbers and traps nothing. Our
/// error bounds and intervals assume all three, and so does FLINT. A host program can leave any of
/// them changed, as Z3's `subpaving` does with the rounding.
///
/// It takes the whole environment, since on x86 `fegetround` does not show the mode that doubles
/// use.
class StandardRounding {
public:
    StandardRounding() {
        std::fegetenv(&hosts_);
        std::fesetenv(FE_DFL_ENV);
    }
    StandardRounding(const StandardRounding&) = delete;
    StandardRounding& operator=(const StandardRounding&) = delete;
    ~StandardRounding() { std::fesetenv(&hosts_); }

private:
    std::fenv_t hosts_{};
};

/// `std::ldexp` for any exponent. Exact, unless it overflows or underflows.
inline double times_power_of_two(double mantissa, int64_t exponent) {
    return exponent == 0
               ? mantissa
               : std::ldexp(mantissa, static_cast<int>(std::clamp<int64_t>(exponent, -5000, 5000)));
}

}  // namespace nlsat_ext
