#include <math.h>
#include "arb_expr_plan/internal.h"
#include "ellipse/internal.h"

/* Samples that one thread takes at a time, and that are taken between two ticks of the job. */
#define CHUNK WORD(256)
#define BATCH WORD(4096)
/* The samples never take more bits than this in all. */
#define MAX_TOTAL_BITS 4e9
/* The samples, their transform and the model take about this many times their own memory. */
#define COPIES 3

double
ellipse_log_ratio(const mag_t x, const mag_t y)
{
    mag_t ratio;

    mag_init(ratio);
    mag_div(ratio, x, y);

    double res = mag_get_d_log2_approx(ratio) * log(2);

    mag_clear(ratio);
    return res;
}

static void
locate(ellipse_samples_t s, slong prec)
{
    s->source.ends(s->a, s->b, s->source.param, prec);
    arb_add(s->mid, s->a, s->b, prec);
    arb_mul_2exp_si(s->mid, s->mid, -1);
    arb_sub(s->half, s->b, s->a, prec);
    arb_mul_2exp_si(s->half, s->half, -1);
}

slong
ellipse_samples_offset(const ellipse_samples_t s)
{
    mag_t mid, half;

    mag_init(mid);
    mag_init(half);
    arb_get_mag(mid, s->mid);
    arb_get_mag(half, s->half);

    slong bits = mag_is_zero(half) ? 0 : ellipse_bits_between(mid, half);

    mag_clear(mid);
    mag_clear(half);
    return bits;
}

void
ellipse_samples_plan(arb_expr_plan_t plan, const ellipse_samples_t s, slong prec)
{
    arb_expr_plan_init(plan, s->source.f, prec);
    plan->tape->job = s->source.job;
    if (s->extended)
        arb_expr_plan_remove_singularities(plan, s->a, s->b);
}

void
ellipse_samples_init(ellipse_samples_t s, const ellipse_source_struct * source, slong prec)
{
    *s = (ellipse_samples_struct){.source = *source, .prec = FLINT_MIN(prec, source->max_prec)};
    arb_init(s->a);
    arb_init(s->b);
    arb_init(s->mid);
    arb_init(s->half);
    mag_init(s->size);
    mag_init(s->noise);
    locate(s, s->prec);

    for (;;) /* ends that round to the same number hide part of the offset */
    {
        slong wanted = FLINT_MIN(prec + ellipse_samples_offset(s), source->max_prec);

        if (wanted <= s->prec + ELLIPSE_GUARD_BITS / 4)
            break;
        s->prec = wanted;
        locate(s, s->prec);
    }
    ellipse_samples_plan(s->plan, s, s->prec);
}

static void
forget(ellipse_samples_t s)
{
    if (s->n > 0)
        _arb_vec_clear(s->values, s->n + 1);
    s->n = 0;
}

void
ellipse_samples_clear(ellipse_samples_t s)
{
    forget(s);
    arb_expr_plan_clear(s->plan);
    arb_clear(s->a);
    arb_clear(s->b);
    arb_clear(s->mid);
    arb_clear(s->half);
    mag_clear(s->size);
    mag_clear(s->noise);
}

int
ellipse_samples_extend(ellipse_samples_t s)
{
    if (!s->source.removable)
        return 0;
    s->source.removable = 0;
    s->extended = arb_expr_plan_remove_singularities(s->plan, s->a, s->b) > 0;
    return s->extended;
}

void
ellipse_samples_set_prec(ellipse_samples_t s, slong prec)
{
    forget(s);
    s->prec = FLINT_MIN(prec, s->source.max_prec);
    locate(s, s->prec);
    arb_expr_plan_clear(s->plan);
    ellipse_samples_plan(s->plan, s, s->prec);
}

/* Replaces the node t by the value there. An end may be the edge of f's domain, so it is not
   recomputed. */
static void
sample(arb_t t, arb_t x, arb_expr_plan_t plan, const ellipse_samples_t s)
{
    if (arb_is_exact(t) && arf_cmpabs_2exp_si(arb_midref(t), 0) == 0)
        arb_set(x, arb_is_one(t) ? s->b : s->a);
    else
    {
        arb_set(x, s->mid);
        arb_addmul(x, s->half, t, s->prec);
    }
    arb_expr_plan_evaluate(t, plan, x);
}

static void
worst_node(arb_t t, const ellipse_samples_t s, slong prec)
{
    fmpq_t angle;

    fmpq_init(angle);
    fmpq_set_si(angle, s->worst, s->n);
    arb_cos_pi_fmpq(t, angle, prec);
    fmpq_clear(angle);
}

static int
sharpen_at(int * sharp_data, ellipse_samples_t s, slong prec)
{
    *sharp_data = 0;
    if (s->prec >= s->source.max_prec || chebarb_job_expired(s->source.job))
        return 0;

    ellipse_samples_t finer;
    arb_t t, x;

    arb_init(t);
    arb_init(x);
    ellipse_samples_init(finer, &s->source, prec);
    finer->extended = s->extended;
    if (s->extended)
        arb_expr_plan_remove_singularities(finer->plan, finer->a, finer->b);
    worst_node(t, s, finer->prec);
    sample(t, x, finer->plan, finer);
    *sharp_data = !arb_expr_is_uncertain(s->source.f) &&
                  arb_rel_accuracy_bits(finer->half) > prec - ELLIPSE_GUARD_BITS / 4;
    mag_mul_2exp_si(arb_radref(t), arb_radref(t), 2);

    int sharper = arb_is_finite(t) && mag_cmp(arb_radref(t), s->noise) < 0;

    if (sharper)
    {
        ellipse_samples_struct coarser = *s;

        *s = *finer;
        *finer = coarser;
    }
    ellipse_samples_clear(finer);
    arb_clear(t);
    arb_clear(x);
    return sharper;
}

