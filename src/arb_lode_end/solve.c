/* One solve at one accuracy: the ends, the problem between them, and the sum of these. */

#include "arb_lode_end/guess/guess.h"
#include "arb_lode_resolvent/internal.h"

/* The ends are computed to this many bits more than their accuracy. */
#define GUARD_BITS 96

/* An end piece is at most 2^-this of the interval. */
#define LEAST_DEPTH 2

/* The tolerance for a function that is only needed at the cuts. */
#define ANY_ERROR_EXP (WORD(1) << 40)

typedef struct
{
    const arb_lode_struct * ode;
    const chebarb_job_struct * job;
    slong bits;
    cut_struct * cuts[2];
    char * dropped; /* by condition */
} solver_struct;

typedef solver_struct solver_t[1];

/* A depth at which the end piece holds no condition's point but the end itself, or 0. */
static slong
clear_depth(const solver_t s, int side)
{
    slong depth = LEAST_DEPTH;
    arb_t share;
    mag_t gap;

    arb_init(share);
    mag_init(gap);
    for (slong i = 0; i < s->ode->num_probes && depth > 0; i++)
    {
        if (s->ode->probes[i].is_integral || end_has_probe(s->ode, side, s->ode->probes + i))
            continue;
        arb_lode_share_of(share, s->ode, s->ode->probes[i].point, END_DEPTH_LIMIT);
        arb_sub_si(share, share, side, END_DEPTH_LIMIT);
        arb_get_mag_lower(gap, share);
        depth = mag_cmp_2exp_si(gap, -END_DEPTH_LIMIT) > 0 ? FLINT_MAX(depth, 2 - MAG_EXP(gap)) : 0;
    }
    arb_clear(share);
    mag_clear(gap);
    return depth;
}

static chebarb_status
analyse_end(solver_t s, int side)
{
    cut_struct * cut = s->cuts[side] = flint_malloc(sizeof *cut);
    const chebarb_status status =
        end_init(cut->end, s->job->why, s->ode, side, s->bits + GUARD_BITS);

    arb_mat_init(cut->weights, cut->end->columns, cut->end->shape->form->p + 1);
    return status == CHEBARB_SUCCESS ? end_drop_implied(s->dropped, s->job->why, cut->end->shape)
                                     : status;
}

static chebarb_status
count_conditions(const solver_t s)
{
    const slong p = arb_lode_total_order(s->ode);
    slong needed = p, given = 0;

    for (int side = 0; side < 2; side++)
        if (s->cuts[side] != NULL)
            needed -= p - (s->cuts[side]->end->columns - 1);
    for (slong i = 0; i < s->ode->num_conditions; i++)
        given += !s->dropped[i];
    if (needed < 0)
        return chebarb_fail(s->job->why, CHEBARB_CAUSE_DOMAIN,
                            "being bounded at both singular ends asks more than the order allows, "
                            "so there may be no solution; choose an interval with one of them");
    if (given > needed && s->cuts[0] != NULL && s->cuts[1] != NULL)
        return chebarb_fail(s->job->why, CHEBARB_CAUSE_INPUT,
                            "being bounded at both singular ends leaves %ld condition%s to give, "
                            "not %ld; leave one out or, for an eigenfunction such as a Legendre "
                            "polynomial, stop short of one end",
                            (long) needed, needed == 1 ? "" : "s", (long) given);
    if (given != needed)
        return chebarb_fail(s->job->why, CHEBARB_CAUSE_INPUT,
                            "%s: being bounded at the singular end leaves %ld condition%s to give, "
                            "and the problem has %ld that it does not imply; %s",
                            given < needed ? "the solution is not unique"
                                           : "there may be no bounded solution",
                            (long) needed, needed == 1 ? "" : "s", (long) given,
                            given < needed ? "add a condition" : "leave one out");
    return CHEBARB_SUCCESS;
}

static chebarb_status
enclose_end(const solver_t s, int side, const chebarb_result_t res)
{
    end_struct * end = s->cuts[side]->end;
    const slong least = clear_depth(s, side);
    slong derivative = 0;

    for (slong i = 0; i < res->length; i++)
        derivative = FLINT_MAX(derivative, res->functions[i].derivative);
    for (slong i = 0; i < s->ode->num_probes; i++)
        if (s->ode->probes[i].is_integral || end_has_probe(s->ode, side, s->ode->probes + i))
            derivative = FLINT_MAX(derivative, s->ode->probes[i].derivative);
    if (derivative * END_UNIT > end->shape->sigma)
        return chebarb_fail(
            s->job->why, CHEBARB_CAUSE_DOMAIN,
            "a derivative of order %ld may be unbounded at the singular end x = %s; "
            "leave it out, or choose an interval without that point",
            (long) derivative, end->shape->form->place);
    if (least == 0)
        return chebarb_fail(
            s->job->why, CHEBARB_CAUSE_UNCERTAIN,
            "a condition's point cannot be told from the singular end x = %s; write "
            "it as the interval has it",
            end->shape->form->place);

    const slong depth = end_search(end, least, derivative, s->bits, s->job);
    const chebarb_status status = chebarb_job_tick(s->job, "enclosing a singular end", 0, 0);

    if (status != CHEBARB_SUCCESS || (depth >= least && depth == end->depth))
        return status;
    return chebarb_fail(
        s->job->why, CHEBARB_CAUSE_LIMIT,
        "at the singular end x = %s the solutions settle so slowly that a piece would "
        "be under 2^-%d of the interval; loosen the tolerance",
        end->shape->form->place, END_DEPTH_LIMIT);
}

