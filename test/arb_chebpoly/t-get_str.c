#include "chebarb/arb_chebpoly.h"
#include "support/printing.h"

static void
expect(const arb_chebpoly_t x, const char * text)
{
    CHECK_PRINTS(arb_chebpoly_get_str, arb_chebpoly_fprintd, arb_chebpoly_printd, x, 5, text);
}

TEST(get_str)
{
    arb_chebpoly_t p;
    arb_t c;

    arb_chebpoly_init(p);
    arb_init(c);
    expect(p, "0");
    arb_set_si(c, -3);
    arb_chebpoly_set_coeff_arb(p, 0, c);
    arb_inv(c, c, 64);
    arb_chebpoly_set_coeff_arb(p, 2, c);
    expect(p, "-3*T0 + [-0.33333 +/- 3.34e-6]*T2");
    arb_chebpoly_clear(p);
    arb_clear(c);
}
