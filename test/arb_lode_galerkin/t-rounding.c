/* See doc/proofs/galerkin.rst, "double precision". */

#include <fenv.h>
#include "arb_lode_galerkin/sample.h"

/* Rounding upwards, each tiny term adds a whole unit in the last place. */
static void
check_worst_sum(slong count)
{
    volatile double sum = 1;
    mag_t one, bound;

    mag_init(one);
    mag_init(bound);
    mag_one(one);
    fesetround(FE_UPWARD);
    for (slong k = 0; k < count; k++)
        sum = sum + 0x1p-200;
    fesetround(FE_TONEAREST);
    galerkin_add_rounding(bound, one, count);
    CHECK(2 * (sum - 1) <= mag_get_d(bound) && mag_get_d(bound) < 3 * (sum - 1));
    mag_clear(one);
    mag_clear(bound);
}

/* A sum so long that its rounding errors show in the 30 bits of a mag_t. */
static void
check_long_norm(void)
{
    const slong size = WORD(1) << 24;
    galerkin_vector v;
    mag_t lower, upper;

    mag_init(lower);
    mag_init(upper);
    galerkin_vector_init(&v, size);
    galerkin_vector_reset(&v, 1, 0, size);
    v.x[0] = 1;
    for (slong i = 1; i < size; i++)
        v.x[i] = i % 2 ? 0x1.fp-53 : -0x1.fp-53;

    const double exact = 1 + (double) (size - 1) * 0x1.fp-53;
    for (int up = 0; up < 2; up++)
    {
        fesetround(up ? FE_UPWARD : FE_DOWNWARD);
        galerkin_vector_norms(lower, upper, &v, 1, 0, size);
        fesetround(FE_TONEAREST);
        CHECK(mag_get_d(lower) < exact && exact < mag_get_d(upper));
        CHECK(mag_get_d(upper) - mag_get_d(lower) >= (double) size * 0x1p-50);
        CHECK(mag_get_d(upper) - mag_get_d(lower) < 1e-7);
    }
    galerkin_vector_clear(&v);
    mag_clear(lower);
    mag_clear(upper);
}

TEST(rounding)
{
    check_worst_sum(test_randrange(state, 1, 10000));
    check_long_norm();
}
