/* Powers, logarithms and exponentials, which lead out of Taylor series; see doc/proofs/limits.rst,
   "powers and logarithms" and "exponentials". */

#include "germ/internal.h"

/* An exponent that is not a multiple of the unit is bounded at this precision. */
#define EXPONENT_PREC 64

/* (1 + w)^e by the binomial series. */
static void
binomial(germ * res, const germ * w, const fmpq_t e, germ_context * ctx)
{
    const slong len = germ_is_zero(w) ? 1 : ctx->max_terms;
    germ_number * c = flint_malloc(len * sizeof *c);
    fmpq_t a, t;
    mag_t bound, disc;
    fmpq_init(a);
    fmpq_init(t);
    mag_init(bound);
    mag_init(disc);
    fmpq_one(a);
    for (slong k = 0; k < len; k++)
    {
        germ_number_init(c + k);
        germ_number_set_fmpq(c + k, a, ctx->prec);
        fmpq_sub_si(t, e, k);
        fmpq_mul(a, a, t);
        fmpq_mul(a, a, &(const fmpq){1, k + 1});
    }
    mag_one(bound);
    arb_get_mag(disc, c[len > 1].ball);
    mag_inv_lower(disc, disc);
    mag_min(disc, disc, bound);
    germ_substitute(res, c, len, bound, disc, w, ctx);
    for (slong k = 0; k < len; k++)
        germ_number_clear(c + k);
    flint_free(c);
    fmpq_clear(a);
    fmpq_clear(t);
    mag_clear(bound);
    mag_clear(disc);
}

/* What the three functions work with. */
typedef struct
{
    germ w, series;
    germ_number c;
    mag_t size;
} scratch;

static void
scratch_init(scratch * s)
{
    germ_init(&s->w);
    germ_init(&s->series);
    germ_number_init(&s->c);
    mag_init(s->size);
}

static void
scratch_clear(scratch * s)
{
    germ_clear(&s->w);
    germ_clear(&s->series);
    germ_number_clear(&s->c);
    mag_clear(s->size);
}

void
germ_pow(germ * res, const germ * f, const fmpq_t e, germ_context * ctx)
{
    if (germ_is_zero(f) && fmpq_sgn(e) > 0)
        return;
    const int is_integer = fmpz_is_one(fmpq_denref(e));
    scratch s;
    scratch_init(&s);
    ctx->has_failed |= germ_factor(&s.w, s.size, f, ctx) < 0 && !is_integer;
    if (!ctx->has_failed)
    {
        const germ_monomial m = germ_monomial_mul(GERM_ONE, germ_lead(f), e, ctx);
        ctx->is_meromorphic &= is_integer || germ_compare(m, GERM_ONE) == 0;
        ctx->pole_orders += (double) FLINT_MAX(-m.power, 0) / (double) ctx->unit;
        germ_number_pow(&s.c, &f->terms->coefficient, e, ctx->prec);
        binomial(&s.series, &s.w, e, ctx);
        germ_addmul_term(res, &s.c, m, &s.series, ctx);
    }
    scratch_clear(&s);
}

/* The function of the table with this name, at centre + w. */
static void
compose_row(germ * res, const char * name, const germ_number * centre, const germ * w,
            germ_context * ctx)
{
    const expr_node node = {.op = EXPR_APPLY, .count = 1, .function = arb_expr_function_find(name)};
    ctx->has_failed |= !germ_compose(res, &node, NULL, centre, w, ctx);
}

/* Whether x is q f(b)^power for a function f with this law; if so, sets b, which starts as 0. */
static int
is_value_of(germ * b, expr_law law, const germ_number * x, germ_context * ctx)
{
    const expr_node * atom = arb_expr_root(x->atom);
    if (!x->is_exact || !fmpq_is_zero(x->p) || fmpq_is_zero(x->q) || expr_law_of(atom) != law)
        return 0;
    germ_evaluate(b, atom->args, NULL, ctx);
    return 1;
}

