/* The bounds by themselves, where no guess of the library's comes near them; see
   doc/proofs/models.rst, "quotient", "square root", "perturbation" and "outer polynomial". */

#include <math.h>
#include "arb_chebmodel/compose.h"
#include "member.h"

/* Candidates of the wrong sign: -1 for 1 / g with g from 1 to 3, and -(2 + x) for the root of its
   square, which the Newton-like map leaves fixed. */
static void
check_wrong_sign(void)
{
    const chebmodel_goal goal = {.max_nodes = 256, .prec = 100};
    member f, g, h;
    mag_t gap;

    mag_init(gap);
    mag_one(gap);
    member_init_formula(&f, "1", 64);
    member_init_formula(&g, "2 + x", 64);
    member_init_formula(&h, "-1", 64);
    chebmodel_validate_quotient(h.model, f.model, g.model, gap, 2, &goal);
    check_composition(h.model, "1/x", &g, 256, 90);
    check_within(h.model, h.model->err_sup, 2.001);

    arb_chebmodel_mul(f.model, g.model, g.model, 100);
    arb_chebmodel_neg(h.model, g.model);
    chebmodel_validate_root(h.model, f.model, gap, 4, &goal);
    check_holds(h.model, g.truth);
    check_within(h.model, h.model->err_sup, 6.001);
    member_clear(&f);
    member_clear(&g);
    member_clear(&h);
    mag_clear(gap);
}

static void
check_perturbation(flint_rand_t state)
{
    const slong n = test_randrange(state, 0, 20);
    const double sigma = (double) test_randrange(state, 1, 8) / 16;
    mag_ptr m = _mag_vec_init(5);
    double d[4]; /* err, r, near, bound */

    for (int i = 0; i < 4; i++)
    {
        d[i] = (double) test_randrange(state, 1, 9) + (i == 1 ? d[0] : 0);
        mag_set_ui(m + i, (ulong) d[i]);
    }
    chebmodel_perturbation(m + 4, m, m + 1, m + 2, m + 3, sigma, n);
    const double sum =
        sqrt(2.0 * (double) n + 1) * d[2] + 2 * d[3] * exp(-sigma * (double) n) / expm1(sigma);
    const double ratio = mag_get_d(m + 4) / (sum * d[0] / (d[1] - d[0]));

    CHECK_MSG(1 <= ratio && ratio < 1.0001, "%.9g", ratio);
    _mag_vec_clear(m, 5);
}

/* At the far corner, |T_k| is about half of the bound, or all of it for k = 0. */
static void
check_box_bound(flint_rand_t state)
{
    const slong k = test_randrange(state, 0, 10);
    chebmodel_box box;
    arb_chebpoly_t p;
    mag_t bound, value;
    acb_t z;

    chebmodel_interval_init(box.re);
    mag_init(box.im);
    arb_chebpoly_init(p);
    mag_init(bound);
    mag_init(value);
    acb_init(z);
    acb_set_si_si(z, n_randint(state, 2) ? 2 : -2, test_randrange(state, 0, 3));
    arf_set(arb_is_negative(acb_realref(z)) ? box.re->lo : box.re->hi, arb_midref(acb_realref(z)));
    arb_get_mag(box.im, acb_imagref(z));
    arb_chebpoly_set_coeff_si(p, k, -1);
    chebmodel_box_bound(bound, p, &box, 64);
    acb_chebyshev_t_ui(z, k, z, 64);
    acb_get_mag_lower(value, z);
    CHECK(mag_cmp(value, bound) <= 0 && mag_get_d(bound) <= 2.2 * mag_get_d(value));
    chebmodel_interval_clear(box.re);
    mag_clear(box.im);
    arb_chebpoly_clear(p);
    mag_clear(bound);
    mag_clear(value);
    acb_clear(z);
}

TEST(validate)
{
    check_wrong_sign();
    for (slong i = 0; i < test_iterations(200); i++)
    {
        check_perturbation(state);
        check_box_bound(state);
    }
}
