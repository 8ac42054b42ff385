#include "minimax/internal.h"

static void
evaluate(arb_ptr res, const arb_chebfun_t f, const fmpq * shares, slong count, slong prec)
{
    arb_ptr t = _arb_vec_init(count);
    fmpq_t place, width;

    fmpq_init(place);
    fmpq_init(width);
    for (slong first = 0, last = 0; first < count; first = last)
    {
        const slong i = arb_chebfun_locate(f, shares + first);

        fmpq_sub(width, f->breaks + i + 1, f->breaks + i);
        for (; last < count && arb_chebfun_locate(f, shares + last) == i; last++)
        {
            fmpq_sub(place, shares + last, f->breaks + i);
            fmpq_div(place, place, width);
            fmpq_mul_2exp(place, place, 1);
            fmpq_sub_si(place, place, 1);
            arb_set_fmpq(t + last, place, prec);
        }
        arb_chebpoly_evaluate_vec(res + first, f->pieces[i].poly, t + first, last - first, prec);
        for (slong j = first; j < last; j++)
            arb_add_error_mag(res + j, f->pieces[i].err_sup);
    }
    for (slong j = 0; f->num_jumps > 0 && j < count; j++)
        if (arb_chebfun_jump_over(f, shares + j, shares + j) != NULL)
            arb_chebfun_value_at(res + j, f, shares + j, prec);
    _arb_vec_clear(t, count);
    fmpq_clear(place);
    fmpq_clear(width);
}

void
minimax_span_sample(arb_ptr u, arb_ptr g, arb_ptr w, const minimax_span_t span, const fmpq * shares,
                    slong count, slong prec)
{
    arb_t left, width;

    arb_init(left);
    arb_init(width);
    arb_expr_get_arb(left, span->left, prec);
    arb_expr_get_arb(width, span->width, prec);
    for (slong i = 0; i < count; i++)
    {
        arb_set_fmpq(u + i, shares + i, prec);
        arb_mul(u + i, u + i, width, prec);
        arb_add(u + i, u + i, left, prec);
    }
    evaluate(g, span->g, shares, count, span->prec);
    evaluate(w, span->w, shares, count,
             span->model->measure == CHEBARB_MINIMAX_RELATIVE ? MINIMAX_WEIGHT_PREC : span->prec);
    arb_clear(left);
    arb_clear(width);
}
