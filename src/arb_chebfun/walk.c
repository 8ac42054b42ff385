#include <math.h>
#include "arb_chebfun/walk.h"

/* The grain is this many bits below the remainder. */
#define GRAIN_BITS 6
/* A long polynomial is cut at once into cells of equal angle, one for each `prec / CUT_DIVISOR`
   coefficients and at least MIN_CUT_LENGTH; both were set on sin(20000 x). */
#define CUT_DIVISOR 3
#define MIN_CUT_LENGTH 24
#define MAX_CUTS (WORD(1) << 20)
/* A cell's precision passes what its grain needs by this many bits. */
#define CELL_GUARD_BITS 16
/* Places are scouted at the first precision when more than the second is wanted, unless the degree
   passes this multiple of the precision: each place costs a pass over the polynomial. */
#define SCOUTING_PREC 128
#define SCOUTING_CUTOFF 400
#define SCOUTING_DEGREE 2

/* The cells still to visit; the next is the last. */
typedef struct
{
    arb_chebfun_cell_struct * cells;
    slong length, alloc;
} stack;

int
arb_chebfun_dominant_sign(mag_t least, const arb_chebpoly_t f)
{
    mag_zero(least);
    if (f->length == 0 || !arb_is_finite(f->coeffs))
        return 0;

    const arb_chebpoly_struct rest = {f->coeffs + 1, f->length - 1, f->length - 1};
    mag_t swing;

    mag_init(swing);
    arb_chebpoly_norm_l1(swing, &rest);
    arb_get_mag_lower(least, f->coeffs);
    mag_sub_lower(least, least, swing);
    mag_clear(swing);
    return mag_is_zero(least) ? 0 : arf_sgn(arb_midref(f->coeffs));
}

void
arb_chebfun_newton(arb_t res, const arb_chebpoly_t f, const arb_chebpoly_t slope, int sign,
                   slong prec)
{
    arb_chebfun_guess_root(res, f, slope, sign, prec);
    mag_zero(arb_radref(res));
    if (arf_is_nan(arb_midref(res)) || arf_cmpabs_2exp_si(arb_midref(res), 0) > 0)
        arb_set_si(res, arf_sgn(arb_midref(res)));
}

int
arb_chebfun_cell_is_flat(const arb_chebfun_cell_struct * cell)
{
    mag_t limit;

    mag_init(limit);
    mag_mul_2exp_si(limit, cell->model->err_sup, -2);
    mag_add(limit, limit, cell->grain);

    int flat = mag_cmp(cell->swing, limit) <= 0;

    mag_clear(limit);
    return flat;
}

/* Adds a cell for the model, whose polynomial it may shorten. */
static void
push(stack * s, const arb_chebmodel_t model, const fmpq * span, const mag_t grain)
{
    if (s->length == s->alloc)
    {
        s->alloc = 2 * s->alloc + 8;
        s->cells = flint_realloc(s->cells, s->alloc * sizeof *s->cells);
    }

    arb_chebfun_cell_struct * cell = s->cells + s->length++;
    mag_t norm;

    mag_init(norm);
    for (int i = 0; i < 2; i++)
    {
        fmpq_init(cell->span + i);
        fmpq_set(cell->span + i, span + i);
    }
    arb_chebmodel_init(cell->model);
    mag_init_set(cell->grain, grain);
    mag_init(cell->swing);

    arb_chebfun_piece_bound(cell->model->err_sup, model);
    mag_inf(cell->model->err_l1);
    if (mag_is_finite(cell->model->err_sup))
    {
        mag_mul_2exp_si(norm, grain, -4);

        slong len = arb_chebfun_chop_length(model->poly, norm);

        arb_chebfun_head(cell->model->poly, model->poly, len);
        arb_chebfun_tail_l1(norm, model->poly, len);
        arb_chebmodel_add_error_sup(cell->model, norm);
    }
    arb_chebfun_tail_l1(cell->swing, cell->model->poly, 1);
    arb_chebfun_tail_l1(norm, cell->model->poly, 0);
    cell->prec = CELL_GUARD_BITS;
    if (!mag_is_zero(norm))
        cell->prec += FLINT_MAX(0, _fmpz_sub_small(MAG_EXPREF(norm), MAG_EXPREF(grain)));
    mag_clear(norm);
}

