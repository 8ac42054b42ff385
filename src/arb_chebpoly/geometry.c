/* How a ball lies to [-1, 1]; see doc/proofs/polynomials.rst, "evaluation". */

#include "arb_chebpoly/evaluator.h"

/* Bounds |t| - 1 from above. */
static void
excess_over_one(arf_t res, const arb_t t)
{
    arf_t radius;
    arf_init(radius);
    arf_set_mag(radius, arb_radref(t));
    arf_abs(res, arb_midref(t));
    arf_sub_ui(res, res, 1, FLINT_BITS, ARF_RND_CEIL);
    arf_add(res, res, radius, MAG_BITS, ARF_RND_CEIL);
    arf_clear(radius);
}

void
_arb_chebpoly_overhang(mag_t res, const arb_t t)
{
    arf_t excess;
    arf_init(excess);
    excess_over_one(excess, t);
    mag_zero(res);
    if (arf_sgn(excess) > 0)
        arf_get_mag(res, excess);
    arf_clear(excess);
}

void
_arb_chebpoly_angle_slope(mag_t res, const arb_t t)
{
    arf_t excess;
    mag_t gap;
    arf_init(excess);
    mag_init(gap);
    excess_over_one(excess, t);
    if (arf_sgn(excess) < 0)
        arf_get_mag_lower(gap, excess);
    /* 1 - x^2 >= gap (2 - gap), which increases up to gap = 1. */
    mag_set_ui(res, 2);
    mag_sub_lower(res, res, gap);
    mag_mul_lower(res, res, gap);
    mag_rsqrt(res, res);
    arf_clear(excess);
    mag_clear(gap);
}

void
_arb_chebpoly_growth_rate(mag_t res, const mag_t excess)
{
    if (mag_is_zero(excess))
    {
        mag_one(res);
        return;
    }
    mag_t root;
    mag_init(root);
    mag_add_ui(root, excess, 2);
    mag_mul(root, root, excess);
    mag_sqrt(root, root);
    mag_add(root, root, excess);
    mag_add_ui(res, root, 1);
    mag_clear(root);
}
