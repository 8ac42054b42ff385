/* Rough shots at single values of lambda, which find a window for a group of indices. */

#include <math.h>
#include "base/spoil.h"
#include "sturm/guess/guess.h"

#define PREC 256
/* The points at which the coefficients are looked at. */
#define POINTS 16
/* The most shots that look for one end of a window, and that then bring it closer. */
#define MAX_SHOTS 200
#define MAX_TIGHTENINGS 24
/* A window may hold this share more eigenvalues, and one, at either end. */
#define SLACK 0.125
/* A window's ends are at most this many times as far from the edge as each other, if need be for a
   single index. */
#define EDGE_RATIO 64

/* Towards an infinite end, so many more, each about sqrt(2) times as far. */
#define FAR_POINTS 24

/* The j-th point of [a, b], and then those beyond it on one side. None is at a simple share. */
static void
get_share(fmpq_t res, slong j, int side)
{
    if (j < POINTS)
        fmpq_set_si(res, (j * 613 + 379) % 991 + 1, 997);
    else
    {
        fmpq_set_si(res, (j % 2 ? 1409 : 991) << (j - POINTS) / 2, side ? 997 : -997);
        fmpq_add_si(res, res, !side);
    }
}

/* The coefficients at that point. */
static int
look(arb_ptr values, const sturm_form * form, slong j, int side)
{
    fmpq_t share;
    arb_t x;

    fmpq_init(share);
    arb_init(x);
    get_share(share, j, side);
    arb_expr_point_at(x, form->a, form->b, share, PREC);
    for (int k = 0; k < STURM_COEFFICIENTS; k++)
        arb_expr_evaluate(values + k, form->f + k, x, PREC);
    fmpq_clear(share);
    arb_clear(x);
    return _arb_vec_is_finite(values, STURM_COEFFICIENTS) && arb_is_nonzero(values + STURM_R) &&
           arb_is_nonzero(values + STURM_W);
}

void
sturm_guess_signs(int * r_sign, int * w_sign, const sturm_form * form)
{
    arb_ptr v = _arb_vec_init(STURM_COEFFICIENTS);

    for (slong j = 0; j < POINTS && !look(v, form, j, 0); j++)
        continue;
    *r_sign = chebarb_spoiled_choice(arb_is_negative(v + STURM_R)) ? -1 : 1;
    *w_sign = chebarb_spoiled_choice(arb_is_negative(v + STURM_W)) ? -*r_sign : *r_sign;
    _arb_vec_clear(v, STURM_COEFFICIENTS);
}

/* q / w at the j-th point, plus the cost of confining y next to a singular end. */
static void
level(arb_t res, arb_srcptr values, const sturm_form * form, slong j, int side)
{
    arb_ptr v = _arb_vec_init(2), x = v + 1;
    fmpq_t share;

    fmpq_init(share);
    get_share(share, j, side);
    arb_expr_point_at(x, form->a, form->b, share, PREC);
    arb_set(res, values + STURM_Q);
    for (int end = 0; end < 2; end++)
        if (form->ends[end].kind == STURM_SINGULAR)
        {
            arb_expr_get_arb(v, end ? form->b : form->a, PREC);
            arb_sub(v, v, x, PREC);
            arb_sqr(v, v, FLINT_BITS);
            arb_mul(v, v, values + STURM_R, FLINT_BITS);
            arb_inv(v, v, FLINT_BITS);
            arb_add(res, res, v, FLINT_BITS);
        }
    arb_div(res, res, values + STURM_W, FLINT_BITS);
    _arb_vec_clear(v, 2);
    fmpq_clear(share);
}

void
sturm_guess_well(sturm_form * form)
{
    arb_ptr v = _arb_vec_init(STURM_COEFFICIENTS + 1), x = v + STURM_COEFFICIENTS;
    slong best = 0, best_side = 0, seen = 0;
    fmpq_t share;

    fmpq_init(share);
    arf_zero(form->floor);
    for (int side = 0; side < 2; side++)
        for (slong j = side ? POINTS : 0;
             j < POINTS + (form->ends[side].kind == STURM_INFINITE ? FAR_POINTS : 0); j++)
        {
            if (!look(v, form, j, side))
                continue;
            level(x, v, form, j, side);
            if (seen++ && arf_cmp(arb_midref(x), form->floor) >= 0)
                continue;
            arf_set(form->floor, arb_midref(x));
            best = j;
            best_side = side;
        }
    get_share(share, best, (int) best_side);
    form->well = chebarb_spoiled_double(fmpq_get_d(share));
    fmpq_clear(share);
    _arb_vec_clear(v, STURM_COEFFICIENTS + 1);
}