/* Adds the logarithm of a positive constant; that of exp(b)^n is n b. */
static void
add_log_number(germ * res, const germ_number * x, germ_context * ctx)
{
    scratch s;
    scratch_init(&s);
    if (fmpq_is_one(x->q) && is_value_of(&s.series, EXPR_EXPONENTIAL, x, ctx))
        germ_addmul_si(res, x->power, &s.series, ctx);
    else
        compose_row(res, "log", x, &s.w, ctx);
    scratch_clear(&s);
}

void
germ_log(germ * res, const germ * f, germ_context * ctx)
{
    const germ_monomial m = germ_lead(f);
    scratch s;
    scratch_init(&s);
    ctx->has_failed |= germ_factor(&s.w, s.size, f, ctx) < 0 || m.log != 0;
    if (!ctx->has_failed)
    {
        germ_number_set_fmpq(&s.c, &(const fmpq){1, 1}, ctx->prec);
        compose_row(res, "log", &s.c, &s.w, ctx);
        add_log_number(res, &f->terms->coefficient, ctx);
    }
    if (!ctx->has_failed && germ_compare(m, GERM_ONE) != 0)
    {
        ctx->is_meromorphic = 0;
        ctx->is_too_wide |= mag_cmp_2exp_si(ctx->radius, -2) > 0;
        fmpq_set_si(s.c.p, -m.power, ctx->unit);
        germ_add_fmpq(res, s.c.p, (germ_monomial){.log = ctx->unit}, ctx);
        fmpq_set_si(s.c.p, m.flat, ctx->unit);
        germ_number_set_fmpq(&s.c, s.c.p, ctx->prec);
        germ_addmul_term(res, &s.c, GERM_ONE, &ctx->log_epsilon, ctx);
    }
    scratch_clear(&s);
}

/* The exponential of a germ that grows like a power of 1/t. The first one defines epsilon. */
static void
exp_of_pole(germ * res, const germ * f, germ_context * ctx)
{
    const germ_monomial m = germ_lead(f);
    scratch s;
    scratch_init(&s);
    const int sign = germ_factor(&s.w, s.size, f, ctx);
    ctx->has_failed |= m.flat != 0 || m.power >= 0 || m.log < 0 || (sign > 0 && ctx->depth > 0);
    if (!ctx->has_failed)
    {
        germ_context own = {.unit = ctx->unit};
        germ_context * scale = ctx->depth == 0 ? ctx : &own;
        mag_one(scale->rate);
        mag_sub_lower(s.size, scale->rate, s.size);
        arb_get_mag_lower(scale->rate, f->terms->coefficient.ball);
        mag_mul_lower(scale->rate, scale->rate, s.size);
        scale->depth = -m.power;
        if (scale == ctx)
        {
            germ_addmul_si(&ctx->log_epsilon, -sign, f, ctx);
            germ_add_fmpq(res, &(const fmpq){1, 1}, (germ_monomial){.flat = -sign * ctx->unit},
                          ctx);
        }
        else
        {
            const slong power = ctx->max_terms * ctx->unit;
            germ_monomial_bound(s.size, (germ_monomial){ctx->unit, -power, 0}, ctx->radius, &own);
            germ_add_rest(res, s.size, (germ_monomial){.power = power}, ctx);
        }
        mag_clear(own.rate);
    }
    scratch_clear(&s);
}

/* exp(c log(1/t)) is t^-c, or else at most a slightly lower power, as t < 1. */
static void
exp_of_logarithm(germ * res, const germ_number * c, germ_context * ctx)
{
    arb_t x;
    fmpq_t e;
    mag_t one;
    arb_init(x);
    fmpq_init(e);
    mag_init(one);
    mag_one(one);
    arb_mul_si(x, c->ball, ctx->unit, EXPONENT_PREC);
    ctx->has_failed |= !arb_is_finite(x) || arf_cmpabs_2exp_si(arb_midref(x), EXPONENT_PREC) > 0 ||
                       mag_cmp_2exp_si(arb_radref(x), EXPONENT_PREC) > 0;
    fmpq_mul_si(e, c->p, ctx->unit);
    const int is_exact = germ_number_is_rational(c) && fmpz_is_one(fmpq_denref(e));
    if (!is_exact && !ctx->has_failed)
    {
        arb_get_ubound_arf(arb_midref(x), x, EXPONENT_PREC);
        fmpq_zero(e);
        arf_get_fmpz(fmpq_numref(e), arb_midref(x), ARF_RND_CEIL);
    }
    const germ_monomial m = germ_monomial_mul(GERM_ONE, (germ_monomial){.power = -1}, e, ctx);
    is_exact ? germ_add_fmpq(res, &(const fmpq){1, 1}, m, ctx) : germ_add_rest(res, one, m, ctx);
    arb_clear(x);
    fmpq_clear(e);
    mag_clear(one);
}

