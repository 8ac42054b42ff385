/* See doc/proofs/perov.rst, "resolvent". */

#include "arb_perov/sample.h"

/* Rows that sum to 1 exactly, and an infinite entry off every cycle. */
static void
check_refusals(void)
{
    mag_ptr m = _mag_vec_init(8);

    for (slong i = 0; i < 4; i++)
        mag_set_ui_2exp_si(m + i, 1 + 2 * (i % 2), -2);
    CHECK(!arb_perov_resolvent(m + 4, m, 2));
    mag_zero(m + 2);
    CHECK(arb_perov_resolvent(m + 4, m, 2));
    mag_inf(m + 1);
    CHECK(!arb_perov_resolvent(m + 4, m, 2));
    _mag_vec_clear(m, 8);
}

TEST(resolvent)
{
    check_refusals();
    for (slong iter = 0; iter < test_iterations(500); iter++)
    {
        const slong p = test_randrange(state, 1, SAMPLE_ORDER);
        mag_ptr lambda = _mag_vec_init(2 * p * p), res = lambda + p * p * n_randint(state, 2);
        slong units[SAMPLE_ORDER];
        arb_mat_t exact;

        arb_mat_init(exact, p, p);
        sample_lipschitz(lambda, units, state, p, 0.99);
        sample_resolvent(exact, lambda, -1);
        CHECK(arb_perov_resolvent(res, lambda, p));
        for (slong i = 0; i < p * p; i++)
            CHECK(sample_is_just_above(res + i, arb_mat_entry(exact, i / p, i % p), 1e-4));
        arb_mat_clear(exact);
        _mag_vec_clear(lambda, 2 * p * p);
    }
}
