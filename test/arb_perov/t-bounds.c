/* See doc/proofs/perov.rst, "upper bound" and "lower bound". */

#include <math.h>
#include "arb_perov/sample.h"

/* Row i of (I - D lambda)^-1 times eta, whose entry i is taken from `own`. */
static void
vertex(arb_t res, mag_srcptr lambda, mag_srcptr eta, const mag_t own, slong i, slong flipped,
       slong p)
{
    arb_mat_t m;
    arb_t t;

    arb_mat_init(m, p, p);
    arb_init(t);
    sample_resolvent(m, lambda, flipped);
    arb_zero(res);
    for (slong j = 0; j < p; j++)
    {
        sample_get_arb(t, j == i ? own : eta + j);
        arb_addmul(res, arb_mat_entry(m, i, j), t, SAMPLE_PREC);
    }
    arb_mat_clear(m);
    arb_clear(t);
}

/* Both bounds are vertices of the polytope of possible errors, so neither can be improved. */
static void
check_random(flint_rand_t state)
{
    const slong p = test_randrange(state, 1, SAMPLE_ORDER), size = p * p + 4 * p + 1;
    mag_ptr lambda = _mag_vec_init(size), eta_lower = lambda + p * p, eta_upper = eta_lower + p;
    mag_ptr lower = eta_upper + p, upper = lower + p, small = upper + p;
    slong units[SAMPLE_ORDER];
    arb_t exact;

    arb_init(exact);
    sample_lipschitz(lambda, units, state, p, 0.9);
    for (slong i = 0; i < p; i++)
    {
        const ulong eta = 1 + n_randint(state, 100);
        mag_set_ui_2exp_si(eta_lower + i, eta, units[i]);
        mag_set_ui_2exp_si(eta_upper + i, eta + n_randint(state, 20), units[i]);
    }
    CHECK(arb_perov_bounds(lower, upper, lambda, eta_lower, eta_upper, p));
    for (slong i = 0; i < p; i++)
    {
        vertex(exact, lambda, eta_upper, eta_upper + i, i, -1, p);
        CHECK(sample_is_just_above(upper + i, exact, 1e-5));
        vertex(exact, lambda, eta_upper, eta_lower + i, i, i, p);
        mag_mul_2exp_si(small, eta_lower + i, -10);
        if (arf_cmpabs_mag(arb_midref(exact), small) > 0)
            CHECK(arb_is_negative(exact) ? mag_is_zero(lower + i)
                                         : sample_is_just_below(lower + i, exact, 1e-2));
    }

    mag_one(lambda);
    CHECK(!arb_perov_bounds(lower, upper, lambda, eta_lower, eta_upper, p));
    arb_clear(exact);
    _mag_vec_clear(lambda, size);
}

/* The example of Bréhard (2018), section 2: one Newton-like step from (0.84, 0.55) towards a root
   of s^3 + 4 c^3 - 3 c on the unit circle. Its data are printed to three digits or fewer. */
static void
check_published(void)
{
    static const double lambda[4] = {5.81e-2, 1.31e-2, 5.63e-2, 3.40e-2};
    static const double inverse[4] = {0.25, -0.20, -0.37, 1.2};
    static const double published[4] = {2.48e-3, 3.09e-3, 2.90e-3, 3.65e-3};
    const double c = 0.84, s = 0.55, f = s * s * s + 4 * c * c * c - 3 * c, g = c * c + s * s - 1;
    double angle = 0.58;
    mag_ptr m = _mag_vec_init(10), eta = m + 4, bounds = m + 6;

    for (int k = 0; k < 50; k++)
        angle = acos(-pow(sin(angle), 3)) / 3;
    for (slong i = 0; i < 4; i++)
        mag_set_d(m + i, lambda[i]);
    for (slong i = 0; i < 2; i++)
        mag_set_d(eta + i, fabs(inverse[2 * i] * f + inverse[2 * i + 1] * g));

    CHECK(arb_perov_bounds(bounds, bounds + 2, m, eta, eta, 2));
    for (slong i = 0; i < 4; i++)
        CHECK_MSG(fabs(mag_get_d(bounds + i) / published[i] - 1) < 0.03, "%g",
                  mag_get_d(bounds + i));

    const double errors[2] = {fabs(c - cos(angle)), fabs(s - sin(angle))};
    for (slong i = 0; i < 2; i++)
        CHECK(mag_get_d(bounds + i) < errors[i] && errors[i] < mag_get_d(bounds + 2 + i));
    arb_perov_spectral_radius(eta, m, 2);
    CHECK(fabs(mag_get_d(eta) - 7.57e-2) < 1e-4);
    _mag_vec_clear(m, 10);
}

TEST(bounds)
{
    check_published();
    for (slong iter = 0; iter < test_iterations(200); iter++)
        check_random(state);
}
