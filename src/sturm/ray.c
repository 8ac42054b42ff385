/* Bounds on the Pruefer angle; see doc/proofs/sturm.rst, "rays". */

#include "sturm/shooting.h"

/* A component is divided by only if it has this many accurate bits, or the other has not. */
#define DIVISOR_BITS 8

void
sturm_cone_init(sturm_cone cone)
{
    for (int up = 0; up < 2; up++)
    {
        cone[up].turns = 0;
        arb_init(cone[up].y);
        arb_init(cone[up].z);
    }
}

void
sturm_cone_clear(sturm_cone cone)
{
    for (int up = 0; up < 2; up++)
    {
        arb_clear(cone[up].y);
        arb_clear(cone[up].z);
    }
}

void
sturm_cone_set(sturm_cone res, const sturm_cone cone)
{
    for (int up = 0; up < 2; up++)
    {
        res[up].turns = cone[up].turns;
        arb_set(res[up].y, cone[up].y);
        arb_set(res[up].z, cone[up].z);
    }
}

void
sturm_ray_set_slope(sturm_ray * res, const arf_t m)
{
    res->turns = 0;
    arb_set_si(res->y, !arf_is_pos_inf(m));
    arf_is_pos_inf(m) ? arb_one(res->z) : arb_set_arf(res->z, m);
}

/* Replaces a ball by one of its ends. */
static void
round_out(arb_t x, int up, slong prec)
{
    (up ? arb_get_ubound_arf : arb_get_lbound_arf)(arb_midref(x), x, prec);
    mag_zero(arb_radref(x));
}

/* Bounds the angle of (y, z), which the ray has reached by turning through less than pi. */
static int
settle(sturm_ray * ray, const arb_t y, const arb_t z, int up, slong prec)
{
    const int has_z = arb_is_negative(z) || (arb_is_positive(z) && arb_is_nonnegative(ray->z));

    if (arb_is_nonzero(y) && (!has_z || arb_rel_accuracy_bits(y) >= DIVISOR_BITS))
    {
        ray->turns += arb_is_negative(y);
        arb_div(ray->z, z, y, prec);
        arb_one(ray->y);
        if (!arb_is_finite(ray->z))
            return 0;
        round_out(ray->z, !up, prec);
        return 1;
    }
    arb_div(ray->y, y, z, prec);
    if (!has_z || !arb_is_finite(ray->y))
        return 0;
    round_out(ray->y, up, prec);
    ray->turns += arb_is_negative(z) - arb_is_negative(ray->y);
    arb_set_si(ray->z, arb_is_negative(ray->y) ? -1 : 1);
    arb_abs(ray->y, ray->y);
    return 1;
}

int
sturm_cone_advance(sturm_cone cone, arb_srcptr matrix, slong scale, slong prec)
{
    arb_t y, z;
    int holds = 1;

    arb_init(y);
    arb_init(z);
    for (int up = 0; up < 2 && holds; up++)
    {
        sturm_ray * ray = cone + up;

        arb_mul_2exp_si(ray->z, ray->z, -scale);

        const arb_struct state[2] = {*ray->y, *ray->z};

        arb_dot(y, NULL, 0, matrix, 1, state, 1, 2, prec);
        arb_dot(z, NULL, 0, matrix + 2, 1, state, 1, 2, prec);
        arb_mul_2exp_si(z, z, scale);
        holds = settle(ray, y, z, up, prec);
    }
    arb_clear(y);
    arb_clear(z);
    return holds;
}
