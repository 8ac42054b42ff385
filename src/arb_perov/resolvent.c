#include "chebarb/arb_perov.h"

/* Replaces the pivot a by 1 / (1 - a), which is infinite unless a < 1. */
static void
invert_pivot(mag_t pivot)
{
    mag_t one;
    mag_init(one);
    mag_one(one);
    mag_sub_lower(pivot, one, pivot);
    mag_div(pivot, one, pivot);
    mag_clear(one);
}

/* See doc/proofs/perov.rst, "resolvent". */
int
arb_perov_resolvent(mag_ptr res, mag_srcptr lambda, slong p)
{
    for (slong i = 0; i < p * p; i++)
    {
        if (mag_is_inf(lambda + i))
            return 0;
        mag_set(res + i, lambda + i);
    }

    for (slong k = 0; k < p; k++)
    {
        mag_ptr row = res + k * p;
        invert_pivot(row + k);
        if (mag_is_inf(row + k))
            return 0;
        for (slong j = 0; j < p; j++)
            if (j != k)
                mag_mul(row + j, row + j, row + k);

        for (slong i = 0; i < p; i++)
        {
            mag_ptr other = res + i * p;
            if (i == k || mag_is_zero(other + k))
                continue;
            for (slong j = 0; j < p; j++)
                if (j != k)
                    mag_addmul(other + j, other + k, row + j);
            mag_mul(other + k, other + k, row + k);
        }
    }
    return 1;
}
