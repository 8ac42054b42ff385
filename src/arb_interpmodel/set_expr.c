/* The walk over an expression, for every basis. Derivatives follow by the chain rule. */

#include "arb_expr_plan/internal.h"
#include "arb_interpmodel/interpmodel.h"

/* Models of a subexpression and, if the walk wants slopes, of its derivative; else that stays 0. */
typedef struct
{
    arb_interpmodel_t value, slope;
} jet;

typedef struct
{
    const expr_tape * tape;
    jet * jets; /* one for each step */
    jet variable;
    const arb_struct *a, *b;
    int slopes;
    const arb_interpmodel_ctx_struct * ctx;
    const chebarb_job_struct * job;
} walk;

static void
jet_init(jet * f)
{
    arb_interpmodel_init(f->value);
    arb_interpmodel_init(f->slope);
}

static void
jet_clear(jet * f)
{
    arb_interpmodel_clear(f->value);
    arb_interpmodel_clear(f->slope);
}

static void
jet_set(jet * res, const jet * f)
{
    arb_interpmodel_set(res->value, f->value);
    arb_interpmodel_set(res->slope, f->slope);
}

static void
jet_mul(jet * res, const jet * f, const jet * g, const walk * w)
{
    if (w->slopes)
    {
        arb_interpmodel_t term;

        arb_interpmodel_init(term);
        arb_interpmodel_mul(term, f->slope, g->value, w->ctx);
        arb_interpmodel_mul(res->slope, f->value, g->slope, w->ctx);
        arb_interpmodel_add(res->slope, res->slope, term, w->ctx);
        arb_interpmodel_clear(term);
    }
    arb_interpmodel_mul(res->value, f->value, g->value, w->ctx);
}

/* res is not f. */
static void
jet_pow(jet * res, const jet * f, ulong e, const walk * w)
{
    arb_chebpoly_one(res->value->coeffs);
    for (slong bit = (slong) FLINT_BIT_COUNT(e) - 1; bit >= 0; bit--)
    {
        jet_mul(res, res, res, w);
        if ((e >> bit) & 1)
            jet_mul(res, res, f, w);
    }
}

/* res is not f. Where g has no derivative the slope's remainder is infinite. */
static chebarb_status
jet_compose(jet * res, const arb_expr_t g, const jet * f, const chebmodel_interval_t range,
            const walk * w)
{
    chebarb_status status = interpmodel_compose(res->value, g, 0, f->value, range, w->ctx, w->job);

    if (status || !w->slopes)
        return status;

    chebarb_reason_t why;
    chebarb_job_struct quiet = *w->job;

    quiet.why = why;
    if (interpmodel_compose(res->slope, g, 1, f->value, range, w->ctx, &quiet) == CHEBARB_SUCCESS)
        arb_interpmodel_mul(res->slope, res->slope, f->slope, w->ctx);
    else if (why->cause == CHEBARB_CAUSE_DOMAIN)
        mag_inf(res->slope->err);
    else
        status = chebarb_fail(w->job->why, why->cause, "%s", why->message);
    return status;
}

/* The basic function that a node applies, with the variable as its argument. */
static void
basic_function(arb_expr_t res, const expr_node * node)
{
    arb_expr_struct args[EXPR_MAX_ARGS];
    arb_expr_t x;

    arb_expr_init(x);
    arb_expr_set_variable(x);
    switch (node->op)
    {
        case EXPR_CALLBACK:
            arb_expr_set_func(res, node->callback.func, node->callback.param);
            break;
        case EXPR_DIV:
            arb_expr_set_si(res, 1);
            arb_expr_div(res, res, x);
            break;
        case EXPR_POW:
            arb_expr_pow(res, x, node->args + 1);
            break;
        default:
            for (int j = 0; j < node->count; j++)
                args[j] = j + 1 < node->count ? node->args[j] : *x;
            arb_expr_apply(res, NULL, node->function->name, args, node->count);
    }
    arb_expr_clear(x);
}

/* The range of a linear expression, from its ends. Unlike its model's, it does not pass an exact
   end by a rounding error, which matters to sqrt(x) on [0, 1]. Returns 0 if f is not linear. */
static int
linear_range(chebmodel_interval_t res, const arb_expr_t f, const walk * w)
{
    arb_t value;
    arf_t lo, hi;
    int finite = 1;

    if (arb_expr_degree(f) != 1)
        return 0;
    arb_init(value);
    arf_init(lo);
    arf_init(hi);
    arf_pos_inf(res->lo);
    arf_neg_inf(res->hi);
    for (int end = 0; end < 2; end++)
    {
        arb_expr_evaluate(value, f, end ? w->b : w->a, w->ctx->prec);
        finite &= arb_is_finite(value);
        arb_get_interval_arf(lo, hi, value, w->ctx->prec);
        arf_min(res->lo, res->lo, lo);
        arf_max(res->hi, res->hi, hi);
    }
    arb_clear(value);
    arf_clear(lo);
    arf_clear(hi);
    return finite;
}

