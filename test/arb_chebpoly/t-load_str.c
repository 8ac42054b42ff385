#include <string.h>
#include "arb_chebpoly/workspace.h"

/* Version 1 of the format, which every later release must read. */
static const char sample[] =
    "chebarb arb_chebpoly 1\n4\n-1fp-4 0\n0 0\n3p100 3ffffffdp-40\nnan inf\n";

static void
sample_case(workspace * w, __attribute__((unused)) flint_rand_t state)
{
    CHECK(arb_chebpoly_load_str(w->f, NULL, sample) == CHEBARB_SUCCESS && w->f->length == 4);
    arb_set_d(w->t, -31.0 / 16);
    CHECK(arb_equal(w->f->coeffs, w->t) && arb_is_zero(w->f->coeffs + 1));
    CHECK(mag_get_d(arb_radref(w->f->coeffs + 2)) == 0x3ffffffdp-40);
    char * text = arb_chebpoly_dump_str(w->f);
    CHECK(strcmp(text, sample) == 0);
    flint_free(text);

    static const struct
    {
        const char * text;
        slong line, column;
    } bad[] = {
        {"", 1, 1},
        {"chebarb arb_chebmodel 1\n0\n", 1, 9},
        {"chebarb arb_chebpoly 2\n0\n", 1, 22},
        {"chebarb arb_chebpoly 1\n-1\n", 2, 1},
        {"chebarb arb_chebpoly 1\n99999999999999999999\n", 2, 1},
        {"chebarb arb_chebpoly 1\n1\n1.5 0\n", 3, 1},
        {"chebarb arb_chebpoly 1\n1\n1p 0\n", 3, 1},
        {"chebarb arb_chebpoly 1\n1\n1p0 -1p0\n", 3, 5},
        {"chebarb arb_chebpoly 1\n1\n1p0 nan\n", 3, 5},
        {"chebarb arb_chebpoly 1\n1\n1p0 7fffffffp0\n", 3, 5},
        {"chebarb arb_chebpoly 1\n1\n1p0 0\n0\n", 4, 1},
    };
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
    {
        chebarb_reason_t why;
        CHECK_MSG(arb_chebpoly_load_str(w->f, why, bad[i].text) == CHEBARB_INVALID &&
                      why->line == bad[i].line && why->column == bad[i].column,
                  "%s", bad[i].text);
        CHECK(why->cause == CHEBARB_CAUSE_INPUT && w->f->length == 4);
    }
}

TEST(load_str)
{
    run_cases(sample_case, state, 1);
}
