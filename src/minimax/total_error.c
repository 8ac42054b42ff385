/* See doc/proofs/minimax.rst, "rounding in the evaluation". */

#include <math.h>
#include "minimax/internal.h"

#define PREC 128
/* A range is split until its bound is within this factor of the largest at one argument. The factor
   doubles after so many steps have been bounded, which limits the work. */
#define SLACK 1.02
#define PATIENCE 4e6
/* The arguments that are looked at first. */
#define SAMPLES 32

typedef struct
{
    const minimax_program_struct * program;
    const chebarb_minimax_piece_struct * piece;
    const chebarb_job_struct * job;
    arb_ptr values;  /* of the steps, in exact arithmetic */
    mag_ptr errors;  /* of the computed steps */
    double centre;   /* exact */
    mag_t seen, sum; /* the largest bound at one argument, and on a finished range */
    double work;
} analysis;

/* Adds the error of rounding a result that is at most `size`, and no further than `gap` from a
   number of the format. */
static void
add_rounding(mag_t error, const mag_t size, const mag_t gap, const chebarb_minimax_format_t format)
{
    mag_t half_ulp;

    if (mag_cmp_2exp_si(size, format->most_exp - 1) > 0)
    {
        mag_inf(error);
        return;
    }
    if (mag_is_zero(size))
        return;
    mag_init(half_ulp);

    slong ulp = format->least_exp;

    if (mag_cmp_2exp_si(size, format->least_exp + format->bits) > 0)
        ulp = fmpz_get_si(MAG_EXPREF(size)) - format->bits;
    mag_set_ui_2exp_si(half_ulp, 1, ulp - 1);
    mag_min(half_ulp, half_ulp, gap);
    mag_add(error, error, half_ulp);
    mag_clear(half_ulp);
}

/* x - centre is exact if the centre is 0, or within a factor of 2 of x (Sterbenz). */
static void
bound_variable(analysis * a, double lo, double hi)
{
    const double c = a->centre, near = c > 0 ? lo : -hi, far = c > 0 ? hi : -lo;
    arb_t centre;
    arf_t ends[2];
    mag_t size;

    arb_init(centre);
    arf_init(ends[0]);
    arf_init(ends[1]);
    mag_init(size);
    arf_set_d(ends[0], lo);
    arf_set_d(ends[1], hi);
    arb_set_interval_arf(a->values, ends[0], ends[1], PREC);
    arb_set_d(centre, c);
    arb_sub(a->values, a->values, centre, PREC);
    arb_get_mag(size, a->values);
    mag_zero(a->errors);
    if (c != 0 && !(2 * near >= fabs(c) && far <= 2 * fabs(c)))
        add_rounding(a->errors, size, size, a->program->format);
    arb_clear(centre);
    arf_clear(ends[0]);
    arf_clear(ends[1]);
    mag_clear(size);
}

static void
bound_operation(analysis * a, slong i)
{
    const minimax_step * step = a->program->steps + i;
    arb_srcptr x = a->values + step->left, y = a->values + step->right;
    mag_srcptr dx = a->errors + step->left, dy = a->errors + step->right;
    mag_t left, right, size, gap;

    mag_init(left);
    mag_init(right);
    mag_init(size);
    mag_init(gap);
    arb_get_mag(left, x);
    arb_get_mag(right, y);
    mag_add(right, right, dy);
    if (step->op == MINIMAX_SUM)
    {
        arb_add(a->values + i, x, y, PREC);
        mag_add(a->errors + i, dx, dy);
        mag_add(left, left, dx);
    }
    else
    {
        arb_mul(a->values + i, x, y, PREC);
        mag_mul(a->errors + i, left, dy);
        mag_addmul(a->errors + i, right, dx);
    }
    arb_get_mag(size, a->values + i);
    mag_add(size, size, a->errors + i);
    /* A product may be fused into the sum, and so is not known to be a number of the format. */
    mag_set(gap, size);
    if (step->op == MINIMAX_SUM && a->program->steps[step->left].op <= MINIMAX_COEFFICIENT)
        mag_min(gap, gap, right);
    add_rounding(a->errors + i, size, gap, a->program->format);
    mag_clear(left);
    mag_clear(right);
    mag_clear(size);
    mag_clear(gap);
}

