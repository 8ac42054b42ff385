/* The eigenvalues in groups, each of which shares a table. */

#include <flint/thread_support.h>
#include "base/bits.h"
#include "sturm/guess/guess.h"

/* The accuracy of the shots that look for windows. */
#define SURVEY_BITS 20
/* A table's accuracy beyond that of the eigenvalue. */
#define SPARE_BITS 14
/* A table for a wide window has at most this accuracy. Later ones, for one bracket, gain at most
   the factor, so that their series in lambda stay short. */
#define FIRST_BITS 160
#define GAIN_FACTOR 4
/* The most tries at a window, whose ends the shots may fail to decide. */
#define WINDOW_TRIES 4
/* The most tables in a row, each more accurate than the last, that may fail to halve a bracket. */
#define MAX_STALLS 4

/* The width to reach. Without a tolerance it is relative, unless the eigenvalue may be 0. Some
   room is left for printing. */
static void
goal_width(mag_t res, const sturm_bracket * b, const chebarb_job_t job)
{
    arb_t x;

    arb_init(x);
    sturm_bracket_get_arb(x, b);
    arb_contains_zero(x) ? mag_set(res, b->unit) : arb_get_mag_lower(res, x);
    mag_mul_2exp_si(res, res, -CHEBARB_DEFAULT_BITS);
    if (!mag_is_zero(job->opt->tol))
        mag_set(res, job->opt->tol);
    arb_clear(x);
}

/* About the accuracy of a table that reaches the goal. */
static slong
goal_bits(const sturm_bracket * b, const chebarb_job_t job)
{
    mag_t width, size;
    arb_t x;

    mag_init(width);
    mag_init(size);
    arb_init(x);
    goal_width(width, b, job);
    sturm_bracket_get_arb(x, b);
    arb_get_mag(size, x);

    const slong bits = chebarb_bits_between(size, width, CHEBARB_PREC_LIMIT) + SPARE_BITS;

    mag_clear(width);
    mag_clear(size);
    arb_clear(x);
    return FLINT_MAX(bits, FLINT_MAX(job->opt->prec, SURVEY_BITS));
}

/* A relative goal moves as the bracket leaves 0, so it is asked for again. */
static int
reach_goal(sturm_bracket * b, const sturm_table * table, const chebarb_job_t job)
{
    mag_t width, before;
    int reached = 1;

    mag_init(width);
    mag_init(before);
    mag_inf(before);
    for (goal_width(width, b, job); reached && mag_cmp(width, before) < 0;
         goal_width(width, b, job))
    {
        arb_t x;

        /* Past the table's accuracy there is nothing to find. */
        arb_init(x);
        sturm_bracket_get_arb(x, b);
        arb_get_mag(before, x);
        mag_mul_2exp_si(before, before, SPARE_BITS / 2 - table->bits);
        mag_max(before, before, width);
        reached = sturm_narrow(b, table, before, job) && mag_equal(before, width);
        arb_clear(x);
    }
    mag_clear(width);
    mag_clear(before);
    return reached;
}

/* Without a tolerance, the bracket is as good as uncertain data allow. */
static chebarb_status
settle_for(const arb_t x, const chebarb_job_t job)
{
    char best[CHEBARB_MAG_TEXT_SIZE];

    if (mag_is_zero(job->opt->tol))
        return CHEBARB_SUCCESS;
    chebarb_mag_format(best, arb_radref(x), 1);
    return chebarb_fail(job->why, CHEBARB_CAUSE_UNCERTAIN,
                        "the best bound reached is %s, as the data are uncertain; ask for a larger "
                        "tolerance",
                        best);
}

/* Goes on from the shared table with tables of its own. */
static chebarb_status
sharpen(sturm_bracket * b, const sturm_table * shared, const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;
    int is_done = reach_goal(b, shared, job);
    arb_t before, now;

    arb_init(before);
    arb_init(now);
    for (slong bits = shared->bits, stalls = 0; !is_done && !status;)
    {
        sturm_table table;

        bits = FLINT_MAX(FLINT_MIN(goal_bits(b, job), GAIN_FACTOR * bits), bits + bits / 2);
        sturm_bracket_get_arb(before, b);
        status = sturm_bracket_table(&table, shared->form, b, bits, 0, job);
        is_done = !status && reach_goal(b, &table, job);
        sturm_table_clear(&table);
        sturm_bracket_get_arb(now, b);
        mag_mul_2exp_si(arb_radref(before), arb_radref(before), -1);
        stalls = !status && !is_done && mag_cmp(arb_radref(now), arb_radref(before)) > 0
                     ? stalls + 1
                     : 0;
        if (stalls > 0 && sturm_is_uncertain(shared->form))
        {
            status = settle_for(now, job);
            is_done = 1;
        }
        else if (stalls == MAX_STALLS)
            status = chebarb_fail(job->why, CHEBARB_CAUSE_METHOD,
                                  "more precision does not narrow the eigenvalue of index %ld; the "
                                  "data may jump at a point that is not told from an end",
                                  (long) b->index);
    }
    arb_clear(before);
    arb_clear(now);
    return status;
}

