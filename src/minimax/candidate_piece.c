#include "minimax/internal.h"

/* (2 x - lo - hi) / (hi - lo), between the piece's ends. */
static void
position(arb_expr_t t, const arb_expr_t x, const chebarb_candidate_t c, slong i,
         const chebarb_minimax_target_t target)
{
    arb_expr_t lo, hi;

    arb_expr_init(lo);
    arb_expr_init(hi);
    arb_expr_set(lo, target->a);
    if (i > 0)
        minimax_point(lo, target->a, target->b, c->pieces[i - 1].end);
    minimax_point(hi, target->a, target->b, c->pieces[i].end);
    arb_expr_add(t, x, x);
    arb_expr_sub(t, t, lo);
    arb_expr_sub(t, t, hi);
    arb_expr_sub(hi, hi, lo);
    arb_expr_div(t, t, hi);
    arb_expr_clear(lo);
    arb_expr_clear(hi);
}

/* Adds sum_k coeffs[k] T_k(t), by Clenshaw's recurrence. */
static void
add_chebyshev(arb_expr_t res, const arb_expr_struct * coeffs, slong len, const arb_expr_t t)
{
    arb_expr_t next, last, term;

    arb_expr_init(next);
    arb_expr_init(last);
    arb_expr_init(term);
    for (slong k = len - 1; k >= 0; k--)
    {
        arb_expr_mul(term, t, last);
        if (k > 0)
            arb_expr_add(term, term, term);
        arb_expr_sub(next, term, next);
        arb_expr_add(next, next, coeffs + k);
        arb_expr_swap(next, last);
    }
    arb_expr_add(res, res, last);
    arb_expr_clear(next);
    arb_expr_clear(last);
    arb_expr_clear(term);
}

void
minimax_candidate_piece(arb_expr_t res, const chebarb_candidate_t c, slong i,
                        const chebarb_minimax_target_t target, const fmpq_t centre)
{
    const chebarb_candidate_piece_struct * piece = c->pieces + i;
    arb_expr_t x, t;

    arb_expr_init(x);
    arb_expr_init(t);
    arb_expr_set_variable(x);
    arb_expr_set_fmpq(t, centre);
    arb_expr_add(x, x, t);
    arb_expr_substitute(res, piece->poly, x, 1);
    if (piece->length > 0)
    {
        position(t, x, c, i, target);
        add_chebyshev(res, piece->coeffs, piece->length, t);
    }
    arb_expr_clear(x);
    arb_expr_clear(t);
}