/* Turns the distance from the polynomial, whose values are p, into a share of the total error. */
static void
weigh(mag_t error, const analysis * a, const arb_t p)
{
    const chebarb_minimax_format_struct * format = a->program->format;
    mag_t least, t;

    mag_init(least);
    mag_init(t);
    if (a->program->poly->measure == CHEBARB_MINIMAX_WEIGHTED)
        mag_mul(error, error, a->piece->weight);
    if (a->program->poly->measure == CHEBARB_MINIMAX_RELATIVE)
    {
        arb_get_mag_lower(least, p);
        mag_add_ui(t, a->piece->bound, 1);
        mag_div_lower(least, least, t);
        mag_set_ui_2exp_si(t, 1, format->least_exp + format->bits - 1);
        mag_max(least, least, t);
        mag_div(error, error, least);
    }
    mag_clear(least);
    mag_clear(t);
}

/* Bounds the total error for the arguments from lo to hi. */
static void
bound_range(mag_t res, analysis * a, double lo, double hi)
{
    const slong last = a->program->length - 1;
    int finite = 1;

    bound_variable(a, lo, hi);
    for (slong i = 0; i <= last; i++)
    {
        if (a->program->steps[i].op > MINIMAX_COEFFICIENT)
            bound_operation(a, i);
        finite &= mag_is_finite(a->errors + i);
    }
    mag_set(res, a->errors + last);
    weigh(res, a, a->values + last);
    mag_add(res, res, a->piece->bound);
    if (!finite)
        mag_inf(res);
    if (lo == hi)
        mag_max(a->seen, a->seen, res);
    a->work += (double) last + 1;
}

/* A number of the type from lo on and below hi, at about the share s. */
static double
between(const analysis * a, double lo, double hi, double s)
{
    double x = lo * (1 - s) + hi * s;

    if (a->program->type == CHEBARB_MINIMAX_FLOAT)
        x = (float) x;
    return x >= lo && x < hi ? x : lo;
}

static int
is_close(const analysis * a, const mag_t bound)
{
    return minimax_within(bound, SLACK * exp2(fmin(floor(a->work / PATIENCE), 1000)), a->seen);
}

static void
cover(analysis * a, double lo, double hi)
{
    const double middle = between(a, lo, hi, 0.5);
    mag_t bound, t;

    mag_init(bound);
    mag_init(t);
    bound_range(bound, a, lo, hi);
    if (!is_close(a, bound))
        bound_range(t, a, middle, middle);
    if (chebarb_job_expired(a->job))
        mag_inf(a->seen);
    if (lo == hi || is_close(a, bound))
        mag_max(a->sum, a->sum, bound);
    else
    {
        cover(a, lo, middle);
        cover(a, minimax_program_next(a->program, middle, hi), hi);
    }
    mag_clear(bound);
    mag_clear(t);
}

void
minimax_total_error(mag_t res, const minimax_program_t program, slong i, const chebarb_job_t job)
{
    const minimax_range range = program->ranges[i];
    analysis a = {.program = program, .piece = program->poly->pieces + i, .job = job};
    fmpq_t c;

    mag_zero(res);
    if (range.first > range.last)
        return;
    a.values = _arb_vec_init(program->length);
    a.errors = _mag_vec_init(program->length);
    mag_init(a.seen);
    mag_init(a.sum);
    fmpq_init(c);
    arb_set_fmpq(a.values, a.piece->centre, PREC);
    a.centre = arf_get_d(arb_midref(a.values), ARF_RND_NEAR);
    for (slong k = 0; k < program->length; k++)
        if (program->steps[k].op == MINIMAX_COEFFICIENT)
        {
            fmpq_poly_get_coeff_fmpq(c, a.piece->poly, program->steps[k].power);
            arb_set_fmpq(a.values + k, c, PREC);
        }
    for (int k = 0; k <= SAMPLES; k++)
    {
        const double x =
            k < SAMPLES ? between(&a, range.first, range.last, (double) k / SAMPLES) : range.last;

        bound_range(res, &a, x, x);
    }
    cover(&a, range.first, range.last);
    mag_max(res, a.sum, a.seen);
    _arb_vec_clear(a.values, program->length);
    _mag_vec_clear(a.errors, program->length);
    mag_clear(a.seen);
    mag_clear(a.sum);
    fmpq_clear(c);
}
