/* An analytic function of a germ; see doc/proofs/limits.rst, "substitution". */

#include "germ/internal.h"

#define BOUND_PREC 53
/* Discs are tried from a radius of 2^FIRST_DISC_BITS on, and may be halved so often. */
#define FIRST_DISC_BITS 1
#define MAX_HALVINGS 256

/* A function of the table with its parameters, or a callback. */
typedef struct
{
    const expr_node * node;
    const germ_number * params;
    arb_struct balls[EXPR_MAX_ARGS];
} outer;

static void
enclose(acb_t res, const outer * g, const acb_t z, slong prec)
{
    if (g->node->op == EXPR_CALLBACK)
        arb_expr_run_callback(res, g->node, z, 1, prec);
    else
        arb_expr_function_complex(res, g->node->function, g->balls, z, 1, prec);
}

/* Bounds g on a disc around the centre that is larger than `size`, if there is one. */
static void
cauchy_bound(mag_t bound, mag_t disc, const outer * g, const arb_t centre, const mag_t size)
{
    acb_t box, value;
    mag_t margin;
    acb_init(box);
    acb_init(value);
    mag_init(margin);
    mag_set_ui_2exp_si(margin, 1, FIRST_DISC_BITS);
    mag_max(margin, margin, size);
    mag_inf(bound);
    for (slong k = 0; k < MAX_HALVINGS && mag_is_inf(bound) && mag_is_finite(size); k++)
    {
        mag_add(disc, size, margin);
        acb_set_arb(box, centre);
        acb_add_error_mag(box, disc);
        enclose(value, g, box, BOUND_PREC);
        if (acb_is_finite(value))
            acb_get_mag(bound, value);
        mag_mul_2exp_si(disc, margin, 2);
        if (mag_cmp(disc, size) < 0)
            k = MAX_HALVINGS;
        mag_add(disc, size, margin);
        mag_mul_2exp_si(margin, margin, -1);
    }
    acb_clear(box);
    acb_clear(value);
    mag_clear(margin);
}

/* The value at the centre, which is the atom g(centre) if the arguments are exact. */
static void
set_value(germ_number * res, const arb_t value, const outer * g, const germ_number * centre,
          slong prec)
{
    arb_expr_struct args[EXPR_MAX_ARGS] = {{NULL}};
    int is_exact = g->node->op == EXPR_APPLY;
    for (int j = 0; j < g->node->count; j++)
    {
        const germ_number * arg = j + 1 < g->node->count ? g->params + j : centre;
        if ((is_exact &= arg->is_exact))
            germ_number_get_expr(args + j, arg);
    }
    if (is_exact)
        arb_expr_rebuild(args, g->node, args);
    germ_number_set_arb(res, value, is_exact ? args : NULL, prec);
    for (int j = 0; j < EXPR_MAX_ARGS; j++)
        arb_expr_clear(args + j);
}

static void
rational_series(germ_number * c, const expr_function * fn, slong len, slong prec)
{
    fmpq_poly_t h, series;
    fmpq_poly_init(h);
    fmpq_poly_init(series);
    fmpq_poly_set_si(h, fn->centre);
    fmpq_poly_set_coeff_si(h, 1, 1);
    fn->exact(series, h, len + 1);
    for (slong k = 0; k < len; k++)
    {
        fmpq_poly_get_coeff_fmpq(c[k].p, series, k);
        germ_number_set_fmpq(c + k, c[k].p, prec);
    }
    fmpq_poly_clear(h);
    fmpq_poly_clear(series);
}

/* The sine or cosine at a rational multiple of pi, for len >= 2. */
static void
sinusoid_series(germ_number * c, const outer * g, const germ_number * centre, slong len, slong prec)
{
    germ_number t;
    germ_number_init(&t);
    fmpq_set_si(t.p, expr_law_of(g->node) == EXPR_COSINE, 2);
    fmpq_add(t.p, t.p, centre->q);
    arb_sin_cos_pi_fmpq(c[0].ball, c[1].ball, t.p, prec);
    set_value(c, c[0].ball, g, centre, prec);
    germ_number_set_arb(c + 1, c[1].ball, NULL, prec);
    for (slong k = 2; k < len; k++)
    {
        germ_number_set_fmpq(&t, &(const fmpq){-1, k * (k - 1)}, prec);
        germ_number_mul(c + k, c + k - 2, &t, 0, prec);
    }
    germ_number_clear(&t);
}

