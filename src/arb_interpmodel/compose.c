/* See doc/proofs/interpolation.rst, "substitution". */

#include <math.h>
#include "arb_expr_plan/internal.h"
#include "arb_interpmodel/interpmodel.h"

/* The inner polynomial's range is overestimated by about 2^-RANGE_BITS of its variation. */
#define RANGE_BITS 20

/* Encloses the values of f, whose coefficients are exact. */
static void
enclose_range(chebmodel_interval_t res, const arb_interpmodel_t f, const arb_interpmodel_ctx_t ctx)
{
    arb_chebmodel_t converted;
    mag_t tol;

    arb_chebmodel_init(converted);
    mag_init(tol);
    arb_interpmodel_get_chebmodel(converted, f, ctx);
    chebmodel_tail(tol, converted->poly, 1);
    mag_mul_2exp_si(tol, tol, -RANGE_BITS);
    chebmodel_range(res, converted->poly, tol, ctx->prec);
    chebmodel_interval_widen(res, res, f->err, ctx->prec);
    arb_chebmodel_clear(converted);
    mag_clear(tol);
}

/* Sets the radius, and the centre: an exact point of the domain or, given NULL, its midpoint. */
static void
set_centre(interpmodel_basic * basic, const arb_t centre, slong prec)
{
    arb_t lo, hi;

    arb_init(lo);
    arb_init(hi);
    arb_set_arf(lo, basic->domain->lo);
    arb_set_arf(hi, basic->domain->hi);
    arb_add(basic->centre, lo, hi, prec);
    arb_mul_2exp_si(basic->centre, basic->centre, -1);
    if (centre != NULL)
        arb_set(basic->centre, centre);
    arb_sub(lo, basic->centre, lo, prec);
    arb_sub(hi, hi, basic->centre, prec);
    arb_max(basic->radius, lo, hi, prec);
    arb_clear(lo);
    arb_clear(hi);
}

/* Sweeps f unless its range is given. */
static void
choose_domain(interpmodel_basic * basic, arb_interpmodel_t f, const chebmodel_interval_t range,
              const arb_interpmodel_ctx_t ctx)
{
    if (range != NULL)
    {
        arf_set(basic->domain->lo, range->lo);
        arf_set(basic->domain->hi, range->hi);
        set_centre(basic, NULL, ctx->prec);
        return;
    }
    interpmodel_sweep(f, ctx);
    enclose_range(basic->domain, f, ctx);
    set_centre(basic,
               ctx->basis == ARB_INTERPMODEL_TAYLOR && f->coeffs->length > 0 ? f->coeffs->coeffs
                                                                             : NULL,
               ctx->prec);
}

/* Step k of Clenshaw's or of Horner's recurrence: from b_(k+1) and b_(k+2), res = b_k - c_k. */
static void
recurrence_step(arb_interpmodel_t res, const arb_interpmodel_t next, const arb_interpmodel_t after,
                const arb_interpmodel_t u, slong k, const arb_interpmodel_ctx_t ctx)
{
    if (ctx->basis == ARB_INTERPMODEL_CHEBYSHEV)
    {
        arb_chebpoly_scalar_mul_2exp_si(res->coeffs, u->coeffs, k > 0);
        mag_zero(res->err);
        arb_interpmodel_mul(res, res, next, ctx);
        arb_interpmodel_sub(res, res, after, ctx);
    }
    else
    {
        arb_interpmodel_set_arb(res, ctx->nodes + k);
        arb_interpmodel_sub(res, u, res, ctx);
        arb_interpmodel_mul(res, res, next, ctx);
    }
}

/* A model of p(u), for a polynomial u with values in [-1, 1]. Each step's error is set aside at
   once, as a change of that step's coefficient, so that the recurrence cannot amplify it. */
static chebarb_status
substitute(arb_interpmodel_t res, const arb_chebpoly_t p, const arb_interpmodel_t u,
           const arb_interpmodel_ctx_t ctx, const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;
    arb_interpmodel_t next, after;
    mag_t total;

    arb_interpmodel_init(next);
    arb_interpmodel_init(after);
    mag_init(total);
    for (slong k = p->length - 1; k >= 0 && !status; k--)
    {
        recurrence_step(res, next, after, u, k, ctx);
        interpmodel_add_arb(res, p->coeffs + k, ctx->prec);
        interpmodel_sweep(res, ctx);
        mag_addmul(total, res->err, ctx->norms + k);
        mag_zero(res->err);
        arb_interpmodel_swap(after, next);
        arb_interpmodel_swap(next, res);
        status = chebarb_job_tick(job, "composing models", p->length - k, p->length);
    }
    arb_interpmodel_swap(res, next);
    mag_swap(res->err, total);
    arb_interpmodel_clear(next);
    arb_interpmodel_clear(after);
    mag_clear(total);
    return status;
}

