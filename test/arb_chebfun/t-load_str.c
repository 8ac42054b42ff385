#include <string.h>
#include "support/chebfun.h"

#define HEAD "chebarb arb_chebfun 1\n"
#define ZERO "0\n0\n0\n"

/* Version 1 of the format: on [0, 3 +/- 2^-40], the pieces 5/4 - T_1 and 0. */
static const char sample[] =
    HEAD "0 0\n3p0 1p-40\n2\n1/3\n2\n5p-2 0\n-1p0 1p-60\n1p-30\ninf\n1\n" ZERO;

static const char * const malformed[] = {
    "",
    "chebarb arb_chebfun 2\n0 0\n1p0 0\n0\n",
    "chebarb arb_chebpoly 1\n0\n",
    HEAD "1p0 0\n0 0\n0\n",
    HEAD "0 0\nnan 0\n0\n",
    HEAD "0 0\n1p0 0\n0\n0\n",
    HEAD "0 0\n1p0 0\n99999999999\n1\n" ZERO,
    HEAD "0 0\n1p0 0\n1\n1/2\n" ZERO,
    HEAD "0 0\n1p0 0\n2\n0\n" ZERO "1\n" ZERO,
    HEAD "0 0\n1p0 0\n2\n1\n" ZERO "1\n" ZERO,
    HEAD "0 0\n1p0 0\n3\n1/2\n" ZERO "1/3\n" ZERO "1\n" ZERO,
};

static void
check_text(const arb_chebfun_t f, const char * expected)
{
    char * text = arb_chebfun_dump_str(f);

    CHECK_MSG(strcmp(text, expected) == 0, "%s", text);
    flint_free(text);
}

static void
check_sample(arb_chebfun_t f)
{
    char cut[sizeof sample];

    CHECK(arb_chebfun_load_str(f, NULL, sample) == CHEBARB_SUCCESS && f->length == 2);
    CHECK(arb_contains_si(f->b, 3) && fmpz_equal_si(fmpq_denref(f->breaks + 1), 3));
    CHECK(arf_equal_d(arb_midref(f->pieces->poly->coeffs), 1.25) && mag_is_inf(f->pieces->err_l1));
    for (size_t i = 0; i < sizeof malformed / sizeof *malformed; i++)
        CHECK_MSG(arb_chebfun_load_str(f, NULL, malformed[i]) == CHEBARB_INVALID, "%zu", i);
    for (size_t size = 1; size < sizeof sample; size++)
    {
        memcpy(cut, sample, size);
        cut[size - 1] = '\0';
        CHECK(arb_chebfun_load_str(f, NULL, cut) == CHEBARB_INVALID);
    }
    check_text(f, sample);
}

TEST(load_str)
{
    arb_chebfun_t f;

    arb_chebfun_init(f);
    check_sample(f);
    arb_chebfun_clear(f);
}
