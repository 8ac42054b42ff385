/* Solutions on a piece, as polynomials in tau and mu; see doc/proofs/sturm.rst, "pieces". */

#include "sturm/shooting.h"

/* A level has at most this many more terms than the accuracy has bits, and so has the series in mu.
   Stopping early only leaves a larger residual. */
#define SPARE_TERMS 40

sturm_series *
sturm_series_init(slong len)
{
    return flint_calloc(len, sizeof(sturm_series));
}

void
sturm_series_clear(sturm_series * f, slong len)
{
    for (slong i = 0; f != NULL && i < len; i++)
    {
        arb_poly_clear(f[i].poly);
        mag_clear(f[i].err);
    }
    flint_free(f);
}

/* Adds the sizes of the polynomial's terms from each order on to tails[order], for len orders. */
static void
add_tails(mag_ptr tails, slong len, const arb_poly_t f)
{
    mag_t sum, x;

    mag_init(sum);
    mag_init(x);
    for (slong j = f->length - 1; j >= 0; j--)
    {
        arb_get_mag(x, f->coeffs + j);
        mag_add(sum, sum, x);
        if (j < len)
            mag_add(tails + j, tails + j, sum);
    }
    mag_clear(sum);
    mag_clear(x);
}

void
sturm_poly_norm(mag_t res, const arb_poly_t f)
{
    mag_zero(res);
    add_tails(res, 1, f);
}

/* The state of the recurrence P_m' = A P_m + B P_(m-1), whose B has -radius w as its one entry. */
typedef struct
{
    const sturm_series * f;
    arb_poly_t b;
    slong most, prec;
    mag_ptr tails[3]; /* of the two rows of A, and of B */
    mag_ptr sizes[2]; /* of the terms of this level, and of the one before */
    mag_t tol;
} recurrence;

static void
recurrence_init(recurrence * r, const sturm_piece * piece, const mag_t radius, slong bits)
{
    arb_t c;

    *r = (recurrence){.f = piece->f, .most = bits + SPARE_TERMS, .prec = bits + STURM_GUARD_BITS};
    arb_init(c);
    arf_set_mag(arb_midref(c), radius);
    arb_neg(c, c);
    arb_poly_scalar_mul(r->b, piece->f[STURM_W].poly, c, r->prec);
    for (int i = 0; i < 3; i++)
        r->tails[i] = _mag_vec_init(r->most);
    for (int i = 0; i < 2; i++)
        r->sizes[i] = _mag_vec_init(r->most);
    for (int k = 0; k < 4; k++)
        add_tails(r->tails[k / 2], r->most, piece->f[k].poly);
    add_tails(r->tails[2], r->most, r->b);
    for (slong j = 0; j < r->most; j++)
        mag_max(r->tails[0] + j, r->tails[0] + j, r->tails[1] + j);
    arb_clear(c);
}

static void
recurrence_clear(recurrence * r)
{
    arb_poly_clear(r->b);
    for (int i = 0; i < 3; i++)
        _mag_vec_clear(r->tails[i], r->most);
    for (int i = 0; i < 2; i++)
        _mag_vec_clear(r->sizes[i], r->most);
    mag_clear(r->tol);
}

/* Adds coefficient n of f g to res. */
static void
add_product(arb_t res, const arb_poly_t f, const arb_poly_t g, slong n, slong prec)
{
    const slong first = FLINT_MAX(0, n - g->length + 1), last = FLINT_MIN(n, f->length - 1);

    if (first <= last)
        arb_dot(res, res, 0, f->coeffs + first, 1, g->coeffs + n - first, -1, last - first + 1,
                prec);
}

/* What a level of len terms leaves of its equation: the products of order len - 1 or more. */
static void
residual(mag_t res, const recurrence * r, slong len, slong len_before)
{
    mag_zero(res);
    for (slong j = 0; j < len; j++)
        mag_addmul(res, r->sizes[0] + j, r->tails[0] + len - 1 - j);
    for (slong j = 0; j < len_before; j++)
        mag_addmul(res, r->sizes[1] + j, r->tails[2] + FLINT_MAX(len - 1 - j, 0));
}

static void
note_size(recurrence * r, const arb_poly_struct * rows, slong n)
{
    mag_t x;

    mag_init(x);
    arb_get_mag(r->sizes[0] + n, rows[0].coeffs + n);
    arb_get_mag(x, rows[1].coeffs + n);
    mag_max(r->sizes[0] + n, r->sizes[0] + n, x);
    mag_clear(x);
}

/* Extends a level from its constant terms until its residual, which it sets, is small. `before` is
   the first row of the level before. */
