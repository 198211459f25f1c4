#pragma once

// FLINT, Arb and Calcium, which became one library with FLINT 3, and owners for their C types.

#include <gmpxx.h>
// GMP comes first, or FLINT does not declare its conversions.
#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_vec.h>
#if __FLINT_RELEASE >= 30000
#include <flint/acb.h>
#include <flint/arb.h>
#include <flint/qqbar.h>
#else
#include <acb.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpz_mpoly_factor.h>
// These headers of Calcium are C, in which a `void*` becomes any pointer.
struct AnyPointer {
    void* memory;
    template <typename Target>
    operator Target*() const {  // NOLINT(google-explicit-constructor)
        return static_cast<Target*>(memory);
    }
};
// NOLINTBEGIN(readability-identifier-naming)
#define flint_malloc(bytes) (AnyPointer{flint_malloc(bytes)})
#define flint_realloc(old, bytes) (AnyPointer{flint_realloc(old, bytes)})
// NOLINTEND(readability-identifier-naming)
#include <calcium/qqbar.h>
#undef flint_malloc
#undef flint_realloc
#endif

namespace checker {

/// Converts to the pointer that the C functions take.
template <typename Struct>
class Owned {
public:
    Owned(void (*init)(Struct*), void (*clear)(Struct*)) : clear_(clear) { init(&value_); }
    Owned(const Owned&) = delete;
    Owned& operator=(const Owned&) = delete;
    ~Owned() { clear_(&value_); }

    operator Struct*() { return &value_; }  // NOLINT(google-explicit-constructor)
    Struct* operator->() { return &value_; }

private:
    Struct value_;
    void (*clear_)(Struct*);
};

struct FlintInteger : Owned<fmpz> {
    FlintInteger() : Owned(fmpz_init, fmpz_clear) {}
};
struct FlintRational : Owned<fmpq> {
    FlintRational() : Owned(fmpq_init, fmpq_clear) {}
};
struct FlintUnivariate : Owned<fmpz_poly_struct> {
    FlintUnivariate() : Owned(fmpz_poly_init, fmpz_poly_clear) {}
};
struct FlintFractions : Owned<fmpq_poly_struct> {
    FlintFractions() : Owned(fmpq_poly_init, fmpq_poly_clear) {}
};
/// A midpoint and a radius. Each operation yields a ball that holds the exact result.
struct Ball : Owned<arb_struct> {
    Ball() : Owned(arb_init, arb_clear) {}
};

inline mpz_class to_gmp(const fmpz* number) {
    mpz_class result;
    fmpz_get_mpz(result.get_mpz_t(), number);
    return result;
}

}  // namespace checker