typedef struct
{
    sturm_bracket * brackets;
    const sturm_table * table;
    const chebarb_job_struct * job;
    chebarb_reason_struct * reasons;
} batch;

static void
sharpen_one(slong i, void * param)
{
    const batch * work = param;
    chebarb_job_struct own = *work->job;

    own.why = work->reasons + i;
    sharpen(work->brackets + i, work->table, &own);
}

static chebarb_status
sharpen_all(sturm_bracket * b, slong count, const sturm_table * table, const chebarb_job_t job)
{
    chebarb_job_struct silent = *job;
    batch work = {b, table, job, flint_calloc(count, sizeof(chebarb_reason_struct))};

    /* Only the caller's thread reports progress. */
    if (flint_get_num_threads() > 1 && count > 1)
    {
        silent.opt->progress = NULL;
        work.job = &silent;
    }
    chebarb_parallel_for(sharpen_one, &work, count);

    chebarb_status status = chebarb_job_tick(job, "narrowing the eigenvalues", b->index, 0);

    for (slong i = 0; i < count && !status; i++)
        if (work.reasons[i].cause != CHEBARB_CAUSE_NONE)
            status = chebarb_fail(job->why, work.reasons[i].cause, "%s", work.reasons[i].message);
    flint_free(work.reasons);
    return status;
}

/* Whether shots at the window's ends prove that it holds the eigenvalues from first to last. */
static int
is_bracket(const sturm_bracket * b, const sturm_table * table, slong first, slong last)
{
    arb_ptr v = _arb_vec_init(2), nu = v, x = v + 1;
    int holds = 1;

    for (int side = 0; side < 2 && holds; side++)
    {
        arb_set_arf(x, b->at + side);
        sturm_shoot(nu, table, x);
        arb_set_si(x, side ? last : first);
        holds = side ? arb_gt(nu, x) : arb_lt(nu, x);
    }
    _arb_vec_clear(v, 2);
    return holds;
}

/* Finds the eigenvalues from first to *last, which it may lower. */
static chebarb_status
find_group(sturm_bracket * b, sturm_survey * survey, slong first, slong * last,
           const chebarb_job_t job)
{
    chebarb_status status = sturm_locate(b->at, b->at + 1, survey, first, last, job);
    const int is_window =
        arf_is_finite(b->at) && arf_is_finite(b->at + 1) && arf_cmp(b->at, b->at + 1) < 0;
    int holds = 0;

    arf_get_mag(b->unit, survey->unit);
    for (slong i = 0; i < WINDOW_TRIES && is_window && !status && !holds; i++)
    {
        const slong bits = FLINT_MAX(FLINT_MIN(goal_bits(b, job), FIRST_BITS), 2 * survey->bits);
        sturm_table table;

        status = sturm_bracket_table(&table, survey->form, b, bits << i, 0, job);
        holds = !status && is_bracket(b, &table, first, *last);
        for (slong k = 0; holds && k <= *last - first; k++)
        {
            b[k].index = first + k;
            arf_set(b[k].at, b->at);
            arf_set(b[k].at + 1, b->at + 1);
            mag_set(b[k].unit, b->unit);
        }
        if (holds)
            status = sharpen_all(b, *last - first + 1, &table, job);
        sturm_table_clear(&table);
    }
    return status || holds ? status
                           : chebarb_fail(job->why, CHEBARB_CAUSE_METHOD,
                                          "no bracket was proved for the eigenvalue of index %ld",
                                          (long) first);
}

chebarb_status
sturm_find(sturm_bracket * res, slong * below, const sturm_form * form, slong first, slong last,
           const chebarb_job_t job)
{
    slong bits = SURVEY_BITS;
    chebarb_status status = sturm_verify_index(&bits, below, form, last, job);
    sturm_survey survey;

    sturm_survey_init(&survey, form, bits);
    for (slong k = first, end = last; k <= last && !status; k = end + 1, end = last)
        status = find_group(res + k - first, &survey, k, &end, job);
    sturm_survey_clear(&survey);
    return status;
}
