/* See doc/proofs/galerkin.rst, "general conditions". */

#include "arb_lode_galerkin/sample.h"

static void
check_sample(flint_rand_t state, arb_lode_galerkin_t op, chebarb_options_t opt)
{
    mag_ptr errors = _mag_vec_init(3 * (slong) SAMPLE_UNKNOWNS);
    mag_ptr lower = errors + SAMPLE_UNKNOWNS, upper = lower + SAMPLE_UNKNOWNS;
    chebarb_reason_t why;
    sample s;

    sample_init(&s, state);
    CHECK_MSG(!arb_lode_galerkin_set_lode(op, why, s.ode, s.params, NULL), "%s", why->message);
    for (int k = 0; k < 3; k++)
    {
        arb_chebpoly_struct * candidate = sample_candidate(errors, &s, state, 0, 1000);

        opt->ratio = k == 0 ? 0 : 1.0001;
        CHECK(!arb_lode_galerkin_validate(lower, upper, why, op, candidate, opt));
        for (slong j = 0; j < s.p; j++)
        {
            CHECK(mag_cmp(lower + j, errors + j) <= 0 && mag_cmp(errors + j, upper + j) <= 0);
            CHECK(mag_get_d(upper + j) <= (k == 0 ? 1.01 : 1.0001) * mag_get_d(lower + j));
        }
        sample_candidate_clear(candidate, s.p);
    }
    sample_clear(&s);
    _mag_vec_clear(errors, 3 * (slong) SAMPLE_UNKNOWNS);
}

/* The solutions are c x for c from 2 to 4, and the candidate is 0. */
static void
check_uncertain(arb_lode_galerkin_t op)
{
    arb_chebpoly_t zero;
    arb_lode_t ode;
    mag_ptr bounds = _mag_vec_init(2);

    arb_chebpoly_init(zero);
    arb_lode_init(ode, 1);
    known_lode(ode, "y'' = 0; integral(y) = 0; y(1) = [3 +/- 1]; x in [-1, 1]");
    CHECK(!arb_lode_galerkin_set_lode(op, NULL, ode, NULL, NULL));
    CHECK(!arb_lode_galerkin_validate(bounds, bounds + 1, NULL, op, zero, NULL));
    CHECK(1.999 < mag_get_d(bounds) && mag_get_d(bounds) <= 2);
    CHECK(4 <= mag_get_d(bounds + 1) && mag_get_d(bounds + 1) < 4.001);

    arb_lode_galerkin_clear(op);
    CHECK(arb_lode_galerkin_validate(bounds, bounds + 1, NULL, op, zero, NULL) == CHEBARB_INVALID);
    arb_chebpoly_clear(zero);
    arb_lode_clear(ode);
    _mag_vec_clear(bounds, 2);
}

TEST(validate)
{
    arb_lode_galerkin_t op;
    chebarb_options_t opt;

    arb_lode_galerkin_init(op);
    chebarb_options_init(opt);
    check_uncertain(op);
    for (slong iter = 0; iter < test_iterations(60); iter++)
        check_sample(state, op, opt);
    arb_lode_galerkin_clear(op);
    chebarb_options_clear(opt);
}
