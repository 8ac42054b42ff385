/* Splits the interval until the operator is validated on every piece. */

#include <stdlib.h>
#include <string.h>
#include "arb_expr_plan/internal.h"
#include "arb_lode_resolvent/attempt.h"
#include "arb_lode_resolvent/parts.h"

/* Pieces tried at once. */
#define BATCH 64
/* Parts of rough pieces are screened before any proof, this few at a time and deepest first, to
   reach a singularity soon. */
#define ROUGH_BATCH 4

/* A break is moved, less each time, this many times to get it off the conditions' points. */
#define NUDGES 16

/* Splitting ends this many halvings beyond the precision. */
#define EXTRA_DEPTH 256

/* The work may stop early once 1 in this many of the allowed pieces are proved. */
#define EARLY_SHARE 32
/* It does if, at that rate, the interval would need this many times more than allowed. */
#define HOPELESS_FACTOR 32

/* About what a piece takes for each entry of its matrices, before anything is solved. */
#define ENTRY_BYTES 500

typedef struct
{
    piece_struct ** items;
    slong length, alloc;
} stack_struct;

typedef struct
{
    const system_struct * sys;
    slong prec;
    stack_struct proved, waiting, rough;
    double covered; /* the share of the interval that is proved */
    slong length;   /* the proved pieces' coefficients */
    attempt_struct batch[BATCH];
} splitter_struct;

static void
push(stack_struct * stack, piece_struct * piece)
{
    if (stack->length == stack->alloc)
    {
        stack->alloc = 2 * stack->alloc + 4;
        stack->items = flint_realloc(stack->items, stack->alloc * sizeof(piece_struct *));
    }
    stack->items[stack->length++] = piece;
}

static void
stack_clear(stack_struct * stack)
{
    for (slong i = 0; i < stack->length; i++)
        resolvent_piece_free(stack->items[i]);
    flint_free(stack->items);
}

/* Whether a condition's point cannot be placed on either side of a break. */
static int
straddles_point(const splitter_struct * splitter, const fmpq_t share)
{
    const arb_lode_struct * ode = splitter->sys->ode;
    int straddles = 0;
    arb_t place;

    arb_init(place);
    for (slong i = 0; i < ode->num_probes && !straddles; i++)
    {
        if (ode->probes[i].is_integral)
            continue;
        arb_lode_share_of(place, ode, ode->probes[i].point,
                          splitter->prec + (slong) fmpz_bits(fmpq_denref(share)));
        straddles = !arb_is_exact(place) && arb_contains_fmpq(place, share);
    }
    arb_clear(place);
    return straddles;
}

/* Pushes the parts of a piece between increasing cuts, which are parts of it. A cut that straddles
   a point moves towards the next. */
static void
push_between(splitter_struct * splitter, stack_struct * stack, const piece_struct * parent,
             const fmpq * cuts, slong count)
{
    fmpq * q = _fmpq_vec_init(4);
    fmpq *lo = q, *hi = q + 1, *next = q + 2, *width = q + 3;

    fmpq_sub(width, parent->hi, parent->lo);
    fmpq_set(lo, parent->lo);
    for (slong i = 0; i < count; i++)
    {
        fmpq_set(hi, parent->lo);
        fmpq_addmul(hi, cuts + i, width);
        fmpq_one(next);
        fmpq_sub(next, i + 1 < count ? cuts + i + 1 : next, cuts + i);
        if (fmpq_is_zero(next))
            continue;
        fmpq_mul(next, next, width);
        fmpq_div_2exp(next, next, 1);
        for (slong k = 0; k < NUDGES && straddles_point(splitter, hi); k++)
        {
            fmpq_div_2exp(next, next, 1);
            fmpq_add(hi, hi, next);
        }
        push(stack, resolvent_piece_new(splitter->sys, lo, hi, parent));
        fmpq_swap(lo, hi);
    }
    push(stack, resolvent_piece_new(splitter->sys, lo, parent->hi, parent));
    _fmpq_vec_clear(q, 4);
}

static void
push_parts(splitter_struct * splitter, const attempt_struct * attempt)
{
    fmpq * cuts = _fmpq_vec_init(attempt->parts);

    for (slong i = 1; i < attempt->parts; i++)
        fmpq_set_si(cuts + i - 1, i, (ulong) attempt->parts);
    push_between(splitter,
                 attempt->outcome == ATTEMPT_ROUGH ? &splitter->rough : &splitter->waiting,
                 attempt->piece, cuts, attempt->parts - 1);
    _fmpq_vec_clear(cuts, attempt->parts);
}

/* The obstacle that splitting did not remove, with its place before the advice. */
static chebarb_status
refuse_at(const arb_lode_t ode, const attempt_struct * attempt, const chebarb_job_t job)
{
    const char * message = attempt->obstacle->message;
    const int cause_length = (int) strcspn(message, ";");
    char * place = arb_expr_place_str(ode->a, ode->b, attempt->piece->lo, attempt->piece->hi);
    const chebarb_status status =
        chebarb_fail(job->why, attempt->obstacle->cause, "%.*s near x = %s%s", cause_length,
                     message, place, message + cause_length);

    flint_free(place);
    return status;
}

