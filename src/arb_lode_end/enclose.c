/* The admissible solutions on the end piece; see doc/proofs/singular.rst, "remainder". */

#include "arb_lode_end/guess/guess.h"
#include "chebarb/arb_perov.h"

/* The precision of sums that only bound. */
#define BOUND_PREC 64

chebarb_status
end_init(end_t end, chebarb_reason_t why, const arb_lode_t ode, int side, slong prec)
{
    const chebarb_status status = end_shape_init(end->shape, why, ode, side, prec);
    const shape_struct * shape = end->shape;
    const int found = status == CHEBARB_SUCCESS;

    end->columns = found ? 1 + shape->polynomial + shape->fast : 0;
    end->depth = 0;
    end->curves = end_series_init(end->columns * 2 * shape->form->p);
    arb_mat_init(end->jets, shape->jets->width, end->columns);
    arb_mat_init(end->cut, shape->form->p, end->columns);
    end->span = (span_struct){.sigma = found ? shape->sigma : 0, .prec = prec};
    fmpq_init(end->span.lo);
    fmpq_init(end->span.hi);
    arb_init(end->span.delta);
    if (found)
        end_echelon_solve(end->jets, shape->jets);
    return status;
}

void
end_clear(end_t end)
{
    end_series_clear(end->curves, end->columns * 2 * end->shape->form->p);
    arb_mat_clear(end->jets);
    arb_mat_clear(end->cut);
    fmpq_clear(end->span.lo);
    fmpq_clear(end->span.hi);
    arb_clear(end->span.delta);
    end_shape_clear(end->shape);
}

static void
set_span(span_struct * span, const euler_t form, slong depth)
{
    fmpq_zero(span->lo);
    fmpq_one(span->hi);
    fmpq_div_2exp(span->hi, span->hi, depth);
    if (form->side)
    {
        fmpq_sub_si(span->lo, span->hi, 1);
        fmpq_neg(span->lo, span->lo);
        fmpq_one(span->hi);
    }
    arb_lode_length(span->delta, form->ode, span->prec);
    arb_mul_2exp_si(span->delta, span->delta, -depth);
}

/* What holds for all columns on one span. */
typedef struct
{
    end_struct * end;
    slong p;
    series_struct * entries;
    arb_mat_t M, inverse; /* each holds all its values on the span */
    mag_ptr reach, gain;
} bounds_struct;

typedef bounds_struct bounds_t[1];

static int
find_gains(bounds_t b)
{
    const shape_struct * shape = b->end->shape;
    arb_mat_t C;
    mag_t rest;

    arb_mat_init(C, b->p, 2 * b->p + 1);
    mag_init(rest);
    for (slong i = 0; i < shape->form->length; i++)
    {
        arb_ptr c = arb_mat_entry(C, shape->form->entries[i].row, shape->form->entries[i].col);

        if (b->entries[i].poly->length > 0)
            arb_add(c, c, b->entries[i].poly->coeffs, shape->frame->prec);
        end_poly_bound(rest, b->entries[i].poly, 1);
        arb_add_error_mag(c, rest);
        arb_add_error_mag(c, b->entries[i].err);
    }

    const int found =
        end_normal_form(b->M, b->inverse, C, shape->form, shape->frame->prec) &&
        end_dichotomy(b->reach, b->gain, shape->frame, b->M, shape->sigma) == shape->fast;

    arb_mat_clear(C);
    mag_clear(rest);
    return found;
}

/* Sets the polynomials of X's first block from those of Z. */
static void
apply_theta(series_struct * X, const euler_t form, slong prec)
{
    for (slong j = 0; j < form->p; j++)
    {
        arb_poly_struct * res = X[j].poly;

        arb_poly_set(res, X[form->p + j].poly);
        for (slong k = 0; k < res->length; k++)
            arb_mul_si(res->coeffs + k, res->coeffs + k, k - form->level[j], prec);
        _arb_poly_normalise(res);
    }
}

