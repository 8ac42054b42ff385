/* All the roots of a polynomial, by Aberth's iteration from the moduli of its Newton polygon. */

#include <math.h>
#include "base/spoil.h"
#include "disc/disc.h"

/* The first starting angle, which keeps the points off any line of symmetry. */
#define SKEW 0.7
#define LEAST_STEPS 200

static double
log2_of(const acb_t z)
{
    mag_t size;

    mag_init(size);
    acb_get_mag(size, z);

    const double res = mag_is_zero(size) ? -INFINITY : mag_get_d_log2_approx(size);

    mag_clear(size);
    return res;
}

/* Each edge of the upper hull of log |coefficient| stands for its length in roots of one modulus.
 */
static void
start(acb_ptr res, const acb_poly_t poly)
{
    const slong n = poly->length - 1;
    slong i = 0;

    while (acb_is_zero(poly->coeffs + i))
        acb_zero(res + i++);
    while (i < n)
    {
        double slope = -INFINITY;
        slong next = n;

        for (slong j = i + 1; j <= n; j++)
        {
            const double s =
                (log2_of(poly->coeffs + j) - log2_of(poly->coeffs + i)) / (double) (j - i);

            if (s >= slope)
                slope = s, next = j;
        }
        for (slong k = i; k < next; k++)
        {
            const double turn = (double) (k - i) / (double) (next - i) + (double) i / (double) n;
            const double angle = 8 * atan(1) * turn + SKEW, size = exp2(ceil(slope) - slope);

            acb_set_d_d(res + k, size * cos(angle), size * sin(angle));
            acb_mul_2exp_si(res + k, res + k, -(slong) ceil(slope));
        }
        i = next;
    }
}

/* Moves root k. Returns 1 instead if the polynomial's value there is lost in rounding. */
static int
step(acb_ptr roots, slong k, const acb_poly_t poly, slong prec)
{
    acb_t value, slope, sum, t;

    acb_init(value);
    acb_init(slope);
    acb_init(sum);
    acb_init(t);
    for (slong j = poly->length - 1; j >= 0; j--)
    {
        acb_mul(slope, slope, roots + k, prec);
        acb_add(slope, slope, value, prec);
        acb_mul(value, value, roots + k, prec);
        acb_add(value, value, poly->coeffs + j, prec);
    }
    acb_set(t, value);
    mag_mul_2exp_si(arb_radref(acb_realref(t)), arb_radref(acb_realref(t)), 4);
    mag_mul_2exp_si(arb_radref(acb_imagref(t)), arb_radref(acb_imagref(t)), 4);

    int is_done = acb_contains_zero(t);

    for (slong j = 0; j < poly->length - 1 && !is_done; j++)
        if (j != k)
        {
            acb_sub(t, roots + k, roots + j, DISC_LOW_PREC);
            acb_inv(t, t, DISC_LOW_PREC);
            acb_add(sum, sum, t, DISC_LOW_PREC);
        }
    acb_get_mid(value, value);
    acb_submul(slope, value, sum, prec);
    acb_get_mid(slope, slope);
    acb_div(t, value, slope, prec);
    if (!is_done && acb_is_finite(t))
    {
        is_done = log2_of(t) < log2_of(roots + k) - (double) prec + 8;
        acb_sub(roots + k, roots + k, t, prec);
        acb_get_mid(roots + k, roots + k);
    }
    acb_clear(value);
    acb_clear(slope);
    acb_clear(sum);
    acb_clear(t);
    return is_done;
}

void
disc_guess_roots(acb_ptr res, const acb_poly_t poly, slong prec, const chebarb_job_t job)
{
    const slong n = poly->length - 1;
    char * is_done = flint_malloc(n);

    start(res, poly);
    for (slong wp = DISC_LOW_PREC + n; wp < 2 * prec; wp *= 2)
    {
        slong left = n;

        for (slong k = 0; k < n; k++)
            is_done[k] = 0;
        for (slong i = 0; i < LEAST_STEPS + wp && left > 0 && !chebarb_job_expired(job); i++)
            for (slong k = 0; k < n; k++)
                if (!is_done[k] && step(res, k, poly, FLINT_MIN(wp, prec)))
                    is_done[k] = 1, left--;
    }
    flint_free(is_done);
    for (slong k = 0; k < n; k++)
    {
        chebarb_spoil_arb(acb_realref(res + k), 1);
        chebarb_spoil_arb(acb_imagref(res + k), 1);
    }
}
