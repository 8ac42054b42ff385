/* See doc/proofs/perov.rst, "spectral radius". */

#include "arb_perov/sample.h"

/* Each row is 64 units dealt out at random, so the radius is 64 units, however it is then scaled.
 */
static void
deal(mag_ptr lambda, flint_rand_t state, slong p, slong unit)
{
    ulong counts[SAMPLE_ORDER * SAMPLE_ORDER] = {0};
    slong units[SAMPLE_ORDER] = {0};

    for (slong i = 0; i < p; i++)
    {
        units[i] = test_randrange(state, -500, 500);
        for (int k = 0; k < 4; k++)
            counts[i * p + n_randint(state, p)] += 16;
    }
    for (slong i = 0; i < p * p; i++)
        mag_set_ui_2exp_si(lambda + i, counts[i], unit + units[i / p] - units[i % p]);
}

TEST(spectral_radius)
{
    for (slong iter = 0; iter < test_iterations(300); iter++)
    {
        const slong p = test_randrange(state, 1, SAMPLE_ORDER);
        const slong unit = test_randrange(state, -2000, 2000);
        mag_ptr lambda = _mag_vec_init(p * p + 1), radius = lambda + p * p;
        arb_t exact;

        arb_init(exact);
        deal(lambda, state, p, unit);
        arb_one(exact);
        arb_mul_2exp_si(exact, exact, unit + 6);
        arb_perov_spectral_radius(radius, lambda, p);
        CHECK(sample_is_just_above(radius, exact, 1e-4));

        for (slong i = 0; i < p * p; i++)
            if (i / p >= i % p)
                mag_zero(lambda + i);
        arb_perov_spectral_radius(radius, lambda, p);
        CHECK(mag_is_zero(radius));

        mag_inf(lambda);
        arb_perov_spectral_radius(radius, lambda, p);
        CHECK(mag_is_inf(radius));
        arb_clear(exact);
        _mag_vec_clear(lambda, p * p + 1);
    }
}
