/* See doc/proofs/galerkin.rst, "integral transforms" and "enclosure". */

#include "arb_lode_galerkin/sample.h"

static void
check_sample(flint_rand_t state)
{
    mag_ptr errors = _mag_vec_init(3 * (slong) SAMPLE_UNKNOWNS);
    mag_ptr lower = errors + SAMPLE_UNKNOWNS, upper = lower + SAMPLE_UNKNOWNS;
    arb_lode_galerkin_t op;
    chebarb_reason_t why;
    sample s;

    sample_init(&s, state);
    s.params->dense = n_randint(state, 4) == 0;
    s.params->ratio = n_randint(state, 2) ? 0 : 1.1;
    arb_lode_galerkin_init(op);

    chebarb_status status = arb_lode_galerkin_set_lode(op, why, s.ode, s.params, NULL);

    /* A rare sample needs an order at which only the banded inverse is within the limit. */
    if (status && s.params->dense && why->cause == CHEBARB_CAUSE_LIMIT)
    {
        s.params->dense = 0;
        status = arb_lode_galerkin_set_lode(op, why, s.ode, s.params, NULL);
    }
    CHECK_MSG(!status, "%s", why->message);

    for (int k = 0; k < 5; k++)
    {
        const int highest = op->transform == ARB_LODE_GALERKIN_DERIVATIVE;
        arb_chebpoly_struct * candidate = sample_candidate(errors, &s, state, highest, 2 * op->n);

        CHECK(!arb_lode_galerkin_newton_bounds(lower, upper, why, op, candidate, SAMPLE_PREC));
        for (slong j = 0; j < s.p; j++)
        {
            CHECK(mag_cmp(lower + j, errors + j) <= 0 && mag_cmp(errors + j, upper + j) <= 0);
            if (s.p == 1)
                CHECK(mag_get_d(upper) <= (s.params->ratio == 0 ? 3.001 : 1.1) * mag_get_d(lower));
        }
        sample_candidate_clear(candidate, s.p);
    }
    arb_lode_galerkin_clear(op);
    sample_clear(&s);
    _mag_vec_clear(errors, 3 * (slong) SAMPLE_UNKNOWNS);
}

/* The bounds for the constant candidate c. */
static chebarb_status
bounds_of(double * lower, double * upper, const char * text, arb_lode_galerkin_transform transform,
          slong c)
{
    arb_lode_galerkin_params_t params;
    arb_lode_galerkin_t op;
    arb_chebpoly_t candidate;
    arb_lode_t ode;
    mag_ptr bounds = _mag_vec_init(2);

    arb_lode_galerkin_params_init(params);
    arb_lode_galerkin_init(op);
    arb_chebpoly_init(candidate);
    arb_lode_init(ode, 1);
    known_lode(ode, text);
    params->transform = transform;
    arb_chebpoly_set_coeff_si(candidate, 0, c);
    CHECK(!arb_lode_galerkin_set_lode(op, NULL, ode, params, NULL));

    const chebarb_status status =
        arb_lode_galerkin_newton_bounds(bounds, bounds + 1, NULL, op, candidate, 64);
    *lower = mag_get_d(bounds);
    *upper = mag_get_d(bounds + 1);
    arb_lode_galerkin_clear(op);
    arb_chebpoly_clear(candidate);
    arb_lode_clear(ode);
    _mag_vec_clear(bounds, 2);
    return status;
}

TEST(newton_bounds)
{
    const char * uncertain = "y' = [1 +/- 0.25]; y(0) = 0; x in [0, 6]";
    double lower, upper;

    CHECK(!bounds_of(&lower, &upper, uncertain, ARB_LODE_GALERKIN_FUNCTION, 0));
    CHECK(4.49 < lower && lower <= 4.5 && 7.5 <= upper && upper < 7.51);
    CHECK(!bounds_of(&lower, &upper, uncertain, ARB_LODE_GALERKIN_DERIVATIVE, 3));
    CHECK(1.74 < lower && lower <= 1.75 && 2.25 <= upper && upper < 2.26);
    CHECK(bounds_of(&lower, &upper, "y' = y; y(1) = 1; x in [0, 2]", ARB_LODE_GALERKIN_AUTOMATIC,
                    0) == CHEBARB_UNPROVED);

    for (slong iter = 0; iter < test_iterations(100); iter++)
        check_sample(state);
}
