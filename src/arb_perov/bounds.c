#include "chebarb/arb_perov.h"

/* The elimination of arb_perov_resolvent, rounded down, for a matrix that it has accepted. */
static void
resolvent_lower(mag_ptr res, mag_srcptr lambda, slong p)
{
    mag_t t;
    mag_init(t);
    for (slong i = 0; i < p * p; i++)
        mag_set(res + i, lambda + i);

    for (slong k = 0; k < p; k++)
    {
        mag_ptr row = res + k * p;
        mag_one(t);
        mag_sub(row + k, t, row + k);
        mag_div_lower(row + k, t, row + k);
        for (slong j = 0; j < p; j++)
            if (j != k)
                mag_mul_lower(row + j, row + j, row + k);

        for (slong i = 0; i < p; i++)
        {
            mag_ptr other = res + i * p;
            if (i == k)
                continue;
            for (slong j = 0; j < p; j++)
                if (j != k)
                {
                    mag_mul_lower(t, other + k, row + j);
                    mag_add_lower(other + j, other + j, t);
                }
            mag_mul_lower(other + k, other + k, row + k);
        }
    }
    mag_clear(t);
}

/* For component i, from row i of the resolvent and a lower bound on that row's diagonal entry;
   see doc/proofs/perov.rst, "lower bound". */
static void
lower_bound(mag_t res, mag_srcptr row, const mag_t diagonal_lower, const mag_t eta_lower,
            mag_srcptr eta_upper, slong i, slong p)
{
    mag_t t, u;
    mag_init(t);
    mag_init(u);

    for (slong j = 0; j < p; j++)
        if (j != i && !mag_is_zero(row + j))
            mag_addmul(t, row + j, eta_upper + j);
    mag_div(t, t, diagonal_lower);
    mag_sub_lower(res, eta_lower, t);

    mag_inv_lower(u, row + i);
    mag_set_ui(t, 2);
    mag_sub(t, t, u);
    mag_div_lower(res, res, t);

    mag_clear(t);
    mag_clear(u);
}

/* See doc/proofs/perov.rst, "upper bound". */
int
arb_perov_bounds(mag_ptr lower, mag_ptr upper, mag_srcptr lambda, mag_srcptr eta_lower,
                 mag_srcptr eta_upper, slong p)
{
    const slong size = 2 * p * (p + 1);
    mag_ptr above = _mag_vec_init(size);
    mag_ptr below = above + p * p, low = below + p * p, high = low + p;

    const int contracts = arb_perov_resolvent(above, lambda, p);
    if (contracts)
    {
        resolvent_lower(below, lambda, p);
        arb_perov_mul(high, above, eta_upper, p, p, 1);
        for (slong i = 0; i < p; i++)
            lower_bound(low + i, above + i * p, below + i * p + i, eta_lower + i, eta_upper, i, p);
        for (slong i = 0; i < p; i++)
        {
            mag_swap(lower + i, low + i);
            mag_swap(upper + i, high + i);
        }
    }
    _mag_vec_clear(above, size);
    return contracts;
}