static void
push_proved(splitter_struct * splitter, piece_struct * piece)
{
    slong longest = 0;

    for (slong i = 0; i < piece->p * piece->p; i++)
        longest = FLINT_MAX(longest, piece->phi[i].length);
    splitter->covered += fmpq_get_d(piece->hi) - fmpq_get_d(piece->lo);
    splitter->length += longest;
    push(&splitter->proved, piece);
}

/* Takes over an attempt's piece. */
static chebarb_status
record(splitter_struct * splitter, const attempt_struct * attempt, const chebarb_job_t job)
{
    piece_struct * piece = attempt->piece;
    chebarb_status status = CHEBARB_SUCCESS;

    if (attempt->outcome == ATTEMPT_SCREENED)
    {
        push(&splitter->waiting, piece);
        return status;
    }
    if (attempt->outcome == ATTEMPT_PROVED)
    {
        push_proved(splitter, piece);
        return status;
    }
    if (arb_lode_depth(piece->lo, piece->hi) > splitter->prec + EXTRA_DEPTH)
        status = refuse_at(splitter->sys->ode, attempt, job);
    else
        push_parts(splitter, attempt);
    resolvent_piece_free(piece);
    return status;
}

static chebarb_status
check_limits(const splitter_struct * splitter, const chebarb_job_t job)
{
    const slong limit = job->opt->max_pieces, proved = splitter->proved.length;

    if (proved + splitter->waiting.length + splitter->rough.length > limit ||
        (proved > limit / EARLY_SHARE + 4 * (splitter->prec + EXTRA_DEPTH) &&
         (double) proved > splitter->covered * HOPELESS_FACTOR * (double) limit))
        return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                            "the proof needs more pieces than the limit of %ld; shorten the "
                            "interval or raise the limit",
                            (long) limit);
    if ((double) splitter->length > resolvent_length_limit(splitter->sys, job))
        return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                            "the pieces' degrees add up to far more than the limit of %ld; shorten "
                            "the interval or raise the limit",
                            (long) job->opt->max_degree);
    return chebarb_job_tick(job, "validating the operator", (slong) (1000 * splitter->covered),
                            1000);
}

static chebarb_status
screen_task(slong i, void * param, const chebarb_job_t job)
{
    splitter_struct * splitter = param;

    resolvent_screen(splitter->batch + i, splitter->sys, splitter->prec);
    return chebarb_job_tick(job, "looking for singularities", 0, 0);
}

static chebarb_status
attempt_task(slong i, void * param, const chebarb_job_t job)
{
    splitter_struct * splitter = param;
    piece_struct * piece = splitter->batch[i].piece;
    const chebarb_status status =
        resolvent_attempt(splitter->batch + i, splitter->sys, splitter->prec, job);

    if (arb_lode_depth(piece->lo, piece->hi) > 0)
        resolvent_band_clear(piece->band);
    return status;
}

static chebarb_status
attempt_batch(splitter_struct * splitter, const chebarb_job_t job)
{
    const int rough = splitter->rough.length > 0;
    stack_struct * stack = rough ? &splitter->rough : &splitter->waiting;
    const slong size = FLINT_MIN(stack->length, rough ? ROUGH_BATCH : BATCH);

    stack->length -= size;
    for (slong i = 0; i < size; i++)
        splitter->batch[i].piece = stack->items[stack->length + i];

    chebarb_status status =
        resolvent_run(rough ? screen_task : attempt_task, splitter, size, NULL, job);

    for (slong i = 0; i < size; i++)
    {
        if (status == CHEBARB_SUCCESS)
            status = record(splitter, splitter->batch + i, job);
        else
            resolvent_piece_free(splitter->batch[i].piece);
    }
    return status == CHEBARB_SUCCESS ? check_limits(splitter, job) : status;
}

static int
compare_pieces(const void * x, const void * y)
{
    return fmpq_cmp((*(piece_struct * const *) x)->lo, (*(piece_struct * const *) y)->lo);
}

static int
compare_shares(const void * x, const void * y)
{
    return fmpq_cmp(x, y);
}

