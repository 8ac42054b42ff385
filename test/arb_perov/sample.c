#include "arb_perov/sample.h"

void
sample_lipschitz(mag_ptr res, slong * units, flint_rand_t state, slong p, double level)
{
    const ulong density = 1 + n_randint(state, 4);

    for (slong i = 0; i < p; i++)
        units[i] = test_randrange(state, -500, 500);
    for (slong i = 0; i < p * p; i++)
    {
        const double share = (double) test_randrange(state, 1, 1000) / 1000;
        mag_set_d_lower(res + i, n_randint(state, 4) < density ? share * level / (double) p : 0);
        mag_mul_2exp_si(res + i, res + i, units[i / p] - units[i % p]);
    }
}

void
sample_get_arb(arb_t res, const mag_t x)
{
    arb_zero(res);
    arf_set_mag(arb_midref(res), x);
}

void
sample_resolvent(arb_mat_t res, mag_srcptr lambda, slong flipped)
{
    const slong p = arb_mat_nrows(res);
    arb_mat_t m, one;

    arb_mat_init(m, p, p);
    arb_mat_init(one, p, p);
    for (slong i = 0; i < p * p; i++)
    {
        arb_ptr x = arb_mat_entry(m, i / p, i % p);
        sample_get_arb(x, lambda + i);
        arb_mul_si(x, x, i / p == flipped ? 1 : -1, SAMPLE_PREC);
        arb_add_ui(x, x, i / p == i % p, SAMPLE_PREC);
    }
    arb_mat_one(one);
    CHECK(arb_mat_solve_lu(res, m, one, SAMPLE_PREC));
    arb_mat_clear(m);
    arb_mat_clear(one);
}

/* Whether x lies between y and y times the factor, as far as y's radius shows. */
static int
is_between(const mag_t x, const arb_t y, double factor)
{
    arb_t u, v;

    arb_init(u);
    arb_init(v);
    sample_get_arb(u, x);
    arb_set_d(v, factor);
    arb_mul(v, v, y, SAMPLE_PREC);

    const int outside = factor > 1 ? arb_lt(u, y) || arb_gt(u, v) : arb_gt(u, y) || arb_lt(u, v);
    arb_clear(u);
    arb_clear(v);
    return !outside;
}

int
sample_is_just_above(const mag_t x, const arb_t y, double slack)
{
    return is_between(x, y, 1 + slack);
}

int
sample_is_just_below(const mag_t x, const arb_t y, double slack)
{
    return is_between(x, y, 1 - slack);
}
