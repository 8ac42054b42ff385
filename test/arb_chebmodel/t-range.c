/* See doc/proofs/models.rst, "range" and "image of an ellipse". */

#include <math.h>
#include "arb_chebmodel/compose.h"
#include "member.h"

#define GRID 4000

/* The least and largest real part, and the largest imaginary part, on a grid on an ellipse. */
static void
scan(double seen[3], const arb_chebpoly_t p, double sigma)
{
    seen[0] = HUGE_VAL;
    seen[1] = -HUGE_VAL;
    seen[2] = 0;
    for (int j = 0; j <= GRID; j++)
    {
        const double theta = acos(-1) * j / GRID;
        double re = 0, im = 0;

        for (int k = 0; k < p->length; k++)
        {
            const double c = arf_get_d(arb_midref(p->coeffs + k), ARF_RND_NEAR);

            re += c * cosh(k * sigma) * cos(k * theta);
            im += c * sinh(k * sigma) * sin(k * theta);
        }
        seen[0] = fmin(seen[0], re);
        seen[1] = fmax(seen[1], re);
        seen[2] = fmax(seen[2], fabs(im));
    }
}

static void
check_ends(const chebmodel_interval_t range, const double seen[3], double slack)
{
    const double below = seen[0] - arf_get_d(range->lo, ARF_RND_NEAR);
    const double above = arf_get_d(range->hi, ARF_RND_NEAR) - seen[1];

    CHECK_MSG(fmin(below, above) > -1e-12 && fmax(below, above) < slack, "%g %g", below, above);
}

/* The ends' values are held exactly, though the parts are rounded. */
static void
check_exact_ends(chebmodel_box * box, const arb_chebpoly_t p)
{
    arb_t value;

    arb_init(value);
    chebmodel_range(box->re, p, box->grain, 64);
    for (slong end = -1; end <= 1; end += 2)
    {
        arb_set_si(value, end);
        arb_chebpoly_evaluate(value, p, value, MEMBER_PREC);
        arf_set_round(arb_midref(value), arb_midref(value), 64, ARF_RND_NEAR);
        CHECK(arf_cmp(box->re->lo, arb_midref(value)) <= 0 || arb_contains_arf(value, box->re->lo));
        CHECK(arf_cmp(arb_midref(value), box->re->hi) <= 0 || arb_contains_arf(value, box->re->hi));
    }
    arb_clear(value);
}

/* A term so small that the parts drop it still counts at the end where p is largest. */
static void
check_dropped_term(flint_rand_t state, slong bits)
{
    chebmodel_interval_t range;
    arb_chebpoly_t p;
    arb_t value;
    mag_t tol;

    chebmodel_interval_init(range);
    arb_chebpoly_init(p);
    arb_init(value);
    mag_init(tol);
    arb_set_si(value, test_randrange(state, 64, 127));
    arb_mul_2exp_si(value, value, -bits);
    arb_chebpoly_set_coeff_arb(p, test_randrange(state, 3, 7), value);
    arb_chebpoly_set_coeff_si(p, 1, 1);
    arb_chebpoly_set_coeff_si(p, 2, test_randrange(state, 8, 14));
    mag_one(tol);
    chebmodel_range(range, p, tol, 128);
    arb_one(value);
    arb_chebpoly_evaluate(value, p, value, MEMBER_PREC);
    CHECK_MSG(arf_cmp(arb_midref(value), range->hi) <= 0, "%ld bits", (long) bits);
    chebmodel_interval_clear(range);
    arb_chebpoly_clear(p);
    arb_clear(value);
    mag_clear(tol);
}

TEST(range)
{
    for (slong i = 0; i < test_iterations(400); i++)
        check_dropped_term(state, 20 + i % 20);
    for (slong i = 0; i < test_iterations(100); i++)
    {
        const double tol = ldexp(1, (int) -test_randrange(state, 0, 12));
        chebmodel_box box;
        double seen[3];
        member f;

        member_init(&f, state, 24, 0);
        chebmodel_interval_init(box.re);
        mag_init(box.im);
        mag_init(box.grain);
        mag_set_d(box.grain, tol);

        chebmodel_ellipse_image(&box, f.truth, 0.05, 64);
        scan(seen, f.truth, 0.05);
        check_ends(box.re, seen, 1.1 * tol + 1e-3);
        CHECK(seen[2] <= mag_get_d(box.im) + 1e-12 && mag_get_d(box.im) <= 2.5 * seen[2] + 1e-12);

        check_exact_ends(&box, f.truth);
        member_perturb(&f, state, 4);
        chebmodel_range(box.re, f.model->poly, box.grain, 64);
        chebmodel_interval_widen(box.re, box.re, f.model->err_sup, 64);
        scan(seen, f.truth, 0);
        check_ends(box.re, seen, 1.1 * tol + 0.26);

        member_clear(&f);
        chebmodel_interval_clear(box.re);
        mag_clear(box.im);
        mag_clear(box.grain);
    }
}