/* The unit is the least 1 / (r w length^2). */
void
sturm_survey_init(sturm_survey * s, const sturm_form * form, slong bits)
{
    arb_ptr v = _arb_vec_init(STURM_COEFFICIENTS + 2), x = v + STURM_COEFFICIENTS, length = x + 1;

    *s = (sturm_survey){.form = form, .bits = bits};
    arb_expr_get_arb(x, form->a, PREC);
    arb_expr_get_arb(length, form->b, PREC);
    arb_sub(length, length, x, PREC);
    arf_set(s->start, form->floor);
    arf_one(s->unit);
    for (slong j = 0, seen = 0; j < POINTS; j++)
    {
        if (!look(v, form, j, 0))
            continue;
        arb_sqr(x, length, MAG_BITS);
        arb_mul(x, x, v + STURM_R, MAG_BITS);
        arb_mul(x, x, v + STURM_W, MAG_BITS);
        arb_inv(x, x, MAG_BITS);
        if (!seen++ || arf_cmpabs(arb_midref(x), s->unit) < 0)
            arf_abs(s->unit, arb_midref(x));
    }
    if (form->has_edge)
    {
        arb_expr_get_arb(x, form->edge, 4 * bits + PREC);
        arb_get_lbound_arf(s->edge, x, 4 * bits + PREC);
        arf_sub(arb_midref(x), s->edge, s->unit, PREC, ARF_RND_FLOOR);
        arf_min(s->start, s->start, arb_midref(x));
    }
    _arb_vec_clear(v, STURM_COEFFICIENTS + 2);
}

void
sturm_survey_clear(sturm_survey * s)
{
    for (slong i = 0; i < s->length; i++)
        arf_clear(s->samples[i].lambda);
    flint_free(s->samples);
    arf_clear(s->start);
    arf_clear(s->unit);
    arf_clear(s->edge);
}

static chebarb_status
add_sample(sturm_survey * s, const arf_t lambda, const chebarb_job_t job)
{
    arb_expr_t point = {{NULL}};
    arb_t nu;
    slong i = s->length;

    arb_init(nu);
    arb_set_arf(nu, lambda);
    arb_expr_set_arb(point, nu);

    /* Far from 0, lambda takes more bits to tell one eigenvalue from the next. */
    const slong offset = arf_abs_bound_lt_2exp_si(s->start) - arf_abs_bound_lt_2exp_si(s->unit);
    const chebarb_status status = sturm_shoot_once(
        nu, s->form, point, s->bits + (arf_is_zero(s->start) ? 0 : FLINT_MAX(offset, 0)), job);
    const double mid = arf_get_d(arb_midref(nu), ARF_RND_NEAR);
    const double radius = mag_get_d(arb_radref(nu)) + 0x1p-50 * fabs(mid);

    s->samples = arb_lode_grown(s->samples, s->length++, sizeof *s->samples);
    for (; i > 0 && arf_cmp(s->samples[i - 1].lambda, lambda) > 0; i--)
        s->samples[i] = s->samples[i - 1];
    s->samples[i] = arb_is_finite(nu) ? (sturm_sample){.lower = mid - radius, .upper = mid + radius}
                                      : (sturm_sample){.lower = -HUGE_VAL, .upper = HUGE_VAL};
    arf_set(s->samples[i].lambda, lambda);
    arb_expr_clear(point);
    arb_clear(nu);
    return status;
}

/* The last sample below the eigenvalue, or the first above it; -1 if there is none. */
static slong
nearest(const sturm_survey * s, slong index, int side)
{
    for (slong j = 0; j < s->length; j++)
    {
        const slong i = side ? j : s->length - 1 - j;

        if (side ? s->samples[i].lower > (double) index : s->samples[i].upper < (double) index)
            return i;
    }
    return -1;
}

