/* The angles from which the shots start; see doc/proofs/sturm.rst, "ends". */

#include <math.h>
#include "sturm/guess/guess.h"

/* The walk towards an infinite end starts at 2^-this, at the earliest. */
#define NEAREST_BITS 20
/* The well is taken to be this share from a finite end at least, and so many beyond [a, b] at most.
 */
#define WELL_MARGIN 0.125
#define WELL_REACH 1024
/* The most cuts that are tried. */
#define MAX_CUTS 64

/* Sets both bounds from a ball of z/y. */
static int
set_slopes(sturm_cone cone, const arb_t m, slong prec)
{
    arf_t lower, upper;

    arf_init(lower);
    arf_init(upper);
    arb_get_interval_arf(lower, upper, m, prec);
    sturm_ray_set_slope(cone, upper);
    sturm_ray_set_slope(cone + 1, lower);
    arf_clear(lower);
    arf_clear(upper);
    return arb_is_finite(m);
}

/* The condition is on_y y + on_z z = 0, once y' is written as a y + r z. */
static chebarb_status
start_regular(sturm_table * table, int side, const chebarb_job_t job)
{
    const sturm_form * form = table->form;
    const slong prec = table->prec;
    arb_ptr v = _arb_vec_init(STURM_WEIGHTS + 1), x = v + STURM_WEIGHTS;
    int holds;

    for (int k = 0; k < STURM_WEIGHTS; k++)
        arb_expr_get_arb(v + k, form->ends[side].weights + k, prec);
    for (int k = 0; k < 2 && !arb_is_zero(v + STURM_ON_SLOPE); k++)
    {
        sturm_near_end(x, form, k ? STURM_R : STURM_A, side, prec);
        arb_addmul(v + k, x, v + STURM_ON_SLOPE, prec);
    }
    if (arb_is_zero(v + STURM_ON_Z))
    {
        holds = arb_is_nonzero(v + STURM_ON_Y);
        arb_one(table->at[side][0].z);
        arb_one(table->at[side][1].z);
    }
    else
    {
        arb_div(x, v + STURM_ON_Y, v + STURM_ON_Z, prec);
        arb_mul_si(x, x, 2 * side - 1, prec);
        holds = set_slopes(table->at[side], x, prec);
    }
    _arb_vec_clear(v, STURM_WEIGHTS + 1);
    return holds ? CHEBARB_SUCCESS
                 : chebarb_fail(job->why, CHEBARB_CAUSE_SINGULAR,
                                "a weight in the condition at the %s end is not told from 0; leave "
                                "out a term that is 0",
                                side ? "right" : "left");
}

/* Encloses the distance from a singular end, or |x| at an infinite one, as v[0] + share v[1]. */
static void
distance_line(arb_ptr v, const sturm_form * form, int side, slong prec)
{
    const int is_infinite = form->ends[side].kind == STURM_INFINITE;

    arb_expr_get_arb(v, form->a, prec);
    arb_expr_get_arb(v + 1, form->b, prec);
    arb_sub(v + 1, v + 1, v, prec);
    if (!is_infinite)
        arb_mul_si(v, v + 1, -side, prec);
    if (side != is_infinite)
        _arb_vec_neg(v, v, 2);
}

/* Encloses t at the share. It is not positive if the share lies on the wrong side. */
static void
t_at(arb_t res, const sturm_form * form, int side, const fmpq_t share, slong prec)
{
    arb_ptr v = _arb_vec_init(2);

    distance_line(v, form, side, prec);
    if (form->ends[side].kind == STURM_INFINITE)
    {
        arb_set_fmpq(res, share, prec);
        arb_addmul(v, v + 1, res, prec);
        arb_inv(res, v, prec);
    }
    else
    {
        arb_set_fmpq(res, share, prec);
        arb_sub_si(res, res, side, prec);
        arb_mul(res, res, v + 1, prec);
    }
    _arb_vec_clear(v, 2);
}

/* A dyadic share at which t is about the cut, and which is no further in than `inner`. */
static void
share_at(fmpq_t res, const sturm_form * form, int side, const mag_t cut, const fmpq_t inner,
         slong prec)
{
    const int is_infinite = form->ends[side].kind == STURM_INFINITE;
    arb_ptr v = _arb_vec_init(3), x = v + 2;

    distance_line(v, form, side, prec);
    arf_set_mag(arb_midref(x), cut);
    if (is_infinite)
    {
        arb_inv(x, x, prec);
        arb_sub(x, x, v, prec);
    }
    arb_div(x, x, v + 1, NEAREST_BITS);
    arf_get_fmpq(res, arb_midref(x));
    fmpq_add_si(res, res, is_infinite ? 0 : side);
    if ((fmpq_cmp(res, inner) < 0) == side)
        fmpq_set(res, inner);
    _arb_vec_clear(v, 3);
}

