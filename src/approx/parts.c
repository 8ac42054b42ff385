/* A function with breaks is refined piece by piece, each with its own smooth formula; see
   doc/proofs/breaks.rst, "results". */

#include "approx/refiner.h"
#include "arb_chebfun/internal.h"
#include "breaks/internal.h"

/* A narrow piece is this many bits shorter than the accuracy asked for. */
#define NARROW_BITS 16
/* A jump is told from a kink by the range on a piece that is this many bits wider. */
#define WIDENING_BITS 10

typedef struct
{
    approx_problem_struct * problem;
    const chebarb_request_struct * request;
    const chebarb_job_struct * job;
    breaks_t breaks;
    slong bits, prec;
    chebarb_function_struct * f;
    mag_t worst;     /* the largest remainder so far, outside the jumps */
    int final;       /* that of the piece which has it */
    int zero_before; /* the last piece tends to exactly 0 at its right end */
} assembly;

/* About the bits between the function's size and the accuracy asked for. */
static slong
wanted_bits(const approx_problem_struct * problem, const chebarb_request_struct * request,
            const chebarb_job_t job)
{
    slong bits = request->bits;
    mag_t size;

    mag_init(size);
    mag_one(size);
    mag_max(size, size, problem->size);
    if (mag_is_finite(request->tol))
        bits = FLINT_MAX(bits, ellipse_bits_between(size, request->tol));
    mag_clear(size);
    bits = FLINT_MAX(bits, FLINT_MAX(request->depth, problem->depth));
    return FLINT_MIN(bits, job->opt->max_prec) + NARROW_BITS;
}

/* Moves g's pieces to the end of res, where they cover the part. */
static void
take_pieces(arb_chebfun_t res, arb_chebfun_t g, const breaks_part * part)
{
    fmpq_t end;

    fmpq_init(end);
    for (slong i = 0; i < g->length; i++)
    {
        fmpq_sub(end, part->hi, part->lo);
        fmpq_mul(end, end, g->breaks + i + 1);
        fmpq_add(end, end, part->lo);
        arb_chebmodel_swap(arb_chebfun_append(res, end), g->pieces + i);
    }
    fmpq_clear(end);
}

static void
note_remainder(assembly * w, const mag_t remainder, int final)
{
    if (mag_cmp(remainder, w->worst) < 0)
        return;
    mag_set(w->worst, remainder);
    w->final = final;
}

static chebarb_status
add_smooth_piece(int * zero_after, assembly * w, const breaks_part * part)
{
    approx_problem_struct own = *w->problem;
    arb_expr_t a = {{NULL}}, b = {{NULL}};
    chebarb_result_t res;
    mag_t remainder;
    int final = 0;

    breaks_place(a, own.a, own.b, part->lo);
    breaks_place(b, own.a, own.b, part->hi);
    own.f = part->f;
    own.a = a;
    own.b = b;
    own.offset = arb_expr_offset_bits(a, b);
    mag_init(own.size);
    mag_init(remainder);
    chebarb_result_init(res);
    chebarb_result_append(res, 0, 0);

    const chebarb_status status = chebarb_approx_refine(res, &final, &own, w->request, w->job);

    arb_chebfun_get_bound(remainder, res->functions->fine);
    note_remainder(w, remainder, final);
    take_pieces(w->f->fine, res->functions->fine, part);
    take_pieces(w->f->slope, res->functions->slope, part);
    *zero_after = res->functions->zero_at_a;
    w->zero_before = res->functions->zero_at_b;
    mag_max(w->problem->size, w->problem->size, own.size);
    chebarb_result_clear(res);
    mag_clear(own.size);
    mag_clear(remainder);
    arb_expr_clear(a);
    arb_expr_clear(b);
    return status;
}

/* Whether the range on a narrow piece hardly depends on its width, as at a true jump. Either answer
   is safe: it only decides whether the piece is marked. */
static int
seems_to_jump(const arb_t range, arb_expr_plan_t plan, const breaks_part * part, const assembly * w)
{
    fmpq_t lo, hi;
    arb_t wider;

    if (arb_rel_accuracy_bits(range) >= w->bits)
        return 0;
    fmpq_init(lo);
    fmpq_init(hi);
    arb_init(wider);
    fmpq_sub(hi, part->hi, part->lo);
    fmpq_mul_2exp(hi, hi, WIDENING_BITS);
    fmpq_sub(lo, part->lo, hi);
    fmpq_add(hi, part->hi, hi);
    arb_expr_range_between(wider, plan, w->problem->a, w->problem->b,
                           fmpq_sgn(lo) > 0 ? lo : part->lo, fmpq_cmp_ui(hi, 1) < 0 ? hi : part->hi,
                           w->prec);
    arb_mul_2exp_si(wider, wider, -1);

    const int steady = !arb_is_finite(wider) || mag_cmp(arb_radref(wider), arb_radref(range)) < 0;

    fmpq_clear(lo);
    fmpq_clear(hi);
    arb_clear(wider);
    return steady;
}

