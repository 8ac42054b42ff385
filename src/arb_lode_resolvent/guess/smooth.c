/* Solves on a stiff piece in double precision, block by block. */

#include "arb_lode_resolvent/guess/decouple.h"
#include "arb_lode_resolvent/guess/guess.h"

/* The series for a fast block's smooth solution may have this many terms, and they may grow by this
   factor before they shrink. */
#define MAX_TERMS 100
#define MAX_TERM_GROWTH 0x1p12

/* If it fails, the block's modes are resolved, provided that their rates are under this plus the
   square of the right-hand side's degree. */
#define RESOLVED_RATE 1000.0

static void
set_zero(chebd_struct * v, slong size)
{
    for (slong i = 0; i < size; i++)
    {
        v[i].length = 0;
        v[i].err = 0;
    }
}

/* Chops each entry, and returns the largest norm. */
static double
chop_vector(chebd_struct * v, slong size, double tol)
{
    double norm = 0;

    for (slong i = 0; i < size; i++)
    {
        chebd_chop(v + i, tol);
        v[i].err = 0;
        if (v[i].length > 0)
            norm = fmax(norm, chebd_abs_sum(v[i].c, v[i].length));
    }
    return norm;
}

/* Sums u = -D^-1 w + D^-1 u' term by term; returns 0 if the terms do not vanish. */
static int
sum_series(chebd_struct * u, const block_struct * block, const chebd_struct * w, double tol,
           chebd_ctx_t ctx)
{
    const slong size = block->size;
    chebd_struct * term = chebd_vec_init(2 * size);
    chebd_struct * slope = term + size;

    chebd_mat_addmul(term, block->inverse, w, -1, size, size, 1, ctx);

    double norm = chop_vector(term, size, tol);
    const double limit = MAX_TERM_GROWTH * norm;

    for (slong k = 0; k < MAX_TERMS && norm > 0 && norm <= limit; k++)
    {
        for (slong i = 0; i < size; i++)
        {
            resolvent_axpy(u + i, term + i, 1);
            resolvent_derivative(slope + i, term + i);
        }
        set_zero(term, size);
        chebd_mat_addmul(term, block->inverse, slope, 1, size, size, 1, ctx);
        norm = chop_vector(term, size, tol);
    }
    chebd_vec_clear(term, 2 * size);
    return norm == 0;
}

/* Solves a block's own equations with u(t) = start, by its fundamental matrix. */
static void
resolve(chebd_struct * u, piece_t own, chebd_struct * w, double t, const double * start, double tol)
{
    const slong size = own->p;
    chebd_struct * slope = chebd_vec_init(size);
    double * constant = flint_malloc(size * sizeof(double));

    resolvent_plain_solve(slope, constant, own, w, t, start, tol);
    for (slong i = 0; i < size; i++)
        chebd_primitive(u + i, slope + i, constant[i]);
    chebd_vec_clear(slope, size);
    flint_free(constant);
}

/* Finds a fast block's fundamental matrix, which is I at its end, if that is affordable. */
static int
can_resolve(const block_struct * block, const chebd_struct * w)
{
    piece_struct * own = block->own;
    double len = 0;

    for (slong i = 0; i < block->size; i++)
        len = fmax(len, (double) w[i].length);
    if (block->top_rate > RESOLVED_RATE + len * len)
        return 0;

    const slong likely = (slong) (10 * sqrt(block->top_rate));

    if (own->phi->length > 0)
        return 1;
    if (!resolvent_guess_fundamental(own, block->side, likely, 8 * likely, NULL))
    {
        own->phi->length = 0;
        return 0;
    }
    resolvent_integrate_guess(own);
    return 1;
}

static void
solve_block(chebd_struct * u, stiff_struct * stiff, const block_struct * block, chebd_struct * w,
            double t, const double * start, double tol, chebd_ctx_t ctx)
{
    chop_vector(w, block->size, block->side == 0 ? tol : tol * mag_get_d(block->rate));
    if (block->side == 0)
        resolve(u, block->own, w, t, start, tol);
    else if (!sum_series(u, block, w, tol, ctx))
    {
        double * zero = flint_calloc(block->size, sizeof(double));

        set_zero(u, block->size);
        if (can_resolve(block, w))
            resolve(u, block->own, w, block->side, t == block->side ? start : zero, tol);
        stiff->strained |= t != block->side;
        flint_free(zero);
    }
}

/* The error that a block's u may have, if Y_i may have accuracy[i]. */
static double
accuracy_of(const block_struct * block, const piece_t piece, const double * accuracy)
{
    double effect = 1;

    for (slong i = 0; i < piece->p; i++)
        for (slong j = block->first; j < block->first + block->size; j++)
        {
            const chebd_struct * entry = piece->phi + i * piece->p + j;

            effect = fmax(effect, chebd_abs_sum(entry->c, entry->length) / accuracy[i]);
        }
    return 1 / effect;
}

void
resolvent_smooth_solve(chebd_struct * slope, double * constant, piece_t piece,
                       const chebd_struct * r, double t, const double * start, double tol,
                       const double * accuracy, chebd_ctx_t ctx)
{
    const slong p = piece->p;
    stiff_struct * stiff = piece->stiff;
    chebd_struct * w = chebd_vec_init(3 * p);
    chebd_struct *u = w + p, *y = u + p;

    chebd_mat_addmul(w, stiff->psi, r, 1, p, p, 1, ctx);
    for (const block_struct * b = stiff->blocks; b < stiff->blocks + stiff->count; b++)
        solve_block(u + b->first, stiff, b, w + b->first, t, start + b->first,
                    tol * accuracy_of(b, piece, accuracy), ctx);
    chebd_mat_addmul(y, piece->phi, u, 1, p, p, 1, ctx);
    for (slong i = 0; i < p; i++)
    {
        chebd_chop(y + i, CHEBD_UNIT * chebd_abs_sum(y[i].c, y[i].length));
        resolvent_derivative(slope + i, y + i);
        constant[i] = y[i].length > 0 ? y[i].c[0] : 0;
    }
    chebd_vec_clear(w, 3 * p);
}