/* Sets balls around 0 that hold C X / tau^sigma. The terms up to the jets' order cancel. */
static void
bound_residual(arb_mat_t res, const bounds_t b, const series_struct * X, int is_driven)
{
    const shape_struct * shape = b->end->shape;
    const slong prec = b->end->span.prec;
    series_struct * sums = end_series_init(b->p + 2);
    series_struct *unit = sums + b->p, *term = unit + 1;

    arb_poly_set_si(unit->poly, is_driven);
    for (slong i = 0; i < shape->form->length; i++)
    {
        const euler_entry * entry = shape->form->entries + i;
        const arb_poly_struct * x = entry->col < 2 * b->p ? X[entry->col].poly : unit->poly;

        arb_poly_mul(term->poly, b->entries[i].poly, x, prec);
        arb_poly_add(sums[entry->row].poly, sums[entry->row].poly, term->poly, prec);
        end_poly_bound(term->err, x, 0);
        mag_addmul(sums[entry->row].err, b->entries[i].err, term->err);
    }
    arb_mat_zero(res);
    for (slong i = 0; i < b->p; i++)
    {
        end_poly_bound(term->err, sums[i].poly, shape->order + 1);
        mag_add(arb_radref(arb_mat_entry(res, i, 0)), term->err, sums[i].err);
    }
    end_series_clear(sums, b->p + 2);
}

/* res += |m| x. */
static void
add_image(mag_ptr res, const acb_mat_t m, mag_srcptr x)
{
    mag_t size;

    mag_init(size);
    for (slong i = 0; i < acb_mat_nrows(m); i++)
        for (slong j = 0; j < acb_mat_ncols(m); j++)
        {
            acb_get_mag(size, acb_mat_entry(m, i, j));
            mag_addmul(res + i, size, x + j);
        }
    mag_clear(size);
}

/* Bounds the remainder u in the frame, given the forcing; component `mode` is 1 at the cut. */
static void
bound_remainder(mag_ptr u, const bounds_t b, const arb_mat_t forcing, slong mode)
{
    mag_ptr size = _mag_vec_init(2 * b->p), w = size + b->p;

    for (slong i = 0; i < b->p; i++)
        arb_get_mag(size + i, arb_mat_entry(forcing, i, 0));
    add_image(w, b->end->shape->frame->inverse, size);
    for (slong i = 0; i < b->p; i++)
    {
        mag_mul(w + i, w + i, b->gain + i);
        mag_add_ui(w + i, w + i, i == mode);
    }
    arb_perov_mul(u, b->reach, w, b->p, b->p, 1);
    _mag_vec_clear(size, 2 * b->p);
}

/* Sets the errors of X's first block from those of Z, through the equations. */
static void
bound_slopes(series_struct * X, const bounds_t b, const arb_mat_t forcing)
{
    arb_t entry;
    mag_t size;

    arb_init(entry);
    mag_init(size);
    for (slong i = 0; i < b->p; i++)
    {
        arb_get_mag(X[i].err, arb_mat_entry(forcing, i, 0));
        for (slong j = 0; j < b->p; j++)
        {
            arb_sub_si(entry, arb_mat_entry(b->M, i, j), i == j ? b->end->shape->form->level[i] : 0,
                       BOUND_PREC);
            arb_get_mag(size, entry);
            mag_addmul(X[i].err, size, X[b->p + j].err);
        }
    }
    arb_clear(entry);
    mag_clear(size);
}