static chebarb_status
add_narrow_piece(assembly * w, const breaks_part * part)
{
    const approx_span_struct span = {w->problem, {*part->lo}, {*part->hi}};
    arb_expr_plan_t plan;
    arb_t range;

    arb_init(range);
    arb_expr_plan_init(plan, part->f, w->prec);
    arb_expr_range_between(range, plan, span.problem->a, span.problem->b, part->lo, part->hi,
                           w->prec);
    arb_chebfun_set_range(arb_chebfun_append(w->f->fine, part->hi), range);

    const int finite = arb_is_finite(range);

    if (part->may_jump[0] && seems_to_jump(range, plan, part, w))
        arb_set(arb_chebfun_append_jump(w->f->fine, part->lo, part->hi)->value, range);
    else if (finite)
    {
        /* At a root's branch point, the range falls more slowly than the width. */
        if (mag_cmp(arb_radref(range), w->worst) > 0)
            w->problem->depth = 2 * w->bits;
        note_remainder(w, arb_radref(range), w->problem->uncertain ? CHEBARB_FINAL_DATA : 0);
    }
    arb_indeterminate(range);
    if (w->job->opt->slopes)
        arb_chebfun_set_range(arb_chebfun_append(w->f->slope, part->hi), range);
    w->zero_before = 0;
    arb_expr_plan_clear(plan);
    arb_clear(range);
    return finite ? CHEBARB_SUCCESS : chebarb_span_fail_unbounded(w->job->why, &span);
}

/* Lists the point as a jump, if it may be one. */
static chebarb_status
add_point(assembly * w, const breaks_part * point)
{
    const approx_span_struct span = {w->problem, {*point->lo}, {*point->hi}};

    if (!point->may_jump[0])
        return CHEBARB_SUCCESS;

    arb_chebfun_jump_struct * jump = arb_chebfun_append_jump(w->f->fine, point->lo, point->hi);

    breaks_point_value(jump->value, w->problem->f, point, w->problem->a, w->problem->b, w->prec);
    jump->zero_before = w->zero_before;
    if (arb_is_finite(jump->value))
        return CHEBARB_SUCCESS;
    return chebarb_span_fail(w->job->why, CHEBARB_CAUSE_DOMAIN, &span,
                             "the function has no value and no limit",
                             "; give it a value there with if(...), or leave that point out");
}

static chebarb_status
assemble(assembly * w)
{
    arb_chebfun_struct *fine = w->f->fine, *slope = w->f->slope;
    chebarb_status status = CHEBARB_SUCCESS;

    arb_chebfun_reset(fine, fine->a, fine->b);
    arb_chebfun_reset(slope, fine->a, fine->b);
    for (slong k = 0; k < w->breaks->length && !status; k++)
    {
        const breaks_part *point = breaks_point(w->breaks, k), *piece = point + 1;
        int zero_after = 0;

        status = add_point(w, point);
        if (!status)
            status = piece->is_narrow ? add_narrow_piece(w, piece)
                                      : add_smooth_piece(&zero_after, w, piece);
        if (point->may_jump[0] && !piece->is_narrow)
            fine->jumps[fine->num_jumps - 1].zero_after = zero_after;
        if (k == 0)
            w->f->zero_at_a = zero_after && !point->may_jump[0];
        if (!status)
            status = chebarb_job_tick(w->job, "modelling the pieces", k, w->breaks->length);
    }

    const breaks_part * end = breaks_point(w->breaks, w->breaks->length);

    w->f->zero_at_b = w->zero_before && !end->may_jump[0];
    return status ? status : add_point(w, end);
}

/* A singular point may have a limit that only the whole formula shows. If that does not help, the
   first reason stands. */
static chebarb_status
refine_uncut(chebarb_result_t res, int * final, assembly * w)
{
    chebarb_job_struct quiet = *w->job;
    chebarb_reason_t second;

    quiet.why = second;
    w->problem->uncut = 1;
    if (!chebarb_approx_refine(res, final, w->problem, w->request, &quiet))
        return CHEBARB_SUCCESS;
    if (second->cause == CHEBARB_CAUSE_CANCELLED)
        *w->job->why = *second;
    return CHEBARB_UNPROVED;
}

chebarb_status
chebarb_approx_refine_parts(chebarb_result_t res, int * final, void * state,
                            const chebarb_request_struct * request, const chebarb_job_t job)
{
    chebarb_reason_t why;
    chebarb_job_struct own = *job;
    assembly w = {.problem = state, .request = request, .job = &own, .f = res->functions};
    approx_problem_struct * problem = w.problem;
    chebarb_status status = CHEBARB_SUCCESS;

    own.why = why;
    w.bits = wanted_bits(problem, request, job);
    w.prec = FLINT_MAX(w.bits + ELLIPSE_GUARD_BITS, job->opt->prec) + problem->offset;
    breaks_init(w.breaks);
    mag_init(w.worst);
    if (!problem->uncut)
        status = breaks_locate(w.breaks, problem->f, 1, problem->a, problem->b, w.bits, &own);
    problem->uncut = w.breaks->length == 0;
    if (!status && problem->uncut)
        status = chebarb_approx_refine(res, final, problem, request, &own);
    else if (!status && !(status = assemble(&w)))
    {
        chebarb_approx_complete(res, problem, wanted_bits(problem, request, job) + w.prec);
        breaks_first(w.f->first_break, w.breaks);
        *final = w.final;
    }
    else if (why->cause == CHEBARB_CAUSE_DOMAIN)
        status = refine_uncut(res, final, &w);
    breaks_clear(w.breaks);
    mag_clear(w.worst);
    return status ? chebarb_fail(job->why, why->cause, "%s", why->message) : status;
}
