#include "arb_lode_resolvent/guess/dmat.h"
#include "arb_lode_resolvent/guess/guess.h"

const double *
resolvent_invert_phi(piece_t piece, double t)
{
    const slong p = piece->p;

    if (piece->phi_inverse == NULL)
        piece->phi_inverse = flint_malloc(p * p * sizeof(double));
    else if (piece->inverse_at == t)
        return piece->phi_inverse;

    double * phi = flint_malloc(p * p * sizeof(double));

    for (slong i = 0; i < p * p; i++)
        phi[i] = resolvent_value_at(piece->phi + i, t);
    resolvent_dmat_invert(piece->phi_inverse, phi, p);
    piece->inverse_at = t;
    flint_free(phi);
    return piece->phi_inverse;
}

/* Some solution. */
static void
solve_equation(chebd_struct * slope, double * constant, piece_t piece, chebd_struct * r, double tol)
{
    slong len = 0;

    for (slong i = 0; i < piece->p; i++)
    {
        chebd_chop(r + i, tol);
        len += r[i].length;
        slope[i].length = 0;
        slope[i].err = 0;
        constant[i] = 0;
    }
    if (len == 0)
        return;
    if (piece->band->p == 0)
        resolvent_band_factor(piece->band, piece->double_L, piece->double_A, piece->p,
                              piece->phi->length, WORD_MAX / piece->p, NULL);
    resolvent_band_solve(slope, constant, piece->band, r, tol / (double) piece->band->height);
}

void
resolvent_plain_solve(chebd_struct * slope, double * constant, piece_t piece, chebd_struct * r,
                      double t, const double * start, double tol)
{
    const slong p = piece->p;
    const double * inverse = resolvent_invert_phi(piece, t);
    double * miss = flint_malloc(p * sizeof(double));

    solve_equation(slope, constant, piece, r, tol);
    for (slong i = 0; i < p; i++)
    {
        chebd_primitive(r, slope + i, constant[i]);
        miss[i] = start[i] - resolvent_value_at(r, t);
    }
    for (slong j = 0; j < p; j++)
    {
        double weight = 0;

        for (slong i = 0; i < p; i++)
            weight += inverse[j * p + i] * miss[i];
        for (slong i = 0; i < p; i++)
        {
            resolvent_axpy(slope + i, piece->phi_slope + i * p + j, weight);
            constant[i] +=
                piece->phi[i * p + j].length > 0 ? weight * piece->phi[i * p + j].c[0] : 0;
        }
    }
    flint_free(miss);
}

void
resolvent_guess_basis_start(arb_ptr res, const piece_t piece, slong j)
{
    for (slong i = 0; i < piece->p; i++)
        arb_set_d(res + i, piece->stiff != NULL
                               ? resolvent_value_at(piece->phi + i * piece->p + j, 0)
                               : i == j);
}