/* At a tiny x, Arb's cos x is 1 +/- x^2 at every precision that does not reach x^2. So where the
   data are not to blame, higher precisions are tried too. */
int
ellipse_samples_sharpen(ellipse_samples_t s, slong prec)
{
    const slong most = FLINT_MIN(prec + ELLIPSE_HIDDEN_BITS, s->source.max_prec);
    int sharp_data;

    for (; !sharpen_at(&sharp_data, s, prec); prec = FLINT_MIN(4 * prec, most))
        if (!sharp_data || prec >= most)
            return 0;
    return 1;
}

/* The entries from `start` to `stop` of s->values that are no multiples of `known` hold nodes. */
typedef struct
{
    ellipse_samples_struct * s;
    slong start, stop, known;
} batch_struct;

static void
sample_range(const batch_struct * batch, arb_expr_plan_t plan, slong start, slong stop)
{
    arb_t x;

    arb_init(x);
    for (slong j = start; j < stop; j++)
        if (batch->known == 0 || j % batch->known != 0)
            sample(batch->s->values + j, x, plan, batch->s);
    arb_clear(x);
}

static void
sample_chunk(slong i, void * param)
{
    const batch_struct * batch = param;
    slong start = batch->start + i * CHUNK;
    arb_expr_plan_t plan;

    ellipse_samples_plan(plan, batch->s, batch->s->prec);
    sample_range(batch, plan, start, FLINT_MIN(start + CHUNK, batch->stop));
    arb_expr_plan_clear(plan);
}

static void
measure(ellipse_samples_t s)
{
    mag_t size;

    mag_init(size);
    mag_zero(s->size);
    mag_zero(s->noise);
    s->worst = 0;
    for (slong j = 0; j <= s->n; j++)
    {
        if (!arb_is_finite(s->values + j))
            mag_inf(arb_radref(s->values + j));
        arb_get_mag(size, s->values + j);
        mag_max(s->size, s->size, size);
        if (mag_cmp(arb_radref(s->values + j), s->noise) > 0)
        {
            mag_set(s->noise, arb_radref(s->values + j));
            s->worst = j;
        }
    }
    mag_clear(size);
}

static chebarb_status
sample_nodes(ellipse_samples_t s, slong n)
{
    if (s->source.job != NULL &&
        chebarb_job_afford(s->source.job, "sampling",
                           COPIES * chebarb_ball_bytes((double) n, s->prec)))
        return CHEBARB_UNPROVED;

    batch_struct batch = {.s = s, .known = s->n > 0 ? n / s->n : 0};
    slong step = FLINT_MAX(BATCH / (1 + s->prec / 1024), 2 * CHUNK);
    arb_ptr values = _arb_vec_init(n + 1);
    chebarb_status status = CHEBARB_SUCCESS;

    arb_chebpoly_nodes(values, n, s->prec);
    for (slong j = 0; s->n > 0 && j <= s->n; j++)
        arb_swap(values + j * batch.known, s->values + j);
    forget(s);
    s->values = values;
    s->n = n;

    for (; batch.start <= n && !status; batch.start = batch.stop)
    {
        batch.stop = FLINT_MIN(batch.start + step, n + 1);

        slong chunks = (batch.stop - batch.start + CHUNK - 1) / CHUNK;

        if (chunks > 1 && flint_get_num_threads() > 1)
            chebarb_parallel_for(sample_chunk, &batch, chunks);
        else
            sample_range(&batch, s->plan, batch.start, batch.stop);
        if (s->source.job != NULL)
            status = chebarb_job_tick(s->source.job, "sampling", batch.stop, n + 1);
    }
    if (status)
        forget(s);
    else
        measure(s);
    return status;
}

static chebarb_status
fail_undefined(chebarb_reason_t why, const ellipse_samples_t s)
{
    arb_t x;

    arb_init(x);
    worst_node(x, s, s->prec);
    arb_mul(x, x, s->half, s->prec);
    arb_add(x, x, s->mid, s->prec);

    double place = arf_get_d(arb_midref(x), ARF_RND_NEAR);

    arb_clear(x);
    return chebarb_fail(why, CHEBARB_CAUSE_DOMAIN,
                        "the function has no finite real value at or near %.12g; keep the interval "
                        "inside its domain",
                        place);
}

/* Whether the worst sample is at a rounded end of an extended function. That is likely to be the
   edge of its domain, which the end's ball crosses at every precision. */
static int
is_at_rounded_edge(const ellipse_samples_t s)
{
    return s->extended && (s->worst == 0 || s->worst == s->n) &&
           !arb_is_exact(s->worst == 0 ? s->b : s->a);
}

chebarb_status
ellipse_samples_fill(ellipse_samples_t s, chebarb_reason_t why, slong n)
{
    for (n = FLINT_MAX(n, s->n);;)
    {
        if ((double) n * (double) s->prec > MAX_TOTAL_BITS)
            return chebarb_fail(why, CHEBARB_CAUSE_LIMIT,
                                "%ld samples of %ld bits take too much memory; ask for less",
                                (long) n, (long) s->prec);

        chebarb_status status = n > s->n ? sample_nodes(s, n) : CHEBARB_SUCCESS;

        if (status || mag_is_finite(s->noise))
            return status;
        if (ellipse_samples_extend(s))
            forget(s);
        else if (!ellipse_samples_sharpen(s, 4 * s->prec) &&
                 (is_at_rounded_edge(s) ||
                  !ellipse_samples_sharpen(s, s->prec + ELLIPSE_HIDDEN_BITS)))
            return fail_undefined(why, s);
    }
}
