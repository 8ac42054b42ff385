#include "arb_lode_resolvent/stiff.h"

void
resolvent_curve_init(curve_t y, slong p)
{
    y->value = chebfix_vec_init(2 * p);
    y->slope = y->value + p;
    y->block = NULL;
}

void
resolvent_curve_clear(curve_t y, slong p)
{
    chebfix_vec_clear(y->value, 2 * p);
}

void
resolvent_curve_addmul(curve_t res, const curve_t y, const chebfix_t c, slong p, slong grid)
{
    for (slong i = 0; i < p; i++)
    {
        chebfix_addmul(res->value + i, c, y->value + i, 1, grid);
        chebfix_addmul(res->slope + i, c, y->slope + i, 1, grid);
    }
}

piece_struct *
resolvent_piece_alloc(slong p)
{
    piece_struct * piece = flint_calloc(1, sizeof *piece);

    piece->p = p;
    fmpq_init(piece->lo);
    fmpq_init(piece->hi);
    arb_init(piece->half_width);
    piece->scale = flint_calloc(2 * p, sizeof(slong));
    piece->row_scale = piece->scale + p;
    piece->multiple = _fmpz_vec_init(p);

    piece->L = chebfix_vec_init(2 * p * p + p);
    piece->A = piece->L + p * p;
    piece->g = piece->A + p * p;
    piece->double_L = chebd_vec_init(4 * p * p);
    piece->double_A = piece->double_L + p * p;
    piece->phi = piece->double_A + p * p;
    piece->phi_slope = piece->phi + p * p;
    resolvent_band_init(piece->band);
    piece->value_gain = _mag_vec_init(2 * p * p);
    piece->slope_gain = piece->value_gain + p * p;

    piece->basis = flint_malloc(p * sizeof(curve_struct));
    for (slong j = 0; j < p; j++)
        resolvent_curve_init(piece->basis + j, p);
    resolvent_curve_init(piece->solution, p);
    return piece;
}

piece_struct *
resolvent_piece_new(const system_t sys, const fmpq_t lo, const fmpq_t hi,
                    const piece_struct * parent)
{
    piece_struct * piece = resolvent_piece_alloc(sys->p);

    fmpq_set(piece->lo, lo);
    fmpq_set(piece->hi, hi);
    piece->recuts = parent != NULL ? parent->recuts : 0;
    for (slong j = 0; j < sys->p; j++)
        piece->scale[j] = parent != NULL ? parent->scale[j] : sys->units[j];
    return piece;
}

void
resolvent_piece_free(piece_struct * piece)
{
    const slong p = piece->p;

    resolvent_stiff_clear(piece);
    fmpq_clear(piece->lo);
    fmpq_clear(piece->hi);
    arb_clear(piece->half_width);
    flint_free(piece->scale);
    _fmpz_vec_clear(piece->multiple, p);
    chebfix_vec_clear(piece->L, 2 * p * p + p);
    chebfix_vec_clear(piece->weights, piece->num_weights);
    chebd_vec_clear(piece->double_L, 4 * p * p);
    resolvent_band_clear(piece->band);
    flint_free(piece->phi_inverse);
    _mag_vec_clear(piece->value_gain, 2 * p * p);
    for (slong j = 0; j < p; j++)
        resolvent_curve_clear(piece->basis + j, p);
    flint_free(piece->basis);
    resolvent_curve_clear(piece->solution, p);
    flint_free(piece);
}
