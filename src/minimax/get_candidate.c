#include "minimax/internal.h"

int
chebarb_minimax_get_candidate(chebarb_candidate_t res, const chebarb_minimax_t poly)
{
    fmpq_poly_t powers;
    arb_expr_t p;
    fmpq_t back;

    for (slong i = 0; i < poly->length; i++)
        if (!poly->pieces[i].rational)
            return 0;
    fmpq_poly_init(powers);
    arb_expr_init(p);
    fmpq_init(back);
    chebarb_candidate_clear(res);
    chebarb_candidate_init(res, poly->unknown, poly->derivative);
    for (slong i = 0; i < poly->length; i++)
    {
        fmpq_neg(back, poly->pieces[i].centre);
        minimax_shift(powers, poly->pieces[i].poly, back);
        arb_expr_set_fmpq_poly(p, powers);
        chebarb_candidate_append_expr(res, poly->pieces[i].end, p);
    }
    fmpq_poly_clear(powers);
    arb_expr_clear(p);
    fmpq_clear(back);
    return 1;
}
