#include "arb_chebpoly/workspace.h"

static void
one_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 0, 30));
    CHECK(arb_chebpoly_get_fmpq_poly(w->p, w->f0));

    arb_poly_t poly;
    arb_poly_init(poly);
    arb_chebpoly_get_arb_poly(poly, w->f, w->prec);
    CHECK(arb_poly_contains_fmpq_poly(poly, w->p));
    const slong growth = 3 * w->f->length / 2 + 1;
    for (slong k = 0; k < poly->length; k++)
        CHECK(test_is_small(arb_radref(poly->coeffs + k), w->norm, w->prec - growth, w->radii,
                            UWORD(1) << growth));
    arb_poly_clear(poly);
}

TEST(get_arb_poly)
{
    run_cases(one_case, state, 300);
}
