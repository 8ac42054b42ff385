/* A candidate's distance from the true function, and the verdict on its claims. */

#include <math.h>
#include "driver/steps.h"

/* A claim that is closer to the true error than about this share of it stays undecided. */
#define FINEST_SLACK 0x1p-22
#define TIGHTENING 16
/* Where the remainder hides the verdict, it is asked to fall this many bits below the gap. */
#define GAP_BITS 12

void
chebarb_candidate_get_claim(mag_t low, mag_t high, const chebarb_candidate_piece_struct * piece,
                            const chebarb_job_t job)
{
    mag_inf(low);
    mag_inf(high);
    if (piece->claimed)
    {
        arb_t within;

        arb_init(within);
        arb_expr_get_arb(within, piece->within, 64);
        arb_get_mag_lower_nonnegative(low, within);
        arb_get_mag(high, within);
        arb_clear(within);
    }
    if (!mag_is_zero(job->opt->tol))
    {
        mag_min(low, low, job->opt->tol);
        mag_min(high, high, job->opt->tol);
    }
}

void
chebarb_candidate_least_claim(mag_t res, const chebarb_candidate_t c, const chebarb_job_t job)
{
    mag_t low, high;

    mag_init(low);
    mag_init(high);
    mag_inf(res);
    for (slong i = 0; i < c->length; i++)
    {
        chebarb_candidate_get_claim(low, high, c->pieces + i, job);
        if (!mag_is_zero(low))
            mag_min(res, res, low);
    }
    mag_clear(low);
    mag_clear(high);
}

/* One piece's distance, and its claim. */
typedef struct
{
    mag_ptr lower, upper;
    mag_t low, high;
    int is_open;
} trial;

/* See doc/proofs/driver.rst, "claims". */
static int
is_proved(const trial * t)
{
    return mag_cmp(t->upper, t->low) <= 0;
}

static int
is_refuted(const trial * t)
{
    return mag_cmp(t->lower, t->high) > 0;
}

/* Measures piece i more and more finely until its claim is decided, or else sets wanted to the
   remainder that the next step needs, unless there is none. */
static void
tighten(trial * t, mag_t wanted, const chebarb_function_struct * f, slong i,
        const chebarb_goal_t goal)
{
    arb_chebfun_struct piece = arb_chebfun_view(f->fun, i, i + 1);
    double slack = goal->ratio - 1;
    mag_t gap;

    mag_init(gap);
    while (!is_proved(t) && !is_refuted(t) && !mag_is_zero(t->low) && slack > FINEST_SLACK)
    {
        slack = fmax(slack / TIGHTENING, FINEST_SLACK);
        arb_chebfun_distances(t->lower, t->upper, f->fine, &piece, 1 + slack, goal->prec);
        arb_chebfun_measure_jumps(t->lower, t->upper, f->fine, f->fun, i, t->is_open, goal->prec);
        mag_set_d(gap, slack);
        mag_mul(gap, gap, t->low);
        if (!is_proved(t) && !is_refuted(t) && mag_cmp(goal->noise, gap) > 0)
        {
            mag_mul_2exp_si(gap, gap, -GAP_BITS);
            mag_min(wanted, wanted, gap);
            break;
        }
    }
    mag_clear(gap);
}

chebarb_status
chebarb_candidate_reject(const mag_t least, const mag_t most, const mag_t claimed, slong i,
                         slong count, const chebarb_job_t job)
{
    char claim[CHEBARB_MAG_TEXT_SIZE], lower[CHEBARB_MAG_TEXT_SIZE], upper[CHEBARB_MAG_TEXT_SIZE];
    char place[48] = "";
    mag_t above; /* a decimal claim is a little above its lower bound */

    mag_init(above);
    mag_mul_2exp_si(above, claimed, -24);
    mag_add(above, above, claimed);
    chebarb_mag_format(claim, above, 0);
    mag_clear(above);
    chebarb_mag_format(lower, least, 0);
    chebarb_mag_format(upper, most, 1);
    if (count > 1)
        snprintf(place, sizeof place, " on piece %ld", (long) i + 1);
    return chebarb_fail(job->why, CHEBARB_CAUSE_CLAIM,
                        "the claimed bound %s%s %s from %s to %s; claim the larger figure", claim,
                        place,
                        mag_cmp(least, claimed) > 0 ? "is false: the error is larger,"
                                                    : "could not be decided: the error is",
                        lower, upper);
}

/* Lists in fun the jumps at the ends of its pieces, if any of these is open. */
static void
list_jumps(chebarb_function_struct * f, const chebarb_candidate_t c)
{
    int is_open = 0;

    for (slong i = 0; i < c->length; i++)
        is_open |= c->pieces[i].is_open;
    for (slong i = 0; is_open && i <= c->length; i++)
    {
        const fmpq * end = f->fun->breaks + i;
        const arb_chebfun_jump_struct * jump = arb_chebfun_jump_over(f->fine, end, end);

        if (jump != NULL)
            arb_chebfun_copy_jump(f->fun, jump);
    }
}

chebarb_status
chebarb_candidate_measure(chebarb_function_struct * f, mag_t wanted, const chebarb_candidate_t c,
                          const chebarb_goal_t goal, const chebarb_job_t job)
{
    mag_ptr lower = _mag_vec_init(c->length), upper = _mag_vec_init(c->length);
    chebarb_status status = CHEBARB_SUCCESS;
    int refuted = 0;
    trial t;

    mag_init(t.low);
    mag_init(t.high);
    mag_inf(wanted);
    mag_zero(f->lower);
    arb_chebfun_distances(lower, upper, f->fine, f->fun, goal->ratio, goal->prec);
    for (slong i = 0; i < c->length; i++)
    {
        t.lower = lower + i;
        t.upper = upper + i;
        t.is_open = c->pieces[i].is_open;
        arb_chebfun_measure_jumps(t.lower, t.upper, f->fine, f->fun, i, t.is_open, goal->prec);
        chebarb_candidate_get_claim(t.low, t.high, c->pieces + i, job);
        if (!refuted)
            tighten(&t, wanted, f, i, goal);
        if (!refuted && !is_proved(&t) && (!status || is_refuted(&t)))
            status = chebarb_candidate_reject(t.lower, t.upper, t.high, i, c->length, job);
        refuted |= is_refuted(&t);
        mag_max(f->lower, f->lower, t.lower);
        arb_chebmodel_add_error_sup(f->fun->pieces + i, t.upper);
    }
    list_jumps(f, c);
    if (refuted)
        mag_inf(wanted);
    mag_clear(t.low);
    mag_clear(t.high);
    _mag_vec_clear(lower, c->length);
    _mag_vec_clear(upper, c->length);
    return status;
}