/* The next point beyond all the samples: further from the start, or nearer to the edge. */
static void
reach_out(arf_t res, const sturm_survey * s, int side)
{
    const arf_struct * last = s->samples[side ? s->length - 1 : 0].lambda;
    arf_t step;

    arf_init(step);
    arf_sub(step, last, s->start, MAG_BITS, ARF_RND_UP);
    arf_mul_ui(step, step, 2, MAG_BITS, ARF_RND_UP);
    (side ? arf_add : arf_sub)(step, step, s->unit, MAG_BITS, ARF_RND_UP);
    arf_mul_2exp_si(step, step, s->samples[s->length - 1].upper < 0 && side ? 1 : 0);
    arf_add(res, last, step, ARF_PREC_EXACT, ARF_RND_UP);
    if (side && s->form->has_edge)
    {
        arf_sub(step, s->edge, last, MAG_BITS, ARF_RND_UP);
        arf_mul_2exp_si(step, step, -2);
        arf_sub(step, s->edge, step, ARF_PREC_EXACT, ARF_RND_UP);
        arf_min(res, res, step);
    }
    arf_clear(step);
}

/* A point between samples i and j, at which nu may be about the target. */
static void
interpolate(arf_t res, const sturm_sample * from, const sturm_sample * to, double target)
{
    const double share = (target - from->lower) / (to->lower - from->lower);
    arf_t x;

    arf_init(x);
    arf_set_d(x, isfinite(share) ? fmax(fmin(share, 0.875), 0.125) : 0.5);
    arf_sub(res, to->lambda, from->lambda, MAG_BITS, ARF_RND_NEAR);
    arf_mul(res, res, x, MAG_BITS, ARF_RND_NEAR);
    arf_add(res, res, from->lambda, ARF_PREC_EXACT, ARF_RND_NEAR);
    arf_clear(x);
}

/* Adds samples until one lies on that side of the eigenvalue, and not far from it. */
static chebarb_status
find_end(sturm_survey * s, slong index, int side, const chebarb_job_t job)
{
    const double room = 1 + SLACK * (double) index, sign = side ? 1 : -1;
    chebarb_status status = s->length == 0 ? add_sample(s, s->start, job) : CHEBARB_SUCCESS;
    arf_t next;

    arf_init(next);
    for (slong shots = 0; !status && nearest(s, index, side) < 0; shots++)
    {
        reach_out(next, s, side);
        status = shots < MAX_SHOTS
                     ? add_sample(s, next, job)
                     : chebarb_fail(job->why,
                                    s->form->has_edge && side ? CHEBARB_CAUSE_DOMAIN
                                                              : CHEBARB_CAUSE_METHOD,
                                    "no eigenvalue of index %ld was found%s", (long) index,
                                    s->form->has_edge ? " outside the continuous spectrum" : "");
    }
    for (slong shots = 0; !status && shots < MAX_TIGHTENINGS; shots++)
    {
        const slong i = nearest(s, index, side), j = side ? i - 1 : i + 1;

        if (j < 0 || j >= s->length || sign * (s->samples[i].lower - (double) index) <= room)
            break;
        interpolate(next, s->samples + i, s->samples + j, (double) index + sign * room / 2);
        status = add_sample(s, next, job);
    }
    arf_clear(next);
    return status;
}

static int
is_too_wide(const sturm_survey * s, const arf_t lo, const arf_t hi)
{
    arf_t far, near;

    arf_init(far);
    arf_init(near);
    arf_sub(far, s->edge, lo, MAG_BITS, ARF_RND_NEAR);
    arf_sub(near, s->edge, hi, MAG_BITS, ARF_RND_NEAR);
    arf_mul_ui(near, near, EDGE_RATIO, MAG_BITS, ARF_RND_NEAR);

    const int too_wide = s->form->has_edge && arf_cmp(far, near) > 0;

    arf_clear(far);
    arf_clear(near);
    return too_wide;
}

chebarb_status
sturm_locate(arf_t lo, arf_t hi, sturm_survey * s, slong first, slong * last,
             const chebarb_job_t job)
{
    chebarb_status status;

    if (*last > 3 * first + 15)
        *last = 2 * first + 7;
    for (;; *last = first + (*last - first) / 2)
    {
        if ((status = find_end(s, *last, 1, job)) || (status = find_end(s, first, 0, job)))
            return status;
        arf_set(lo, s->samples[nearest(s, first, 0)].lambda);
        arf_set(hi, s->samples[nearest(s, *last, 1)].lambda);
        if (*last == first || !is_too_wide(s, lo, hi))
            break;
    }
    chebarb_spoil_arf(lo, 1);
    chebarb_spoil_arf(hi, 1);
    return status;
}
