/* See doc/proofs/models.rst, "range". */

#include "arb_chebmodel/nonlinear.h"

/* The distance from 0 is wanted to this many bits. */
#define GAP_BITS 5

int
chebmodel_sign(mag_t gap, const arb_chebmodel_t f, slong prec)
{
    chebmodel_interval_t range;
    mag_t tol, doubt;
    int sign = 0;

    mag_zero(gap);
    if (!chebmodel_is_finite(f))
        return 0;

    chebmodel_interval_init(range);
    mag_init(tol);
    mag_init(doubt);
    mag_inf(tol);
    while (chebmodel_next_tolerance(tol, f->poly, prec))
    {
        chebmodel_range(range, f->poly, tol, prec + CHEBMODEL_GUARD_BITS);
        chebmodel_interval_widen(range, range, f->err_sup, prec + CHEBMODEL_GUARD_BITS);
        sign = arf_sgn(range->lo) >= 0 ? 1 : arf_sgn(range->hi) <= 0 ? -1 : 0;
        arf_get_mag_lower(gap, arf_cmpabs(range->lo, range->hi) < 0 ? range->lo : range->hi);
        mag_mul_2exp_si(doubt, tol, GAP_BITS);
        if (mag_cmp(gap, doubt) >= 0)
            break;
    }
    if (sign == 0)
        mag_zero(gap);
    chebmodel_interval_clear(range);
    mag_clear(tol);
    mag_clear(doubt);
    return sign;
}
