#include "chebarb/arb_chebmodel.h"
#include "support/printing.h"

static void
expect(const arb_chebmodel_t x, const char * text)
{
    CHECK_PRINTS(arb_chebmodel_get_str, arb_chebmodel_fprintd, arb_chebmodel_printd, x, 5, text);
}

TEST(get_str)
{
    arb_chebmodel_t f;

    arb_chebmodel_init(f);
    expect(f, "0 +/- 0");
    arb_chebpoly_one(f->poly);
    mag_set_d(f->err_sup, 1.2301e-7); /* must be rounded up */
    expect(f, "1*T0 +/- 1.24e-7");
    mag_inf(f->err_sup);
    expect(f, "1*T0 +/- inf");
    arb_chebmodel_clear(f);
}
