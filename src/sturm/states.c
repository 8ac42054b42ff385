/* The eigenfunction at the ends of the pieces; see doc/proofs/sturm.rst, "eigenfunctions". */

#include "sturm/mode.h"

/* Replaces each of len matrices, a stride apart, by its product with all those before. Multiplying
   in pairs keeps the balls from growing with each factor. */
static void
accumulate(arb_mat_struct * m, slong len, slong stride, slong prec)
{
    for (slong j = 1; j < len; j += 2)
        arb_mat_mul(m + j * stride, m + j * stride, m + (j - 1) * stride, prec);
    if (len >= 4)
        accumulate(m + stride, len / 2, 2 * stride, prec);
    for (slong j = 2; j < len; j += 2)
        arb_mat_mul(m + j * stride, m + j * stride, m + (j - 1) * stride, prec);
}

/* The matrix that takes (y, z) over a piece, away from that side. */
static void
set_step(arb_mat_t res, const sturm_piece * piece, int side, arb_srcptr powers, slong prec)
{
    arb_ptr v = _arb_vec_init(5), det = v + 4;

    sturm_piece_matrix(v, piece, powers, prec);
    arb_mul_2exp_si(v + STURM_R, v + STURM_R, -piece->scale);
    arb_mul_2exp_si(v + STURM_Q, v + STURM_Q, piece->scale);
    if (side)
    {
        arb_mul(det, v + STURM_A, v + STURM_D, prec);
        arb_submul(det, v + STURM_R, v + STURM_Q, prec);
        arb_swap(v + STURM_A, v + STURM_D);
        _arb_vec_neg(v + STURM_R, v + STURM_R, 2);
        _arb_vec_scalar_div(v, v, 4, det, prec);
    }
    for (int k = 0; k < 4; k++)
        arb_swap(arb_mat_entry(res, k / 2, k % 2), v + k);
    _arb_vec_clear(v, 5);
}

/* Column `up` of res[j] is the state, after j pieces, of the solution that starts on that ray. */
static void
shoot_rays(arb_mat_struct * res, slong len, const sturm_mode * mode, int side)
{
    const sturm_table * table = mode->table;
    arb_ptr powers = _arb_vec_init(table->terms);

    sturm_table_powers(powers, table, mode->lambda);
    for (int up = 0; up < 2; up++)
    {
        arb_set(arb_mat_entry(res, 0, up), table->at[side][up].y);
        (side ? arb_neg : arb_set)(arb_mat_entry(res, 1, up), table->at[side][up].z);
    }
    for (slong j = 1; j < len; j++)
        set_step(res + j, table->pieces + (side ? table->length - j : j - 1), side, powers,
                 table->prec);
    accumulate(res, len, 1, table->prec);
    _arb_vec_clear(powers, table->terms);
}

static int
larger_row(const arb_mat_t m, slong scale)
{
    arb_t z;

    arb_init(z);
    arb_mul_2exp_si(z, arb_mat_entry(m, 1, 0), -scale);

    const int row = arf_cmpabs(arb_midref(z), arb_midref(arb_mat_entry(m, 0, 0))) > 0;

    arb_clear(z);
    return row;
}

/* Scales both solutions so that one component is `sign` at the matching point, and encloses what
   lies between them. The left side chooses the component and the sign. */
static int
set_side(sturm_mode * mode, int side, int * row, int * sign)
{
    const sturm_table * table = mode->table;
    const slong len = 1 + (side ? table->length - table->match : table->match), prec = table->prec;
    arb_mat_struct *m = flint_malloc(len * sizeof *m), *last = m + len - 1;
    arb_ptr v = _arb_vec_init(4), divisors = v + 2;

    for (slong j = 0; j < len; j++)
        arb_mat_init(m + j, 2, 2);
    shoot_rays(m, len, mode, side);
    if (side == 0)
    {
        *row = larger_row(last, table->pieces[table->match].scale);
        *sign = arb_is_negative(arb_mat_entry(last, *row, 0)) ? -1 : 1;
    }
    for (int up = 0; up < 2; up++)
        arb_mul_si(divisors + up, arb_mat_entry(last, *row, up), *sign, prec);
    arb_mul(v, divisors, divisors + 1, prec);

    const int holds = arb_is_positive(v);

    for (slong k = 0; k < 2 * len; k++)
    {
        const slong j = k / 2;

        for (int up = 0; up < 2; up++)
            arb_div(v + up, arb_mat_entry(m + j, k % 2, up), divisors + up, prec);
        arb_union(mode->states + 2 * (side ? table->length - j : j) + k % 2, v, v + 1, prec);
    }
    for (slong j = 0; j < len; j++)
        arb_mat_clear(m + j);
    flint_free(m);
    _arb_vec_clear(v, 4);
    return holds;
}

int
sturm_mode_set_states(sturm_mode * mode)
{
    int row = 0, sign = 1;

    return set_side(mode, 0, &row, &sign) && set_side(mode, 1, &row, &sign) &&
           _arb_vec_is_finite(mode->states, 2 * mode->table->length + 2);
}
