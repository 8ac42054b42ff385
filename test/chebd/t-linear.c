/* See doc/proofs/double.rst, "rounding model" and "linear operations". */

#include <string.h>
#include "chebd/setting.h"

typedef struct
{
    chebd_t f, res;
    arb_chebpoly_t p, q;
    arb_t x;
    mag_t bound;
    slong setting;
} workspace;

static double
size_of(const chebd_t f)
{
    return chebd_abs_sum(f->c, f->length);
}

static void
draw(workspace * w, chebd_t f, arb_chebpoly_t member, flint_rand_t state)
{
    draw_chebd(f, state, test_randrange(state, 0, n_randint(state, 2) ? 3 : 200));
    f->err = n_randint(state, 3) ? 0 : 1e-9 * size_of(f);
    chebd_edge(member, f, w->setting % 2 ? -1 : 1);
}

static void
check_conversion(workspace * w, flint_rand_t state)
{
    const slong e = test_randrange(state, -3000, 3000);
    const slong size = n_randint(state, 4) ? 0 : test_randrange(state, -1200, 300);
    test_chebpoly_exact(w->p, state, test_randrange(state, 0, 20), test_randrange(state, 2, 200));
    test_chebpoly_blur(w->p, state, test_randrange(state, 30, 90));
    arb_chebpoly_scalar_mul_2exp_si(w->p, w->p, size);
    test_chebpoly_edge(w->q, state, w->p);
    arb_set_ui(w->x, n_randint(state, 2));
    arb_mul_2exp_si(w->x, w->x, size - 40);
    arb_get_mag(w->bound, w->x);
    arb_chebpoly_t shift;
    arb_chebpoly_init(shift);
    arb_chebpoly_set_arb(shift, w->x);
    arb_chebpoly_add(w->q, w->q, shift, ARF_PREC_EXACT);
    arb_chebpoly_clear(shift);

    arb_chebpoly_scalar_mul_2exp_si(w->p, w->p, -e);
    mag_mul_2exp_si(w->bound, w->bound, -e);
    enter_setting(w->setting);
    chebd_set_chebpoly(w->f, w->p, w->bound, e);
    leave_setting();
    CHECK(chebd_holds(w->f, w->q));

    mag_t radii;
    mag_init(radii);
    test_chebpoly_radii(radii, w->p);
    mag_add(radii, radii, w->bound);
    mag_mul_2exp_si(radii, radii, e);
    CHECK(w->f->err <= 1.01 * (mag_get_d(radii) + CHEBD_UNIT * size_of(w->f)) + 1e-148);
    mag_clear(radii);
}

static void
check_primitive(workspace * w, flint_rand_t state)
{
    draw(w, w->f, w->p, state);
    if (n_randint(state, 2))
    {
        /* One coefficient dominates, and both of its roundings are large. */
        const double x = 1.5 + random_double(state) / 1024,
                     strained[5] = {x / 2, 0, x, 0, -0x1p-70};
        chebd_resize(w->f, 5);
        memcpy(w->f->c, strained, sizeof strained);
        w->f->err = 0;
        chebd_get_chebpoly(w->p, w->f, 0);
    }
    enter_setting(w->setting);
    chebd_primitive(w->res, w->f, 3);
    leave_setting();
    arb_chebpoly_integral(w->q, w->p, 200);
    arb_chebpoly_set_coeff_si(w->q, 0, 3);
    CHECK(chebd_holds(w->res, w->q));
    CHECK(w->res->err <= 1.01 * (w->f->err + 2 * CHEBD_UNIT * size_of(w->f)) + 1e-148);
}

static void
check_chop_and_norm(workspace * w, flint_rand_t state)
{
    draw(w, w->f, w->p, state);
    const double tol = size_of(w->f) * ldexp(1, -(int) n_randint(state, 60)), err = w->f->err;
    enter_setting(w->setting);
    chebd_norm(w->bound, w->f);
    const double sum = chebd_abs_sum(w->f->c, w->f->length);
    chebd_set(w->res, w->f);
    chebd_chop(w->res, tol);
    leave_setting();
    CHECK(chebd_holds(w->res, w->p) && w->res->err <= 1.01 * (err + tol) + 1e-148);
    CHECK(chebd_abs_sum(w->f->c + FLINT_MAX(w->res->length - 1, 0),
                        w->f->length - FLINT_MAX(w->res->length - 1, 0)) >= 0.99 * tol);

    /* The sum is compared exactly, since a mag_t would hide a lost last place. */
    arb_t term;
    arb_init(term);
    arb_set_d(w->x, sum);
    for (slong k = 0; k < w->f->length; k++)
    {
        arb_set_d(term, fabs(w->f->c[k]));
        arb_sub(w->x, w->x, term, ARF_PREC_EXACT);
    }
    CHECK(arb_is_nonnegative(w->x));
    arb_clear(term);
    if (!chebd_is_zero(w->f))
        CHECK(fabs(mag_get_d(w->bound) / (sum + err) - 1) < 1e-8 || sum < 1e-130);
}

/* Saturation at the largest double must not pass for a value. */
static void
check_overflow(workspace * w)
{
    static const double wild[4] = {DBL_MAX, 0x1p401, INFINITY, NAN};
    for (int i = 0; i < 4; i++)
    {
        chebd_resize(w->f, 1);
        w->f->c[0] = wild[i];
        w->f->err = w->res->err = 0;
        w->res->length = 0;
        enter_setting(w->setting);
        chebd_norm(w->bound, w->f);
        CHECK(mag_is_inf(w->bound));
        chebd_primitive(w->res, w->f, 0);
        CHECK(isinf(w->res->err));
        leave_setting();
        chebd_get_chebpoly(w->p, w->f, 0);
        chebd_set_chebpoly(w->res, w->p, NULL, 0);
        CHECK(isinf(w->res->err));
    }
}

TEST(linear)
{
    workspace w;
    chebd_init(w.f);
    chebd_init(w.res);
    arb_chebpoly_init(w.p);
    arb_chebpoly_init(w.q);
    arb_init(w.x);
    mag_init(w.bound);
    for (w.setting = 0; w.setting < test_iterations(1000); w.setting++)
    {
        check_overflow(&w);
        check_conversion(&w, state);
        check_primitive(&w, state);
        check_chop_and_norm(&w, state);
    }
    chebd_clear(w.f);
    chebd_clear(w.res);
    arb_chebpoly_clear(w.p);
    arb_chebpoly_clear(w.q);
    arb_clear(w.x);
    mag_clear(w.bound);
}