/* At the cut, the growing components of u are known exactly. */
static void
set_cut(end_t end, slong column, mag_ptr u, slong mode)
{
    const frame_struct * frame = end->shape->frame;
    const slong p = frame->p, prec = end->span.prec;
    mag_ptr err = _mag_vec_init(p);
    arb_t one;

    arb_init(one);
    arb_one(one);
    for (slong i = 0; i < end->shape->fast; i++)
        mag_zero(u + i);
    add_image(err, frame->basis, u);
    for (slong i = 0; i < p; i++)
    {
        arb_ptr value = arb_mat_entry(end->cut, i, column);

        arb_poly_evaluate(value, end->curves[(2 * column + 1) * p + i].poly, one, prec);
        if (mode >= 0)
            arb_add(value, value, acb_realref(acb_mat_entry(frame->basis, i, mode)), prec);
        arb_add_error_mag(value, err + i);
    }
    _mag_vec_clear(err, p);
    arb_clear(one);
}

static void
enclose_column(const bounds_t b, slong column)
{
    end_struct * end = b->end;
    const slong p = b->p, mode = column - 1 - end->shape->polynomial;
    series_struct * X = end->curves + 2 * column * p;
    mag_ptr u = _mag_vec_init(2 * p), err = u + p;
    arb_mat_t forcing;

    arb_mat_init(forcing, p, 1);
    apply_theta(X, end->shape->form, end->span.prec);
    bound_residual(forcing, b, X, column == 0);
    arb_mat_mul(forcing, b->inverse, forcing, BOUND_PREC);
    bound_remainder(u, b, forcing, mode);
    add_image(err, end->shape->frame->basis, u);
    for (slong i = 0; i < p; i++)
        mag_set(X[p + i].err, err + i);
    bound_slopes(X, b, forcing);
    set_cut(end, column, u, mode);
    arb_mat_clear(forcing);
    _mag_vec_clear(u, 2 * p);
}

/* Sets each column's polynomials to its jet, followed by the terms that are guessed. */
static slong
set_polynomials(end_t end, const series_struct * entries, slong len)
{
    const slong p = end->shape->form->p, known = arb_mat_nrows(end->jets), prec = end->span.prec;
    arb_mat_t coeffs;
    arb_t power;

    arb_mat_init(coeffs, len * p, end->columns);
    arb_init(power);
    for (slong r = 0; r < known; r++)
    {
        arb_pow_ui(power, end->span.delta, r / p, prec);
        for (slong column = 0; column < end->columns; column++)
            arb_mul(arb_mat_entry(coeffs, r, column), arb_mat_entry(end->jets, r, column), power,
                    prec);
    }

    const slong terms = end_guess_series(coeffs, known / p, end->shape->form, entries, prec);

    for (slong column = 0; column < end->columns; column++)
        for (slong r = len * p - 1; r >= 0; r--)
            arb_poly_set_coeff_arb(end->curves[(2 * column + 1) * p + r % p].poly, r / p,
                                   arb_mat_entry(coeffs, r, column));
    arb_mat_clear(coeffs);
    arb_clear(power);
    return terms;
}

slong
end_enclose(end_t end, slong depth, slong len)
{
    const euler_struct * form = end->shape->form;
    const slong p = form->p;
    bounds_t b = {{.end = end, .p = p, .entries = end_series_init(form->length)}};
    slong terms = 0;

    len = FLINT_MAX(len, end->shape->order + 1);
    arb_mat_init(b->M, p, p);
    arb_mat_init(b->inverse, p, p);
    b->reach = _mag_vec_init(p * p);
    b->gain = _mag_vec_init(p);
    set_span(&end->span, form, depth);
    end->depth = 0;
    for (slong i = 0; i < 2 * p * end->columns; i++)
        arb_poly_zero(end->curves[i].poly);
    if (end_expand(b->entries, form, &end->span, len) && find_gains(b))
    {
        terms = set_polynomials(end, b->entries, len);
        for (slong column = 0; column < end->columns; column++)
            enclose_column(b, column);
        end->depth = depth;
    }
    end_series_clear(b->entries, form->length);
    arb_mat_clear(b->M);
    arb_mat_clear(b->inverse);
    _mag_vec_clear(b->reach, p * p);
    _mag_vec_clear(b->gain, p);
    return terms;
}
