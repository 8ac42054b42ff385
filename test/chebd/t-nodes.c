#include "chebd/setting.h"

static void
check_nodes(chebd_t f, slong n, chebd_ctx_t ctx)
{
    double * values = flint_malloc((n + 1) * sizeof(double));
    arb_ptr truth = _arb_vec_init(n + 1);
    arb_chebpoly_t exact;
    arb_chebpoly_init(exact);
    chebd_get_chebpoly(exact, f, 0);
    const double tol = 1e-13 * chebd_abs_sum(f->c, f->length) + 1e-150;

    chebd_evaluate_nodes(values, f, n, ctx);
    arb_chebpoly_evaluate_nodes(truth, exact, n, 80);
    for (slong j = 0; j <= n; j++)
        CHECK(fabs(values[j] - arf_get_d(arb_midref(truth + j), ARF_RND_NEAR)) <= tol);

    f->err = 1;
    chebd_interpolate(f, values, n, ctx);
    CHECK(f->length == n + 1 && f->err == 0);
    arb_chebpoly_interpolate(exact, truth, n, 80);
    f->err = tol;
    CHECK(chebd_holds(f, exact));

    arb_chebpoly_clear(exact);
    _arb_vec_clear(truth, n + 1);
    flint_free(values);
}

TEST(nodes)
{
    chebd_t f;
    chebd_ctx_t ctx;
    chebd_init(f);
    chebd_ctx_init(ctx);
    for (slong iter = 0; iter < test_iterations(200); iter++)
    {
        const slong n = WORD(1) << n_randint(state, 9);
        draw_chebd(f, state, test_randrange(state, 0, 3 * n));
        ctx->portable = iter % 2 == 1;
        check_nodes(f, n, ctx);
    }
    chebd_clear(f);
    chebd_ctx_clear(ctx);
}
