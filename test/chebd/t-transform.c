/* See doc/proofs/double.rst, "twiddles" and "transform". */

#include <string.h>
#include "chebd/setting.h"

static void
check_twiddle(chebd_twiddles w, slong m, slong j)
{
    arb_t parts[2], x;
    arb_init(parts[0]);
    arb_init(parts[1]);
    arb_init(x);
    arb_set_si(x, 4 * j + 1);
    arb_div_si(x, x, 4 * m, 128);
    arb_sin_cos_pi(parts[1], parts[0], x, 128);
    for (int i = 0; i < 2; i++)
    {
        arb_set_d(x, (i ? w.im : w.re)[m + j]);
        mag_set_ui_2exp_si(arb_radref(x), 9, -56);
        CHECK_MSG(arb_contains(x, parts[i]), "m %ld, j %ld", m, j);
        arb_clear(parts[i]);
    }
    arb_clear(x);
}

static void
check_twiddles(flint_rand_t state, slong setting)
{
    const slong n = 1 << 16;
    chebd_ctx_t ctx;
    chebd_ctx_init(ctx);
    enter_setting(setting);
    const chebd_twiddles w = chebd_ctx_twiddles(ctx, n);
    leave_setting();
    for (slong m = 1; m < n; m *= 2)
        for (int i = 0; i < 30; i++)
            check_twiddle(w, m, i == 0 ? m - 1 : (slong) n_randint(state, m));
    chebd_ctx_clear(ctx);
}

/* Every constant, including those that only transforms too large for a test would reach. */
static void
check_halvings(void)
{
    arb_t angle, re, im, x;
    arb_init(angle);
    arb_init(re);
    arb_init(im);
    arb_init(x);
    for (slong b = 0; b < CHEBD_HALVINGS; b++)
    {
        arb_one(angle);
        arb_mul_2exp_si(angle, angle, -b - 1);
        arb_sin_cos_pi(im, re, angle, 128);
        for (int i = 0; i < 2; i++)
        {
            arb_set_si(x, i ? chebd_halvings[b].im : chebd_halvings[b].re);
            mag_set_ui_2exp_si(arb_radref(x), 1, -1);
            arb_mul_2exp_si(x, x, -62);
            CHECK(arb_contains(x, i ? im : re));
        }
    }
    arb_clear(angle);
    arb_clear(re);
    arb_clear(im);
    arb_clear(x);
}

/* The root mean square of the differences between values and f's own. */
static double
values_error(const double * values, const chebd_t f, slong n)
{
    arb_chebpoly_t exact;
    arb_ptr truth = _arb_vec_init(2 * n + 2), x = truth + 2 * n + 1;
    arb_chebpoly_init(exact);
    chebd_get_chebpoly(exact, f, 0);
    arb_chebpoly_evaluate_nodes(truth, exact, 2 * n, 90);
    double squares = 0;
    for (slong i = 0; i < n; i++)
    {
        arb_set_d(x, values[chebd_transform_index(i, n)]);
        arb_sub(x, x, truth + 2 * i + 1, 53);
        squares += pow(arf_get_d(arb_midref(x), ARF_RND_UP), 2);
    }
    arb_chebpoly_clear(exact);
    _arb_vec_clear(truth, 2 * n + 2);
    return sqrt(squares / (double) n);
}

static void
check_transform(const chebd_t f, slong n, slong setting, chebd_ctx_t ctx)
{
    double *values = flint_malloc(3 * n * sizeof(double)), *back = values + n, *work = back + n;
    enter_setting(setting);
    chebd_transform(values, work, f->c, f->length, n, ctx);
    memcpy(back, values, n * sizeof(double));
    chebd_transform_inverse(back, work, n, ctx);
    leave_setting();

    const double bound = chebd_transform_error(n) * chebd_rms(f->c, f->length);
    CHECK(values_error(values, f, n) <= bound);
    double squares = 0;
    for (slong k = 0; k < n; k++)
        squares += pow(back[k] - (k < f->length ? f->c[k] : 0), 2) / (k > 0 ? 2 : 1);
    CHECK(sqrt(squares) <= 2 * bound);
    flint_free(values);
}

TEST(transform)
{
    check_halvings();
    for (slong setting = 0; setting < 4; setting++)
        check_twiddles(state, setting);

    chebd_t f;
    chebd_init(f);
    for (slong iter = 0; iter < test_iterations(300); iter++)
    {
        const slong n = WORD(2) << n_randint(state, 10);
        draw_chebd(f, state, test_randrange(state, 0, n));
        chebd_ctx_t ctx;
        chebd_ctx_init(ctx);
        for (ctx->portable = 0; ctx->portable < 2; ctx->portable++)
            check_transform(f, n, iter, ctx);
        chebd_ctx_clear(ctx);
    }
    chebd_clear(f);
}