static void
solve_level(mag_t rest, arb_poly_struct * rows, recurrence * r, const arb_poly_t before,
            slong level, slong most)
{
    note_size(r, rows, 0);
    residual(rest, r, 1, before->length);
    for (slong n = 1; n < most && mag_cmp(rest, r->tol) > 0; n++)
    {
        for (slong i = 0; i < 2; i++)
            arb_poly_fit_length(rows + i, n + 1);
        for (slong i = 0; i < 2 && n >= 2 * level - 1; i++)
        {
            arb_ptr c = rows[i].coeffs + n;

            add_product(c, r->f[2 * i].poly, rows, n - 1, r->prec);
            add_product(c, r->f[2 * i + 1].poly, rows + 1, n - 1, r->prec);
            if (i == 1)
                add_product(c, r->b, before, n - 1, r->prec);
            arb_div_ui(c, c, n, r->prec);
        }
        for (slong i = 0; i < 2; i++)
            _arb_poly_set_length(rows + i, n + 1);
        note_size(r, rows, n);
        if (n + 1 == most || (n >= 2 * level && mag_cmp(r->sizes[0] + n, r->tol) <= 0))
            residual(rest, r, n + 1, before->length);
    }
}

/* Bounds the matrix's distance from its polynomial, and its norm. */
static void
bound_matrix(mag_t err, mag_t norm, const recurrence * r, const mag_t radius)
{
    mag_mul(norm, r->f[STURM_W].err, radius);
    mag_add(norm, norm, r->f[STURM_Q].err);
    mag_add(norm, norm, r->f[STURM_D].err);
    mag_add(err, r->f[STURM_A].err, r->f[STURM_R].err);
    mag_max(err, err, norm);
    mag_add(norm, r->tails[0], r->tails[2]);
    mag_add(norm, norm, err);
}

/* Adds a level with these constant terms, or with zeros. */
static arb_poly_struct *
append_level(sturm_flow * flow, arb_srcptr start)
{
    flow->rows = arb_lode_grown(flow->rows, flow->levels, 2 * sizeof *flow->rows);

    arb_poly_struct * rows = flow->rows + 2 * flow->levels++;

    for (int i = 0; i < 2; i++)
    {
        arb_poly_init(rows + i);
        arb_poly_fit_length(rows + i, 1);
        _arb_poly_set_length(rows + i, 1);
        if (start != NULL)
            arb_set(rows[i].coeffs, start + i);
    }
    return rows;
}

void
sturm_flow_init(sturm_flow * res, const sturm_piece * piece, arb_srcptr start, const mag_t radius,
                slong bits)
{
    const arb_poly_struct none = {.length = 0};
    mag_t err, norm, rest;
    recurrence r;

    *res = (sturm_flow){.rows = NULL};
    mag_init(err);
    mag_init(norm);
    mag_init(rest);
    recurrence_init(&r, piece, radius, bits);
    bound_matrix(err, norm, &r, radius);
    _arb_vec_get_mag(r.tol, start, 2);
    mag_mul(r.tol, r.tol, norm);
    mag_mul_2exp_si(r.tol, r.tol, -bits - 8);

    /* The last level is 0, so that its residual is all that the one before passes on. */
    for (slong m = 0; m < 2 || res->rows[2 * m - 2].length > 1; m++)
    {
        arb_poly_struct * rows = append_level(res, m == 0 ? start : NULL);

        solve_level(rest, rows, &r, m > 0 ? rows - 2 : &none, m, m < r.most ? r.most : 1);
        mag_add(res->err, res->err, rest);
        for (slong j = 0; j < rows->length; j++)
        {
            mag_addmul(res->err, err, r.sizes[0] + j);
            mag_swap(r.sizes[0] + j, r.sizes[1] + j);
        }
    }
    mag_exp(norm, norm);
    mag_mul(res->err, res->err, norm);
    recurrence_clear(&r);
    mag_clear(err);
    mag_clear(norm);
    mag_clear(rest);
}

void
sturm_flow_clear(sturm_flow * flow)
{
    for (slong i = 0; i < 2 * flow->levels; i++)
        arb_poly_clear(flow->rows + i);
    flint_free(flow->rows);
    mag_clear(flow->err);
}

void
sturm_piece_set_transfer(sturm_piece * piece, const mag_t radius, slong bits)
{
    arb_ptr units = _arb_vec_init(4), one = units + 1, value = units + 3;

    arb_one(one);
    piece->transfer = sturm_series_init(4);
    for (slong column = 0; column < 2; column++)
    {
        sturm_flow flow;

        sturm_flow_init(&flow, piece, one - column, radius, bits);
        for (slong k = 2 * flow.levels - 1; k >= 0; k--)
        {
            sturm_series * entry = piece->transfer + 2 * (k % 2) + column;

            arb_dot(value, NULL, 0, flow.rows[k].coeffs, 1, one, 0, flow.rows[k].length,
                    bits + STURM_GUARD_BITS);
            if (!arb_is_zero(value))
                arb_poly_set_coeff_arb(entry->poly, k / 2, value);
            mag_set(entry->err, flow.err);
        }
        sturm_flow_clear(&flow);
    }
    _arb_vec_clear(units, 4);
}

void
sturm_piece_matrix(arb_ptr res, const sturm_piece * piece, arb_srcptr powers, slong prec)
{
    for (int k = 0; k < 4; k++)
    {
        const sturm_series * entry = piece->transfer + k;

        arb_dot(res + k, NULL, 0, entry->poly->coeffs, 1, powers, 1, entry->poly->length, prec);
        arb_add_error_mag(res + k, entry->err);
    }
}
