/* A stiff piece's blocks, and the values of its fast solutions; see doc/proofs/stiff.rst,
   "probes". */

#include "arb_lode_resolvent/stiff.h"

/* A decay past e to minus this is not followed further. */
#define MOST_DECAY 1024

void
resolvent_stiff_init(piece_t piece)
{
    const slong p = piece->p;

    piece->stiff = flint_calloc(1, sizeof(stiff_struct));
    piece->stiff->blocks = flint_calloc(p, sizeof(block_struct));
    piece->stiff->psi = chebd_vec_init(p * p);
    piece->stiff->accuracy = WORD_MAX;
    piece->stiff->weights = _arb_vec_init(p);
}

block_struct *
resolvent_stiff_append(piece_t piece, slong size, int side)
{
    block_struct * block = piece->stiff->blocks + piece->stiff->count++;

    block->first = block == piece->stiff->blocks ? 0 : block[-1].first + block[-1].size;
    block->size = size;
    block->side = side;
    block->own = resolvent_piece_alloc(size);
    for (slong i = 0; i < size; i++)
    {
        chebd_resize(block->own->double_L + i * size + i, 1);
        block->own->double_L[i * size + i].c[0] = 1;
    }
    mag_init(block->rate);
    block->peak = _mag_vec_init(4 * piece->p);
    block->floor = block->peak + 2 * piece->p;
    block->near = side != 0 ? _arb_vec_init(2 * piece->p * size) : NULL;
    block->inverse = chebd_vec_init(size * size);
    return block;
}

void
resolvent_stiff_clear(piece_t piece)
{
    const slong p = piece->p;
    stiff_struct * stiff = piece->stiff;

    if (stiff == NULL)
        return;
    for (block_struct * block = stiff->blocks; block < stiff->blocks + stiff->count; block++)
    {
        resolvent_piece_free(block->own);
        mag_clear(block->rate);
        _mag_vec_clear(block->peak, 4 * p);
        if (block->near != NULL)
            _arb_vec_clear(block->near, 2 * p * block->size);
        chebd_vec_clear(block->inverse, block->size * block->size);
    }
    for (slong j = 0; j < p; j++)
        piece->basis[j].block = NULL;
    flint_free(stiff->blocks);
    chebd_vec_clear(stiff->psi, p * p);
    _arb_vec_clear(stiff->weights, p);
    flint_free(stiff);
    piece->stiff = NULL;
}

slong
resolvent_stiff_slow_size(const piece_t piece)
{
    if (piece->stiff == NULL)
        return piece->p;
    return piece->stiff->blocks->side == 0 ? piece->stiff->blocks->size : 0;
}

/* Bounds e^(-rate d) for the distance d of t from the block's end. */
static void
bound_decay(mag_t res, const block_struct * block, const arb_t t)
{
    arb_t distance;
    mag_t most;

    arb_init(distance);
    mag_init(most);
    arb_sub_si(distance, t, block->side, MAG_BITS);
    arb_get_mag_lower(res, distance);
    mag_mul_lower(res, res, block->rate);
    mag_set_ui_lower(most, MOST_DECAY);
    mag_min(res, res, most);
    mag_expinv(res, res);
    arb_clear(distance);
    mag_clear(most);
}

void
resolvent_fast_evaluate(arb_t res, const curve_t y, slong p, slong i, const arb_t t)
{
    const block_struct * block = y->block;

    if (arb_equal_si(t, block->side))
    {
        arb_set(res, block->near + 2 * p * y->column + i);
        return;
    }
    arb_zero(res);
    bound_decay(arb_radref(res), block, t);
    mag_mul(arb_radref(res), arb_radref(res), block->peak + i);
    arb_add_error_mag(res, block->floor + i);
}

void
resolvent_fast_integral(arb_t res, const curve_t y, slong i, const chebfix_t weight)
{
    mag_t size;

    mag_init(size);
    arb_zero(res);
    mag_div(arb_radref(res), y->block->peak + i, y->block->rate);
    mag_mul_2exp_si(size, y->block->floor + i, 1);
    arb_add_error_mag(res, size);
    chebfix_bound(size, weight);
    mag_mul(arb_radref(res), arb_radref(res), size);
    mag_clear(size);
}
