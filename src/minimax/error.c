/* See doc/proofs/minimax.rst, "the error from both sides". */

#include "minimax/internal.h"

static void
norm_sup(mag_t lower, mag_t upper, const arb_chebfun_t f, double ratio)
{
    mag_t least, most;

    mag_init(least);
    mag_init(most);
    mag_zero(lower);
    mag_zero(upper);
    for (slong i = 0; i < f->length; i++)
    {
        arb_chebmodel_norm_sup(least, most, f->pieces + i, ratio);
        mag_max(lower, lower, least);
        mag_max(upper, upper, most);
    }
    for (slong k = 0; k < f->num_jumps; k++)
        if (chebfun_is_point(f->jumps + k))
        {
            arb_get_mag(most, f->jumps[k].value);
            arb_get_mag_lower(least, f->jumps[k].value);
            mag_max(upper, upper, most);
            if (mag_is_finite(most))
                mag_max(lower, lower, least);
        }
    mag_clear(least);
    mag_clear(most);
}

chebarb_status
minimax_error(chebarb_minimax_piece_struct * piece, const minimax_span_t span, const arb_poly_t q,
              double ratio, slong prec)
{
    chebarb_reason_struct * why = span->model->job->why;
    arb_chebfun_t error;

    arb_chebfun_init(error);
    fmpq_set(piece->centre, span->centre);
    if (span->model->measure == CHEBARB_MINIMAX_WEIGHTED)
        norm_sup(piece->lower, piece->weight, span->w, CHEBARB_DEFAULT_CHECK_RATIO);
    minimax_span_polynomial(error, span, q, prec);

    chebarb_status status = arb_chebfun_sub(error, why, error, span->g, span->prec);

    if (!status && span->model->measure != CHEBARB_MINIMAX_ABSOLUTE)
        status = arb_chebfun_mul(error, why, error, span->w, span->prec);
    /* Half of the ratio is left for the remainders. */
    norm_sup(piece->lower, piece->bound, error, (1 + ratio) / 2);
    arb_chebfun_clear(error);
    if (!status && !mag_is_finite(piece->bound))
        status = chebarb_fail(why, CHEBARB_CAUSE_METHOD,
                              "the error has no finite enclosure; see that the coefficients are "
                              "finite real numbers");
    return status;
}
