#include "chebarb/arb_interpmodel.h"
#include "support/printing.h"

static void
expect(const arb_interpmodel_t x, const char * text)
{
    CHECK_PRINTS(arb_interpmodel_get_str, arb_interpmodel_fprintd, arb_interpmodel_printd, x, 5,
                 text);
}

TEST(get_str)
{
    arb_interpmodel_t f;
    arb_t c;

    arb_interpmodel_init(f);
    arb_init(c);
    arb_set_si(c, 2);
    arb_chebpoly_set_coeff_arb(f->coeffs, 1, c);
    mag_set_d(f->err, 0x1p-10);
    expect(f, "(0, 2) +/- 9.77e-4");
    arb_interpmodel_clear(f);
    arb_clear(c);
}
