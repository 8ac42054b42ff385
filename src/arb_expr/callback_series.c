/* See doc/proofs/expressions.rst, "callbacks". */

#include "arb_expr/internal.h"
#include CHEBARB_ARB_HEADER(acb_dft.h)

/* Cauchy's bound is tried on discs of radius 2^-k for k up to this, by steps of 2. */
#define MAX_HALVINGS 40

/* The samples lie on a circle that is 2^-this of that disc. */
#define CIRCLE_BITS 8

/* Samples are taken if the ball is narrower than 2^-this of the disc, and for at most so many
   coefficients. */
#define NARROW_BITS 30
#define MAX_SAMPLED 1024

/* Bounds the callback's distance from some number on the discs of radius 2^-halvings around the
   points of x, and returns halvings. The bound is infinite if there is no such disc. */
static slong
cauchy_bound(mag_t bound, const expr_node * node, const arb_t x, slong prec)
{
    slong halvings = -2;
    acb_t box, value;

    acb_init(box);
    acb_init(value);
    do
    {
        halvings += 2;
        acb_set_arb(box, x);
        arb_add_error_2exp_si(acb_realref(box), -halvings);
        arb_add_error_2exp_si(acb_imagref(box), -halvings);
        arb_expr_run_callback(value, node, box, 1, prec);
    } while (!acb_is_finite(value) && halvings < MAX_HALVINGS);
    acb_is_finite(value) ? special_box_radius(bound, value) : mag_inf(bound);
    acb_clear(box);
    acb_clear(value);
    return halvings;
}

/* The discrete Fourier transform of 2^depth values on the circle of radius 2^scale. */
static void
transform_on_circle(acb_ptr res, const expr_node * node, const arf_t centre, slong scale,
                    slong depth, slong prec)
{
    const slong n = WORD(1) << depth;
    acb_ptr values = _acb_vec_init(n);
    acb_t z;

    acb_init(z);
    for (slong j = 0; j < n; j++)
    {
        acb_set_si(z, j);
        acb_mul_2exp_si(z, z, 1 - depth);
        acb_exp_pi_i(z, z, prec);
        acb_mul_2exp_si(z, z, scale);
        arb_add_arf(acb_realref(z), acb_realref(z), centre, prec + arf_bits(centre));
        arb_expr_run_callback(values + j, node, z, 1, prec);
    }
    acb_dft(res, values, n, prec);
    _acb_vec_clear(values, n);
    acb_clear(z);
}

/* On entry, coefficient k is 0 with Cauchy's bound as its radius. */
static void
sharpen(arb_ptr coeffs, const expr_node * node, const arb_t x, slong halvings, slong len,
        slong prec)
{
    const slong depth = (slong) FLINT_BIT_COUNT((ulong) FLINT_MAX(len - 1, prec / CIRCLE_BITS));
    const slong n = WORD(1) << depth, scale = -halvings - CIRCLE_BITS;
    acb_ptr sums = _acb_vec_init(n);
    mag_t share;

    mag_init(share);
    transform_on_circle(sums, node, arb_midref(x), scale, depth, prec + CIRCLE_BITS * len);
    for (slong k = 1; k < len; k++)
    {
        arb_ptr c = acb_realref(sums + k);

        /* The move from the midpoint, and the aliased coefficients. */
        mag_mul_ui(share, arb_radref(x), k + 1);
        mag_mul_2exp_si(share, share, halvings);
        mag_add_ui_2exp_si(share, share, 2, -CIRCLE_BITS * n);
        arb_mul_2exp_si(c, c, -depth - k * scale);
        mag_addmul(arb_radref(c), share, arb_radref(coeffs + k));
        if (arb_is_finite(c) && mag_cmp(arb_radref(c), arb_radref(coeffs + k)) < 0)
            arb_swap(coeffs + k, c);
    }
    _acb_vec_clear(sums, n);
    mag_clear(share);
}

void
arb_expr_callback_series(arb_poly_t res, const expr_node * node, const arb_t x, slong len,
                         slong prec)
{
    arb_ptr coeffs = _arb_vec_init(len);
    mag_t bound;

    mag_init(bound);

    const slong halvings = cauchy_bound(bound, node, x, prec);

    for (slong k = 1; k < len; k++)
        mag_mul_2exp_si(arb_radref(coeffs + k), bound, k * halvings);
    if (mag_is_finite(bound) && len <= MAX_SAMPLED &&
        mag_cmp_2exp_si(arb_radref(x), -halvings - NARROW_BITS) < 0)
        sharpen(coeffs, node, x, halvings, len, prec);
    for (slong k = 1; k < len; k++)
        arb_poly_set_coeff_arb(res, k, coeffs + k);
    _arb_vec_clear(coeffs, len);
    mag_clear(bound);
}