static chebarb_status
apply_basic(jet * res, const expr_step * step, const walk * w)
{
    const expr_node * node = step->node;
    const int j = node->op == EXPR_POW ? 0 : node->count - 1;
    const jet * argument = j < 0 ? &w->variable : w->jets + step->args[j];
    chebmodel_interval_t range;
    arb_expr_t g;

    chebmodel_interval_init(range);
    arb_expr_init(g);
    basic_function(g, node);
    const int known =
        j >= 0 && mag_is_zero(argument->value->err) && linear_range(range, node->args + j, w);
    const chebarb_status status = jet_compose(res, g, argument, known ? range : NULL, w);

    chebmodel_interval_clear(range);
    arb_expr_clear(g);
    return status;
}

static chebarb_status
divide(jet * res, const expr_step * step, const walk * w)
{
    const arb_struct * divisor = expr_real_value(w->tape, step->args[1]);
    chebarb_status status = CHEBARB_SUCCESS;

    if (arb_expr_is_constant(step->node->args + 1) && !arb_contains_zero(divisor))
    {
        arb_interpmodel_set_arb(res->value, divisor);
        arb_inv(res->value->coeffs->coeffs, divisor, w->ctx->prec);
    }
    else
        status = apply_basic(res, step, w);
    jet_mul(res, res, w->jets + step->args[0], w);
    return status;
}

static chebarb_status
take_step(const walk * w, slong i)
{
    const expr_step * step = w->tape->list.steps + i;
    const jet *f = w->jets + step->args[0], *g = w->jets + step->args[1];
    jet * res = w->jets + i;

    if (step->node->constant)
    {
        arb_interpmodel_set_arb(res->value, expr_real_value(w->tape, i));
        return CHEBARB_SUCCESS;
    }
    switch (step->node->op)
    {
        case EXPR_VARIABLE:
            jet_set(res, &w->variable);
            break;
        case EXPR_NEG:
            arb_interpmodel_neg(res->value, f->value);
            arb_interpmodel_neg(res->slope, f->slope);
            break;
        case EXPR_ADD:
            arb_interpmodel_add(res->value, f->value, g->value, w->ctx);
            arb_interpmodel_add(res->slope, f->slope, g->slope, w->ctx);
            break;
        case EXPR_SUB:
            arb_interpmodel_sub(res->value, f->value, g->value, w->ctx);
            arb_interpmodel_sub(res->slope, f->slope, g->slope, w->ctx);
            break;
        case EXPR_MUL:
            jet_mul(res, f, g, w);
            break;
        case EXPR_DIV:
            return divide(res, step, w);
        case EXPR_POW_UI:
            jet_pow(res, f, step->node->exponent, w);
            break;
        case EXPR_SELECT:
            return chebarb_fail(w->job->why, CHEBARB_CAUSE_DOMAIN,
                                "this method needs one formula on the whole interval; the method "
                                "ellipse takes comparisons and conditions");
        default:
            return apply_basic(res, step, w);
    }
    return CHEBARB_SUCCESS;
}

static chebarb_status
take_steps(const walk * w)
{
    const expr_listing * list = &w->tape->list;
    chebarb_status status = CHEBARB_SUCCESS;

    if (w->tape->defined < list->length)
        return chebarb_fail(w->job->why, CHEBARB_CAUSE_DOMAIN,
                            "a constant in the expression may be undefined");
    for (slong i = 0; i < list->length && !status; i++)
    {
        status = take_step(w, i);
        for (int j = 0; j < list->steps[i].node->count; j++)
        {
            const slong arg = list->steps[i].args[j];

            if (list->steps[arg].last_use == i)
            {
                jet_clear(w->jets + arg);
                jet_init(w->jets + arg);
            }
        }
        if (!status)
            status = chebarb_job_tick(w->job, "building models", i + 1, list->length);
    }
    return status;
}

chebarb_status
interpmodel_walk(arb_interpmodel_t value, arb_interpmodel_t slope, const arb_expr_t f,
                 const arb_t a, const arb_t b, const arb_interpmodel_ctx_t ctx,
                 const chebarb_job_t job)
{
    walk w = {.a = a, .b = b, .slopes = slope != NULL, .ctx = ctx, .job = job};
    arb_expr_plan_t plan;

    arb_expr_plan_init(plan, f, ctx->prec);
    w.tape = plan->tape;
    const slong count = w.tape->list.length;

    w.jets = flint_malloc(count * sizeof *w.jets);
    for (slong i = 0; i < count; i++)
        jet_init(w.jets + i);
    jet_init(&w.variable);
    arb_interpmodel_set_variable(w.variable.value, a, b, ctx);
    if (w.slopes)
        arb_chebpoly_one(w.variable.slope->coeffs);

    const chebarb_status status = take_steps(&w);

    if (!status)
        arb_interpmodel_swap(value, w.jets[count - 1].value);
    if (!status && w.slopes)
        arb_interpmodel_swap(slope, w.jets[count - 1].slope);
    for (slong i = 0; i < count; i++)
        jet_clear(w.jets + i);
    flint_free(w.jets);
    jet_clear(&w.variable);
    arb_expr_plan_clear(plan);
    return status;
}

chebarb_status
arb_interpmodel_set_expr(arb_interpmodel_t res, chebarb_reason_t why, const arb_expr_t f,
                         const arb_t a, const arb_t b, const arb_interpmodel_ctx_t ctx)
{
    chebarb_job_t job;

    if (!arb_is_finite(a) || !arb_is_finite(b))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the ends of the interval must be finite");
    chebarb_job_start(job, why, NULL);
    return interpmodel_walk(res, NULL, f, a, b, ctx, job);
}
