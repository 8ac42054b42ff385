/* See doc/proofs/models.rst, "image of an ellipse". */

#include "arb_chebmodel/compose.h"

/* Up to this length the sum of the sine series' coefficients is close enough to its sup norm. */
#define SHORT_LENGTH 8

/* Bounds |sum b_k sin(k theta)|, whose square is (1 - x^2) (sum b_k T_k' / k)^2. Spoils b. */
static void
sine_series_bound(mag_t res, arb_chebpoly_t b)
{
    const slong prec = 2 * CHEBMODEL_GUARD_BITS + 4 * (slong) FLINT_BIT_COUNT(b->length);
    arb_chebpoly_t weight;
    mag_t lower, upper;

    arb_chebpoly_norm_l1(res, b);
    if (b->length <= SHORT_LENGTH)
        return;

    arb_chebpoly_init(weight);
    mag_init(lower);
    mag_init(upper);
    for (slong k = 1; k < b->length; k++)
        arb_div_si(b->coeffs + k, b->coeffs + k, k, prec);
    arb_chebpoly_derivative(b, b, prec);
    arb_chebpoly_mul(b, b, b, prec);
    arb_chebpoly_set_coeff_si(weight, 0, 1);
    arb_chebpoly_set_coeff_si(weight, 2, -1);
    arb_chebpoly_scalar_mul_2exp_si(weight, weight, -1);
    arb_chebpoly_mul(b, b, weight, prec);
    arb_chebpoly_norm_sup(lower, upper, b, 1.2);
    mag_sqrt(upper, upper);
    mag_min(res, res, upper);
    arb_chebpoly_clear(weight);
    mag_clear(lower);
    mag_clear(upper);
}

/* The coefficients c_k cosh(k sigma) and c_k sinh(k sigma). */
static void
stretch(arb_chebpoly_t even, arb_chebpoly_t odd, const arb_chebpoly_t p, double sigma, slong prec)
{
    arb_t rho, power, inverse;

    arb_init(rho);
    arb_init(power);
    arb_init(inverse);
    arb_chebpoly_set(even, p);
    arb_chebpoly_set(odd, p);
    arb_set_d(rho, sigma);
    arb_exp(rho, rho, prec);
    arb_one(power);
    for (slong k = 0; k < p->length; k++)
    {
        arb_inv(inverse, power, prec);
        arb_add(even->coeffs + k, power, inverse, prec);
        arb_sub(odd->coeffs + k, power, inverse, prec);
        arb_mul(even->coeffs + k, even->coeffs + k, p->coeffs + k, prec);
        arb_mul(odd->coeffs + k, odd->coeffs + k, p->coeffs + k, prec);
        arb_mul(power, power, rho, prec);
    }
    arb_chebpoly_scalar_mul_2exp_si(even, even, -1);
    arb_chebpoly_scalar_mul_2exp_si(odd, odd, -1);
    _arb_chebpoly_normalise(odd);
    arb_clear(rho);
    arb_clear(power);
    arb_clear(inverse);
}

void
chebmodel_ellipse_image(chebmodel_box * box, const arb_chebpoly_t p, double sigma, slong prec)
{
    arb_chebpoly_t even, odd;

    arb_chebpoly_init(even);
    arb_chebpoly_init(odd);
    stretch(even, odd, p, sigma, prec + 2 * CHEBMODEL_GUARD_BITS);
    sine_series_bound(box->im, odd);
    chebmodel_range(box->re, even, box->grain, prec);
    arb_chebpoly_clear(even);
    arb_chebpoly_clear(odd);
}