static void
push_piece(stack * s, const arb_chebfun_t f, slong i, slong prec)
{
    mag_t grain, bound;

    mag_init(grain);
    mag_init(bound);
    arb_chebfun_tail_l1(grain, f->pieces[i].poly, 0);
    mag_mul_2exp_si(grain, grain, -prec);
    arb_chebfun_piece_bound(bound, f->pieces + i);
    mag_mul_2exp_si(bound, bound, -GRAIN_BITS);
    mag_max(grain, grain, bound);
    push(s, f->pieces + i, f->breaks + i, grain);
    mag_clear(grain);
    mag_clear(bound);
}

static void
push_parts(stack * s, arb_chebfun_cell_struct * cell)
{
    slong count = cell->model->poly->length / FLINT_MAX(MIN_CUT_LENGTH, cell->prec / CUT_DIVISOR);

    count = FLINT_MAX(2, FLINT_MIN(count, MAX_CUTS));

    const arb_chebfun_struct whole = {.pieces = cell->model, .breaks = cell->span, .length = 1};
    int bits = 2 * (int) FLINT_BIT_COUNT(count) + 1;
    fmpq * cuts = _fmpq_vec_init(count + 1);
    arb_chebfun_cells_t parts;
    fmpq_t width;

    fmpq_init(width);
    fmpq_sub(width, cell->span + 1, cell->span);
    for (slong j = 0; j <= count; j++)
    {
        double share = (1 - cos(acos(-1) * (double) j / (double) count)) / 2;

        fmpz_set_d(fmpq_numref(cuts + j), ldexp(share, bits) + 0.5);
        fmpq_div_2exp(cuts + j, cuts + j, bits);
        fmpq_mul(cuts + j, cuts + j, width);
        fmpq_add(cuts + j, cuts + j, cell->span);
    }
    arb_chebfun_cells_init(parts, &whole, cuts, count, cell->prec - 8);
    for (slong j = count - 1; j >= 0; j--)
        push(s, parts->models + j, cuts + j, cell->grain);
    arb_chebfun_cells_clear(parts);
    _fmpq_vec_clear(cuts, count + 1);
    fmpq_clear(width);
}

void
arb_chebfun_walk(const arb_chebfun_t f, arb_chebfun_visit_func visit, void * param, slong prec,
                 arb_chebfun_watch * watch)
{
    stack s = {.cells = NULL};

    for (slong i = 0; i < f->length && !watch->status; i++)
    {
        for (push_piece(&s, f, i, prec); s.length > 0;)
        {
            arb_chebfun_cell_struct cell = s.cells[--s.length];

            if (watch->job != NULL && !watch->status)
                watch->status = chebarb_job_tick(watch->job, watch->stage, watch->cells++, 0);
            if (!watch->status && !visit(&cell, param))
                push_parts(&s, &cell);
            fmpq_clear(cell.span);
            fmpq_clear(cell.span + 1);
            arb_chebmodel_clear(cell.model);
            mag_clear(cell.grain);
            mag_clear(cell.swing);
        }
    }
    flint_free(s.cells);
}

void
arb_chebfun_walk_span(const arb_chebfun_t f, const fmpq * span, arb_chebfun_visit_func visit,
                      void * param, slong prec, arb_chebfun_watch * watch)
{
    if (watch->status)
        return;

    arb_chebfun_cells_t cells;

    arb_chebfun_cells_init(cells, f, span, 1, prec);

    const arb_chebfun_struct part = {
        .pieces = cells->models, .breaks = cells->cuts, .length = cells->length};

    arb_chebfun_walk(&part, visit, param, prec, watch);
    arb_chebfun_cells_clear(cells);
}

slong
arb_chebfun_scouting_prec(const arb_chebfun_t f, slong prec)
{
    slong degree = arb_chebfun_degree(f);

    return prec > SCOUTING_CUTOFF && degree > 1 && degree / SCOUTING_DEGREE < prec ? SCOUTING_PREC
                                                                                   : 0;
}