/* Lists res's functions, then the rest of the state. */
static void
list_functions(chebarb_result_t inner, mag_ptr tol, const chebarb_result_t res,
               const arb_lode_t ode, const chebarb_request_struct * request)
{
    for (slong i = 0; i < res->length; i++)
    {
        chebarb_result_append(inner, res->functions[i].unknown, res->functions[i].derivative);
        mag_set(tol + i, request->tol + i);
    }
    for (slong j = 0; j < ode->unknowns; j++)
        for (slong k = 0; k < arb_lode_order(ode, j); k++)
            if (chebarb_result_function(inner, j, k) == NULL)
            {
                mag_set_ui_2exp_si(tol + inner->length, 1, ANY_ERROR_EXP);
                chebarb_result_append(inner, j, k);
            }
}

static chebarb_status
solve_between(chebarb_result_t res, int * final, const solver_t s, const arb_lode_t regular,
              const chebarb_request_struct * request)
{
    const slong most = res->length + arb_lode_total_order(regular);
    mag_ptr tol = _mag_vec_init(most);
    const chebarb_request_struct asked = {
        .tol = tol, .bits = request->bits, .degree = -1, .depth = request->depth};
    arb_lode_resolvent_t op;
    chebarb_result_t inner;

    arb_lode_resolvent_init(op, regular);
    for (int side = 0; side < 2; side++)
        if (s->cuts[side] != NULL)
            _arb_lode_resolvent_expect_pole(
                op, arb_lode_depth(s->cuts[side]->end->span.lo, s->cuts[side]->end->span.hi));
    chebarb_result_init(inner);
    list_functions(inner, tol, res, regular, request);

    const chebarb_status status = _arb_lode_resolvent_enclose(inner, final, op, &asked, s->job);

    for (slong i = 0; i < res->length && status == CHEBARB_SUCCESS; i++)
    {
        chebarb_function_struct * f = res->functions + i;

        end_attach(f->fine, s->cuts, inner, inner->functions[i].fine, f->unknown, f->derivative);
        if (s->job->opt->slopes)
            end_attach(f->slope, s->cuts, inner, inner->functions[i].slope, f->unknown,
                       f->derivative + 1);
    }
    if (status == CHEBARB_SUCCESS)
    {
        chebarb_result_set_detail_si(res, "precision", s->bits + GUARD_BITS);
        chebarb_result_set_detail_si(res, "model_pieces", res->functions->fine->length);
    }
    arb_lode_resolvent_clear(op);
    chebarb_result_clear(inner);
    _mag_vec_clear(tol, most);
    return status;
}

static chebarb_status
prove_ends(solver_t s, const chebarb_result_t res)
{
    chebarb_status status = CHEBARB_SUCCESS;

    if (arb_lode_total_order(s->ode) > ARB_LODE_END_ORDER_LIMIT)
        return chebarb_fail(s->job->why, CHEBARB_CAUSE_LIMIT,
                            "with a singular end the orders may add up to %d; choose an interval "
                            "without that point",
                            ARB_LODE_END_ORDER_LIMIT);
    if (arb_expr_is_uncertain(s->ode->a) || arb_expr_is_uncertain(s->ode->b))
        return chebarb_fail(s->job->why, CHEBARB_CAUSE_UNCERTAIN,
                            "an interval with a singular end must be exact; give both ends without "
                            "a radius");
    for (int side = 0; side < 2 && status == CHEBARB_SUCCESS; side++)
        if (arb_lode_is_singular_at(s->ode, side))
            status = analyse_end(s, side);
    if (status == CHEBARB_SUCCESS)
        status = count_conditions(s);
    for (int side = 0; side < 2 && status == CHEBARB_SUCCESS; side++)
        if (s->cuts[side] != NULL)
            status = enclose_end(s, side, res);
    return status;
}

chebarb_status
end_solve(chebarb_result_t res, int * final, const arb_lode_t ode,
          const chebarb_request_struct * request, slong bits, const chebarb_job_t job)
{
    solver_t s = {{ode, job, bits, {NULL, NULL}, flint_calloc(ode->num_conditions + 1, 1)}};
    chebarb_status status = prove_ends(s, res);
    arb_lode_t regular;

    arb_lode_init(regular, ode->unknowns);
    if (status == CHEBARB_SUCCESS &&
        !end_reduce(regular, s->cuts, ode, s->dropped, bits + GUARD_BITS))
        status = chebarb_fail(job->why, CHEBARB_CAUSE_UNCERTAIN,
                              "the solutions at the singular end could not be told apart; narrow "
                              "the data, and keep the conditions' weights finite there");
    if (status == CHEBARB_SUCCESS)
        status = solve_between(res, final, s, regular, request);
    for (int side = 0; side < 2; side++)
        if (s->cuts[side] != NULL)
        {
            end_clear(s->cuts[side]->end);
            arb_mat_clear(s->cuts[side]->weights);
            flint_free(s->cuts[side]);
        }
    arb_lode_clear(regular);
    flint_free(s->dropped);
    return status;
}
