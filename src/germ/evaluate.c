/* An expression on germs; see doc/proofs/limits.rst, "the point itself". */

#include "germ/internal.h"

/* The unit of exponents is this number times the denominators that occur, within a limit. */
#define BASE_UNIT (WORD(256) * 9)
#define MAX_UNIT_BITS (FLINT_BITS / 2 + 4)
/* An expansion fails past so many steps, or so many branches within branches. */
#define MAX_STEPS 1000000
#define MAX_BRANCHES 64

static void
integer_power(germ * res, const germ * f, ulong n, germ_context * ctx)
{
    germ half, square;
    germ_init(&half);
    germ_init(&square);
    if (n == 0)
        germ_add_fmpq(res, &(const fmpq){1, 1}, GERM_ONE, ctx);
    else
    {
        integer_power(&half, f, n / 2, ctx);
        germ_addmul(n % 2 ? &square : res, &half, &half, ctx);
        germ_addmul(res, &square, f, ctx);
    }
    germ_clear(&half);
    germ_clear(&square);
}

/* f^g, where g is the constant e. Unless the exponents stay multiples of the unit, by logarithms.
 */
static void
constant_power(germ * res, const germ * f, const germ * g, const germ_number * e,
               germ_context * ctx)
{
    if (germ_number_is_rational(e))
    {
        germ_pow(res, f, e->p, ctx);
        if (!ctx->has_failed)
            return;
        ctx->has_failed = 0;
        germ_clear(res);
        germ_init(res);
    }
    germ logarithm, product;
    germ_init(&logarithm);
    germ_init(&product);
    germ_log(&logarithm, f, ctx);
    germ_addmul(&product, g, &logarithm, ctx);
    germ_exp(res, &product, ctx);
    germ_clear(&logarithm);
    germ_clear(&product);
}

/* A callback that is constant needs no argument, and there may be none. */
static void
callback_value(arb_t res, const expr_node * node, slong prec)
{
    acb_ptr v = _acb_vec_init(2);
    arb_expr_run_callback(v, node, v + 1, 0, prec);
    arb_swap(res, acb_realref(v));
    if (!arb_contains_zero(acb_imagref(v)))
        arb_indeterminate(res);
    _acb_vec_clear(v, 2);
}

/* Pi, a constant callback, or an unknown constant, from the values of its arguments. */
static void
atom(germ * res, const expr_step * step, const germ_number * args, const germ_context * ctx)
{
    germ_number c;
    germ_number_init(&c);
    if (step->node->op == EXPR_PI)
        arb_const_pi(c.ball, ctx->prec);
    else if (step->node->op == EXPR_CALLBACK)
        callback_value(c.ball, step->node, ctx->prec);
    else
        arb_set(c.ball, step->node->op == EXPR_BALL ? step->node->ball : args->ball);
    arb_add_error(c.ball, args[1].ball);
    germ_number_set_arb(&c, c.ball, &step->expr, ctx->prec);
    germ_add_term(res, &c, GERM_ONE, ctx);
    germ_number_clear(&c);
}

/* Only the branch that is taken beside the point is expanded. */
static void
select_branch(germ * res, const expr_node * node, const germ * u, const germ * x,
              germ_context * ctx)
{
    const int had_hole = ctx->has_hole, is_positive = !germ_is_zero(u) && germ_sign(u, ctx) > 0;
    const int is_break =
        !arb_expr_is_constant(node->args) &&
        (u->may_jump || germ_is_zero(u) || germ_compare(germ_lead(u), GERM_ONE) != 0);
    ctx->has_failed |= ctx->branches == MAX_BRANCHES;
    if (ctx->has_failed)
        return;
    ctx->branches++;
    germ_evaluate(res, node->args + (is_positive ? 1 : 2), x, ctx);
    ctx->branches--;
    if (is_break)
    {
        ctx->has_hole = had_hole;
        ctx->is_meromorphic = 0;
        res->may_jump = 1;
    }
}

/* limits[j] is the value of argument j, if that is constant. */
static void
operate(germ * res, const expr_step * step, const germ * germs, germ_number * limits,
        const germ * x, germ_context * ctx)
{
    const expr_node * node = step->node;
    const germ *f = germs + step->args[0], *g = germs + step->args[1];
    germ t;
    germ_init(&t);
    if (node->op == EXPR_RATIONAL)
        germ_add_fmpq(res, node->rational, GERM_ONE, ctx);
    else if (node->constant && (node->op == EXPR_PI || node->op == EXPR_BALL ||
                                node->op == EXPR_WITHIN || node->op == EXPR_CALLBACK))
        atom(res, step, limits, ctx);
    else if (node->op == EXPR_VARIABLE)
        germ_addmul_si(res, 1, x, ctx);
    else if (node->op == EXPR_NEG || node->op == EXPR_ADD || node->op == EXPR_SUB)
    {
        germ_addmul_si(res, node->op == EXPR_NEG ? -1 : 1, f, ctx);
        germ_addmul_si(res, node->op == EXPR_NEG ? 0 : node->op == EXPR_ADD ? 1 : -1, g, ctx);
    }
    else if (node->op == EXPR_MUL)
        germ_addmul(res, f, g, ctx);
    else if (node->op == EXPR_DIV)
    {
        germ_pow(&t, g, &(const fmpq){-1, 1}, ctx);
        germ_addmul(res, f, &t, ctx);
        ctx->has_hole |=
            ctx->nesting == 0 && !g->may_jump && germ_compare(germ_lead(g), GERM_ONE) < 0;
    }
    else if (node->op == EXPR_POW_UI)
        integer_power(res, f, node->exponent, ctx);
    else if (node->op == EXPR_POW)
        constant_power(res, f, g, limits + 1, ctx);
    else if (node->op == EXPR_SELECT)
        select_branch(res, node, f, x, ctx);
    else if (node->op == EXPR_APPLY)
        germ_apply(res, node, limits, germs + step->args[node->count - 1], ctx);
    else
    {
        germ w;
        ctx->has_failed |= node->op != EXPR_CALLBACK || !germ_split(limits, &w, x, ctx) ||
                           !germ_compose(res, node, NULL, limits, &w, ctx);
    }
    germ_clear(&t);
}