/* Returns 0 unless g is defined at the centre and, if len > 1, analytic there. */
static int
ball_series(germ_number * c, const outer * g, const germ_number * centre, slong len, slong prec)
{
    arb_poly_t h, series;
    acb_t z, value;
    arb_poly_init(h);
    arb_poly_init2(series, len);
    acb_init(z);
    acb_init(value);
    acb_set_arb(z, centre->ball);
    if (g->node->op == EXPR_CALLBACK)
        enclose(value, g, z, prec);
    else
        arb_expr_function_real(acb_realref(value), g->node->function, g->balls, centre->ball, prec);
    set_value(c, acb_realref(value), g, centre, prec);
    arb_poly_set_coeff_si(h, 1, 1);
    arb_set(h->coeffs, centre->ball);
    if (len > 1 && acb_is_finite(value) && g->node->op == EXPR_CALLBACK)
        arb_expr_callback_series(series, g->node, centre->ball, len, prec);
    else if (len > 1 && acb_is_finite(value))
        arb_expr_function_series(series, g->node->function, g->balls, h, len, prec);
    for (slong k = 1; k < FLINT_MIN(len, series->length); k++)
        germ_number_set_arb(c + k, series->coeffs + k, NULL, prec);
    const int finite = acb_is_finite(value) && _arb_vec_is_finite(series->coeffs, series->length);
    arb_poly_clear(h);
    arb_poly_clear(series);
    acb_clear(z);
    acb_clear(value);
    return finite;
}

static int
taylor(germ_number * c, const outer * g, const germ_number * centre, slong len, slong prec)
{
    const expr_function * fn = g->node->op == EXPR_APPLY ? g->node->function : NULL;
    const expr_law law = expr_law_of(g->node);
    if (fn != NULL && fn->exact != NULL && germ_number_is_rational(centre) &&
        fmpq_equal(centre->p, &(const fmpq){fn->centre, 1}))
        rational_series(c, fn, len, prec);
    else if ((law == EXPR_SINE || law == EXPR_COSINE) && centre->is_exact &&
             fmpq_is_zero(centre->p) && centre->power == 1 &&
             arb_expr_root(centre->atom)->op == EXPR_PI)
        sinusoid_series(c, g, centre, FLINT_MAX(len, 2), prec);
    else
        return ball_series(c, g, centre, len, prec);
    return 1;
}

int
germ_compose(germ * res, const expr_node * node, const germ_number * params,
             const germ_number * centre, const germ * w, germ_context * ctx)
{
    outer g = {.node = node, .params = params};
    for (int j = 0; j + 1 < node->count; j++)
        g.balls[j] = *params[j].ball;
    /* A callback's coefficients take many samples, so the shortest expansions go without. */
    const int is_cut_short = node->op == EXPR_CALLBACK && ctx->max_terms <= 2;
    const slong len = germ_is_zero(w) || is_cut_short ? 1 : ctx->max_terms;
    germ_number * c = flint_malloc((len + 1) * sizeof *c);
    mag_t size, bound, disc;
    mag_init(size);
    mag_init(bound);
    mag_init(disc);
    for (slong k = 0; k <= len; k++)
        germ_number_init(c + k);

    const int analytic = taylor(c, &g, centre, len, ctx->prec);
    if (analytic && !germ_is_zero(w))
    {
        germ_bound(bound, size, w, ctx);
        cauchy_bound(bound, disc, &g, centre->ball, size);
    }
    if (analytic)
        germ_substitute(res, c, len, bound, disc, w, ctx);

    for (slong k = 0; k <= len; k++)
        germ_number_clear(c + k);
    flint_free(c);
    mag_clear(size);
    mag_clear(bound);
    mag_clear(disc);
    return analytic;
}
