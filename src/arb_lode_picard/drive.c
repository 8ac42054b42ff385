/* The method as a refiner behind the driver. */

#include "arb_lode_picard/picard.h"
#include "base/text.h"

/* A longer recurrence is left out of the result's details. */
#define MAX_DETAIL_LENGTH 4000

/* The accuracy to start from when only absolute tolerances are given. */
#define FIRST_BITS 32

/* Refining stops once the radii exceed the rest of the remainder by so many bits. */
#define DOMINANT_BITS 10

/* The derivative past the order, from the differentiated equation. */
static chebarb_status
next_derivative(arb_chebmodel_t res, const picard_iterate * it, const picard_problem * p,
                chebarb_reason_t why)
{
    arb_chebmodel_t term;
    arb_chebmodel_init(term);
    arb_chebmodel_zero(res);
    arb_chebpoly_derivative(res->poly, p->rhs, p->prec);
    for (slong k = 0; k <= it->order; k++)
    {
        arb_chebmodel_zero(term);
        arb_chebpoly_derivative(term->poly, p->a + k, p->prec);
        if (k > 0)
            arb_chebpoly_add(term->poly, term->poly, p->a + k - 1, p->prec);
        arb_chebmodel_mul(term, term, it->y + k, p->prec);
        arb_chebmodel_sub(res, res, term, p->prec);
    }
    arb_chebmodel_set_chebpoly(term, p->a + it->order);
    chebarb_status status = arb_chebmodel_div(res, why, res, term, 0, p->prec);
    arb_chebmodel_clear(term);
    return status;
}

/* (dx/dt)^k, which turns a k-th derivative in x into one in t. */
static void
stretch(arb_t res, const picard_problem * p, slong k)
{
    arb_set_fmpq(res, p->eq.half, p->prec);
    arb_pow_ui(res, res, k, p->prec);
}

/* The k-th derivative in x, for k up to one past the order. */
static chebarb_status
get_derivative(arb_chebfun_t res, const picard_iterate * it, const picard_problem * p, slong k,
               chebarb_reason_t why)
{
    chebarb_status status = CHEBARB_SUCCESS;
    arb_chebmodel_t model;
    arb_t a, b;
    arb_chebmodel_init(model);
    arb_init(a);
    arb_init(b);
    if (k <= it->order)
        arb_chebmodel_set(model, it->y + k);
    else
        status = next_derivative(model, it, p, why);
    stretch(a, p, k);
    arb_inv(a, a, p->prec);
    arb_chebmodel_scalar_mul(model, model, a, p->prec);
    arb_chebmodel_sweep(model, model);

    slong end_prec = arb_lode_end_prec(p->ode, p->prec);
    arb_expr_get_arb(a, p->ode->a, end_prec);
    arb_expr_get_arb(b, p->ode->b, end_prec);
    arb_chebfun_set_chebmodel(res, model, a, b);
    arb_chebmodel_clear(model);
    arb_clear(a);
    arb_clear(b);
    return status;
}

/* The least of the absolute tolerances, in t; returns whether any function has none. */
static int
least_tolerance(mag_t res, const chebarb_result_t result, const picard_problem * p,
                const chebarb_request_struct * request)
{
    int relative = 0;
    arb_t scale;
    mag_t tol;
    arb_init(scale);
    mag_init(tol);
    mag_inf(res);
    for (slong i = 0; i < result->length; i++)
    {
        stretch(scale, p, result->functions[i].derivative);
        arb_get_mag_lower(tol, scale);
        mag_mul_lower(tol, tol, request->tol + i);
        mag_min(res, res, tol);
        relative |= mag_is_inf(request->tol + i);
    }
    arb_clear(scale);
    mag_clear(tol);
    return relative;
}

/* Widens the models by the data's radii; returns whether those now set the solution's remainder. */
static int
add_spread(picard_iterate * it, const picard_problem * p)
{
    int dominant = p->uncertain && arb_expr_is_uncertain(arb_lode_initial_point(p->ode));
    mag_t spread;
    mag_init(spread);
    for (slong k = 0; k <= it->order; k++)
    {
        arb_lode_picard_spread(spread, p, k);
        mag_mul_2exp_si(spread, spread, -DOMINANT_BITS);
        dominant |= k == 0 && mag_cmp(spread, it->y[k].err_sup) > 0;
        mag_mul_2exp_si(spread, spread, DOMINANT_BITS);
        arb_chebmodel_add_error_sup(it->y + k, spread);
    }
    mag_clear(spread);
    return dominant;
}

static chebarb_status
refine(chebarb_result_t res, int * final, void * state, const chebarb_request_struct * request,
       const chebarb_job_t job)
{
    picard_problem * p = state;
    picard_iterate it;
    mag_t tol;
    arb_lode_picard_iterate_init(&it, p->eq.order);
    mag_init(tol);
    slong bits = least_tolerance(tol, res, p, request) ? request->bits : FIRST_BITS;
    chebarb_status status = arb_lode_picard_solve(&it, p, PICARD_GIVEN, tol, bits, job);
    if (!status && add_spread(&it, p))
        *final = CHEBARB_FINAL_DATA;
    for (chebarb_function_struct * f = res->functions; !status && f < res->functions + res->length;
         f++)
    {
        status = get_derivative(f->fine, &it, p, f->derivative, job->why);
        if (!status && job->opt->slopes)
            status = get_derivative(f->slope, &it, p, f->derivative + 1, job->why);
    }
    chebarb_result_set_detail_si(res, "model_degree", arb_chebpoly_degree(it.y->poly));
    chebarb_result_set_detail_si(res, "precision", p->prec);
    arb_lode_picard_iterate_clear(&it);
    mag_clear(tol);
    return status;
}

static void
describe(chebarb_result_t res, const picard_problem * p)
{
    chebarb_text_t text;
    chebarb_text_init(text);
    chebarb_text_append(text, "\"");
    chebarb_text_take(text, arb_lode_picard_recurrence_get_str(p->rec));
    chebarb_text_append(text, "\"");
    if (text->length <= MAX_DETAIL_LENGTH)
        chebarb_result_set_detail(res, "recurrence", text->chars);
    flint_free(chebarb_text_finish(text));
    chebarb_result_set_detail_si(res, "recurrence_order", 2 * p->rec->reach);
    chebarb_result_set_detail_si(res, "gain_bits", p->gain_bits);
}

chebarb_status
arb_lode_picard_drive(chebarb_result_t res, const arb_lode_t ode,
                      const chebarb_candidate_struct * candidates, const chebarb_job_t job)
{
    picard_problem p;
    chebarb_status status = arb_lode_picard_problem_init(&p, job->why, ode);
    status = status ? status : arb_lode_picard_problem_set_gain(&p, job->why);
    status = status ? status : arb_lode_picard_bound_basis(&p, job);
    if (!status)
    {
        describe(res, &p);
        status = chebarb_drive(res, refine, &p, candidates, job);
    }
    arb_lode_picard_problem_clear(&p);
    return status;
}
