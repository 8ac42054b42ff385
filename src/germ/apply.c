/* A row of the table on a germ, by the row's properties; see doc/proofs/limits.rst, "rows". */

#include "germ/internal.h"

/* Identities may lead to others so many times. */
#define MAX_NESTING 4

/* The row's function by the first of some identities that can be expanded. */
static void
unfold(germ * res, const expr_node * node, const char * identities, const germ * u,
       germ_context * ctx)
{
    arb_expr_struct args[EXPR_MAX_ARGS];
    arb_expr_t x = {{NULL}}, f = {{NULL}};
    arb_expr_set_variable(x);
    memcpy(args, node->args, sizeof args);
    args[node->count - 1] = *x;
    const int may_try = !ctx->has_failed && ctx->nesting < MAX_NESTING;
    ctx->is_meromorphic &= node->function->domain == EXPR_POLES;
    ctx->has_failed = 1;
    ctx->nesting++;
    for (const char * s = identities; may_try && s != NULL && ctx->has_failed; s = strchr(s, ';'))
    {
        s += *s == ';';
        arb_expr_formula(f, s, args, node->count);
        ctx->has_failed = 0;
        germ_evaluate(res, f, u, ctx);
    }
    ctx->nesting--;
    arb_expr_clear(x);
    arb_expr_clear(f);
}

/* A function that is linear between its breaks, at a break plus w. */
static void
linear_piece(germ * res, const expr_function * fn, const arb_t centre, const germ * w,
             germ_context * ctx)
{
    arb_poly_t h, line;
    germ_number c;
    mag_t relative, size;
    arb_poly_init(h);
    arb_poly_init2(line, 2);
    germ_number_init(&c);
    mag_init(relative);
    mag_init(size);
    const int side = germ_sign(w, ctx);
    germ_bound(relative, size, w, ctx);
    ctx->is_too_wide |= fn->breaks != EXPR_BREAK_AT_ZERO && mag_cmp_2exp_si(size, 0) >= 0;
    ctx->has_failed |= !arb_is_int(centre);
    ctx->is_meromorphic = 0;
    if (!ctx->has_failed)
    {
        /* The line through the point half way to the next integer. */
        arb_poly_set_coeff_si(h, 1, 1);
        arb_set_d(c.ball, side / 2.0);
        arb_add(h->coeffs, centre, c.ball, ctx->prec);
        arb_expr_function_series(line, fn, NULL, h, 2, ctx->prec);
        arb_expr_function_real(line->coeffs, fn, NULL, h->coeffs, ctx->prec);
        arb_submul(line->coeffs, line->coeffs + 1, c.ball, ctx->prec);
        germ_number_set_arb(&c, line->coeffs, NULL, ctx->prec);
        germ_add_term(res, &c, GERM_ONE, ctx);
        germ_number_set_arb(&c, line->coeffs + 1, NULL, ctx->prec);
        germ_addmul_term(res, &c, GERM_ONE, w, ctx);
    }
    arb_poly_clear(h);
    arb_poly_clear(line);
    germ_number_clear(&c);
    mag_clear(relative);
    mag_clear(size);
}

/* Where u has no limit. */
static void
apply_far(germ * res, const expr_node * node, const germ * u, germ_context * ctx)
{
    const expr_function * fn = node->function;
    arb_t t;
    arb_init(t);
    ctx->is_meromorphic = 0;
    ctx->is_too_short |= u->length == 0;
    if (fn->law == EXPR_LINEAR && fn->breaks == EXPR_BREAK_AT_ZERO)
        linear_piece(res, fn, t, u, ctx);
    else if (fn->far == NULL && fn->shape == EXPR_WAVE &&
             (fn->domain == EXPR_ENTIRE || fn->domain == EXPR_KINK))
    {
        mag_one(arb_radref(t));
        germ_add_rest(res, arb_radref(t), GERM_ONE, ctx);
    }
    else
        unfold(res, node, fn->far, u, ctx);
    arb_clear(t);
}

/* Whether the first coefficient may be a zero that an identity would show. */
static int
hides_zero(const germ * f)
{
    return f->length > 0 && arb_contains_zero(f->terms->coefficient.ball);
}

void
germ_apply(germ * res, const expr_node * node, const germ_number * params, const germ * u,
           germ_context * ctx)
{
    const expr_function * fn = node->function;
    germ_number centre;
    germ w;
    germ_number_init(&centre);
    int is_analytic = 0;
    if (fn->law == EXPR_SQUARE_ROOT)
        germ_pow(res, u, &(const fmpq){1, 2}, ctx);
    else if (fn->law == EXPR_EXPONENTIAL || fn->law == EXPR_LOGARITHM)
        (fn->law == EXPR_EXPONENTIAL ? germ_exp : germ_log)(res, u, ctx);
    else if (!germ_split(&centre, &w, u, ctx))
        apply_far(res, node, u, ctx);
    else if ((is_analytic = germ_compose(res, node, params, &centre, &w, ctx)))
    {
        if (fn->domain == EXPR_POLES && fn->near != NULL && !germ_is_zero(&w) && hides_zero(res) &&
            ctx->nesting == 0)
            unfold(res, node, fn->near, u, ctx);
    }
    else if (fn->law == EXPR_LINEAR)
        linear_piece(res, fn, centre.ball, &w, ctx);
    else
        unfold(res, node, fn->near, u, ctx);
    res->may_jump = !is_analytic && fn->continuity != EXPR_CONTINUOUS;
    germ_number_clear(&centre);
}