/* The exponential of a constant; that of q log b is b^q. */
static void
exp_number(germ * res, const germ_number * x, germ_context * ctx)
{
    scratch s;
    scratch_init(&s);
    if (x->power == 1 && is_value_of(&s.series, EXPR_LOGARITHM, x, ctx))
        germ_pow(res, &s.series, x->q, ctx);
    else
        compose_row(res, "exp", x, &s.w, ctx);
    scratch_clear(&s);
}

/* The exponential of a germ that has a limit. */
static void
exp_of_limit(germ * res, const germ * f, germ_context * ctx)
{
    scratch s;
    germ small;
    scratch_init(&s);
    if (germ_split(&s.c, &small, f, ctx))
    {
        exp_number(&s.w, &s.c, ctx);
        germ_number_set_fmpq(&s.c, &(const fmpq){0, 1}, ctx->prec);
        compose_row(&s.series, "exp", &s.c, &small, ctx);
        germ_addmul(res, &s.w, &s.series, ctx);
    }
    else
    {
        ctx->has_failed = 1;
        ctx->is_too_short |= f->length == 0;
    }
    scratch_clear(&s);
}

/* A second exponential that grows, as epsilon^c exp(f - c log epsilon) for the rational c that
   cancels f's first term. Returns 0 if f is not of that kind. */
static int
exp_by_epsilon(germ * res, const germ * f, germ_context * ctx)
{
    if (ctx->log_epsilon.length == 0 || !arb_is_positive(f->terms->coefficient.ball) ||
        germ_compare(germ_lead(f), germ_lead(&ctx->log_epsilon)) != 0)
        return 0;
    germ_number c;
    scratch s;
    germ_number_init(&c);
    scratch_init(&s);
    germ_number_pow(&s.c, &ctx->log_epsilon.terms->coefficient, &(const fmpq){-1, 1}, ctx->prec);
    germ_number_mul(&c, &s.c, &f->terms->coefficient, 0, ctx->prec);
    const int is_power = germ_number_is_rational(&c);
    if (is_power)
    {
        const germ_monomial m =
            germ_monomial_mul(GERM_ONE, (germ_monomial){.flat = ctx->unit}, c.p, ctx);
        fmpq_neg(c.p, c.p);
        germ_number_set_fmpq(&s.c, c.p, ctx->prec);
        germ_addmul_si(&s.w, 1, f, ctx);
        germ_addmul_term(&s.w, &s.c, GERM_ONE, &ctx->log_epsilon, ctx);
        exp_of_limit(&s.series, &s.w, ctx);
        germ_number_set_fmpq(&s.c, &(const fmpq){1, 1}, ctx->prec);
        germ_addmul_term(res, &s.c, m, &s.series, ctx);
    }
    germ_number_clear(&c);
    scratch_clear(&s);
    return is_power;
}

void
germ_exp(germ * res, const germ * f, germ_context * ctx)
{
    const int growth =
        f->length == 0 ? -1 : germ_compare(germ_lead(f), (germ_monomial){.log = ctx->unit});
    ctx->is_meromorphic &= growth < 0;
    if (growth > 0 && exp_by_epsilon(res, f, ctx))
        return;
    if (growth != 0)
    {
        (growth > 0 ? exp_of_pole : exp_of_limit)(res, f, ctx);
        return;
    }
    const germ tail = germ_tail(f, 1);
    scratch s;
    scratch_init(&s);
    exp_of_logarithm(&s.w, &f->terms->coefficient, ctx);
    exp_of_limit(&s.series, &tail, ctx);
    germ_addmul(res, &s.w, &s.series, ctx);
    scratch_clear(&s);
}
