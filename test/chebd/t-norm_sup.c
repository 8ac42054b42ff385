/* See doc/proofs/double.rst, "sup norm", "envelope" and "local refinement". */

#include "chebd/setting.h"

/* Terms that are in phase at one angle, which no grid meets: all, or just the last few. */
static void
draw_peaks(chebd_t f, flint_rand_t state, slong len)
{
    const double shift = 3 * random_double(state) - 0.5;
    const double phase = n_randint(state, 2) ? 0 : 3 * random_double(state);
    const slong kept = n_randint(state, 2) ? len : test_randrange(state, 2, 9);
    const slong first = FLINT_MAX(len - kept, 0);
    chebd_resize(f, 0);
    chebd_resize(f, len);
    for (slong k = first; k < len; k++)
        f->c[k] = cos((double) k * shift + phase);
    f->err = 0;
}

static double
size_at(const chebd_t f, double theta)
{
    double sum = 0;
    for (slong k = 0; k < f->length; k++)
        sum += f->c[k] * cos((double) k * theta);
    return fabs(sum);
}

/* Not a proof, but good to twelve digits: a ternary search around each high local maximum. */
static double
brute_force_norm(const chebd_t f)
{
    const slong count = 16 * f->length;
    const double step = CHEBD_PI_UP / (double) count;
    double best = 0, before = 0, here = size_at(f, 0);
    for (slong j = 0; j <= count; j++)
    {
        const double after = size_at(f, (double) (j + 1) * step);
        double low = (double) (j - 1) * step, width = 2 * step;
        for (int i = 0; i < 40 && here >= fmax(fmax(before, after), 0.99 * best); i++)
        {
            width *= 2.0 / 3;
            const double left = size_at(f, low + width / 2), right = size_at(f, low + width);
            low += left < right ? width / 2 : 0;
            best = fmax(best, fmax(left, right));
        }
        before = here;
        here = after;
    }
    return best;
}

static void
check_norm(const chebd_t f, double truth, double ratio, slong setting, chebd_ctx_t ctx)
{
    mag_t lower, upper;
    mag_init(lower);
    mag_init(upper);
    enter_setting(setting);
    chebd_norm_sup(lower, upper, f, ratio, ctx);
    leave_setting();
    const double low = mag_get_d(lower), high = mag_get_d(upper);
    CHECK(low <= (truth - f->err) * (1 + 1e-12) && (truth + f->err) * (1 - 1e-12) <= high);
    CHECK_MSG(high - f->err <= ratio * (low + f->err), "%.10f, %.10f", high / low, ratio);
    mag_clear(lower);
    mag_clear(upper);
}

/* The terms of T_(k-1) - T_(k+1) + T_(k+3) / 2^17 are in phase at 0, for odd k. The last is
   neglected, and the envelope of the others is too tight to hide it. */
static void
check_neglected_tail(chebd_t f, slong k, slong setting, chebd_ctx_t ctx)
{
    chebd_resize(f, 0);
    chebd_resize(f, k + 4);
    f->c[k - 1] = 1;
    f->c[k + 1] = -1;
    f->c[k + 3] = 0x1p-17;
    f->err = 0;
    check_norm(f, 2 + 0x1p-17, 1.002, setting, ctx);
}

/* With y = T_31, the peaks of (5 + 16 y - 4 T_2(y)) / 17 = 1 - 8 (1 - y)^2 / 17 are so flat that
   local interpolation overshoots them. The scale lets a mag_t show that. */
static void
check_flat_peak(chebd_t f, slong setting, chebd_ctx_t ctx)
{
    const double scale = 15;
    chebd_resize(f, 0);
    chebd_resize(f, 63);
    f->c[0] = 5 * scale;
    f->c[31] = 16 * scale;
    f->c[62] = -4 * scale;
    f->err = 0;
    check_norm(f, 17 * scale, 1.0001, setting, ctx);
}

/* With 4 points per degree, each peak of T_degree lies midway between two, where local
   interpolation falls short by three quarters of its remainder. The ratio is too fine for the
   search to hide that. Values that are off by `shift` move the interpolant by as much. */
static void
check_local_error(chebd_t f, slong degree, double shift, slong setting, chebd_ctx_t ctx)
{
    const slong n = 4 * degree;
    chebd_resize(f, 0);
    chebd_resize(f, degree + 1);
    f->c[degree] = 1 + shift;
    enter_setting(setting);
    double * values = chebd_ctx_scratch(ctx, 2 * n);
    chebd_transform(values, values + n, f->c, f->length, n, ctx);
    const double value_err = chebd_value_error(1, n) + fabs(shift);
    const chebd_bounds norm =
        chebd_refine_sup((chebd_bounds){0.9, 1.01}, values, value_err, degree, n, 1 + 0x1p-36);
    leave_setting();
    CHECK_MSG(norm.lower <= 1 && 1 <= norm.upper, "%.12f, %.12f", norm.lower, norm.upper);
    CHECK(norm.upper - norm.lower <= 1.3e-7 + 33 * fabs(shift));
}

TEST(norm_sup)
{
    static const double ratios[] = {3, 1.5, 1.1, 1.02, 1.002, 1.0001, 1.00005, 1 + 1e-7};
    chebd_t f;
    chebd_ctx_t ctx;
    chebd_init(f);
    chebd_ctx_init(ctx);
    for (slong iter = 0; iter < test_iterations(600); iter++)
    {
        const slong len = n_randint(state, 2) ? test_randrange(state, 1, 40) : 32;
        draw_peaks(f, state, len);
        /* A tail that a coarse ratio neglects. */
        if (n_randint(state, 3) == 0)
            f->c[len - 1] = n_randint(state, 2) ? 0.01 : -0.004;
        const double truth = brute_force_norm(f);
        f->err = n_randint(state, 3) ? 0 : truth / 8;
        ctx->portable = (int) n_randint(state, 2);
        for (size_t i = 0; i < sizeof ratios / sizeof *ratios; i++)
            check_norm(f, truth, ratios[i], iter, ctx);
    }
    for (slong setting = 0; setting < SETTINGS; setting++)
    {
        check_neglected_tail(f, 2 * test_randrange(state, 100, 500) + 1, setting, ctx);
        check_flat_peak(f, setting, ctx);
        for (int side = -1; side <= 1; side++)
            check_local_error(f, WORD(4) << setting, side * 0x1p-16, setting, ctx);
    }
    chebd_clear(f);
    chebd_ctx_clear(ctx);
}
