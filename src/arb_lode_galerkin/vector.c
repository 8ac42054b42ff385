/* See doc/proofs/galerkin.rst, "double precision". */

#include <math.h>
#include "arb_lode_galerkin/newton.h"

/* Coefficients this many bits below the largest are taken for zero. */
#define CONVERSION_BITS 300

void
galerkin_vector_init(galerkin_vector * v, slong size)
{
    *v = (galerkin_vector){flint_calloc(size, sizeof(double)), size, {1, 1, 1}};
}

void
galerkin_vector_clear(galerkin_vector * v)
{
    flint_free(v->x);
}

void
galerkin_vector_reset(galerkin_vector * v, slong head, slong lo, slong hi)
{
    arb_abmat_doubles.zero(v->x, v->span.head);
    arb_abmat_doubles.zero(v->x + v->span.lo, v->span.hi - v->span.lo);
    v->span = abmat_span_make(v->size, head, lo, hi);
}

void
galerkin_add_rounding(mag_t res, const mag_t error, slong roundings)
{
    mag_t gamma;
    mag_init(gamma);
    mag_set_ui_2exp_si(gamma, roundings, -51);
    mag_addmul(res, error, gamma);
    mag_clear(gamma);
}

/* Over the indices in [from, to) that belong to component j. */
static double
absolute_sum(const double * x, slong from, slong to, slong j, slong p)
{
    double sum = 0;
    for (slong i = from + (j + p - from % p) % p; i < to; i += p)
        sum += fabs(x[i]);
    return sum;
}

void
galerkin_vector_norms(mag_ptr lower, mag_ptr upper, const galerkin_vector * v, slong p, slong from,
                      slong to)
{
    const abmat_span s = v->span;
    mag_t error;

    mag_init(error);
    for (slong j = 0; j < p; j++)
    {
        const double sum = absolute_sum(v->x, from, FLINT_MIN(to, s.head), j, p) +
                           absolute_sum(v->x, FLINT_MAX(from, s.lo), FLINT_MIN(to, s.hi), j, p);
        const int finite = isfinite(sum);

        mag_set_d(upper + j, finite ? sum : INFINITY);
        mag_set_ui_2exp_si(error, 1, -GALERKIN_UNDERFLOW_BITS);
        galerkin_add_rounding(error, upper + j, abmat_span_length(s) + 2);
        mag_add(upper + j, upper + j, error);
        if (lower != NULL)
        {
            mag_set_d_lower(lower + j, finite ? sum : 0);
            mag_sub_lower(lower + j, lower + j, error);
        }
    }
    mag_clear(error);
}

/* An exponent above those of all the models' norms, in the kernel's units. */
static void
common_shift(fmpz_t shift, const arb_chebmodel_struct * f, const galerkin_kernel * kernel)
{
    mag_t largest, norm;
    mag_init(largest);
    mag_init(norm);
    for (slong j = 0; j < kernel->p; j++)
    {
        arb_chebmodel_norm_l1(norm, f + j);
        mag_mul_2exp_si(norm, norm, -kernel->exponents[j]);
        if (mag_is_finite(norm))
            mag_max(largest, largest, norm);
    }
    fmpz_set(shift, MAG_EXPREF(largest));
    mag_clear(largest);
    mag_clear(norm);
}

/* Returns a double in [-1, 1], and leaves in c its difference from that. */
static double
extract_double(arb_t c)
{
    if (!arb_is_finite(c) || arf_cmpabs_2exp_si(arb_midref(c), -CONVERSION_BITS) < 0 ||
        arf_cmpabs_2exp_si(arb_midref(c), 0) > 0)
        return 0;

    const double x = arf_get_d(arb_midref(c), ARF_RND_DOWN);
    arf_t t;
    arf_init(t);
    arf_set_d(t, x);
    arb_sub_arf(c, c, t, MAG_BITS);
    arf_clear(t);
    return x;
}

void
galerkin_vector_set_models(galerkin_vector * res, fmpz_t shift, mag_ptr error,
                           const arb_chebmodel_struct * f, const galerkin_kernel * kernel)
{
    const slong p = kernel->p;
    slong len = 0;
    fmpz_t e;
    arb_t c;
    mag_t sum, t;

    fmpz_init(e);
    arb_init(c);
    mag_init(sum);
    mag_init(t);
    for (slong j = 0; j < p; j++)
        len = FLINT_MAX(len, f[j].poly->length);
    galerkin_vector_reset(res, 1, 0, p * len);
    common_shift(shift, f, kernel);

    for (slong j = 0; j < p; j++)
    {
        fmpz_add_si(e, shift, kernel->exponents[j]);
        fmpz_neg(e, e);
        mag_mul_2exp_fmpz(sum, f[j].err_l1, e);
        for (slong k = 0; k < f[j].poly->length; k++)
        {
            arb_mul_2exp_fmpz(c, f[j].poly->coeffs + k, e);
            if (p * k + j < res->size)
                res->x[p * k + j] = extract_double(c);
            arb_get_mag(t, c);
            mag_add(sum, sum, t);
        }
        if (error != NULL)
            mag_set(error + j, sum);
    }
    fmpz_clear(e);
    arb_clear(c);
    mag_clear(sum);
    mag_clear(t);
}