static void
take_step(germ * germs, const expr_listing * list, slong i, const germ * x, germ_context * ctx)
{
    const expr_step * step = list->steps + i;
    germ_number limits[EXPR_MAX_ARGS];
    germ *res = germs + i, small;
    for (int j = 0; j < EXPR_MAX_ARGS; j++)
    {
        germ_number_init(limits + j);
        if (j < step->node->count && arb_expr_is_constant(step->node->args + j))
            germ_split(limits + j, &small, germs + step->args[j], ctx);
    }
    operate(res, step, germs, limits, x, ctx);
    for (int j = 0; j < EXPR_MAX_ARGS; j++)
    {
        germ_number_clear(limits + j);
        res->may_jump |= j < step->node->count && germs[step->args[j]].may_jump;
    }
    for (slong k = 0; k < res->length; k++)
        ctx->has_failed |= !arb_is_finite(res->terms[k].coefficient.ball);
    ctx->has_hole |= ctx->nesting == 0 && !res->may_jump && res->length > 0 &&
                     germ_compare(germ_lead(res), GERM_ONE) > 0 &&
                     arb_is_nonzero(res->terms->coefficient.ball);
}

/* Takes into the unit the denominators of a step's exponent or parameters. */
static void
refine_unit(germ_context * ctx, const expr_node * node)
{
    for (int j = 0; j < node->count && (node->op == EXPR_POW || node->op == EXPR_APPLY); j++)
    {
        const fmpq * c = arb_expr_rational(node->args + j);
        if (c == NULL || fmpz_bits(fmpq_denref(c)) > MAX_UNIT_BITS)
            continue;
        const slong den = fmpz_get_si(fmpq_denref(c));
        const slong factor = den / (slong) n_gcd(ctx->unit / BASE_UNIT, den);
        if (FLINT_BIT_COUNT(ctx->unit) + FLINT_BIT_COUNT(factor) <= MAX_UNIT_BITS)
            ctx->unit *= factor;
    }
}

void
germ_evaluate(germ * res, const arb_expr_t f, const germ * x, germ_context * ctx)
{
    expr_listing list;
    arb_expr_listing_init(&list, f);
    ctx->steps += list.length;
    ctx->has_failed |= ctx->steps > MAX_STEPS;
    germ * germs = flint_malloc(list.length * sizeof *germs);
    for (slong i = 0; i < list.length; i++)
        germ_init(germs + i);
    for (slong i = 0; i < list.length && !ctx->has_failed; i++)
        if (!list.steps[i].optional)
            take_step(germs, &list, i, x, ctx);
    germ_clear(res);
    *res = germs[list.length - 1];
    for (slong i = 0; i + 1 < list.length; i++)
        germ_clear(germs + i);
    flint_free(germs);
    arb_expr_listing_clear(&list);
}

void
germ_expansion_init(germ_expansion * res, const arb_expr_t f, const arb_expr_t point, int side,
                    const mag_t radius, slong max_terms, slong prec)
{
    germ_context * ctx = &res->ctx;
    expr_listing list;
    germ x;
    *ctx =
        (germ_context){.max_terms = FLINT_MAX(max_terms, 2),
                       .prec = prec,
                       .unit = BASE_UNIT,
                       .is_meromorphic = 1,
                       .has_failed = !arb_expr_is_constant(point) || arb_expr_is_uncertain(point)};
    mag_init_set(ctx->radius, radius);
    mag_init(ctx->rate);
    germ_init(&ctx->log_epsilon);
    germ_init(&res->f);
    germ_init(&x);
    arb_expr_listing_init(&list, f);
    for (slong i = 0; i < list.length; i++)
        refine_unit(ctx, list.steps[i].node);
    arb_expr_listing_clear(&list);

    germ_evaluate(&x, point, NULL, ctx);
    germ_add_fmpq(&x, &(const fmpq){side, 1}, (germ_monomial){.power = ctx->unit}, ctx);
    germ_evaluate(&res->f, f, &x, ctx);
    ctx->is_too_short |= !ctx->has_failed && res->f.length == 0 && res->f.is_cut;
    ctx->is_too_wide |= mag_is_inf(res->f.rest);
    germ_clear(&x);
}

void
germ_expansion_clear(germ_expansion * e)
{
    germ_clear(&e->f);
    germ_clear(&e->ctx.log_epsilon);
    mag_clear(e->ctx.radius);
    mag_clear(e->ctx.rate);
}
