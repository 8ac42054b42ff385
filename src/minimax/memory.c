#include "minimax/internal.h"

void
chebarb_minimax_init(chebarb_minimax_t res)
{
    *res = (chebarb_minimax_struct){.pieces = NULL};
    arb_expr_init(res->a);
    arb_expr_init(res->b);
    mag_init(res->lower);
    mag_init(res->bound);
    mag_init(res->optimum);
    mag_init(res->isolation);
}

void
chebarb_minimax_clear(chebarb_minimax_t res)
{
    for (slong i = 0; i < res->length; i++)
    {
        chebarb_minimax_piece_struct * piece = res->pieces + i;

        fmpq_clear(piece->end);
        fmpq_clear(piece->centre);
        fmpq_poly_clear(piece->poly);
        mag_clear(piece->lower);
        mag_clear(piece->bound);
        mag_clear(piece->optimum);
        mag_clear(piece->weight);
    }
    flint_free(res->pieces);
    arb_expr_clear(res->a);
    arb_expr_clear(res->b);
    mag_clear(res->lower);
    mag_clear(res->bound);
    mag_clear(res->optimum);
    mag_clear(res->isolation);
}

void
chebarb_minimax_shape_init(chebarb_minimax_shape_t shape)
{
    *shape = (chebarb_minimax_shape_struct){.powers = NULL};
    fmpq_poly_init(shape->fixed);
    fmpq_init(shape->centre);
}

void
chebarb_minimax_shape_clear(chebarb_minimax_shape_t shape)
{
    flint_free(shape->powers);
    flint_free(shape->formats);
    fmpq_poly_clear(shape->fixed);
    fmpq_clear(shape->centre);
}

void
chebarb_minimax_target_init(chebarb_minimax_target_t target)
{
    *target = (chebarb_minimax_target_struct){.ode = NULL};
    arb_expr_init(target->f);
    arb_expr_init(target->a);
    arb_expr_init(target->b);
    arb_expr_init(target->weight);
    arb_expr_set_si(target->weight, 1);
}

void
chebarb_minimax_target_clear(chebarb_minimax_target_t target)
{
    arb_expr_clear(target->f);
    arb_expr_clear(target->a);
    arb_expr_clear(target->b);
    arb_expr_clear(target->weight);
}