/* Starts from the pieces between the breaks of the data and of the terms' factors. */
static void
push_first_pieces(splitter_struct * splitter)
{
    const arb_lode_struct * ode = splitter->sys->ode;
    fmpq * cuts = NULL; /* they are shallow copies */
    fmpq * ends = _fmpq_vec_init(2);
    const fmpq * lo = ends;
    slong count = 0;

    for (const arb_lode_term_struct * t = ode->terms; t < ode->terms + ode->num_terms; t++)
        for (slong i = 1; t->factor != NULL && i < t->factor->length; i++)
        {
            cuts = arb_lode_grown(cuts, count, sizeof(fmpq));
            cuts[count] = t->factor->breaks[i];
            count += !straddles_point(splitter, cuts + count);
        }
    for (slong k = 1; k < splitter->sys->breaks->length; k++)
    {
        cuts = arb_lode_grown(cuts, count, sizeof(fmpq));
        cuts[count++] = *breaks_point(splitter->sys->breaks, k)->lo;
    }
    if (count > 0)
        qsort(cuts, count, sizeof(fmpq), compare_shares);
    for (const fmpq * cut = cuts; count > 0; cut++, count--)
        if (fmpq_cmp(cut, lo) > 0)
        {
            push(&splitter->waiting, resolvent_piece_new(splitter->sys, lo, cut, NULL));
            lo = cut;
        }
    fmpq_one(ends + 1);
    push(&splitter->waiting, resolvent_piece_new(splitter->sys, lo, ends + 1, NULL));
    _fmpq_vec_clear(ends, 2);
    flint_free(cuts);
}

/* Takes over the state's pieces. */
static void
push_cut_pieces(splitter_struct * splitter, resolvent_t state, cuts_struct * cuts)
{
    for (slong k = 0; k < state->count; k++)
    {
        if (cuts[k].count == 0)
        {
            push_proved(splitter, state->pieces[k]);
            continue;
        }
        state->pieces[k]->recuts++;
        qsort(cuts[k].at, cuts[k].count, sizeof(fmpq), compare_shares);
        push_between(splitter, &splitter->waiting, state->pieces[k], cuts[k].at, cuts[k].count);
        resolvent_piece_free(state->pieces[k]);
    }
    resolvent_drop_sites(state);
    flint_free(state->pieces);
    state->pieces = NULL;
    state->count = 0;
}

chebarb_status
resolvent_repartition(resolvent_t state, cuts_struct * cuts, slong prec, const chebarb_job_t job)
{
    const double entries = (double) (state->sys->p * state->sys->p);

    if (chebarb_job_afford(job, "loading the equations", ENTRY_BYTES * entries))
        return CHEBARB_UNPROVED;

    splitter_struct * splitter = flint_calloc(1, sizeof *splitter);
    chebarb_status status = CHEBARB_SUCCESS;

    splitter->sys = state->sys;
    splitter->prec = prec;
    if (cuts != NULL)
        push_cut_pieces(splitter, state, cuts);
    else
        push_first_pieces(splitter);
    while (status == CHEBARB_SUCCESS && splitter->waiting.length + splitter->rough.length > 0)
        status = attempt_batch(splitter, job);

    if (status == CHEBARB_SUCCESS)
    {
        state->pieces = splitter->proved.items;
        state->count = splitter->proved.length;
        qsort(state->pieces, state->count, sizeof(piece_struct *), compare_pieces);
    }
    else
        stack_clear(&splitter->proved);
    stack_clear(&splitter->waiting);
    stack_clear(&splitter->rough);
    flint_free(splitter);
    return status;
}

typedef struct
{
    const resolvent_struct * state;
    slong prec;
} reload_struct;

/* The gains are about the true equations, so they outlive the models that they were proved with. */
static chebarb_status
reload_task(slong k, void * param, const chebarb_job_t job)
{
    const reload_struct * reload = param;
    piece_struct * piece = reload->state->pieces[k];
    chebarb_status status = CHEBARB_SUCCESS;

    if (piece->prec < reload->prec)
        status = resolvent_load_operator(piece, reload->state->sys, reload->prec, job->why);
    if (status == CHEBARB_SUCCESS && piece->data_prec < reload->prec)
        status = resolvent_load_data(piece, reload->state->sys, reload->prec, job->why);
    return status;
}

chebarb_status
resolvent_partition(resolvent_t state, slong prec, const chebarb_job_t job)
{
    reload_struct reload = {state, prec};
    chebarb_status status = resolvent_find_parts(state, prec, job);

    if (status != CHEBARB_SUCCESS)
        return status;
    if (state->count > 0 &&
        resolvent_run(reload_task, &reload, state->count, NULL, job) == CHEBARB_SUCCESS)
        return CHEBARB_SUCCESS;
    resolvent_drop_pieces(state);
    status = resolvent_repartition(state, NULL, prec, job);
    if (status == CHEBARB_SUCCESS || state->sys->breaks->length == 0 ||
        job->why->cause != CHEBARB_CAUSE_DOMAIN)
        return status;

    /* Rounding may take a branch out of its domain, as it does not take sqrt |sin x| at pi. */
    const chebarb_reason_struct first = *job->why;

    resolvent_forget_parts(state->sys);
    status = resolvent_repartition(state, NULL, prec, job);
    if (status != CHEBARB_SUCCESS && job->why->cause != CHEBARB_CAUSE_CANCELLED)
        *job->why = first;
    return status;
}