static chebarb_status
fail_on_domain(const interpmodel_basic * basic, const chebarb_job_t job)
{
    const expr_node * node = arb_expr_root(basic->g);
    const char * name = node->op == EXPR_APPLY ? node->function->name
                        : node->op == EXPR_DIV ? "a reciprocal"
                        : node->op == EXPR_POW ? "a power"
                                               : "a function";

    const double lo = arf_get_d(basic->domain->lo, ARF_RND_FLOOR);
    const double hi = arf_get_d(basic->domain->hi, ARF_RND_CEIL);

    if (isinf(hi - lo))
        return chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN,
                            "the model of the argument of %s is too large for this method; try a "
                            "higher degree, or the default method",
                            name);
    return chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN,
                        "this method needs %s to be smooth on [%.6g, %.6g], the range of its "
                        "argument's model; try another degree, or the default method",
                        name, lo, hi);
}

/* Turns f into (f - centre) / radius. */
static void
normalise(arb_interpmodel_t f, const interpmodel_basic * basic, slong prec)
{
    arb_t c;
    mag_t scale;

    arb_init(c);
    mag_init(scale);
    arb_neg(c, basic->centre);
    interpmodel_add_arb(f, c, prec);
    arb_inv(c, basic->radius, prec);
    arb_chebpoly_scalar_mul(f->coeffs, f->coeffs, c, prec);
    arb_get_mag(scale, c);
    mag_mul(f->err, f->err, scale);
    arb_clear(c);
    mag_clear(scale);
}

/* Spoils f. */
static chebarb_status
compose_varying(arb_interpmodel_t res, interpmodel_basic * basic, arb_interpmodel_t f,
                const arb_interpmodel_ctx_t ctx, const chebarb_job_t job)
{
    chebarb_status status;
    arb_interpmodel_t outer;
    arb_chebmodel_t converted;
    mag_t moved;

    arb_interpmodel_init(outer);
    arb_chebmodel_init(converted);
    mag_init(moved);
    interpmodel_basic_polynomial(outer, basic, ctx);
    arb_interpmodel_get_chebmodel(converted, outer, ctx);
    mag_inf(outer->err);
    if (chebmodel_is_finite(converted))
        interpmodel_basic_remainder(outer->err, basic, converted->poly, ctx);
    if (mag_is_inf(outer->err))
        status = fail_on_domain(basic, job);
    else
    {
        normalise(f, basic, ctx->prec);
        arb_chebpoly_derivative(converted->poly, converted->poly, ctx->prec);
        chebmodel_sup(moved, converted);
        mag_mul(moved, moved, f->err);
        mag_zero(f->err);
        status = substitute(res, outer->coeffs, f, ctx, job);
        mag_add(res->err, res->err, moved);
        mag_add(res->err, res->err, outer->err);
    }
    arb_interpmodel_clear(outer);
    arb_chebmodel_clear(converted);
    mag_clear(moved);
    return status;
}

/* For f whose polynomial is a constant: ball arithmetic. */
static chebarb_status
compose_flat(arb_interpmodel_t res, interpmodel_basic * basic, const arb_interpmodel_ctx_t ctx,
             const chebarb_job_t job)
{
    arb_t x;

    arb_init(x);
    arb_set_interval_arf(x, basic->domain->lo, basic->domain->hi, ctx->prec);
    interpmodel_basic_value(x, basic, x);
    arb_interpmodel_set_arb(res, x);
    interpmodel_sweep(res, ctx);
    const int finite = arb_is_finite(x);

    arb_clear(x);
    return finite ? CHEBARB_SUCCESS : fail_on_domain(basic, job);
}

chebarb_status
interpmodel_compose(arb_interpmodel_t res, const arb_expr_t g, int order, const arb_interpmodel_t f,
                    const chebmodel_interval_t range, const arb_interpmodel_ctx_t ctx,
                    const chebarb_job_t job)
{
    interpmodel_basic basic = {.g = g, .order = order};
    arb_interpmodel_t inner, h;

    if (!arb_chebpoly_is_finite(f->coeffs) || mag_is_inf(f->err))
        return chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN, "an argument's model is not finite");

    /* Series lose up to a few bits a term. */
    arb_expr_plan_init(basic.plan, g, ctx->prec + 2 * ctx->degree);
    basic.plan->tape->job = job;
    chebmodel_interval_init(basic.domain);
    arb_init(basic.centre);
    arb_init(basic.radius);
    arb_interpmodel_init(inner);
    arb_interpmodel_init(h);
    arb_interpmodel_set(inner, f);
    choose_domain(&basic, inner, range, ctx);

    const chebarb_status status = inner->coeffs->length <= 1 || arb_is_zero(basic.radius)
                                      ? compose_flat(h, &basic, ctx, job)
                                      : compose_varying(h, &basic, inner, ctx, job);

    if (status == CHEBARB_SUCCESS)
        arb_interpmodel_swap(res, h);
    arb_expr_plan_clear(basic.plan);
    chebmodel_interval_clear(basic.domain);
    arb_clear(basic.centre);
    arb_clear(basic.radius);
    arb_interpmodel_clear(inner);
    arb_interpmodel_clear(h);
    return status;
}

chebarb_status
arb_interpmodel_compose(arb_interpmodel_t res, chebarb_reason_t why, const arb_expr_t g,
                        const arb_interpmodel_t f, const arb_interpmodel_ctx_t ctx)
{
    chebarb_job_t job;

    chebarb_job_start(job, why, NULL);
    return interpmodel_compose(res, g, 0, f, NULL, ctx, job);
}
