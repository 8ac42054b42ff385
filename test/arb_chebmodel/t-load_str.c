#include <string.h>
#include "member.h"

/* A sample of version 1 of the format: 3/2 - [1/4 +/- 1/8] T_1, within 1/1024 in the sup norm. */
static const char sample[] = "chebarb arb_chebmodel 1\n2\n3p-1 0\n-1p-2 1p-3\n1p-10\ninf\n";

static const char * const damaged[] = {
    "",
    "chebarb arb_chebpoly 1\n0\n",
    "chebarb arb_chebmodel 2\n0\n0\n0\n",
    "chebarb arb_chebmodel 1\n0\n0\n",
    "chebarb arb_chebmodel 1\n0\n0\n0",
    "chebarb arb_chebmodel 1\n0\n-1p0\n0\n",
    "chebarb arb_chebmodel 1\n0\n0\nnan\n",
    "chebarb arb_chebmodel 1\n0\n0\n0\n0\n",
    "chebarb arb_chebmodel 1\n99999999999\n0\n0\n",
};

TEST(load_str)
{
    arb_chebmodel_t f, g;
    chebarb_reason_t why;

    arb_chebmodel_init(f);
    arb_chebmodel_init(g);
    arb_chebmodel_randtest(f, state, 10, 200, 100);
    arb_chebmodel_set(g, f);
    for (size_t i = 0; i < sizeof damaged / sizeof *damaged; i++)
    {
        CHECK_MSG(arb_chebmodel_load_str(g, why, damaged[i]) == CHEBARB_INVALID, "%s", damaged[i]);
        check_equal(f, g);
    }

    CHECK(arb_chebmodel_load_str(f, why, sample) == CHEBARB_SUCCESS);
    CHECK(f->poly->length == 2 && arf_cmp_d(arb_midref(f->poly->coeffs + 1), -0.25) == 0);
    CHECK(mag_cmp_2exp_si(f->err_sup, -10) == 0 && mag_is_inf(f->err_l1));
    char * text = arb_chebmodel_dump_str(f);

    CHECK_MSG(strcmp(text, sample) == 0, "%s", text);
    flint_free(text);
    arb_chebmodel_clear(f);
    arb_chebmodel_clear(g);
}
