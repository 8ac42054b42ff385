/* The weight of a relative error; see doc/proofs/minimax.rst, "one form of the error". */

#include "minimax/internal.h"

/* The relative accuracy of a reciprocal. */
#define WEIGHT_BITS 32

/* Appends g, which lies between the shares lo and hi, in parts on which its constant term
   dominates. Returns 0 on meeting one where the remainder does. */
static int
flatten(minimax_span_t span, const arb_chebmodel_t g, const fmpq_t lo, const fmpq_t hi, slong depth)
{
    arb_chebmodel_t half;
    mag_t mean, tail, rest;
    arb_t ends[2];
    fmpq_t middle;

    if (g->poly->length == 0 || depth > span->prec ||
        span->w->length >= span->model->job->opt->max_pieces)
        return 0;
    arb_chebmodel_init(half);
    mag_init(mean);
    mag_init(tail);
    mag_init(rest);
    arb_init(ends[0]);
    arb_init(ends[1]);
    fmpq_init(middle);
    arf_get_mag(mean, arb_midref(g->poly->coeffs));
    arb_chebfun_tail_l1(tail, g->poly, 1);
    arb_chebfun_piece_bound(rest, g);

    int apart = mag_cmp(rest, mean) < 0 || mag_cmp(rest, tail) < 0;

    mag_mul_2exp_si(mean, mean, -1);
    if (apart && mag_cmp(tail, mean) <= 0)
    {
        mag_mul_2exp_si(mean, mean, -WEIGHT_BITS);
        arb_chebmodel_chop(arb_chebfun_append(span->w, hi), g, mean);
    }
    else
    {
        fmpq_add(middle, lo, hi);
        fmpq_div_2exp(middle, middle, 1);
        for (int right = 0; apart && right < 2; right++)
        {
            arb_set_si(ends[0], right - 1);
            arb_set_si(ends[1], right);
            arb_chebmodel_restrict(half, g, ends[0], ends[1], span->prec);
            apart = flatten(span, half, right ? middle : lo, right ? hi : middle, depth + 1);
        }
    }
    arb_chebmodel_clear(half);
    mag_clear(mean);
    mag_clear(tail);
    mag_clear(rest);
    arb_clear(ends[0]);
    arb_clear(ends[1]);
    fmpq_clear(middle);
    return apart;
}

int
minimax_span_invert(minimax_span_t span)
{
    const arb_chebfun_struct * g = span->g;
    int apart = 1;

    arb_chebfun_reset(span->w, g->a, g->b);
    for (slong i = 0; apart && i < g->length; i++)
        apart = flatten(span, g->pieces + i, g->breaks + i, g->breaks + i + 1, 0);
    for (slong i = 0; apart && i < span->w->length; i++)
        apart = !chebarb_job_expired(span->model->job) &&
                !arb_chebmodel_inv(span->w->pieces + i, NULL, span->w->pieces + i, 0,
                                   MINIMAX_WEIGHT_PREC);
    for (slong k = 0; apart && k < g->num_jumps; k++)
    {
        arb_ptr value = arb_chebfun_append_jump(span->w, g->jumps[k].lo, g->jumps[k].hi)->value;

        arb_inv(value, g->jumps[k].value, MINIMAX_WEIGHT_PREC);
        apart = !chebfun_is_point(g->jumps + k) || arb_is_finite(value);
    }
    return apart;
}
