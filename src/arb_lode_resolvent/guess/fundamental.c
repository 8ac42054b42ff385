/* Guesses, in double precision, at a piece's fundamental matrix and at an inverse. */

#include <math.h>
#include "arb_lode_resolvent/guess/dmat.h"
#include "arb_lode_resolvent/guess/guess.h"

/* Coefficients this much smaller than 1, the size of phi at the centre, are dropped. */
#define PHI_NOISE 0x1p-54

/* The inverse is interpolated at no fewer points. */
#define LEAST_NODES 32
/* It is kept to this accuracy. */
#define INVERSE_ACCURACY 0x1p-8

double
resolvent_value_at(const chebd_t f, double t)
{
    double sum = 0, previous = t, current = 1;

    if (t == 0)
    {
        for (slong k = 0; k < f->length; k += 2)
            sum += k % 4 == 0 ? f->c[k] : -f->c[k];
        return sum;
    }
    for (slong k = 0; k < f->length; k++)
    {
        const double next = 2 * t * current - previous;

        sum += f->c[k] * current;
        previous = current;
        current = next;
    }
    return sum;
}

/* Sets phi and phi_slope to the solutions with the given slopes and constants, a solution a row,
   times the matrix `mix`. */
static void
combine(piece_t piece, const chebd_struct * slopes, const double * constants, const double * mix)
{
    const slong p = piece->p;

    for (slong i = 0; i < p; i++)
        for (slong j = 0; j < p; j++)
        {
            chebd_struct * slope = piece->phi_slope + i * p + j;
            double constant = 0;

            slope->length = 0;
            for (slong k = 0; k < p; k++)
            {
                resolvent_axpy(slope, slopes + k * p + i, mix[k * p + j]);
                constant += constants[k * p + i] * mix[k * p + j];
            }
            chebd_chop(slope, PHI_NOISE);
            chebd_resize(piece->phi + i * p + j, 1);
            piece->phi[i * p + j].c[0] = chebarb_spoiled_double(constant);
            chebarb_spoil_doubles(slope->c, slope->length);
        }
}

void
resolvent_axpy(chebd_t res, const chebd_t f, double c)
{
    if (c == 0)
        return;
    if (res->length < f->length)
        chebd_resize(res, f->length);
    resolvent_row_addmul(res->c, f->c, c, f->length);
}

void
resolvent_derivative(chebd_t res, const chebd_t f)
{
    const slong len = FLINT_MAX(f->length - 1, 0);

    chebd_resize(res, len);
    for (slong k = len - 1; k >= 0; k--)
        res->c[k] = (k + 2 < len ? res->c[k + 2] : 0) + (double) (2 * (k + 1)) * f->c[k + 1];
    if (len > 0)
        res->c[0] /= 2;
    res->err = 0;
}

int
resolvent_guess_fundamental(piece_t piece, double t, slong likely_len, slong max_len,
                            const chebarb_job_struct * job)
{
    const slong p = piece->p;

    if (!resolvent_band_factor(piece->band, piece->double_L, piece->double_A, p, likely_len,
                               max_len, job))
        return 0;

    chebd_struct * slopes = chebd_vec_init(p * p);
    double * constants = flint_malloc(3 * p * p * sizeof(double));
    double *centre = constants + p * p, *mix = centre + p * p;

    for (slong j = 0; j < p && !chebarb_job_expired(job); j++)
    {
        resolvent_band_homogeneous(slopes + j * p, constants + j * p, piece->band, j);
        for (slong i = 0; i < p; i++)
        {
            chebd_primitive(piece->phi, slopes + j * p + i, constants[j * p + i]);
            centre[i * p + j] = resolvent_value_at(piece->phi, t);
        }
    }

    const int found = !chebarb_job_expired(job) && resolvent_dmat_invert(mix, centre, p);

    if (found)
        combine(piece, slopes, constants, mix);
    chebd_vec_clear(slopes, p * p);
    flint_free(constants);
    return found;
}

void
resolvent_guess_inverse(chebd_struct * psi, const chebd_struct * m, slong p, chebd_ctx_t ctx)
{
    slong n = LEAST_NODES;
    double size = 0;

    for (slong i = 0; i < p * p; i++)
        while (n < m[i].length)
            n *= 2;

    double * values = flint_malloc((n + 3) * p * p * sizeof(double));
    double *here = values + (n + 1) * p * p, *inverse = here + p * p;

    for (slong i = 0; i < p * p; i++)
        chebd_evaluate_nodes(values + i * (n + 1), m + i, n, ctx);
    for (slong k = 0; k <= n && !chebarb_job_expired(ctx->job); k++)
    {
        for (slong i = 0; i < p * p; i++)
            here[i] = values[i * (n + 1) + k];
        size = fmax(size, resolvent_dmat_norm(here, p));
        resolvent_dmat_invert(inverse, here, p);
        for (slong i = 0; i < p * p; i++)
            values[i * (n + 1) + k] = inverse[i];
    }
    for (slong i = 0; i < p * p; i++)
    {
        chebd_interpolate(psi + i, values + i * (n + 1), n, ctx);
        chebd_chop(psi + i, INVERSE_ACCURACY / (size * (double) p * sqrt((double) n)));
        chebarb_spoil_doubles(psi[i].c, psi[i].length);
    }
    flint_free(values);
}
