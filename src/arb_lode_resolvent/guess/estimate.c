/* Cheap looks at a piece's equations, which only decide whether to split it. */

#include <math.h>
#include <string.h>
#include "arb_lode_resolvent/guess/dmat.h"
#include "arb_lode_resolvent/guess/guess.h"

/* L may move from its mean by this much, relatively. That is a spectral radius, so as not to depend
 * on the units, and is read off the power 2 to LEAD_SQUARINGS. */
#define LEAD_VARIATION 0.95
#define LEAD_SQUARINGS 5

/* The coefficients are frozen at this many points. */
#define SAMPLES 6

/* Spectral radii are read off the power 2 to this. */
#define RADIUS_SQUARINGS 4

/* log |m^(2^count)|; destroys m and the scratch. */
static double
log_norm_of_power(double * m, double * scratch, int count, slong p)
{
    double log_scale = 0, norm = resolvent_dmat_norm(m, p);

    for (int k = 0; k < count && norm > 0; k++)
    {
        for (slong i = 0; i < p * p; i++)
            scratch[i] = m[i] / norm;
        resolvent_dmat_mul(m, scratch, scratch, p);
        log_scale = 2 * (log_scale + log(norm));
        norm = resolvent_dmat_norm(m, p);
    }
    return log_scale + log(norm);
}

int
resolvent_lead_is_steady(const piece_t piece)
{
    const slong p = piece->p;
    double * mean = flint_calloc(3 * p * p, sizeof(double));
    double *inverse = mean + p * p, *variation = inverse + p * p;

    for (slong i = 0; i < p * p; i++)
    {
        const chebd_struct * entry = piece->double_L + i;

        mean[i] = entry->length > 0 ? entry->c[0] : 0;
        variation[i] = entry->err;
        for (slong k = 1; k < entry->length; k++)
            variation[i] += fabs(entry->c[k]);
    }

    int steady = resolvent_dmat_invert(inverse, mean, p);

    for (slong i = 0; i < p * p; i++)
        inverse[i] = fabs(inverse[i]);
    resolvent_dmat_mul(mean, inverse, variation, p);
    steady = steady && ldexp(log_norm_of_power(mean, inverse, LEAD_SQUARINGS, p), -LEAD_SQUARINGS) <
                           log(LEAD_VARIATION);
    flint_free(mean);
    return chebarb_spoiled_choice(steady);
}

static void
freeze(double * res, const chebd_struct * m, double t, slong p)
{
    for (slong i = 0; i < p * p; i++)
        res[i] = resolvent_value_at(m + i, t);
}

/* The logarithm of the spectral radius of exp(sign m), by scaling and squaring; the scratch has
 * room for two matrices. */
static double
growth_rate(const double * m, double * scratch, int sign, slong p)
{
    const int squarings = FLINT_MAX(0, ilogb(resolvent_dmat_norm(m, p) + 1) + 5);
    double *sum = scratch, *product = scratch + p * p;

    memset(product, 0, p * p * sizeof(double));
    for (int k = 5; k > 0; k--)
    {
        const double c = ldexp(sign, -squarings) / k;

        for (slong i = 0; i < p * p; i++)
            sum[i] = c * product[i];
        for (slong i = 0; i < p; i++)
            sum[i * p + i] += 1;
        if (k > 1)
            resolvent_dmat_mul(product, m, sum, p);
    }
    return ldexp(log_norm_of_power(sum, product, squarings + RADIUS_SQUARINGS, p),
                 -RADIUS_SQUARINGS);
}

void
resolvent_estimate(double * growth, double * degree, const piece_t piece)
{
    const slong p = piece->p;
    double * m = flint_malloc(3 * p * p * sizeof(double));
    double *x = m + p * p, *y = x + p * p;

    *growth = *degree = 0;
    for (int s = 0; s < SAMPLES; s++)
    {
        const double t = (2.0 * s + 1) / SAMPLES - 1;

        freeze(y, piece->double_L, t, p);
        if (!resolvent_dmat_invert(x, y, p))
            continue;
        freeze(y, piece->double_A, t, p);
        resolvent_dmat_mul(m, x, y, p);
        *growth += 2 * fmax(growth_rate(m, x, 1, p), growth_rate(m, x, -1, p)) / SAMPLES;
        *degree +=
            exp(ldexp(log_norm_of_power(m, x, RADIUS_SQUARINGS, p), -RADIUS_SQUARINGS)) / SAMPLES;
    }
    *growth = chebarb_spoiled_double(*growth);
    *degree = fmax(0, chebarb_spoiled_double(*degree));
    flint_free(m);
}

int
resolvent_guess_side(int * side, const piece_t piece, const system_t sys)
{
    const arb_expr_struct * origin = resolvent_system_origin(sys);
    arb_t share, end;

    *side = 0;
    if (origin == NULL)
        return 1;
    arb_init(share);
    arb_init(end);
    arb_lode_share_of(share, sys->ode, origin, piece->prec);
    arb_set_fmpq(end, piece->lo, piece->prec);
    *side = -arb_le(share, end);
    arb_set_fmpq(end, piece->hi, piece->prec);
    *side += arb_ge(share, end);
    arb_clear(share);
    arb_clear(end);
    *side = (int) chebarb_spoiled_si(*side, -1, 1);
    return *side != 0;
}