/* The innermost share at which an end may be cut off. The two sides must not cross, so each is a
   hair from one point: the well if an end is singular, or else a regular end, or else the middle.
 */
static void
innermost(fmpq_t res, const sturm_table * table, int side)
{
    const sturm_end * ends = table->form->ends;
    const slong whole = WORD(1) << NEAREST_BITS;
    double point = ends[!side].kind == STURM_REGULAR ? !side : 0.5;

    if (ends[0].kind == STURM_SINGULAR || ends[1].kind == STURM_SINGULAR)
    {
        const double far = table->for_functions ? 0 : WELL_REACH;

        point = fmax(table->form->well, WELL_MARGIN - (ends[0].kind == STURM_INFINITE ? far : 0));
        point = fmin(point, 1 - WELL_MARGIN + (ends[1].kind == STURM_INFINITE ? far : 0));
    }
    fmpq_set_si(res, (slong) (point * (double) whole) + (side ? 1 : -1), whole);
    if (table->for_functions && ends[side].kind == STURM_INFINITE)
        fmpq_set_si(res, side, 1);
}

int
sturm_start_principal(sturm_cone res, mag_t cut, const sturm_table * table, int side,
                      const fmpq_t share, const arb_expr_t lambda)
{
    const sturm_form * form = table->form;
    const sturm_end * end = form->ends + side;
    const slong prec = table->prec + arb_expr_offset_bits(form->a, form->b) +
                       3 * (slong) fmpz_bits(fmpq_denref(share));
    arb_ptr v = _arb_vec_init(6), eta = v, shift = v + 2, rho = v + 3, m = v + 4, t = v + 5;

    t_at(t, form, side, share, prec);
    arb_get_mag(cut, t);

    int holds = arb_is_positive(t) && sturm_principal(arb_midref(eta + 1), arb_midref(eta), end,
                                                      lambda, cut, table->prec);

    arb_expr_evaluate(shift, end->f + STURM_END_SHIFT, t, prec);
    arb_expr_evaluate(rho, end->f + STURM_END_RHO, t, prec);
    for (int up = 0; up < 2 && holds; up++)
    {
        if (arb_is_finite(eta + up))
        {
            arb_add(m, shift, eta + up, prec);
            arb_div(m, m, rho, prec);
            holds = arb_is_finite(m);
            (up ? arb_get_lbound_arf : arb_get_ubound_arf)(arb_midref(eta + up), m, table->prec);
        }
        sturm_ray_set_slope(res + up, arb_midref(eta + up));
    }
    _arb_vec_clear(v, 6);
    return holds;
}

static int
find_cut(fmpq_t share, sturm_table * table, int side, const arb_expr_t lambda,
         const chebarb_job_t job)
{
    const sturm_form * form = table->form;
    const slong prec = table->prec + arb_expr_offset_bits(form->a, form->b);
    sturm_walk walk;
    fmpq_t inner;
    arb_t t;
    mag_t cut;
    int found = 0;

    fmpq_init(inner);
    arb_init(t);
    mag_init(cut);
    innermost(inner, table, side);
    t_at(t, form, side, inner, prec);
    arb_is_positive(t) ? arb_get_mag(cut, t) : mag_set_ui_2exp_si(cut, 1, NEAREST_BITS);
    sturm_walk_init(&walk, table, side, cut);
    for (int i = 0; i < MAX_CUTS && !found && !chebarb_job_expired(job) &&
                    sturm_walk_next(cut, &walk, job->opt->max_pieces);
         i++)
    {
        share_at(share, form, side, cut, inner, prec);
        found =
            sturm_start_principal(table->at[side], table->cut + side, table, side, share, lambda);
    }
    sturm_walk_clear(&walk);
    fmpq_clear(inner);
    arb_clear(t);
    mag_clear(cut);
    return found;
}

chebarb_status
sturm_start(fmpq_t share, sturm_table * table, int side, const arb_expr_t lambda,
            const chebarb_job_t job)
{
    const sturm_end * end = table->form->ends + side;
    arf_struct eta[2] = {0};
    mag_t zero;

    fmpq_set_si(share, side, 1);
    if (end->kind == STURM_REGULAR)
        return start_regular(table, side, job);
    mag_init(zero);

    const int is_quiet = sturm_principal(eta, eta + 1, end, lambda, zero, table->prec);

    arf_clear(eta);
    arf_clear(eta + 1);
    if (is_quiet && find_cut(share, table, side, lambda, job))
        return CHEBARB_SUCCESS;
    return chebarb_job_blame_time(
        job, chebarb_fail(job->why, CHEBARB_CAUSE_METHOD,
                          is_quiet ? "no point was found at which to cut off the %s end; give a "
                                     "finite interval, with a condition there"
                                   : "the solutions may oscillate without end towards the %s end, "
                                     "or the coefficients have no expansion there",
                          side ? "right" : "left"));
}
