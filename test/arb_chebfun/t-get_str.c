#include "chebarb/arb_chebfun.h"
#include "support/printing.h"

static void
expect(const arb_chebfun_t x, const char * text)
{
    CHECK_PRINTS(arb_chebfun_get_str, arb_chebfun_fprintd, arb_chebfun_printd, x, 5, text);
}

TEST(get_str)
{
    arb_chebfun_t f;

    arb_chebfun_init(f);
    arb_set_si(f->a, -2);
    arb_set_si(f->b, 4);
    expect(f, "from -2 to 4");
    arb_chebpoly_one(arb_chebfun_append(f, &(const fmpq){1, 3})->poly);
    mag_set_d(arb_chebfun_append(f, &(const fmpq){1, 1})->err_sup, 0x1p-10);
    expect(f, "from -2 to 4\nshares 0 to 1/3: 1*T0 +/- 0\nshares 1/3 to 1: 0 +/- 9.77e-4");
    arb_chebfun_clear(f);
}
