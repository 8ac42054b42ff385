#include "chebarb/arb_abmat.h"
#include "support/printing.h"

static void
expect(const arb_abmat_t x, const char * text)
{
    CHECK_PRINTS(arb_abmat_get_str, arb_abmat_fprintd, arb_abmat_printd, x, 5, text);
}

TEST(get_str)
{
    arb_abmat_t mat;

    arb_abmat_init(mat, 3, 0, 0);
    arb_abmat_one(mat);
    expect(mat, "[1, 0, 0]\n[., 1, .]\n[., ., 1]");
    arb_abmat_clear(mat);
}
